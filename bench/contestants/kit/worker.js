import { app, Container, create, Store, wrap } from 'worker-elements';
import { TextField } from 'worker-elements/wrappers/mwc';
import { expose } from '../../browser/expose.js';
import { fingerprint, makeRecords } from '../../browser/records.js';
import { redrawIn } from './redraw.js';

class Row extends wrap({ tag: 'bench-row', configs: { label: '', value: '' } }) {
  checkValidity() {
    return this.call('checkValidity');
  }
}

const list = create(Container);
let rows = [];
let store;

function add(module, labels, values) {
  rows = list.add(labels.map((label, index) => ({ module, label, value: values[index] })));
  return list.settled();
}

const actions = {
  redraw: redrawIn(list),
  create: (labels, values) => add(Row, labels, values),
  createFields: (labels, values) => add(TextField, labels, values),
  update(labels) {
    rows.forEach((row, index) => (row.label = labels[index]));
    return list.settled();
  },
  updateOne(index, label) {
    rows[index].label = label;
    return list.settled();
  },
  checkAll: () => Promise.all(rows.map((row) => row.checkValidity())),
  checkOne: (index) => rows[index].checkValidity(),
  clear() {
    rows = [];
    list.removeAll();
    return list.settled();
  },
  swap(first, second) {
    [rows[first], rows[second]] = [rows[second], rows[first]];
    list.items = rows;
    return list.settled();
  },
  reverse() {
    list.items = rows.reverse();
    return list.settled();
  },
  loadRecords(count) {
    store = create(Store, { data: makeRecords(count), locale: 'en' });
  },
  query(by, minAge, notTeam) {
    store.set({
      filters: [
        { property: 'age', operator: '>=', value: minAge },
        { property: 'team', operator: '!==', value: notTeam },
      ],
      sorters: [{ property: by }, { property: by === 'name' ? 'age' : 'team', direction: 'desc' }],
    });
    return store.items.length;
  },
  fingerprint: () => fingerprint(store.items),
};

list.on('mount', () => expose(actions));
app({ mainView: () => list });
