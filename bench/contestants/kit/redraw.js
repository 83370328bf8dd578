/** The action that draws all rows as the vdom of one component. */
export function redrawIn(container) {
  let table;
  return (labels, values) => {
    table ??= container.add({ vdom: {} });
    table.vdom.cn = labels.map((label, index) => ({
      tag: 'bench-row',
      key: values[index],
      label,
      value: values[index],
    }));
    table.update();
    return container.settled();
  };
}
