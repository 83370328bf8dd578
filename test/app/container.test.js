import { expect } from 'chai';
import '../fixtures/elements.js';
import { launch } from '../harness/launch.js';

describe('a container', () => {
  let app;
  const markup = () => app.root.firstChild.innerHTML;
  beforeEach(async () => (app = await launch()));

  it('takes instances, classes, configs, plain vdom and pure JSON, and skips gaps', async () => {
    await app.act(({ view, create, Probe }) => {
      const json = JSON.parse('{ "ntype": "box", "cls": "json", "items": [{ "ntype": "probe", "slot": "end" }] }');
      view.add([
        create(Probe, { id: 'one' }),
        Probe,
        false,
        { module: Probe, cls: 'three' },
        { vdom: { tag: 'hr' } },
        null,
        json,
      ]);
    });
    expect(markup()).to.equal(
      '<x-probe id="one"></x-probe><x-probe></x-probe><x-probe class="three"></x-probe><hr><div class="json"><x-probe slot="end"></x-probe></div>',
    );
  });

  it('inserts, removes, keeps and replaces', async () => {
    const states = await app.act(({ view }) => {
      const letter = (text) => ({ vdom: { tag: 'i', text } });
      const [a, b, c] = view.add([...'abc'].map(letter));
      const d = view.insert(1, letter('d'));
      view.remove(b);
      view.remove(c, { keep: true });
      const kept = [c.destroyed, c.mounted, c.parent];
      view.items = [c, letter('e'), a];
      return [b.destroyed, kept, d.destroyed, c.parent === view];
    });
    expect(states).to.eql([true, [false, false, undefined], true, true]);
    expect(app.root.textContent).to.equal('cea');
    await app.act(({ view }) => view.removeAll());
    expect(markup()).to.equal('');
  });

  it('is left as it was, and leaks nothing, if one item is refused', async () => {
    const result = await app.act(async ({ view, create, Probe, failure, getComponent }) => {
      const mine = create(Probe);
      await failure(() =>
        view.add([
          { id: 'made', items: [mine] },
          { module: Probe, wrong: 1 },
        ]),
      );
      return [view.items.length, getComponent('made'), mine.destroyed, mine.parent];
    });
    expect(result).to.eql([0, undefined, false, undefined]);
  });

  it('puts its items in the node flagged items, after that node’s own children', async () => {
    await app.act(({ view, $ }) => {
      $.card = view.add({
        vdom: { cn: [{ tag: 'main', flag: 'items', cn: [] }, { tag: 'footer' }] },
        items: [{ vdom: { tag: 'p' } }],
      });
      $.card.findVdom('items').cn.push({ tag: 'h1' });
      $.card.update();
    });
    expect(markup()).to.equal('<div><main><h1></h1><p></p></main><footer></footer></div>');
    for (const removeDom of [true, false]) {
      const mounted = await app.act(({ $: { card } }, removeDom) => {
        card.findVdom('items').removeDom = removeDom;
        card.update();
        return card.items[0].mounted;
      }, removeDom);
      expect([mounted, !!app.find('main > h1 + p')]).to.eql([!removeDom, !removeDom]);
    }
  });

  it('finds components by reference and by id, while they live', async () => {
    const found = await app.run(({ view, getComponent }) => {
      const [outer, near] = view.add([{ items: [{ reference: 'a', id: 'deep' }] }, { reference: 'a' }]);
      const before = [
        view.getReference('a') === near,
        outer.getReference('a') === getComponent('deep'),
        getComponent(near.id) === near,
      ];
      view.removeAll();
      return [...before, getComponent('deep'), getComponent(near.id)];
    });
    expect(found).to.eql([true, true, true, undefined, undefined]);
  });

  it('hides an item whatever display it has, and keeps its element', async () => {
    await app.act(({ view }) => view.add({ style: { display: 'flex' }, hidden: true }));
    const element = app.root.firstChild.firstChild;
    expect([element.hidden, getComputedStyle(element).display]).to.eql([true, 'none']);
    await app.act(({ view }) => (view.items[0].hidden = false));
    expect([element.hidden, getComputedStyle(element).display]).to.eql([false, 'flex']);
  });

  it('survives listeners that destroy or show things while items leave', async () => {
    await app.act(({ view, Cards }) => {
      for (const empty of [(panel) => (panel.items = []), (panel) => panel.removeAll()]) {
        const item = { listeners: { destroy: () => panel.destroy() } };
        const panel = view.add({ vdom: { cn: ['own'] }, items: [item, item] });
        empty(panel);
      }
      const tabs = view.add({
        module: Cards,
        activeIndex: 1,
        items: [
          {},
          { vdom: { tag: 'article' }, keepAlive: true, listeners: { destroy: () => (tabs.activeIndex = 0) } },
        ],
      });
      tabs.items[1].destroy();
      const outer = view.add({ items: [{ vdom: { tag: 'article' } }] });
      tabs.add([outer, outer.items[0]]);
    });
    expect([app.findAll('div').length, app.find('article'), app.root.textContent]).to.eql([3, null, '']);
  });

  it('is not needed: a component can be mounted in the window’s root', async () => {
    await app.run(({ create, Component }) => {
      const floating = create(Component, { vdom: { tag: 'aside' } });
      floating.mount();
      return floating.settled();
    });
    expect(app.root.innerHTML).to.equal('<div></div><aside></aside>');
  });
});

describe('a class’s CSS', () => {
  it('is adopted once, with its base class’s, in the root where an instance appears', async () => {
    const app = await launch({ shadow: 'open' });
    await app.act(({ view, Component }) => {
      class Base extends Component {
        static css = 'div { margin-top: 1px; margin-left: 1px }';
      }
      class Card extends Base {
        static css = 'div { margin-left: 2px }';
      }
      view.add([Card, Card, Base]);
    });
    expect([app.root.adoptedStyleSheets.length, document.adoptedStyleSheets.length]).to.eql([2, 0]);
    expect(getComputedStyle(app.find('div'))).to.include({ marginTop: '1px', marginLeft: '2px' });
    app.host.stop();
    expect(app.root.adoptedStyleSheets).to.have.length(0);
  });
});
