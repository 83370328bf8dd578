import { Container, item } from 'worker-elements';
import { Formfield, Radio } from 'worker-elements/wrappers/mwc';
import { backLink } from './products.ts';

const ways = ['Collect in store, free', 'Standard, 3 days, €4', 'Express, tomorrow, €12'];

const choices = ways.map((label, index) =>
  item(Formfield, { label, items: [{ module: Radio, name: 'delivery', value: label, checked: !index }] }),
);

export default Container.with({
  cls: 'stack',
  items: [
    { vdom: backLink },
    item(Container, { cls: 'card stack narrow', items: [{ vdom: { tag: 'h2', text: 'Delivery' } }, ...choices] }),
  ],
});
