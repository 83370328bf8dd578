import { expect } from 'chai';
import { define, FieldElement } from '../../fixtures/elements.js';
import { boxOf, click, press, type } from '../../harness/input.js';
import { launchForm } from '../../harness/launch-form.js';

/** Submits as Shoelace does: with a click on a native button that is there for a moment. */
function submitByButton(element) {
  const button = element.closest('form').appendChild(document.createElement('button'));
  button.click();
  button.remove();
}
const attempts = [];
const later = (submit) => attempts.push(new Promise((resolve) => setTimeout(() => resolve(submit()))));

const BUTTONS = {
  'a native button': 'button',
  'mwc-button, which never submits': 'mwc-button',
  'a button that submits at once': define(
    class extends HTMLElement {
      onclick = this.addEventListener('click', () => submitByButton(this));
    },
  ),
  'a button that submits later': define(
    class extends HTMLElement {
      onclick = this.addEventListener('click', () => later(() => this.closest('form').requestSubmit()));
    },
  ),
};
const FIELDS = {
  'a native input': ['input', 'input'],
  'mwc-textfield, which never submits': ['mwc-textfield', 'input'],
  'a field that announces its value on change only': ['x-field', 'change'],
  'a field that submits later': [
    define(
      class extends FieldElement {
        keys = this.addEventListener('keydown', ({ key }) => key === 'Enter' && later(() => submitByButton(this)));
      },
    ),
    'input',
  ],
};

async function launchPair({ field = FIELDS['a native input'], button = 'button' } = {}) {
  const app = await launchForm(
    ({ wrap }, [tag, event], button) => ({
      items: [
        {
          module: wrap({
            tag,
            configs: { name: '', value: '', required: false },
            sync: { value: event },
            field: 'value',
          }),
          id: 'field',
          name: 'text',
          required: true,
        },
        { id: 'go', vdom: { tag: button, type: 'submit', text: 'Go' } },
        { vdom: { tag: 'textarea' } },
      ],
    }),
    field,
    button,
  );
  boxOf(app.find('#field')).focus();
  app.submits = async () => {
    await app.rest();
    await Promise.all(attempts.splice(0));
    await app.rest();
    return app.run(({ $ }) => $.submits);
  };
  return app;
}

describe('submitting', () => {
  const once = (text) => ({ values: { text }, submitter: 'go' });

  for (const [name, button] of Object.entries(BUTTONS)) {
    it(`happens once for each click on ${name}`, async () => {
      const app = await launchPair({ button });
      await type('hi');
      await click(app.find('#go'));
      expect(await app.submits()).to.eql([once('hi')]);
      await click(app.find('#go'));
      expect(await app.submits()).to.have.length(2);
    });
  }

  for (const [name, field] of Object.entries(FIELDS)) {
    it(`happens once for Enter in ${name}, with the last keystroke`, async () => {
      const app = await launchPair({ field });
      await type('hi');
      await press('Enter');
      expect(await app.submits()).to.eql([once('hi')]);
    });
  }

  it('happens for a submit button that is clicked by code, and for requestSubmit()', async () => {
    const app = await launchPair({ button: 'mwc-button' });
    await type('hi');
    await app.run(({ getComponent }) => getComponent('go').call('click'));
    expect(await app.submits()).to.eql([once('hi')]);
    const other = await launchPair();
    await other.run(({ $ }) => (($.form.values = { text: 'a' }), $.form.call('requestSubmit')));
    expect(await other.submits()).to.have.length(1);
  });

  it('does not happen when invalid, from a text area, during composition or with a disabled button', async () => {
    const app = await launchPair();
    await app.run(({ $, log }) => $.form.on('invalid', ({ errors }) => log.push(Object.keys(errors))));
    await press('Enter');
    await app.rest();
    await type('hi');
    app.find('#field').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }));
    await app.act(({ getComponent }) => getComponent('go').changeVdomRootKey('disabled', true));
    await press('Enter');
    await app.act(({ getComponent }) => getComponent('go').changeVdomRootKey('disabled', false));
    app.find('textarea').focus();
    await press('Enter');
    expect([await app.submits(), await app.log(), app.find('textarea').value]).to.eql([[], [['text']], '\n']);
  });

  it('does not happen again while a listener is at work', async () => {
    const app = await launchPair();
    await app.run(({ $ }) => $.form.on('submit', () => new Promise((resolve) => ($.finish = resolve))));
    await type('hi');
    await press('Enter');
    await app.until(({ $ }) => !!$.finish);
    await press('Enter');
    expect(await app.act(({ $ }) => $.form.submitting)).to.equal(true);
    await app.run(({ $ }) => $.finish());
    expect(await app.submits()).to.have.length(1);
  });

  it('leaves the values in place if a listener throws', async () => {
    const app = await launchPair();
    await app.run(({ $ }) => $.form.on('submit', () => Promise.reject(new Error('Server down'))));
    await type('hi');
    await press('Enter');
    expect((await app.nextError()).message).to.equal('Server down');
    await app.rest();
    expect([await app.values(), app.find('#field').value]).to.eql([{ text: 'hi' }, 'hi']);
  });

  it('is not missed because leaving a field made an error push the button away', async () => {
    const { sendMouse } = await import('@web/test-runner-commands');
    const app = await launchPair();
    await app.run(({ $, log }) => $.form.on('invalid', () => log.push('invalid')));
    const { x, y } = app.find('#go').getBoundingClientRect();
    await sendMouse({ type: 'move', position: [Math.ceil(x) + 4, Math.ceil(y) + 4] });
    await sendMouse({ type: 'down' });
    await app.rest();
    await sendMouse({ type: 'up' });
    await app.rest();
    expect([await app.log(), app.shown().length]).to.eql([['invalid'], 1]);
  });
});
