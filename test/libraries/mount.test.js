import { expect } from 'chai';
import { launch } from '../harness/launch.js';

/** Each library, with the fewest elements that it is known to have, and the major version of its Lit. */
const LIBRARIES = {
  mwc: { atLeast: 25, lit: 2 },
  'material-web': { atLeast: 54, lit: 3 },
  shoelace: { atLeast: 58, lit: 3 },
  'web-awesome': { atLeast: 81, lit: 3 },
  vaadin: { atLeast: 17, lit: 3 },
  spectrum: { atLeast: 13, lit: 3 },
  ionic: { atLeast: 94 },
};

/**
 * The elements that throw or complain when they stand alone with no config, as they do on a page without the kit.
 * `parent` is a tag, and `children` is a list of `[tag, configs]`.
 */
const NEEDS = {
  'md-navigation-bar': { children: [['md-navigation-tab']] },
  'vaadin-grid-selection-column': { parent: 'vaadin-grid' },
  'ion-datetime-button': { configs: { datetime: 'the-ion-datetime' } },
  'ion-infinite-scroll': { parent: 'ion-content' },
  'ion-input-password-toggle': { parent: 'ion-input', configs: { slot: 'end' } },
  'ion-menu': { configs: { contentId: 'the-ion-content' } },
  'ion-refresher': { parent: 'ion-content', configs: { slot: 'fixed' }, children: [['ion-refresher-content']] },
  'ion-router': { children: [['ion-route', { url: '/', component: 'div' }]] },
  'ion-split-pane': { configs: { contentId: 'main' }, children: [['ion-content', { id: 'main' }]] },
};

/** What a library says whatever the app does. */
const NOTICES = [/\[ion-img\] - This component is deprecated/];

const LIT = { 2: '/node_modules/lit/index.js', 3: '/test/libraries/node_modules/lit/index.js' };

const problems = [];
const { error: logError, warn: logWarning } = console;

before(() => {
  // A request to another host is stopped here, and fails the test.
  const policy = Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy' });
  policy.content = `default-src 'self' ws://${location.host} data: blob: 'unsafe-inline' 'unsafe-eval'`;
  document.head.append(policy);
  addEventListener('securitypolicyviolation', ({ blockedURI }) => problems.push(`A request for ${blockedURI}`));
  addEventListener('unhandledrejection', ({ reason }) => problems.push(`${reason}\n${reason?.stack}`));
  console.error = console.warn = (...parts) => problems.push(parts.join(' '));
});
beforeEach(() => void problems.splice(0));
after(() => Object.assign(console, { error: logError, warn: logWarning }));

/** Runs in the worker. It gives the number of wrappers, and the tag that each has rendered. */
async function mountAll({ view, load, create }, name, tags, needs) {
  const wrappers = await load(`/test/libraries/generated/${name}/index.ts`);
  const classOf = (tag) => wrappers[tag.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase())];

  function place(tag, own) {
    const { parent, configs, children = [] } = needs[tag] ?? {};
    const items = children.map(([child, configs]) => ({ module: classOf(child), ...configs }));
    return (parent ? place(parent) : view).add(create(classOf(tag), { ...configs, ...own, items }));
  }

  // All at once, so that their modules load side by side. A read is answered once the element has rendered.
  const mount = (some) => Promise.all(some.map((tag) => place(tag, { id: `the-${tag}` }).read('localName')));
  const alone = await mount(tags.filter((tag) => !needs[tag]));
  // An element does not wait for another's module, so what these look for has to be loaded by now.
  const others = await mount(tags.filter((tag) => needs[tag]));
  return { wrapped: Object.keys(wrappers).length, mounted: [...alone, ...others] };
}

const frame = () => new Promise(requestAnimationFrame);

describe('every generated element', () => {
  for (const [name, { atLeast, lit }] of Object.entries(LIBRARIES)) {
    it(`of ${name} mounts from a worker, is defined, and leaves again`, async function () {
      // This fetches some hundreds of unbundled modules.
      this.timeout(120_000);
      const { addon } = await import(`./generated/${name}/addon.ts`);
      const tags = Object.keys(addon.elements);
      expect(tags).to.have.length.of.at.least(atLeast);
      expect(tags.filter((tag) => customElements.get(tag))).to.eql([]);

      const app = await launch({ addons: [addon], onError: (error) => problems.push(`${error}\n${error.stack}`) });
      const { wrapped, mounted } = await app.act(mountAll, name, tags, NEEDS);
      expect(mounted).to.have.members(tags);
      expect(wrapped).to.equal(tags.length);
      const elements = tags.map((tag) => document.getElementById(`the-${tag}`));
      expect(tags.filter((tag, index) => !(elements[index] instanceof customElements.get(tag)))).to.eql([]);

      if (lit) {
        const { LitElement } = await import(LIT[lit]);
        const others = elements.filter((element) => 'renderRoot' in element && !(element instanceof LitElement));
        expect(
          others.map(({ localName }) => localName),
          `built on another Lit than ${lit}`,
        ).to.eql([]);
      }

      // Some elements measure themselves, or fetch, a frame after their first render.
      await frame().then(frame);
      await app.act(({ view }) => view.removeAll());
      await frame().then(frame);
      expect(tags.filter((_, index) => elements[index].isConnected)).to.eql([]);
      expect(problems.filter((problem) => !NOTICES.some((notice) => notice.test(problem)))).to.eql([]);
    });
  }
});
