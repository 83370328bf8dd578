import { app, Container, create, Form, HBox, item, Model, Tabs, type ModelData } from 'worker-elements';
import { Button } from 'worker-elements/wrappers/mwc';
import { SetUpController } from './controller.ts';
import { plans } from './plans.ts';
import { billing, terms, workspace } from './sections.ts';
import { Text } from './text.ts';

const form = item(Form, {
  reference: 'form',
  cls: 'card stack',
  bind: { hidden: 'isCreated' },
  listeners: { submit: 'onSubmit' },
  items: [
    { vdom: { tag: 'h2', text: 'Set up your workspace' } },
    item(Tabs, {
      label: 'Settings',
      items: [workspace, billing, terms],
      listeners: { unknownRoute: 'onUnknownRoute' },
    }),
    item(HBox, {
      justify: 'end',
      items: [{ module: Button, type: 'submit', label: 'Create workspace', unelevated: true }],
    }),
  ],
});

const done = item(Container, {
  cls: 'card stack',
  bind: { hidden: (data) => !data.isCreated },
  items: [
    item(Text, {
      reference: 'done',
      vdom: { tag: 'h2', tabIndex: -1 },
      bind: { text: (data) => `${data.workspace.name} is ready` },
    }),
    { vdom: { tag: 'p', cls: 'muted', text: 'This is an example, so nothing was sent.' } },
    { module: Button, label: 'Start again', outlined: true, handler: 'onStartAgain' },
  ],
});

const fact = (term: string, text: (data: ModelData) => string) => [
  { vdom: { tag: 'dt', text: term } },
  item(Text, { vdom: { tag: 'dd' }, bind: { text } }),
];

const summary = item(Container, {
  vdom: { tag: 'section', cls: 'card stack summary' },
  items: [
    { vdom: { tag: 'h2', text: 'Summary' } },
    {
      vdom: { tag: 'dl' },
      items: [
        ...fact('Workspace', (data) => data.workspace.name),
        ...fact('Address', ({ workspace: { address } }) => address && `${address}.example.org`),
        ...fact('Plan', (data) => plans[data.billing.plan].title),
        ...fact('Invoices go to', (data) => data.billing.email),
        ...fact('Each month', ({ billing: { plan, seats } }) => (+seats > 0 ? `€${plans[plan].price * +seats}` : '')),
      ],
    },
  ],
});

app({
  mainView: () =>
    create(Container, {
      cls: 'set-up',
      controller: SetUpController,
      model: create(Model, {
        data: {
          workspace: { name: '', address: '' },
          billing: { plan: 'team', seats: '3', email: '' },
          isCreated: false,
        },
      }),
      items: [form, done, summary],
    }),
});
