import { app, Component, Container, create, Form, item } from 'worker-elements';
import { Button, TextField } from 'worker-elements/wrappers/mwc';
import { Checkbox } from 'worker-elements/wrappers/native';

const Field = TextField.with({ outlined: true, required: true });

app({
  mainView() {
    const form = create(Form, {
      cls: 'stack',
      items: [
        { vdom: { tag: 'h2', text: 'Create your account' } },
        {
          module: Field,
          name: 'name',
          label: 'Name',
          icon: 'person',
          errorMessages: { valueMissing: 'Enter your name' },
        },
        {
          module: Field,
          name: 'email',
          label: 'Email',
          icon: 'mail',
          type: 'email',
          errorMessages: { valueMissing: 'Enter your email', typeMismatch: 'Use the form name@example.org' },
        },
        {
          module: Field,
          name: 'password',
          label: 'Password',
          icon: 'lock',
          type: 'password',
          minLength: 8,
          helper: 'At least 8 characters',
          helperPersistent: true,
          errorMessages: { valueMissing: 'Choose a password', tooShort: 'Use at least 8 characters' },
          // Runs in the worker, and again whenever a value changes that it has read.
          validator: (value, { values }) => value === values.email && 'Do not use your email',
        },
        {
          vdom: { tag: 'label', cls: 'choice' },
          items: [item(Checkbox, { name: 'news' }), { vdom: { tag: 'span', text: 'Send me product news' } }],
        },
        { module: Button, type: 'submit', label: 'Sign up', unelevated: true },
      ],
      listeners: { submit: ({ values }) => welcome(values) },
    });

    const heading = create(Component, { vdom: { tag: 'h2', tabIndex: -1 } });
    const note = create(Component, { vdom: { tag: 'p', cls: 'muted' } });
    const done = create(Container, {
      cls: 'stack',
      hidden: true,
      items: [heading, note, { module: Button, label: 'Start again', outlined: true, handler: startAgain }],
    });

    function welcome({ name, email, news }: Record<string, unknown>) {
      heading.changeVdomRootKey('text', `Welcome, ${name}`);
      note.changeVdomRootKey('text', `You signed up as ${email}, ${news ? 'with' : 'without'} news. Nothing was sent.`);
      form.hidden = true;
      done.hidden = false;
      return heading.focus(); // A call sees every write made before it, so the heading is visible by now.
    }

    function startAgain() {
      form.reset();
      form.hidden = false;
      done.hidden = true;
      return form.items.find((one) => one instanceof Field)?.focus();
    }

    return create(Container, { cls: 'card narrow', items: [form, done] });
  },
});
