// The sixteen behaviours by which Custom Elements Everywhere judges a framework.
import { expect } from 'chai';
import { define } from '../fixtures/elements.js';
import { launch } from '../harness/launch.js';

const EVENTS = ['lowercaseevent', 'kebab-event', 'camelEvent', 'CAPSevent', 'PascalEvent'];
const PROPERTIES = {
  flagged: true,
  amount: 42,
  word: 'worker',
  list: ['w', 'e'],
  record: { org: 'we' },
  camelCaseRecord: { label: 'ok' },
};

const empty = define(class extends HTMLElement {});
const shadowed = define(
  class extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).innerHTML = '<h1>Inside</h1><slot></slot>';
    }
  },
);
const receiving = define(
  class extends HTMLElement {
    received = {};
    static {
      for (const name of Object.keys(PROPERTIES)) {
        Object.defineProperty(this.prototype, name, {
          set(value) {
            this.received[name] = value;
          },
        });
      }
    }
  },
);

const WAYS = {
  wrap: ({ wrap }, tag, properties) => ({
    module: wrap({ tag, configs: Object.fromEntries(Object.keys(properties).map((name) => [name, undefined])) }),
    ...properties,
  }),
  'plain vdom': (_, tag, properties) => ({ vdom: { tag, ...properties }, items: [] }),
};

for (const [way, describeItem] of Object.entries(WAYS)) {
  describe(`a custom element through ${way}`, () => {
    async function show(tag, properties = {}, events = []) {
      const app = await launch();
      await app.act(
        (scope, describeItem, tag, properties, events) => {
          const domListeners = Object.fromEntries(events.map((name) => [name, () => scope.log.push(name)]));
          scope.$.it = scope.view.add({ ...(0, eval)(describeItem)(scope, tag, properties), domListeners });
        },
        `${describeItem}`,
        tag,
        properties,
        events,
      );
      return { app, element: app.find(tag) };
    }

    it('is shown with no children', async () => {
      const { element } = await show(empty);
      expect([element.matches(':defined'), element.childNodes.length]).to.eql([true, 0]);
    });

    it('is shown with its shadow root', async () => {
      expect((await show(shadowed)).element.shadowRoot.textContent).to.equal('Inside');
    });

    it('keeps its shadow root while its light children change', async () => {
      const { app, element } = await show(shadowed);
      const slotted = () =>
        element.shadowRoot
          .querySelector('slot')
          .assignedNodes()
          .map((node) => node.textContent);
      await app.act(({ $ }) => $.it.add({ vdom: { text: 1 } }));
      expect(slotted()).to.eql(['1']);
      await app.act(({ $ }) => ($.it.items[0].changeVdomRootKey('text', 2), $.it.changeVdomRootKey('cn', ['own'])));
      expect([slotted(), element.shadowRoot.textContent]).to.eql([['own', '2'], 'Inside']);
    });

    it('can be hidden and shown again', async () => {
      const { app } = await show(shadowed);
      await app.act(({ $ }) => $.it.unmount());
      expect(app.find(shadowed)).to.equal(null);
      await app.act(({ $ }) => $.it.mount());
      expect(app.find(shadowed).shadowRoot.textContent).to.equal('Inside');
    });

    for (const [name, value] of Object.entries(PROPERTIES)) {
      it(`takes ${JSON.stringify(value)} as the property ${name}`, async () => {
        expect((await show(receiving, { [name]: value })).element.received).to.eql({ [name]: value });
      });
    }

    it('is heard by a listener that is added by hand', async () => {
      const { app, element } = await show(empty);
      await app.act(({ $, log }) => $.it.onDom('camelEvent', ({ detail }) => log.push(detail)));
      element.dispatchEvent(new CustomEvent('camelEvent', { detail: 'heard' }));
      expect(await app.log()).to.eql(['heard']);
    });

    for (const name of EVENTS) {
      it(`is heard by a declared listener for ${name}`, async () => {
        const { app, element } = await show(empty, {}, EVENTS);
        element.dispatchEvent(new CustomEvent(name));
        expect(await app.log()).to.eql([name]);
      });
    }
  });
}
