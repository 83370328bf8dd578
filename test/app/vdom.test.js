import { expect } from 'chai';
import { html, LitElement } from 'lit';
import { freshTag } from '../fixtures/elements.js';
import { click } from '../harness/input.js';
import { launchWithVdomWorker } from '../harness/launch-vdom.js';
import { launch as launchPlain } from '../harness/launch.js';

for (const [mode, launch] of [
  ['in place', launchPlain],
  ['in a vdom worker', launchWithVdomWorker],
]) {
  describe(`with the diff ${mode}`, () => describeVdom(launch));
}

function describeVdom(launch) {
  async function show(vdom, options) {
    const app = await launch(options);
    await app.act(({ view, $ }, vdom) => ($.box = view.add({ vdom })), vdom);
    const rebuild = (cn) => app.act(({ $ }, cn) => (($.box.vdom.cn = cn), $.box.update()), cn);
    return { app, rebuild, element: app.root.firstChild.firstChild };
  }

  describe('plain markup', () => {
    it('has text between elements', async () => {
      const { element, rebuild } = await show({
        tag: 'p',
        text: '> ',
        cn: ['Hello ', { tag: 'b', text: 'you' }, false, ', ', 0],
      });
      expect(element.innerHTML).to.equal('&gt; Hello <b>you</b>, 0');
      await rebuild([{ tag: 'b', text: 'We' }, ' left']);
      expect(element.innerHTML).to.equal('&gt; <b>We</b> left');
    });

    it('has SVG and MathML, and HTML again inside foreignObject', async () => {
      const { app, element } = await show({
        tag: 'svg',
        viewBox: '0 0 10 10',
        cls: 'chart',
        cn: [
          { tag: 'circle', id: 'dot', r: 4, 'stroke-width': 2 },
          { tag: 'use', 'xlink:href': '#dot' },
          { tag: 'foreignObject', cn: [{ tag: 'p', cn: [{ tag: 'math', cn: [{ tag: 'mi', text: 'x' }] }] }] },
        ],
      });
      expect([
        element.viewBox.baseVal.width,
        element.classList[0],
        app.find('circle').r.baseVal.value,
        app.find('use').href.baseVal,
      ]).to.eql([10, 'chart', 4, '#dot']);
      expect([app.find('p') instanceof HTMLElement, app.find('mi') instanceof MathMLElement]).to.eql([true, true]);
    });

    it('has CSS custom properties, priorities and camel-case names', async () => {
      const { element } = await show({ style: { '--myGap': '3px', marginTop: 'var(--myGap) !important', opacity: 0 } });
      expect(getComputedStyle(element)).to.include({ marginTop: '3px', opacity: '0' });
      expect(element.style.getPropertyPriority('margin-top')).to.equal('important');
    });

    it('has labels and ARIA references between components, with or without ids', async () => {
      const app = await launch();
      await app.act(({ view, create, Component, native }) => {
        const hint = create(Component, { vdom: { text: 'Hint' } });
        const plain = create(native.Input, { attrs: { 'aria-describedby': [hint, 'named'] } });
        view.add([
          { vdom: { tag: 'label', for: plain, text: 'A' } },
          { vdom: { tag: 'label', htmlFor: 'named', text: 'B' } },
        ]);
        view.add([plain, { module: native.Input, id: 'named' }, hint]);
      });
      const inputs = app.findAll('input');
      for (const [index, label] of app.findAll('label').entries()) {
        await click(label);
        expect(document.activeElement === inputs[index]).to.equal(true);
      }
      const described = inputs[0]
        .getAttribute('aria-describedby')
        .split(' ')
        .map((id) => document.getElementById(id).localName);
      expect(described).to.eql(['div', 'input']);
    });

    it('shows an element that the user wrote with Lit, with nothing but its loader', async () => {
      class Greeting extends LitElement {
        static properties = { people: { attribute: false } };
        render() {
          return html`Hello ${this.people.join(' and ')}`;
        }
      }
      const tag = freshTag();
      const addons = [{ name: 'mine', elements: { [tag]: async () => customElements.define(tag, Greeting) } }];
      const { element } = await show({ tag, people: ['Ada', 'Grace'] }, { addons });
      expect(element.shadowRoot.textContent).to.equal('Hello Ada and Grace');
    });
  });

  describe('update()', () => {
    const rows = (keys) => keys.map((key) => ({ tag: 'li', key, text: key }));

    for (const [change, keys, moves] of [
      ['a swap', [0, 8, 2, 3, 4, 5, 6, 7, 1, 9], 2],
      ['a rotation', [1, 2, 3, 4, 5, 6, 7, 8, 9, 0], 1],
      ['a reversal', [9, 8, 7, 6, 5, 4, 3, 2, 1, 0], 9],
    ]) {
      it(`keeps keyed elements, and makes the fewest moves for ${change}`, async () => {
        const { element, rebuild } = await show({ tag: 'ul', cn: rows([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]) });
        const before = [...element.children];
        const added = [];
        new MutationObserver((records) => added.push(...records.flatMap(({ addedNodes }) => [...addedNodes]))).observe(
          element,
          { childList: true },
        );
        await rebuild(rows(keys));
        expect([...element.children].map((row) => before.indexOf(row))).to.eql(keys);
        expect(added).to.have.length(moves);
      });
    }

    it('takes a node out for removeDom, and leaves its siblings’ elements alone', async () => {
      const { element, rebuild } = await show({ cn: [{ text: 'a' }, { text: 'b' }] });
      const second = element.lastChild;
      await rebuild([{ text: 'a', removeDom: true }, { text: 'b' }]);
      expect([element.textContent, element.lastChild === second]).to.eql(['b', true]);
      await rebuild([{ text: 'A' }, { text: 'b' }]);
      expect([element.textContent, element.lastChild === second]).to.eql(['Ab', true]);
    });

    it('sends nothing if nothing has changed, and sees a list that was changed in place', async () => {
      const { app, element } = await show({ tag: 'x-probe', data: { list: [1] } });
      await app.act(({ $ }) => $.box.update());
      await app.act(({ $ }) => ($.box.vdom.data.list.push(2), $.box.update()));
      expect(element.history.filter(([name]) => name === 'data')).to.eql([
        ['data', { list: [1] }],
        ['data', { list: [1, 2] }],
      ]);
    });

    it('replaces the root when its tag changes', async () => {
      const { app } = await show({ tag: 'p', text: 'a' });
      await app.act(({ view, $ }) => (view.add({ vdom: { tag: 'hr' } }), $.box.changeVdomRootKey('tag', 'h1')));
      expect(app.root.firstChild.innerHTML).to.equal('<h1>a</h1><hr>');
    });

    it('is not needed for an edit made before the component is added', async () => {
      const app = await launch();
      await app.act(({ view, create, Component }) => {
        const box = create(Component);
        box.vdom.cn = ['late'];
        view.add(box);
      });
      expect(app.root.textContent).to.equal('late');
    });

    it('keeps its place among writes and calls, and takes the vdom as it was', async () => {
      const { app, element } = await show({ tag: 'p', title: 'a' });
      const seen = await app.act(({ $: { box } }) => {
        const read = () => Promise.all([box.read('title'), box.read('textContent')]);
        Object.assign(box.vdom, { title: 'b', cn: ['one'] });
        box.update();
        const first = read();
        box.changeVdomRootKey('title', 'c');
        box.vdom.cn = ['two'];
        box.update();
        box.vdom.cn[0] = 'never sent';
        // The next batch has no diff, and must not overtake.
        return Promise.all([
          first,
          read(),
          Promise.resolve().then(() => (box.changeVdomRootKey('title', 'd'), read())),
        ]);
      });
      expect(seen).to.eql([
        ['b', 'one'],
        ['c', 'two'],
        ['d', 'two'],
      ]);
      expect(element.outerHTML).to.equal('<p title="d">two</p>');
    });
  });
}

describe('a vdom worker', () => {
  const draw = ({ view }, text) => ((view.vdom.cn = [text]), view.update());

  it('gets the diffs of one tick as one call', async () => {
    const app = await launchWithVdomWorker();
    const before = await app.act(({ view, vdom }) => (view.update(), view.update(), vdom.replies));
    expect(await app.run(({ vdom }) => vdom.replies)).to.equal(before + 1);
  });

  it('is reported if its script is missing, and the diff runs in place', async () => {
    const app = await launchWithVdomWorker({ script: '/test/fixtures/absent.js' });
    expect((await app.nextError()).message).to.match(/vdom worker did not start.*runs in the app worker/);
    await app.act(draw, 'shown');
    expect(app.root.textContent).to.equal('shown');
  });

  it('is reported if it ends with a diff under way, which is then done in place', async () => {
    const app = await launchWithVdomWorker();
    app.vdomWorker.terminate();
    await app.act(draw, 'shown');
    expect(app.root.textContent).to.equal('shown');
    expect((await app.nextError()).message).to.include('has ended');
  });
});
