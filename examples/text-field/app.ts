import { app, Component, create, item } from 'worker-elements';
import { Button, TextField } from 'worker-elements/wrappers/mwc';
import { playground } from '../site/playground.ts';

app({
  mainView() {
    const status = create(Component, { vdom: { tag: 'output', cls: 'muted', text: 'Nothing typed yet' } });
    const say = (text: string) => status.changeVdomRootKey('text', text);
    const field = create(TextField, { listeners: { change: ({ value }) => say(`The worker has “${value}”`) } });

    const actions = [
      item(Button, {
        label: 'Validate',
        handler: async () => say(`reportValidity() gave ${await field.reportValidity()}`),
      }),
      item(Button, { label: 'Select', handler: () => Promise.all([field.focus(), field.select()]) }),
      item(Button, { label: 'Clear', handler: () => (field.value = '') }),
    ];

    return playground(field, {
      name: 'TextField',
      settings: {
        label: 'Email',
        type: ['email', 'text', 'password', 'number', 'url'],
        icon: ['mail', 'person', 'search', ''],
        placeholder: '',
        suffix: '',
        helper: 'Never shared',
        helperPersistent: true,
        outlined: true,
        required: false,
        readOnly: false,
        disabled: false,
      },
      below: [{ cls: 'row', items: actions }, status],
    });
  },
});
