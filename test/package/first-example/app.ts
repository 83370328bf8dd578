import { app, create, Form } from 'worker-elements';
import { Button, TextField } from 'worker-elements/wrappers/mwc';

app({
  mainView() {
    const email = create(TextField, { name: 'email', label: 'Email', type: 'email', required: true });

    async function fillIn() {
      email.set({ value: 'ada@example.org', helper: 'Never shared' });
      console.log(await email.checkValidity());
    }

    return create(Form, {
      items: [
        email,
        { module: Button, label: 'Fill in', handler: fillIn },
        { module: Button, label: 'Sign up', type: 'submit' },
      ],
      listeners: { submit: ({ values }) => console.log(values.email) },
    });
  },
});
