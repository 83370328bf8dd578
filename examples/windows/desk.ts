import { Component, Container, create, Form, item, Model } from 'worker-elements';
import { Button, Dialog, TextField } from 'worker-elements/wrappers/mwc';

declare module 'worker-elements' {
  interface ModelData {
    desk: { team: string; goal: string; orders: number; total: number };
  }
}

/** One model for all windows. */
export const model = create(Model, { data: { desk: { team: 'Harbour team', goal: '5000', orders: 12, total: 3150 } } });

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 });

/** One form, which is in one window at a time. */
export const orderForm = create(Form, {
  cls: 'stack',
  items: [
    { module: TextField, name: 'customer', label: 'Customer', outlined: true, required: true },
    {
      module: TextField,
      name: 'amount',
      label: 'Amount',
      suffix: '€',
      type: 'number',
      min: 1,
      outlined: true,
      required: true,
    },
    { module: Button, label: 'Add order', type: 'submit', unelevated: true },
  ],
  listeners: {
    submit({ values, component }) {
      const { orders, total } = model.data.desk;
      model.setData({ 'desk.orders': orders + 1, 'desk.total': total + Number(values.amount) });
      component.reset();
    },
  },
});

export function figures(): Component {
  const figure = (name: string, value: string) => ({
    cn: [
      { tag: 'dt', text: name },
      { tag: 'dd', text: value },
    ],
  });
  return create(Component, {
    bind: {
      vdom: ({ desk: { team, goal, orders, total } }) => ({
        cls: ['card', 'stack'],
        cn: [
          { tag: 'h2', text: team || 'No name yet' },
          {
            tag: 'dl',
            cls: 'figures',
            cn: [
              figure('Orders', `${orders}`),
              figure('Sales', euros.format(total)),
              figure('Goal', euros.format(+goal)),
            ],
          },
          { tag: 'progress', max: Math.max(+goal || 1, 1), value: total, 'aria-label': 'Share of the goal' },
        ],
      }),
    },
  });
}

/** Each window has a dialog of its own. Their fields are bound to the same data. */
export function settings(): Container {
  const fields = [
    item(TextField, { label: 'Team', outlined: true, bind: { value: { twoWay: 'desk.team' } } }),
    item(TextField, { label: 'Goal', type: 'number', outlined: true, bind: { value: { twoWay: 'desk.goal' } } }),
  ];
  const dialog = create(Dialog, {
    heading: 'Settings',
    items: [
      { cls: 'stack', items: fields },
      { module: Button, label: 'Done', slot: 'primaryAction', attrs: { dialogAction: 'done' } },
    ],
  });
  const button = create(Button, {
    label: 'Settings',
    outlined: true,
    handler: () =>
      dialog
        .show()
        .then(() => button.focus())
        .catch(() => {}),
  });
  return create(Container, { items: [button, dialog] });
}
