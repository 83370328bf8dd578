import { expect } from 'chai';
import { html, LitElement } from 'lit';
import { define } from '../fixtures/elements.js';
import { click, press, type } from '../harness/input.js';
import { launch } from '../harness/launch.js';

const fire = (element, type, init) => element.dispatchEvent(new CustomEvent(type, init));

describe('DOM events', () => {
  for (const shadow of [undefined, 'closed']) {
    it(`reach the handler of their exact name once, without bubbling${shadow ? ', inside a shadow root' : ''}`, async () => {
      const names = ['ionChange', 'ionchange', 'sl-change', 'MDCTab:interacted'];
      const app = await launch({ shadow });
      await app.act(({ view, Probe, log }, names) => {
        const domListeners = Object.fromEntries(names.map((name) => [name, ({ type }) => log.push([name, type])]));
        view.add({ module: Probe, domListeners });
      }, names);
      for (const name of names) fire(app.find('x-probe'), name);
      expect(await app.log()).to.eql(names.map((name) => [name, name]));
    });
  }

  it('refuse a listener that is missing', async () => {
    const app = await launch();
    const errors = await app.run(({ view, failure }) =>
      Promise.all([undefined, null].map((listener) => failure(() => view.onDom('click', listener)))),
    );
    for (const { message } of errors) expect(message).to.equal('The listener for "click" is not a function.');
  });

  it('stop when unsubscribed, also one that is on its way', async () => {
    const app = await launch();
    await app.act(({ view, Probe, log, $ }) => ($.stop = view.add(Probe).onDom('ping', () => log.push('ping'))));
    const release = await app.block();
    const stopped = app.run(({ $ }) => $.stop());
    await Promise.resolve();
    fire(app.find('x-probe'), 'ping');
    await Promise.all([release(), stopped]);
    expect(await app.log()).to.eql([]);
  });

  it('from a nested element neither close a dialog nor pass for its own', async () => {
    const app = await launch();
    await app.act(({ view, wrap, Probe, log }) => {
      const Dialog = wrap({ tag: 'x-probe', configs: { open: true }, sync: { open: 'hide' } });
      const dialog = view.add({ module: Dialog, items: [Probe], domListeners: { hide: () => log.push('own') } });
      dialog.onDom('hide', {
        bubbled: true,
        handler: ({ target }) => log.push(target === dialog ? 'dialog' : 'select'),
      });
    });
    const [dialog, select] = app.findAll('x-probe');
    select.open = false;
    fire(select, 'hide', { bubbles: true, composed: true });
    expect(await app.run(({ view, log }) => [view.items[0].open, log])).to.eql([true, ['select']]);
    dialog.open = false;
    fire(dialog, 'hide', { bubbles: true, composed: true });
    expect(await app.run(({ view, log }) => [view.items[0].open, log])).to.eql([false, ['select', 'own', 'dialog']]);
  });

  it('arrive whatever their detail holds', async () => {
    const app = await launch();
    await app.act(({ view, Probe, $ }) =>
      view.add({ module: Probe, domListeners: { pick: (event) => ($.event = event) } }),
    );
    const probe = app.find('x-probe');
    const detail = {
      item: probe,
      stranger: document.body,
      window,
      callback() {},
      promise: Promise.resolve(),
      style: getComputedStyle(probe),
      original: new MouseEvent('click', { clientX: 7 }),
      date: new Date(5),
      set: new Set([1, probe]),
      file: new File(['text'], 'a.txt'),
    };
    detail.self = detail;
    fire(probe, 'pick', { detail });
    const seen = await app.run(
      async ({
        $: {
          event: { detail, component },
        },
      }) => [
        detail.item === component,
        detail.set.has(component),
        detail.self === detail,
        detail.stranger,
        'callback' in detail,
        detail.date.getTime(),
        await detail.file.text(),
        detail.original.clientX,
      ],
    );
    expect(seen).to.eql([true, true, true, null, false, 5, 'text', 7]);
  });

  it('carry a subclass’s own fields and getters, key and pointer data, and the flag that was hit', async () => {
    class LibraryEvent extends Event {
      get library() {
        return 'acme';
      }
    }
    class RangeEvent extends LibraryEvent {
      first = 1;
      get last() {
        return 9;
      }
    }
    const app = await launch();
    await app.act(({ view, log }) =>
      view.add({
        vdom: { cn: [{ tag: 'button', flag: 'save', cn: [{ tag: 'b', text: 'Save' }] }] },
        domListeners: {
          range: ({ first, last, library }) => log.push([first, last, library]),
          keydown: ({ key, shiftKey }) => log.push([key, shiftKey]),
          pointerdown: ({ clientX, button, flag, vdom }) => log.push([clientX > 0, button, flag, vdom.tag]),
        },
      }),
    );
    app.find('b').dispatchEvent(new RangeEvent('range', { bubbles: true }));
    await click(app.find('b'));
    app.find('button').focus();
    await press('a');
    expect(await app.log()).to.eql([
      [1, 9, 'acme'],
      [true, 0, 'save', 'b'],
      ['a', false],
    ]);
  });

  it('are prevented for the declared keys while the worker is blocked', async () => {
    const app = await launch();
    await app.run(({ view, log }) => {
      const keydown = { preventDefault: ['x'], stopPropagation: ['y'] };
      view.onDom('keydown', { keys: ['x', 'y'], handler: ({ key }) => log.push(key) });
      return view.add({ vdom: { tag: 'input' }, domListeners: { keydown } }).focus();
    });
    const release = await app.block();
    await type('axyb');
    expect(app.find('input').value).to.equal('ayb');
    await release();
    expect(await app.log()).to.eql(['x']);
  });

  it('are heard from connection and from the first render', async () => {
    const tag = define(
      class extends LitElement {
        connectedCallback() {
          super.connectedCallback();
          fire(this, 'connected');
        }
        firstUpdated() {
          fire(this, 'rendered');
        }
      },
    );
    const app = await launch();
    await app.act(({ view, log }, tag) => {
      const note = ({ type }) => log.push(type);
      view.add({ vdom: { tag }, domListeners: { connected: note } }).onDom('rendered', note);
    }, tag);
    expect(await app.log()).to.eql(['connected', 'rendered']);
  });

  it('do not come from a click on the content of a disabled button', async () => {
    const tag = define(
      class extends LitElement {
        static properties = { disabled: { type: Boolean } };
        render() {
          return html`<slot></slot>`;
        }
      },
    );
    const app = await launch();
    await app.act(({ view, log }, tag) => {
      const domListeners = { click: () => log.push('click') };
      view.add(
        [tag, 'button'].map((tag) => ({ vdom: { tag, disabled: true, cn: [{ tag: 'b', text: 'Go' }] }, domListeners })),
      );
    }, tag);
    for (const content of app.findAll('b')) await click(content);
    expect(await app.log()).to.eql([]);
    await app.act(({ view }) => view.items[0].changeVdomRootKey('disabled', false));
    await click(app.find('b'));
    expect(await app.log()).to.eql(['click']);
  });

  it('run an addon’s action inside the user’s gesture, while the worker is blocked', async () => {
    const seen = [];
    const copy = (text, event) => seen.push([text, event.eventPhase !== Event.NONE, navigator.userActivation.isActive]);
    const app = await launch({ addons: [{ name: 'clipboard', functions: { copy } }] });
    await app.act(({ view, addonFunction }) =>
      view.add({
        vdom: { tag: 'button', text: 'Copy' },
        domListeners: { click: { action: addonFunction('clipboard', 'copy', 'hi') } },
      }),
    );
    const release = await app.block();
    await click(app.find('button'));
    expect(seen).to.eql([['hi', true, true]]);
    await release();
  });

  it('are coalesced in a flood, except clicks and keys, which keep their order', async () => {
    const app = await launch();
    await app.act(({ view, Probe, log }) => {
      const note = ({ type, clientX, key }) => log.push(`${type} ${key ?? clientX}`);
      view.add({ module: Probe, domListeners: { pointermove: note, click: note, keydown: note } });
    });
    const probe = app.find('x-probe');
    const flood = async (from, to) => {
      for (let clientX = from; clientX <= to; clientX++)
        await probe.dispatchEvent(new PointerEvent('pointermove', { clientX }));
    };
    const release = await app.block();
    await flood(1, 200);
    for (const clientX of [1, 2]) probe.dispatchEvent(new MouseEvent('click', { clientX }));
    for (const key of 'aa') probe.dispatchEvent(new KeyboardEvent('keydown', { key }));
    await flood(201, 400);
    await release();
    await app.until(({ log }) => log.at(-1) === 'pointermove 400');
    expect(await app.log()).to.eql([
      'pointermove 1',
      'pointermove 200',
      'click 1',
      'click 2',
      'keydown a',
      'keydown a',
      'pointermove 400',
    ]);
  });
});
