import { app, Component, Container, create, Form, item, type Items } from 'worker-elements';
import { Button, Dialog, Formfield, Radio, Snackbar, TextField } from 'worker-elements/wrappers/mwc';
import { createLines } from './lines.ts';
import { deliveries, lookUpCode, money, price, type Order } from './shop.ts';

const Field = TextField.with({ outlined: true, required: true });

const card = (title: string, items: Items, cls = '') =>
  create(Container, { vdom: { tag: 'section', cn: [{ tag: 'h2', text: title }] }, cls: `card stack ${cls}`, items });

app({
  mainView() {
    let percentOff = 0;
    const lines = createLines(showTotals);
    const totals = create(Component, { vdom: { tag: 'dl' }, cls: 'totals' });
    const orderButton = create(Button, { type: 'submit', label: 'Place order', unelevated: true });

    const hint = 'Try WELCOME10';
    const code = create(Field, {
      name: 'code',
      label: 'Discount code',
      required: false,
      helper: hint,
      helperPersistent: true,
      validatorDelay: 300,
      // An edit aborts the signal, so an answer about an older code never counts.
      async validator(value, { signal }) {
        if (!value.trim()) return;
        const percent = await lookUpCode(value, signal);
        if (!signal.aborted) applyDiscount(percent);
        return !percent && 'We do not know this code';
      },
      errorMessages: { unchecked: 'We could not check this code' },
      listeners: { change: () => applyDiscount(0) },
    });

    const delivery = card('Delivery', [
      item(Field, { name: 'name', label: 'Name', errorMessages: { valueMissing: 'Enter your name' } }),
      item(Field, {
        name: 'email',
        label: 'Email',
        type: 'email',
        errorMessages: { valueMissing: 'Enter your email', typeMismatch: 'Use the form name@example.org' },
      }),
      item(Field, { name: 'address', label: 'Address', errorMessages: { valueMissing: 'Enter your address' } }),
      item(Container, {
        cls: 'speeds',
        attrs: { role: 'radiogroup', 'aria-label': 'Speed' },
        items: deliveries.map(({ id, name, cents }) => ({
          module: Formfield,
          label: `${name} · ${cents ? money(cents) : 'free'}`,
          items: [item(Radio, { name: 'delivery', value: id, checked: !cents, listeners: { change: showTotals } })],
        })),
      }),
      item(Field, {
        name: 'phone',
        label: 'Phone',
        type: 'tel',
        required: false,
        // It reads `values.delivery`, so it runs again when that changes.
        validator: (value, { values }) =>
          values.delivery === 'express' && !value.trim() && 'Express needs a phone number',
      }),
    ]);

    const form = create(Form, {
      cls: 'checkout',
      items: [card('Your order', lines.items), delivery, card('Summary', [code, totals, orderButton], 'summary')],
      // The form is `submitting` until this has settled, so it cannot be sent twice.
      listeners: { submit: ({ values }) => confirm(values as unknown as Order) },
    });

    // Outside the form, where Enter would mean "submit".
    const question = create(Component, { vdom: { tag: 'p' } });
    const dialog = create(Dialog, {
      heading: 'Place this order?',
      items: [
        question,
        item(Button, { label: 'Back', slot: 'secondaryAction', attrs: { dialogAction: 'back' } }),
        item(Button, {
          label: 'Confirm',
          slot: 'primaryAction',
          unelevated: true,
          attrs: { dialogAction: 'confirm', dialogInitialFocus: true },
        }),
      ],
    });
    const thanks = create(Snackbar, { timeoutMs: 10_000 });

    function applyDiscount(percent: number) {
      percentOff = percent;
      code.helper = percent ? `${percent}% off` : hint;
      showTotals();
    }

    function showTotals() {
      const { goods, discount, shipping, total } = price(form.values as unknown as Order, percentOff);
      const rows = [
        ['Items', money(goods)],
        ...(discount ? [['Discount', `−${money(discount)}`]] : []),
        ['Delivery', shipping ? money(shipping) : 'Free'],
        ['Total', money(total)],
      ];
      totals.vdom.cn = rows.flatMap(([term, amount]) => [
        { tag: 'dt', text: term },
        { tag: 'dd', text: amount },
      ]);
      totals.update();
    }

    async function confirm(order: Order) {
      const count = order.lines!.reduce((sum, line) => sum + line.count!, 0);
      const total = money(price(order, percentOff).total);
      const goods = `${count} ${count === 1 ? 'item' : 'items'}`;
      question.changeVdomRootKey('text', `${goods} for ${total}, to ${order.name}, ${order.address}.`);
      if ((await dialog.show()) !== 'confirm') return orderButton.focus();

      thanks.set({ labelText: `Thank you, ${order.name}. This is a demo, so nothing was ordered.`, open: true });
      const first = lines.restart();
      form.reset();
      return first.focus();
    }

    lines.restart();
    return create(Container, { items: [form, dialog, thanks] });
  },
});
