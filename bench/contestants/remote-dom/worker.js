import '@remote-dom/core/polyfill';
import { BatchingRemoteConnection, createRemoteElement, RemoteRootElement } from '@remote-dom/core/elements';
import { expose } from '../../browser/expose.js';

const waiting = new Map();
let tickets = 0;
let applied;

const ask = (...message) =>
  new Promise((resolve) => {
    waiting.set(++tickets, resolve);
    postMessage([tickets, ...message]);
  });

onmessage = ({ data: [ticket, result] }) => {
  waiting.get(ticket)(result);
  waiting.delete(ticket);
};

const batcher = new BatchingRemoteConnection({ mutate: (records) => (applied = ask('mutate', records)) });

function settled() {
  batcher.flush();
  return applied;
}

customElements.define('remote-root', RemoteRootElement);
customElements.define(
  'bench-row',
  createRemoteElement({ properties: { label: { attribute: false }, value: { attribute: false } } }),
);

const list = document.createElement('remote-root');
// Calls go around the batcher, which drops their results.
list.connect({ mutate: (records) => batcher.mutate(records), call: (...args) => ask('call', ...args) });
let rows = [];

expose({
  create(labels, values) {
    rows = labels.map((label, index) => {
      const row = document.createElement('bench-row');
      row.label = label;
      row.value = values[index];
      list.appendChild(row);
      return row;
    });
    return settled();
  },
  update(labels) {
    rows.forEach((row, index) => (row.label = labels[index]));
    return settled();
  },
  updateOne(index, label) {
    rows[index].label = label;
    return settled();
  },
  checkAll: () => Promise.all(rows.map((row) => row.callRemoteMethod('checkValidity'))),
  checkOne: (index) => rows[index].callRemoteMethod('checkValidity'),
  clear() {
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
