const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
const list = document.body.appendChild(document.createElement('div'));
let rows = [];

function add(tag, labels, values) {
  const fragment = new DocumentFragment();
  rows = labels.map((label, index) => {
    const row = document.createElement(tag);
    row.label = label;
    row.value = values[index];
    return fragment.appendChild(row);
  });
  list.append(fragment);
}

const actions = {
  create: (labels, values) => add('bench-row', labels, values),
  async createFields(labels, values) {
    await import('@material/mwc-textfield');
    add('mwc-textfield', labels, values);
    await Promise.all(rows.map((row) => row.updateComplete));
  },
  update: (labels) => rows.forEach((row, index) => (row.label = labels[index])),
  updateOne(index, label) {
    rows[index].label = label;
  },
  checkAll: () => rows.map((row) => row.checkValidity()),
  checkOne: (index) => rows[index].checkValidity(),
  clear() {
    rows = [];
    list.replaceChildren();
  },
  swap(first, second) {
    const [early, late] = [rows[first], rows[second]];
    const next = late.nextSibling;
    list.insertBefore(late, early);
    list.insertBefore(early, next);
    [rows[first], rows[second]] = [late, early];
  },
  reverse() {
    const last = rows.reverse()[0];
    for (const row of rows) if (row !== last) list.append(row);
  },
};

worker.onmessage = async ({ data: [action, ...args] }) => worker.postMessage(await actions[action](...args));
