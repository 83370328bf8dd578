import { Container, item, VBox } from 'worker-elements';
import { Button, TextField } from 'worker-elements/wrappers/mwc';
import { Checkbox } from 'worker-elements/wrappers/native';
import { plans, type Plan } from './plans.ts';

const Field = TextField.with({ outlined: true, required: true });

export const workspace = item(VBox, {
  tab: { text: 'Workspace', route: 'workspace' },
  gap: 20,
  items: [
    item(Field, {
      name: 'name',
      reference: 'name',
      label: 'Name',
      bind: { value: { twoWay: 'workspace.name' } },
      errorMessages: { valueMissing: 'Name your workspace' },
    }),
    item(Field, {
      name: 'address',
      label: 'Address',
      suffix: '.example.org',
      pattern: '[a-z0-9\\-]+',
      bind: { value: { twoWay: 'workspace.address' } },
      errorMessages: { valueMissing: 'Choose an address', patternMismatch: 'Use a to z, digits and hyphens' },
    }),
    item(Button, {
      label: 'Suggest an address',
      icon: 'auto_awesome',
      style: { alignSelf: 'start' },
      handler: 'onSuggestAddress',
      bind: { disabled: (data) => !data.workspace.name.trim() },
    }),
  ],
});

const planButton = (plan: Plan) =>
  item(Button, {
    label: `${plans[plan].title} · €${plans[plan].price}`,
    handler: ({ component }) => component.getModel().setData({ 'billing.plan': plan }),
    bind: {
      unelevated: (data) => data.billing.plan === plan,
      outlined: (data) => data.billing.plan !== plan,
      icon: (data) => (data.billing.plan === plan ? 'check' : ''),
    },
  });

export const billing = item(VBox, {
  tab: { text: 'Billing', route: 'billing' },
  gap: 20,
  items: [
    {
      cls: 'row',
      vdom: { role: 'group', 'aria-label': 'Plan' },
      items: (Object.keys(plans) as Plan[]).map(planButton),
    },
    item(Field, {
      name: 'seats',
      label: 'Seats',
      type: 'number',
      min: 1,
      // The limit follows the plan even while this tab is out of the DOM.
      bind: { value: { twoWay: 'billing.seats' }, max: (data) => plans[data.billing.plan].maxSeats },
      errorMessages: { valueMissing: 'Enter a number', rangeOverflow: 'That needs a larger plan' },
    }),
    item(Field, {
      name: 'email',
      label: 'Email for invoices',
      type: 'email',
      bind: { value: { twoWay: 'billing.email' } },
      errorMessages: { valueMissing: 'Enter an email', typeMismatch: 'Use the form name@example.org' },
    }),
  ],
});

const clauses = {
  'Your content': 'What you put in a workspace stays yours. You can export all of it at any time.',
  Seats: 'Each person who signs in needs a seat. Guests who only read need none.',
  Payment: 'We send an invoice at the start of each month. A new seat is charged from the day that it is added.',
  'Changing plans': 'A larger plan starts at once, and a smaller one with the next invoice.',
  Leaving: 'You can close the workspace on any day. Its content is deleted thirty days later.',
  'This example': 'None of this binds anyone. Scroll down, visit another tab and come back: your place is kept.',
};

export const terms = item(VBox, {
  tab: { text: 'Terms', route: 'terms' },
  // The scroll position lives in the element alone, so the element has to stay.
  keepAlive: true,
  gap: 20,
  items: [
    {
      cls: 'terms',
      vdom: {
        tag: 'section',
        'aria-label': 'Terms of service',
        tabIndex: 0,
        cn: Object.entries(clauses).flatMap(([title, text]) => [
          { tag: 'h3', text: title },
          { tag: 'p', cls: 'muted', text },
        ]),
      },
    },
    item(Container, {
      vdom: { tag: 'label', cls: 'choice' },
      items: [
        item(Checkbox, { name: 'terms', required: true, errorMessages: { valueMissing: 'Accept the terms to go on' } }),
        { vdom: { tag: 'span', text: 'I accept the terms' } },
      ],
    }),
  ],
});
