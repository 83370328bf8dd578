import { expect } from 'chai';
import { boxOf, click, press, type } from '../harness/input.js';
import { launchMwc } from '../harness/launch-mwc.js';
import { until } from '../harness/launch.js';

describe('the mwc button', () => {
  it('shows its label and icon, and runs its handler on a click', async () => {
    const app = await launchMwc(({ view, Button, log, $ }) => {
      $.button = view.add({
        module: Button,
        label: 'Save',
        icon: 'save',
        handler: ({ component }) => log.push(component.label),
      });
    });
    const button = app.find('mwc-button');
    expect(button.shadowRoot.textContent).to.contain('Save').and.contain('save');
    await click(button);
    await app.act(({ $ }) => $.button.set({ label: 'Again' }));
    await click(button);
    await app.act(({ $ }) => $.button.unset('handler'));
    await click(button);
    expect(await app.log()).to.eql(['Save', 'Again']);
  });

  it('runs a handler that disables it once, though the page saw two clicks', async () => {
    const app = await launchMwc(({ view, Button, log }) =>
      view.add({ module: Button, label: 'Pay', handler: ({ component }) => log.push((component.disabled = true)) }),
    );
    const release = await app.block();
    await click(app.find('mwc-button'));
    await click(app.find('mwc-button'));
    await release();
    expect(await app.log()).to.have.length(1);
  });
});

describe('the mwc text field', () => {
  const withField = (config) =>
    launchMwc(({ view, TextField, $ }, config) => ($.field = view.add({ module: TextField, ...config })), config);

  it('keeps its value in step with typing, and tells the user’s changes from the app’s', async () => {
    const app = await withField({});
    await app.run(({ $, log }) => {
      $.field.on('change', ({ value, oldValue, source }) => log.push([value, oldValue, source]));
      return $.field.focus();
    });
    await type('hi');
    await app.act(({ $ }) => ($.field.value = 'bye'));
    expect(boxOf(app.find('mwc-textfield')).value).to.equal('bye');
    expect(await app.log()).to.eql([
      ['h', '', 'user'],
      ['hi', 'h', 'user'],
      ['bye', 'hi', 'app'],
    ]);
  });

  it('answers its methods and read-only properties as promises', async () => {
    const app = await withField({ value: 'hello', required: true, outlined: true, label: 'Name' });
    const answers = await app.run(async ({ $: { field } }) => {
      await field.focus();
      await field.select();
      const all = [await field.selectionStart(), await field.selectionEnd()];
      await field.setSelectionRange(1, 3);
      const part = [await field.selectionStart(), await field.selectionEnd()];
      await field.elementLayout();
      await field.setCustomValidity('No');
      return [
        all,
        part,
        await field.willValidate(),
        await field.reportValidity(),
        (await field.validity()).customError,
      ];
    });
    expect(answers).to.eql([[0, 5], [1, 3], true, false, true]);
    await until(() => app.find('mwc-textfield').shadowRoot.textContent.includes('No'));
  });

  it('answers checkValidity() for the value set in the same tick, also straight after creation', async () => {
    const app = await launchMwc(() => {});
    const answers = await app.run(({ view, TextField }) => {
      const field = view.add({ module: TextField, type: 'email', required: true });
      const values = Array.from({ length: 20 }, (_, index) => (index % 2 ? 'ada@example.org' : 'ada'));
      return Promise.all([
        field.checkValidity(),
        ...values.map((value) => ((field.value = value), field.checkValidity())),
      ]);
    });
    expect(answers).to.eql([false, ...Array.from({ length: 20 }, (_, index) => index % 2 === 1)]);
  });

  it('takes a validityTransform from an addon', async () => {
    const app = await withField({ value: 'ada' });
    const answers = await app.run(async ({ $: { field }, addonFunction }) => {
      field.validityTransform = addonFunction('rules', 'noAda');
      return [await field.checkValidity(), ((field.value = 'grace'), await field.checkValidity())];
    });
    expect(answers).to.eql([false, true]);
  });

  it('never shows null or undefined', async () => {
    const app = await withField({ value: 'x' });
    for (const value of [null, 'y', undefined]) {
      await app.act(({ $ }, value) => ($.field.value = value), value);
      expect(boxOf(app.find('mwc-textfield')).value).to.equal(value ?? '');
    }
  });

  it('has a config for every public property of the element, with the same default', async () => {
    const app = await launchMwc(({ view, TextField, Button }) => view.add([TextField, Button]));
    const internal = ['outlineOpen', 'outlineWidth', 'isUiValid', 'focused', 'shouldRenderRipple'];
    for (const [index, element] of app.findAll('mwc-textfield, mwc-button').entries()) {
      const names = [...element.constructor.elementProperties.keys()].filter((name) => !internal.includes(name));
      const configs = await app.run(
        ({ view }, index, names) =>
          names.map((name) => (name in view.items[index] ? view.items[index][name] : 'missing')),
        index,
        names,
      );
      expect(configs.map((value) => value ?? null)).to.eql(names.map((name) => element[name] ?? null));
    }
  });

  it('is validated and submitted by a form, which shows its error inline', async () => {
    const app = await launchMwc(({ view, Form, TextField, Button, log }) =>
      view.add({
        module: Form,
        items: [
          { module: TextField, name: 'email', label: 'Email', type: 'email', required: true },
          { module: Button, label: 'Sign up', type: 'submit' },
        ],
        listeners: { submit: ({ values }) => log.push(values), invalid: ({ errors }) => log.push(Object.keys(errors)) },
      }),
    );
    const field = app.find('mwc-textfield');
    await click(app.find('mwc-button'));
    await app.until(({ log }) => log.length);
    expect(field.shadowRoot.querySelector('.mdc-text-field--invalid')).to.exist;
    expect(field.shadowRoot.querySelector('#helper-text').textContent).to.equal(boxOf(field).validationMessage);
    await type('ada@example.org');
    await press('Enter');
    await app.until(({ log }) => log.length === 2);
    expect(await app.log()).to.eql([['email'], { email: 'ada@example.org' }]);
    expect(field.shadowRoot.querySelector('.mdc-text-field--invalid')).to.equal(null);
  });
});
