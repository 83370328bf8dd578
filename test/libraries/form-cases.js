import { expect } from 'chai';
import { click, press, type } from '../harness/input.js';
import { until } from '../harness/launch.js';
import { textBoxOf, tick } from './input-cases.js';

export function formCases(launchLibrary, { minLength = 'minlength' }) {
  /** `describe` runs in the worker, and gives the form's items. */
  async function launchForm(describe, ...args) {
    const app = await launchLibrary();
    await app.act(
      (scope, describe, args) => {
        const { $, view, Form, log } = scope;
        $.form = view.add({ module: Form, items: (0, eval)(describe)(scope, ...args) });
        $.form.on('submit', ({ values, submitter }) => log.push([values.text, submitter?.id]));
      },
      `${describe}`,
      args,
    );
    return Object.assign(app, {
      validate: () => app.act(({ $ }) => $.form.validate()),
      focus: () => app.run(({ getComponent }) => getComponent('text').focus()),
      /** Waits until the form is idle, and a library that submits from a timer has had its turn. */
      async rest() {
        await new Promise((resolve) => setTimeout(resolve));
        await until(() =>
          app.act(async ({ $: { form } }) => (await form.settled(), !form.validating && !form.submitting)),
        );
      },
    });
  }
  const allRequired = ({ make }) =>
    ['text', 'checkbox', 'select'].map((kind) =>
      make[kind]({ required: true, errorMessages: { valueMissing: `<b>No ${kind}</b>` } }),
    );
  const shownErrors = (app) => [...new Set(app.text().match(/<b>No \w+<\/b>/g))];

  describe('a form', () => {
    it('judges the value written in the same tick, also straight after creation', async () => {
      const app = await launchLibrary();
      const verdicts = await app.run(async ({ make, view, Form }) => {
        const form = view.add({ module: Form, items: [make.text({ required: true, pattern: '[a-z]+' })] });
        const [field] = form.items;
        const verdicts = [];
        for (const value of ['1', 'a', '', 'b']) {
          field.value = value;
          // Ionic's fields have no such method.
          const [own, { valid }] = await Promise.all([field.checkValidity?.(), form.validate()]);
          verdicts.push([own ?? valid, valid]);
        }
        return verdicts;
      });
      expect(verdicts).to.eql([false, true, false, true].map((valid) => [valid, valid]));
    });

    it('finds and shows every error, focuses the first, and clears each as the user mends it', async () => {
      const app = await launchForm(allRequired);
      expect(shownErrors(app)).to.eql([]);
      const { errors } = await app.validate();
      expect(errors).to.have.keys('text', 'checkbox', 'select');
      await until(() => shownErrors(app).length === 3);
      await type('Ada');
      await until(() => shownErrors(app).length === 2);
      await tick(app.find('#checkbox'));
      await until(() => shownErrors(app).length === 1);
      await app.pick('pear');
      await until(() => shownErrors(app).length === 0);
      expect(await app.validate()).to.eql({ valid: true, errors: {} });
      expect(await app.run(({ $ }) => $.form.values)).to.eql({ text: 'Ada', checkbox: true, select: 'pear' });
    });

    it('has a message of its own for each kind of field, and skips a disabled one', async () => {
      const app = await launchForm(({ make, native }) => [
        ...['select', 'checkbox'].map((kind) => make[kind]({ required: true })),
        make.text({ required: true, disabled: true }),
        { module: native.Input, name: 'native', required: true },
      ]);
      const { errors } = await app.validate();
      expect(errors).to.have.keys('select', 'checkbox', 'native');
      for (const message of Object.values(errors)) expect(message).to.match(/\w+ \w+/);
      expect(app.find('#select').matches(':focus-within'), 'the select has focus').to.equal(true);
    });

    it('submits once for Enter and once for a click, with the last keystroke, and never when invalid', async () => {
      const app = await launchForm(({ make }) => [make.text({ required: true }), make.submit()]);
      await app.focus();
      await press('Enter');
      await app.rest();
      await type('hi');
      await press('Enter');
      await app.rest();
      expect(await app.log()).to.eql([['hi', 'go']]);
      await type('!');
      await click(app.find('#go'));
      await app.rest();
      expect((await app.log()).slice(1)).to.eql([['hi!', 'go']]);
    });

    it('resets both sides, clears the errors and is pristine again', async () => {
      const app = await launchForm(({ make }) =>
        [make.text({ value: 'a' }), make.checkbox(), make.select()].map((item) => ({
          ...item,
          validator: (value) => ['ab', true, 'pear'].includes(value) && `<b>No ${item.name}</b>`,
        })),
      );
      // An error that appeared on blur would push the next control away from under the mouse.
      await app.act(({ $ }) => ($.form.showErrors = 'submit'));
      await app.focus();
      await press('End');
      await type('b');
      await tick(app.find('#checkbox'));
      await app.pick('pear');
      await app.validate();
      await until(() => shownErrors(app).length === 3);
      await app.act(({ $ }) => $.form.reset());
      await until(() => shownErrors(app).length === 0 && !app.text('#select').includes('pear'));
      const [text, checkbox, select] = ['#text', '#checkbox', '#select'].map(app.find);
      expect([textBoxOf(text).value, checkbox.checked, select.value || '']).to.eql(['a', false, '']);
      const state = await app.run(({ $: { form } }) => ({ ...form.values, dirty: form.dirty, errors: form.errors }));
      expect({ ...state, select: state.select || '' }).to.eql({
        text: 'a',
        checkbox: false,
        select: '',
        dirty: false,
        errors: {},
      });
    });

    it('keeps the app’s error through focus and blur, apart from checkValidity(), until an edit', async () => {
      const app = await launchForm(({ make, native }) => [make.text({ value: 'a' }), native.Input]);
      await app.act(({ $ }) => $.form.setErrors({ text: '<b>No good</b>' }));
      await app.focus();
      await press('Tab');
      await app.rest();
      await until(() => app.text('#text').includes('<b>No good</b>'));
      expect(app.find('.we-field-error'), 'a note in the kit’s style').to.equal(null);
      expect(await app.run(({ $ }) => $.form.items[0].checkValidity?.() ?? true)).to.equal(true);
      await app.focus();
      await type('b');
      await until(() => shownErrors(app).length === 0);
    });

    it('validates fields that are out of the DOM, and reveals the first', async () => {
      const app = await launchForm(({ make, Container }) => [
        {
          module: Container,
          items: [
            make.text({ value: '1', pattern: '[a-z]+' }),
            make.checkbox({ required: true }),
            make.select({ required: true, value: 'pear' }),
          ],
        },
      ]);
      await app.act(({ $ }) => $.form.items[0].unmount());
      expect((await app.validate()).errors).to.have.keys('text', 'checkbox');
      expect(app.find('#text').matches(':focus-within')).to.equal(true);
    });

    it('holds a value set by code to its length limits', async () => {
      const app = await launchForm(
        ({ make }, min) => [
          make.text({
            [min]: 3,
            [min.replace('min', 'max')]: 4,
            errorMessages: { tooShort: 'short', tooLong: 'long' },
          }),
        ],
        minLength,
      );
      const errors = [];
      for (const text of ['ab', 'abc', 'abcde']) {
        await app.run(({ $ }, text) => ($.form.values = { text }), text);
        errors.push((await app.validate()).errors.text);
      }
      expect(errors).to.eql(['short', undefined, 'long']);
    });
  });
}
