import { expect } from 'chai';
import { boxOf, click, press, type } from '../../harness/input.js';
import { launchForm } from '../../harness/launch-form.js';

for (const kind of ['native', 'mwc']) {
  const launchField = (config = {}) =>
    launchForm(
      ({ native, mwc }, kind, config) => ({
        ...config,
        items: [
          {
            module: kind === 'mwc' ? mwc.TextField : native.Input,
            name: 'code',
            value: '1',
            pattern: '\\d*',
            errorMessages: { patternMismatch: 'Digits' },
            validator: (value) => value === '13' && 'Unlucky',
          },
          { module: native.Button, text: 'Reset', type: 'reset' },
        ],
      }),
      kind,
      config,
    );
  async function enter(app) {
    const box = boxOf(app.find('input, mwc-textfield'));
    box.focus();
    box.setSelectionRange(9, 9);
    return box;
  }

  describe(`the error of a ${kind} field`, () => {
    for (const [showErrors, expected] of [
      [undefined, [[], ['Digits'], [], ['Unlucky']]],
      ['input', [['Digits'], ['Digits'], [], ['Unlucky']]],
      ['submit', [[], [], [], []]],
    ]) {
      it(`shows on ${showErrors ?? 'blur, by default'}, and follows the typing from then on`, async () => {
        const app = await launchField({ showErrors });
        const box = await enter(app);
        const seen = [];
        for (const step of [
          () => type('x'),
          () => box.blur(),
          () => enter(app).then(() => press('Backspace')),
          () => type('3'),
        ]) {
          await step();
          await app.rest();
          seen.push(app.shown());
        }
        expect(seen).to.eql(expected);
        await app.act(({ $ }) => $.form.submit());
        expect(app.shown()).to.eql(['Unlucky']);
      });
    }

    it('survives focus, blur and validation if the app set it, until the next edit', async () => {
      const app = await launchField();
      await app.act(({ $ }) => $.form.setErrors({ code: 'Expired', '': 'Try again' }));
      expect(await app.run(({ $ }) => $.form.errors)).to.eql({ code: 'Expired', '': 'Try again' });
      (await enter(app)).blur();
      await app.rest();
      expect([app.shown(), (await app.validate()).errors]).to.eql([['Expired'], { code: 'Expired' }]);
      await enter(app);
      await type('2');
      await app.rest();
      expect(app.shown()).to.eql([]);
    });

    it('goes with a reset, which restores the value and makes the field pristine', async () => {
      const app = await launchField();
      const box = await enter(app);
      await type('3');
      await app.validate();
      await click(app.find('button'));
      await app.rest();
      const state = await app.run(({ $: { form } }) =>
        [form, form.items[0]].flatMap(({ dirty, touched, valid }) => [dirty, touched, valid]),
      );
      expect([box.value, await app.values(), app.shown(), state]).to.eql([
        '1',
        { code: '1' },
        [],
        [false, false, true, false, false, true],
      ]);
    });
  });
}

describe('the state of a form and its fields', () => {
  it('can be read and observed', async () => {
    const app = await launchForm(({ native, $ }) => ({
      items: [{ module: native.Input, name: 'user', validator: () => new Promise((resolve) => ($.answer = resolve)) }],
    }));
    await app.rest();
    await app.run(({ $ }) => {
      const flags = (state) =>
        ['dirty', 'touched', 'valid', 'validating', 'submitting'].filter((flag) => state[flag]).join(' ');
      $.seen = { form: [], field: [] };
      $.form.on('stateChange', (state) => $.seen.form.push(flags(state)));
      $.form.items[0].on('stateChange', (state) => $.seen.field.push(flags(state)));
    });
    app.find('input').focus();
    await type('a');
    await app.until(({ $ }) => !!$.answer);
    await app.run(({ $ }) => $.answer('Taken'));
    await app.rest();
    app.find('input').blur();
    await app.rest();
    const states = ['dirty valid validating', 'dirty', 'dirty touched'];
    expect(await app.run(({ $ }) => [$.seen, $.form.items[0].fieldError])).to.eql([
      { form: states, field: states },
      'Taken',
    ]);
  });

  it('knows from the start that a required field is empty, without showing it', async () => {
    const app = await launchForm(({ native }) => ({ items: [{ module: native.Input, name: 'user', required: true }] }));
    await app.until(({ $ }) => !$.form.valid);
    expect(app.shown()).to.eql([]);
  });

  it('comes to rest when a listener writes to the field whose state it hears', async () => {
    const app = await launchForm(({ native, log }) => ({
      items: [
        {
          module: native.Input,
          name: 'user',
          validator: async () => void log.push('run'),
          listeners: { stateChange: ({ component, validating }) => (component.placeholder = `${validating}`) },
        },
      ],
    }));
    await app.run(({ $ }) => ($.form.values = { user: 'a' }));
    await app.rest();
    expect(await app.log()).to.eql(['run']);
  });

  it('takes new initial values from reset(values)', async () => {
    const app = await launchForm(({ native }) => ({ items: [{ module: native.Input, name: 'user' }] }));
    const steps = await app.run(({ $: { form } }) =>
      [() => form.reset({ user: 'Ada' }), () => (form.values = { user: '' }), () => form.reset()].map(
        (step) => (step(), [form.values.user, form.dirty]),
      ),
    );
    expect(steps).to.eql([
      ['Ada', false],
      ['', true],
      ['Ada', false],
    ]);
  });
});
