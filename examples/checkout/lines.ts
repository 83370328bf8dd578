// The repeating rows. The names of their fields, such as `lines[0].count`, make them an array in the form's values.
import { Container, create } from 'worker-elements';
import { Button, IconButton, ListItem, Select, TextField } from 'worker-elements/wrappers/mwc';
import { money, products } from './shop.ts';

export function createLines(onChange: () => void) {
  const rows: ReturnType<typeof createRow>[] = [];
  const list = create(Container, { cls: 'stack' });
  const addButton = create(Button, { label: 'Add an item', icon: 'add', handler: () => add('').product.focus() });

  function createRow(value: string) {
    const product = create(Select, {
      value,
      label: 'Product',
      outlined: true,
      required: true,
      errorMessages: { valueMissing: 'Choose a product' },
      items: products.map(({ id, name, cents }) => ({ module: ListItem, value: id, text: `${name}, ${money(cents)}` })),
      listeners: { change: onChange },
    });
    const count = create(TextField, {
      value: '1',
      label: 'Count',
      type: 'number',
      outlined: true,
      required: true,
      min: 1,
      max: 20,
      errorMessages: Object.fromEntries(
        ['valueMissing', 'badInput', 'rangeUnderflow', 'rangeOverflow', 'stepMismatch'].map((kind) => [
          kind,
          '1 to 20',
        ]),
      ),
      listeners: { change: onChange },
    });
    const bin = create(IconButton, { icon: 'delete' });
    const view = create(Container, { cls: 'line', items: [product, count, bin] });
    return { view, product, count, bin };
  }

  function add(product: string) {
    const row = createRow(product);
    row.bin.handler = () => {
      const index = rows.indexOf(row);
      rows.splice(index, 1);
      row.view.destroy();
      renumber();
      // The button that had the focus is gone.
      return (rows[index]?.product ?? addButton).focus();
    };
    rows.push(row);
    list.add(row.view);
    renumber();
    return row;
  }

  function renumber() {
    rows.forEach(({ view, product, count, bin }, index) => {
      view.attrs = { role: 'group', 'aria-label': `Item ${index + 1}` };
      product.name = `lines[${index}].product`;
      count.name = `lines[${index}].count`;
      bin.set({ ariaLabel: `Remove item ${index + 1}`, disabled: rows.length === 1 });
    });
    onChange();
  }

  return {
    items: [list, create(Container, { items: [addButton] })],
    /** Leaves one row, with the first product. */
    restart() {
      for (const { view } of rows.splice(0)) view.destroy();
      return add(products[0]!.id).product;
    },
  };
}
