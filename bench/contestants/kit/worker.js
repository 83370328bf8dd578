import { app, Container, create, wrap } from 'worker-elements';
import { TextField } from 'worker-elements/wrappers/mwc';
import { expose } from '../../browser/expose.js';

class Row extends wrap({ tag: 'bench-row', configs: { label: '', value: '' } }) {
  checkValidity() {
    return this.call('checkValidity');
  }
}

const list = create(Container);
let rows = [];

function add(module, labels, values) {
  rows = list.add(labels.map((label, index) => ({ module, label, value: values[index] })));
  return list.settled();
}

const actions = {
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
};

list.on('mount', () => expose(actions));
app({ mainView: () => list });
