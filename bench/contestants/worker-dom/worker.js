import { expose } from '../../browser/expose.js';

const list = document.body;
let rows = [];
let onApplied;

onmessage = ({ data }) => data === 'applied' && onApplied();
const settled = () => new Promise((resolve) => (onApplied = resolve));

// The library reaches a custom element's attributes, but neither its properties nor its methods.
expose({
  create(labels, values) {
    rows = labels.map((label, index) => {
      const row = document.createElement('bench-row');
      row.setAttribute('label', label);
      row.setAttribute('value', values[index]);
      return list.appendChild(row);
    });
    return settled();
  },
  update(labels) {
    rows.forEach((row, index) => row.setAttribute('label', labels[index]));
    return settled();
  },
  updateOne(index, label) {
    rows[index].setAttribute('label', label);
    return settled();
  },
  clear() {
    if (!rows.length) return;
    for (const row of rows.splice(0)) list.removeChild(row);
    return settled();
  },
  swap(first, second) {
    const [early, late] = [rows[first], rows[second]];
    const next = late.nextSibling;
    list.insertBefore(late, early);
    list.insertBefore(early, next);
    [rows[first], rows[second]] = [late, early];
    return settled();
  },
  reverse() {
    const last = rows.reverse()[0];
    for (const row of rows) if (row !== last) list.appendChild(row);
    return settled();
  },
});
