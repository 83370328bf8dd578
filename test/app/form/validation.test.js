import { expect } from 'chai';
import { boxOf, type } from '../../harness/input.js';
import { until } from '../../harness/launch.js';
import { launchForm } from '../../harness/launch-form.js';

const mixed = ({ native, Field, mwc }, config) => ({
  items: [
    ['native', native.Input],
    ['associated', Field],
    ['mwc', mwc.TextField],
  ].map(([name, module]) => ({ module, name, ...config })),
});
const NAMES = ['native', 'associated', 'mwc'];

describe('constraints', () => {
  it('are found in a native input, a form-associated element and an mwc field, and the first is focused', async () => {
    const app = await launchForm(mixed, { required: true });
    const { valid, errors } = await app.validate();
    expect([valid, Object.keys(errors)]).to.eql([false, NAMES]);
    expect(app.shown()).to.eql(Object.values(errors));
    for (const message of Object.values(errors)) expect(message).to.have.length.above(5);
    expect(document.activeElement.name).to.equal('native');

    const result = await app.act(({ $ }) => (($.form.values = { native: 'a', mwc: 'c' }), $.form.validate()));
    expect([Object.keys(result.errors), document.activeElement.name]).to.eql([['associated'], 'associated']);
    expect(app.shown()).to.have.length(1);
  });

  for (const [value, message] of [
    ['ab', 'Use at least 3 characters.'],
    ['abcdef', 'Use at most 5 characters.'],
    ['abcd'],
    [''],
  ]) {
    it(`judge the length of "${value}", set by code`, async () => {
      const app = await launchForm(mixed, { minLength: 3, maxLength: 5, value });
      expect((await app.validate()).errors).to.eql(
        message ? Object.fromEntries(NAMES.map((name) => [name, message])) : {},
      );
    });
  }

  it('are checked in fields that are out of the DOM or hidden, and the first invalid one is revealed', async () => {
    const app = await launchForm(mixed, { required: true });
    await app.act(({ $: { form }, log }) => {
      const [first, second, third] = form.items;
      form.add({ vdom: { removeDom: true }, hidden: true, items: [second] });
      first.set({ value: 'fine', listeners: { mount: () => log.push('mounted') } });
      first.unmount();
      third.unmount();
      form.insert(0, form.items.at(-1));
    });
    expect(Object.keys((await app.validate()).errors)).to.eql(['associated', 'mwc']);
    expect([document.activeElement.name, app.shown().length, await app.log()]).to.eql(['associated', 1, []]);
    expect(app.findAll('[name], mwc-textfield, [inert]')).to.have.length(1);
    await app.act(({ $ }) => $.form.items.at(-1).mount());
    expect(app.shown()).to.have.length(2);
  });

  it('count a required group as given once any member is chosen', async () => {
    const app = await launchForm(({ native }) => ({
      items: [native.Checkbox, native.Radio].flatMap((module, index) =>
        ['a', 'b'].map((value) => ({ module, name: `group${index}`, value, required: true })),
      ),
    }));
    expect([Object.keys((await app.validate()).errors), app.shown().length]).to.eql([['group0', 'group1'], 2]);
    await app.act(({ $ }) => ($.form.values = { group0: ['b'], group1: 'b' }));
    expect(await app.validate()).to.eql({ valid: true, errors: {} });
  });

  it('are judged again when one of them changes', async () => {
    const app = await launchForm(mixed, { required: true });
    await app.validate();
    await app.act(({ $: { form } }) => {
      form.items[0].required = form.items[2].required = false;
      form.items[1].disabled = true;
    });
    await app.until(({ $ }) => $.form.valid);
    await app.rest();
    expect(app.shown()).to.eql([]);
  });

  it('are dropped and taken up again with a fieldset', async () => {
    const app = await launchForm(({ native }) => ({
      items: [{ vdom: { tag: 'fieldset' }, items: [{ module: native.Input, name: 'a', required: true }] }],
    }));
    await app.validate();
    for (const disabled of [true, false]) {
      await app.act(({ $ }, disabled) => $.form.items[0].changeVdomRootKey('disabled', disabled), disabled);
      await until(() => app.shown().length === (disabled ? 0 : 1));
    }
  });

  it('keep an error that the app set on the element', async () => {
    const app = await launchForm(mixed, { value: 'x' });
    await app.run(({ $: { form } }) =>
      Promise.all([form.items[0], form.items[2]].map((field) => field.setCustomValidity('Taken'))),
    );
    expect((await app.validate()).errors).to.eql({ native: 'Taken', mwc: 'Taken' });
    await app.run(({ $: { form } }) =>
      Promise.all([form.items[0], form.items[2]].map((field) => field.setCustomValidity(''))),
    );
    expect([(await app.validate()).errors, app.shown()]).to.eql([{}, []]);
  });

  it('do not let a shown error make checkValidity() stale', async () => {
    const app = await launchForm(mixed, { required: true });
    await app.validate();
    const answers = await app.run(({ $ }) =>
      Promise.all($.form.items.map((field) => ((field.value = 'x'), field.checkValidity()))),
    );
    expect(answers).to.eql([true, true, true]);
  });

  it('of 1,000 fields are checked in a constant number of messages', async () => {
    const app = await launchForm(({ native }) => ({
      items: Array.from({ length: 1000 }, (_, index) => ({ module: native.Input, name: `f${index}`, required: true })),
    }));
    await app.rest();
    let messages = 0;
    app.worker.addEventListener('message', ({ data }) => (messages += Array.isArray(data)));
    expect(Object.keys((await app.run(({ $ }) => $.form.validate())).errors)).to.have.length(1000);
    expect(messages).to.be.at.most(3);
  });
});

describe('messages', () => {
  it('can be replaced for a field or the form, and translated', async () => {
    const app = await launchForm(({ native: { Input } }) => ({
      errorMessages: { valueMissing: ({ field }) => `${field.name} is missing` },
      translate: (message, name) => `${name}: ${message.toUpperCase()}`,
      items: [
        { module: Input, name: 'a', required: true },
        { module: Input, name: 'b', required: true, errorMessages: { valueMissing: 'own' } },
        { module: Input, name: 'c', validator: () => 'no' },
      ],
    }));
    expect((await app.validate()).errors).to.eql({ a: 'a: A IS MISSING', b: 'b: OWN', c: 'c: NO' });
    await app.act(({ $ }) => ($.form.translate = (message) => `¡${message}!`));
    await app.rest();
    expect(app.shown()).to.eql(['¡a is missing!', '¡own!', '¡no!']);
  });

  it('reach screen readers', async () => {
    const app = await launchForm(mixed, { required: true });
    app.find('input').setAttribute('aria-describedby', 'hint');
    const { errors } = await app.validate();
    const [native, associated, mwc] = app.findAll('[name], mwc-textfield').map(boxOf);
    expect([native, associated, mwc].map((box) => box.getAttribute('aria-invalid'))).to.eql(['true', 'true', 'true']);
    expect(document.getElementById(native.getAttribute('aria-describedby').split(' ')[1]).textContent).to.equal(
      errors.native,
    );
    expect(associated.getAttribute('aria-description')).to.equal(errors.associated);
    expect(mwc.getRootNode().getElementById(mwc.getAttribute('aria-describedby')).textContent).to.equal(errors.mwc);

    await app.act(({ $ }) => ($.form.reset(), $.form.setErrors({ mwc: 'Read this out' })));
    expect(app.find('[aria-live]').textContent).to.equal('Read this out');
    expect([native.getAttribute('aria-invalid'), native.getAttribute('aria-describedby')]).to.eql([null, 'hint']);
  });
});

describe('a validator', () => {
  it('runs for its own field and for those that have read it, and for no others', async () => {
    const app = await launchForm(({ native: { Input }, log }) => ({
      items: [
        { module: Input, name: 'login.password', validator: () => void log.push('password') },
        {
          module: Input,
          name: 'again',
          validator: (value, { values }) => (log.push('again'), value !== values.login.password && 'Differs'),
        },
        { module: Input, name: 'other', validator: () => void log.push('other') },
      ],
    }));
    expect(await app.log()).to.eql([]);
    await app.validate();
    await app.run(({ $, log }) => ((log.length = 0), $.form.items[0].focus()));
    await type('a');
    await app.rest();
    expect([await app.log(), app.shown()]).to.eql([['password', 'again'], ['Differs']]);
  });

  it('is cancelled by an edit, and its verdict on the older value is ignored', async () => {
    const app = await launchForm(({ native, $ }) => {
      $.runs = [];
      const validator = (value, { signal }) => new Promise((resolve) => $.runs.push({ value, signal, resolve }));
      return { items: [{ module: native.Input, name: 'user', value: 'old', validator }] };
    });
    const result = app.validate();
    await app.until(({ $ }) => $.runs.length === 1);
    await app.run(({ $ }) => ($.form.values = { user: 'new' }));
    await app.until(({ $ }) => $.runs.length === 2);
    const runs = await app.run(({ $ }) => {
      $.runs[1].resolve(undefined);
      $.runs[0].resolve('Taken');
      return $.runs.map(({ value, signal }) => [value, signal.aborted]);
    });
    expect(runs).to.eql([
      ['old', true],
      ['new', false],
    ]);
    expect(await result).to.eql({ valid: true, errors: {} });
  });

  for (const [ending, end] of [
    ['leaving the field', (app) => app.find('input').blur()],
    ['validate()', (app) => app.validate()],
  ]) {
    it(`waits for its delay while the user types, but not after ${ending}`, async () => {
      const app = await launchForm(({ native, log }) => ({
        items: [
          { module: native.Input, name: 'user', validatorDelay: 60_000, validator: (value) => void log.push(value) },
        ],
      }));
      app.find('input').focus();
      await type('ada');
      expect(await app.act(({ $, log }) => [$.form.items[0].validating, log])).to.eql([true, []]);
      await end(app);
      await app.rest();
      expect(await app.log()).to.eql(['ada']);
    });
  }

  it('runs by itself once its delay is over', async () => {
    const app = await launchForm(({ native }) => ({
      items: [{ module: native.Input, name: 'user', validatorDelay: 10, validator: () => 'No' }],
    }));
    await app.run(({ $ }) => ($.form.values = { user: 'a' }));
    await app.until(({ $ }) => $.form.errors.user === 'No');
  });

  it('does not run while a constraint is broken, and fails the field if it throws', async () => {
    const app = await launchForm(({ native }) => ({
      items: [
        { module: native.Input, name: 'user', required: true, validator: () => Promise.reject(new Error('Offline')) },
      ],
    }));
    await app.validate();
    expect(app.errors).to.eql([]);
    const { errors } = await app.act(({ $ }) => (($.form.values = { user: 'a' }), $.form.validate()));
    expect([errors.user, (await app.nextError()).message]).to.eql([
      'This value could not be checked. Try again.',
      'Offline',
    ]);
  });

  it('that never answers does not outlast its form, its field or its window', async () => {
    for (const [end, outcome] of [
      [({ $ }) => $.form.destroy(), 'destroyed'],
      [({ $ }) => $.form.removeAll(), true],
      [undefined, 'window-closed'],
    ]) {
      const app = await launchForm(({ native, log }) => ({
        items: [{ module: native.Input, name: 'user', validator: () => new Promise(() => log.push('asked')) }],
      }));
      const result = app.run(({ $ }) =>
        $.form.validate().then(
          ({ valid }) => valid,
          ({ code }) => code,
        ),
      );
      await app.until(({ log }) => log.length);
      if (end) await app.run(end);
      else app.host.stop();
      expect(await result).to.equal(outcome);
    }
  });
});

const SCHEMAS = {
  Zod: async ({ load }) => {
    const { z } = await load('/test/fixtures/zod.js');
    return z
      .object({
        name: z.string().trim().min(2, 'Too short'),
        lines: z.array(z.object({ count: z.number('Give a count') })),
      })
      .refine(async ({ name }) => name !== 'nobody', 'Not for nobody');
  },
  Valibot: async ({ load }) => {
    const v = await load('/test/fixtures/valibot.js');
    const fields = v.object({
      name: v.pipe(v.string(), v.trim(), v.minLength(2, 'Too short')),
      lines: v.array(v.object({ count: v.number('Give a count') })),
    });
    return v.pipeAsync(
      fields,
      v.checkAsync(async ({ name }) => name !== 'nobody', 'Not for nobody'),
    );
  },
};

for (const [library, makeSchema] of Object.entries(SCHEMAS)) {
  describe(`a schema from ${library}`, () => {
    it('gives its errors to the fields or the form, after their own, and shapes what is submitted', async () => {
      const app = await launchForm(async (scope, makeSchema) => {
        const { Input } = scope.native;
        return {
          schema: await (0, eval)(makeSchema)(scope),
          items: [
            { module: Input, name: 'name', validator: (name) => name === '?' && 'Own error' },
            { module: Input, name: 'lines[3].count', type: 'number' },
          ],
        };
      }, `${makeSchema}`);
      const submit = (values) => app.act(({ $ }, values) => (($.form.values = values), $.form.submit()), values);
      await app.until(({ $ }) => !$.form.valid);
      expect((await submit({})).errors).to.eql({ name: 'Too short', 'lines[3].count': 'Give a count' });
      expect(app.shown()).to.eql(['Too short', 'Give a count']);
      expect((await submit({ name: '?', lines: [{ count: 2 }] })).errors).to.eql({ name: 'Own error' });
      expect((await submit({ name: 'nobody' })).errors).to.eql({ '': 'Not for nobody' });
      await submit({ name: ' Ada ' });
      expect(await app.run(({ $ }) => $.submits.map(({ values }) => values))).to.eql([
        { name: 'Ada', lines: [{ count: 2 }] },
      ]);
    });
  });
}
