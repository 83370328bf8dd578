/* global Neo */
import Component from '/neo/lib/src/component/Base.mjs';
import Container from '/neo/lib/src/container/Base.mjs';
import { expose } from '../../browser/expose.js';

const Row = Neo.setupClass(
  class extends Component {
    static config = { className: 'Bench.Row', label_: '', value_: '', _vdom: { tag: 'bench-row' } };

    afterSetLabel(label) {
      this.changeVdomRootKey('label', label);
    }
    afterSetValue(value) {
      this.changeVdomRootKey('value', value);
    }
    checkValidity() {
      return Neo.main.addon.Mwc.checkValidity({ id: this.id });
    }
  },
);

let list;

/** Changes are made silently, and sent by one update that goes as deep as they do. */
function update(depth) {
  list.updateDepth = depth;
  return list.promiseUpdate();
}

/** The container's own methods move one item at a time, with an update for each. */
function reorder(change) {
  change(list.items);
  change(list.getVdomItemsRoot().cn);
  return update(2);
}

const actions = {
  create(labels, values) {
    list.add(
      labels.map((label, index) => ({ module: Row, label, value: values[index] })),
      true,
    );
    return update(-1);
  },
  update(labels) {
    list.items.forEach((row, index) => row.setSilent({ label: labels[index] }));
    return update(-1);
  },
  updateOne: (index, label) => list.items[index].set({ label }),
  checkAll: () => Promise.all(list.items.map((row) => row.checkValidity())),
  checkOne: (index) => list.items[index].checkValidity(),
  clear() {
    // removeAll() would search the vdom once for each item.
    for (const row of list.items) row.destroy(false, true);
    list.items = [];
    list.getVdomItemsRoot().cn = [];
    return list.promiseUpdate();
  },
  swap: (first, second) => reorder((rows) => ([rows[first], rows[second]] = [rows[second], rows[first]])),
  reverse: () => reorder((rows) => rows.reverse()),
};

const List = Neo.setupClass(
  class extends Container {
    static config = { className: 'Bench.List', layout: { ntype: 'base' } };

    afterSetMounted(isMounted, wasMounted) {
      super.afterSetMounted(isMounted, wasMounted);
      list = Neo.getComponent(this.id);
      if (isMounted) expose(actions);
    }
  },
);

export const onStart = () => Neo.app({ mainView: List, name: 'Bench' });
