import { expect } from 'chai';
import { boxOf, press } from '../../harness/input.js';
import { launchForm } from '../../harness/launch-form.js';

/** A form whose field `user` has a validator that waits for `$.answer()`, and then compares it with `other`. */
const launchSlow = () =>
  launchForm(({ $, native, log }) => ({
    items: [
      {
        module: native.Input,
        id: 'user',
        name: 'user',
        value: 'ada',
        async validator(user, { values }) {
          if (!$.isQuick) await new Promise((resolve) => ($.answer = () => resolve(($.isQuick = true))));
          return user === values.other && 'The same';
        },
      },
      { module: native.Input, id: 'other', name: 'other', pattern: '[a-z]*' },
    ],
    listeners: { invalid: ({ errors }) => log.push(Object.keys(errors)) },
  }));

async function enterAndWait(app) {
  app.find('#user').focus();
  await press('Enter');
  await app.until(({ $ }) => !!$.answer);
}

const outcome = async (app) => (await app.rest(), app.run(({ $, log }) => [$.submits.map((one) => one.values), log]));

describe('a submission that is being validated', () => {
  it('is called off by a reset, which leaves the form pristine', async () => {
    const app = await launchSlow();
    await enterAndWait(app);
    const result = await app.run(({ $ }) => {
      const joined = $.form.submit();
      $.isQuick = true;
      $.form.reset();
      return joined;
    });
    expect([result, await outcome(app)]).to.eql([{ valid: false, errors: {} }, [[], []]]);
  });

  it('gives way to one that follows the reset at once', async () => {
    const app = await launchSlow();
    await enterAndWait(app);
    await app.run(({ $ }) => (($.isQuick = true), $.form.reset({ other: 'new' }), $.form.submit()));
    expect(await outcome(app)).to.eql([[{ user: 'ada', other: 'new' }], []]);
  });

  it('ends quietly if the user began it and the form is destroyed', async () => {
    const app = await launchSlow();
    await enterAndWait(app);
    await app.act(({ $ }) => $.form.destroy());
    expect(await app.act(({ $ }) => $.submits)).to.eql([]);
  });

  it('does not go by a value that changed before the validator came to read it', async () => {
    const app = await launchSlow();
    await enterAndWait(app);
    await app.act(({ $ }) => void ($.form.values = { other: 'ada' }));
    await app.run(({ $ }) => $.answer());
    expect(await outcome(app)).to.eql([[], [['user']]]);
  });

  for (const how of ['each field', 'a fieldset']) {
    it(`keeps its fields when the app disables ${how} for as long as it is submitting`, async () => {
      const app = await launchSlow();
      await app.act(({ $, $: { form }, Container, log }, how) => {
        const fields = [...form.items];
        const box = form.add({ module: Container, vdom: { tag: 'fieldset' }, items: fields });
        form.on('stateChange', ({ submitting }) => {
          if (how === 'a fieldset') box.changeVdomRootKey('disabled', submitting);
          else for (const field of fields) field.disabled = submitting;
        });
        form.on('submit', () => log.push([...form.toFormData().keys()]));
        $.isQuick = true;
        form.values = { other: '1' };
      }, how);
      await app.act(({ $ }) => $.form.submit());
      expect(document.activeElement.id).to.equal('other');
      await app.act(({ $ }) => (($.form.values = { other: 'b' }), $.form.submit()));
      expect(await outcome(app)).to.eql([[{ user: 'ada', other: 'b' }], [['other'], ['user', 'other']]]);
    });
  }
});

describe('a submission', () => {
  it('can be made again by a listener that has mended what was invalid', async () => {
    const app = await launchSlow();
    await app.run(({ $, $: { form } }) => {
      $.isQuick = true;
      form.values = { other: '1' };
      form.on('invalid', () => ((form.values = { other: 'b' }), form.submit()));
      return form.submit();
    });
    expect(await outcome(app)).to.eql([[{ user: 'ada', other: 'b' }], [['other']]]);
  });

  it('is not doubled by a listener that submits as the state changes', async () => {
    const app = await launchSlow();
    await app.rest();
    await app.run(({ $, $: { form } }) => {
      $.isQuick = true;
      const stop = form.on('stateChange', () => (stop(), form.submit()));
      return form.submit();
    });
    expect((await outcome(app))[0]).to.have.length(1);
  });
});

describe('a reset', () => {
  it('leaves the form pristine though the focus then goes, until the user comes back', async () => {
    const app = await launchForm(({ native }) => ({
      items: [{ module: native.Input, id: 'a', name: 'a', required: true }, native.Button],
    }));
    const touchedAfter = async (key) => (await press(key), await app.rest(), app.run(({ $ }) => $.form.touched));
    app.find('#a').focus();
    await app.act(({ $ }) => $.form.reset());
    expect([await touchedAfter('Tab'), app.shown()]).to.eql([false, []]);
    app.find('#a').focus();
    expect(await touchedAfter('Tab')).to.equal(true);

    app.find('#a').focus();
    await app.act(({ $ }) => $.form.reset());
    await press('x');
    expect(await touchedAfter('Tab')).to.equal(true);
  });
});

describe('values', () => {
  it('reach a field that an earlier one adds, and a reset gives them without a detour', async () => {
    const app = await launchForm(({ $, native, log }) => {
      function change({ value }) {
        log.push(value);
        $.vat ??= $.form.add({ module: native.Input, name: 'vat' });
      }
      return { items: [{ module: native.Input, name: 'kind', value: 'person', listeners: { change } }] };
    });
    await app.act(({ $ }) => void ($.form.values = { kind: 'firm', vat: '1' }));
    expect(await app.values()).to.eql({ kind: 'firm', vat: '1' });
    await app.act(({ $ }) => $.form.reset({ kind: 'firm' }));
    expect([await app.values(), await app.log()]).to.eql([{ kind: 'firm', vat: '' }, ['firm']]);
  });

  it('keep a null, and are not dirty for a number that has been typed again', async () => {
    const app = await launchForm(({ native }) => ({
      items: [
        { module: native.Input, name: 'note', value: null },
        { module: native.Input, id: 'count', name: 'count', type: 'number', value: 3 },
      ],
    }));
    app.find('#count').focus();
    for (const key of ['End', 'Backspace', '3']) await press(key);
    expect(await app.run(({ $ }) => [$.form.values, $.form.dirty])).to.eql([{ note: null, count: 3 }, false]);
  });
});

describe('bad input', () => {
  it('is refused with its name, and never passes for valid', async () => {
    const app = await launchForm(({ native }) => ({ items: [{ module: native.Input, name: 'a' }] }));
    for (const config of [{ schema: {} }, { showErrors: 'change' }]) {
      const { message } = await app.run(({ $, failure }, config) => failure(() => $.form.set(config)), config);
      expect(message).to.include(Object.keys(config)[0]);
    }
    for (const index of [0, 1]) {
      await app.act(({ $ }, index) => {
        $.form.reset();
        $.form.items[0].validator = ['check', () => new Error('Too short')][index];
      }, index);
      expect((await app.validate()).valid).to.equal(false);
      expect((await app.nextError()).message).to.match(/The validator of Input .* gives a message/);
    }
  });
});

describe('a verdict', () => {
  const CHANGES = {
    'is replaced by another of its name': ({ $, native }) => {
      $.box.items = [{ module: native.Input, name: 'home.city', value: 'Rome' }];
    },
    'is disabled with its fieldset': ({ $ }) => $.box.changeVdomRootKey('disabled', true),
    'is renamed': ({ $ }) => void ($.box.items[0].name = 'work.city'),
  };
  for (const [change, make] of Object.entries(CHANGES)) {
    it(`is renewed when a field that the validator has read ${change}`, async () => {
      const app = await launchForm(({ $, create, Container, native }) => ({
        items: [
          { module: native.Input, name: 'to', validator: (_, { values }) => values.home?.city === 'Oslo' && 'No' },
          ($.box = create(Container, {
            vdom: { tag: 'fieldset' },
            items: [{ module: native.Input, name: 'home.city', value: 'Oslo' }],
          })),
        ],
      }));
      expect((await app.validate()).errors).to.eql({ to: 'No' });
      await app.act(make);
      await app.rest();
      expect(await app.run(({ $ }) => $.form.errors)).to.eql({});
    });
  }

  it('goes when a field that is out of the DOM loses the constraint', async () => {
    const app = await launchForm(({ native }) => ({ items: [{ module: native.Input, name: 'a', required: true }] }));
    await app.rest();
    await app.act(({ $ }) => $.form.items[0].unmount());
    await app.rest();
    await app.act(({ $ }) => void ($.form.items[0].required = false));
    await app.until(({ $ }) => $.form.valid);
  });

  for (const library of ['native', 'mwc']) {
    it(`on text that is no number follows it, though the value of the ${library} field stays empty`, async () => {
      const app = await launchForm(
        (scope, library) => ({
          items: [
            { module: scope[library].Input ?? scope.mwc.TextField, id: 'count', name: 'count', type: 'number' },
            { module: scope.native.Input },
          ],
        }),
        library,
      );
      const box = boxOf(app.find('#count'));
      async function leaveAfter(key, valid) {
        box.focus();
        await press('End');
        await press(key);
        await press('Tab');
        await app.until(({ $ }, valid) => $.form.valid === valid, valid);
      }
      await leaveAfter('-', false);
      await app.act(({ $ }) => $.form.reset());
      expect(box.validity.badInput).to.equal(false);
      await leaveAfter('-', false);
      await leaveAfter('Backspace', true);
    });
  }
});
