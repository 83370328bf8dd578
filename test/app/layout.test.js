import { expect } from 'chai';
import '../fixtures/elements.js';
import { click, press, type } from '../harness/input.js';
import { launch, until } from '../harness/launch.js';

describe('boxes', () => {
  it('share their room by flex, in a row or a column', async () => {
    const app = await launch();
    await app.act(({ view, HBox, VBox }) => {
      const items = [
        { flex: 1, cls: 'a' },
        { flex: 3, cls: 'a' },
      ];
      view.add([HBox, VBox].map((module) => ({ module, gap: 10, style: { width: '210px', height: '90px' }, items })));
    });
    const sizes = () => app.findAll('.a').map(({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight]);
    expect(sizes()).to.eql([
      [50, 90],
      [150, 90],
      [210, 20],
      [210, 60],
    ]);
    await app.act(
      ({
        view: {
          items: [row],
        },
      }) => (row.set({ gap: undefined, align: 'start' }), (row.items[1].flex = 2)),
    );
    expect(sizes().slice(0, 2)).to.eql([
      [70, 0],
      [140, 0],
    ]);
  });
});

describe('cards', () => {
  async function launchCards(config = {}, itemConfig = {}) {
    const app = await launch();
    await app.act(
      ({ view, Cards, Field, $, log }, config, itemConfig) => {
        const card = (id) => ({
          id,
          style: { height: '50px', overflow: 'auto' },
          items: [Field, { style: { height: '500px' } }],
          ...itemConfig,
        });
        $.cards = view.add({ module: Cards, items: [...'abc'].map(card), ...config });
        $.cards.on('activate', ({ item, index }) => log.push(`${item.id} ${index}`));
      },
      config,
      itemConfig,
    );
    const ids = (elements) => elements.map(({ id }) => id).join('');
    return Object.assign(app, {
      activate: (index) => app.act(({ $ }, index) => ($.cards.activeIndex = index), index),
      state: () => ({
        inDom: ids(app.findAll('[id]')),
        visible: ids(app.findAll('[id]').filter((card) => card.offsetHeight)),
      }),
    });
  }

  it('take the inactive ones out of the DOM, where they keep their state and can be changed', async () => {
    const app = await launchCards();
    const element = app.find('x-field');
    element.focus();
    await type('typed');
    await app.activate(1);
    expect(app.state()).to.eql({ inDom: 'b', visible: 'b' });
    await app.act(({ $ }) => ($.cards.items[0].items[0].required = true));
    await app.activate(0);
    expect(app.find('x-field')).to.include({ value: 'typed', required: true }).and.not.equal(element);
    expect(await app.log()).to.eql(['b 1', 'a 0']);
  });

  it('keep the same element with keepAlive, with its inner state and scroll position', async () => {
    const app = await launchCards({}, { keepAlive: true });
    const [card, field] = [app.find('#a'), app.find('x-field')];
    card.scrollTop = 120;
    await app.activate(2);
    expect(app.state()).to.eql({ inDom: 'ac', visible: 'c' });
    await app.activate(0);
    expect([app.find('x-field') === field, card.scrollTop]).to.eql([true, 120]);
  });

  it('only hide the inactive ones without removeInactiveCards', async () => {
    const app = await launchCards({ removeInactiveCards: false, activeIndex: 1 });
    expect(app.state()).to.eql({ inDom: 'abc', visible: 'b' });
    await app.act(({ $ }) => ($.cards.removeInactiveCards = true));
    expect(app.state()).to.eql({ inDom: 'b', visible: 'b' });
  });

  it('stay with the active one as items come and go, and let one that leaves be seen', async () => {
    const app = await launchCards({ activeIndex: 1 });
    const steps = [
      [({ $ }) => $.cards.insert(0, { id: 'z' }), 2, 'b'],
      [({ $ }) => ($.cards.items = $.cards.items.toReversed()), 1, 'b'],
      [({ $ }) => $.cards.activeItem.destroy(), 1, 'a'],
      [({ $, view }) => view.add($.cards.items[0]), 0, 'ac'],
    ];
    for (const [step, index, visible] of steps) {
      await app.act(step);
      expect([await app.run(({ $ }) => $.cards.activeIndex), app.state().visible]).to.eql([index, visible]);
    }
  });

  it('show the item that is asked for along with new items, and never end on nothing', async () => {
    const app = await launchCards();
    const steps = [
      [({ $: { cards } }) => cards.set({ items: [{ id: 'x' }, ...cards.items], activeIndex: 0 }), 'x'],
      [({ $: { cards } }) => cards.set({ activeIndex: 4, items: [{ id: 'y' }, ...cards.items] }), 'c'],
      [({ $: { cards } }) => (cards.add({ floating: true }), cards.activeItem.destroy()), 'b'],
      [({ $: { cards } }) => (cards.removeAll(), cards.add({ id: 'z' })), 'z'],
    ];
    for (const [step, id] of steps) {
      await app.act(step);
      expect(app.state().inDom).to.equal(id);
    }
    expect(await app.log()).to.eql(['x 0', 'c 4', 'b 3', 'z 0']);
  });

  it('are opened by a form at its first invalid field', async () => {
    const app = await launch();
    const result = await app.act(({ view, Form, Tabs, Field }) => {
      const tab = (name, value) => ({ tab: { text: name }, items: [{ module: Field, name, value, required: true }] });
      return view
        .add({ module: Form, items: [{ module: Tabs, items: [tab('a', 'fine'), tab('b', ''), tab('c', '')] }] })
        .validate();
    });
    expect([
      Object.keys(result.errors),
      document.activeElement.name,
      app.find('[aria-selected=true]').textContent,
    ]).to.eql([['b', 'c'], 'b', 'b']);
  });
});

describe('tabs', () => {
  async function launchTabs(attrs) {
    const app = await launch();
    await app.act(({ view, Tabs, $ }, attrs) => {
      const items = [...'abcd'].map((text) => ({
        tab: { text, disabled: text === 'c' },
        vdom: { tag: 'input', value: text },
      }));
      $.tabs = view.add({ module: Tabs, label: 'Letters', items, attrs });
    }, attrs);
    app.reaches = (text) =>
      until(
        () =>
          document.activeElement.matches('[aria-selected=true]') &&
          document.activeElement.textContent === text &&
          app.find('input').value === text,
        text,
      );
    return app;
  }

  it('have the roles and references of the tabs pattern, and follow their items', async () => {
    const app = await launchTabs();
    await click(app.findAll('[role=tab]')[1]);
    await app.act(({ $ }) => ($.tabs.items[1].tab = { text: 'Bee' }));
    const [tab, panel] = [
      app.find('[role=tablist][aria-label=Letters] > [aria-selected=true]'),
      app.find('[role=tabpanel]'),
    ];
    expect([tab.textContent, tab.getAttribute('aria-controls'), panel.getAttribute('aria-labelledby')]).to.eql([
      'Bee',
      panel.id,
      tab.id,
    ]);
    expect(app.findAll('[role=tab]').map(({ tabIndex }) => tabIndex)).to.eql([-1, 0, -1, -1]);
  });

  it('follow the arrow keys, Home and End, past a disabled tab, but not from inside the panel', async () => {
    const app = await launchTabs();
    app.find('[role=tab]').focus();
    for (const [key, text] of [
      ['ArrowRight', 'b'],
      ['ArrowRight', 'd'],
      ['ArrowRight', 'a'],
      ['ArrowLeft', 'd'],
      ['Home', 'a'],
      ['End', 'd'],
    ]) {
      await press(key);
      await app.reaches(text);
    }
    app.find('input').focus();
    await press('Home');
    expect([await app.act(({ $ }) => $.tabs.activeIndex), app.find('input').selectionStart]).to.eql([3, 0]);
  });

  it('take a click for the tab that it was on, though the row has changed since', async () => {
    const app = await launchTabs();

    const changed = app.run(({ $ }) => $.tabs.insert(0, { tab: { text: 'new' } }));
    await Promise.resolve();
    app.findAll('[role=tab]')[1].click();
    await changed;
    expect(await app.act(({ $ }) => $.tabs.activeItem.tab.text)).to.equal('b');
  });

  it('take keys in their order, and drop those that find them gone', async () => {
    const app = await launchTabs();
    const send = (key) => app.find('[role=tab]').dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    await app.run(({ $, log }) => $.tabs.on('activate', ({ index }) => log.push(index)));
    ['ArrowRight', 'End'].forEach(send);
    await app.until(({ log }) => log.length === 2);
    expect(await app.log()).to.eql([1, 3]);
    await app.reaches('d');
    await app.act(({ $ }) => $.tabs.on('activate', () => $.tabs.destroy()));
    ['Home', 'ArrowLeft'].forEach(send);
    await until(() => !app.find('[role=tab]'));
    await app.act(() => {});
  });

  it('count every key that a busy worker has missed, and know right-to-left', async () => {
    const app = await launchTabs({ dir: 'rtl' });
    app.find('[role=tab]').focus();
    const release = await app.block();
    await press('ArrowLeft');
    await press('ArrowLeft');
    await release();
    await app.reaches('d');
  });
});

describe('a floating component', () => {
  it('sits outside its parent’s DOM, shares its model, and comes and goes with it', async () => {
    const app = await launch();
    await app.act(({ view, Model, Probe, $ }) => {
      $.box = view.add({
        cls: 'box',
        model: { module: Model, data: { name: 'Ada' } },
        items: [{ module: Probe, floating: true, bind: { label: 'name' } }],
      });
      $.box.insert(0, { vdom: { tag: 'hr' } });
      $.box.items = $.box.items.toReversed();
    });
    expect([app.root.lastChild.label, app.find('.box').innerHTML]).to.eql(['Ada', '<hr>']);
    for (const [step, count] of [
      [({ $ }) => $.box.unmount(), 0],
      [({ $ }) => $.box.mount(), 1],
      [({ $ }) => $.box.removeAll(), 0],
    ]) {
      await app.act(step);
      expect(app.findAll('x-probe')).to.have.length(count);
    }
  });
});

describe('a lazy view', () => {
  it('loads when it is first shown, says so meanwhile, and takes the place and configs that it was given', async () => {
    const app = await launch();
    await app.act(({ view, Tabs, load, log, $ }) => {
      const module = () =>
        new Promise((resolve) => log.push(($.finish = resolve) && 'import')).then(() =>
          load('/test/fixtures/lazy-view.js'),
        );
      const lazy = {
        module,
        name: 'nobody',
        reference: 'lazy',
        keepAlive: true,
        tab: { text: 'B' },
        listeners: { ping: () => log.push('ping') },
      };
      $.tabs = view.add({ module: Tabs, removeInactiveCards: false, items: [{ tab: { text: 'A' } }, lazy] });
    });
    expect(await app.log()).to.eql([]);
    await app.act(({ $ }) => (($.tabs.activeIndex = 1), $.tabs.getReference('lazy').set({ name: 'Ada' })));
    expect(app.find('[role=status]').textContent).to.equal('Loading…');
    await app.run(({ $ }) => $.finish());
    await until(() => app.find('[role=tabpanel]').textContent === 'Hello Ada');
    const state = await app.run(
      ({ $: { tabs }, log }) => (
        tabs.getReference('lazy').fire('ping'),
        [tabs.activeItem.name, tabs.activeItem.keepAlive, tabs.items.length, log]
      ),
    );
    expect(state).to.eql(['Ada', true, 2, ['import', 'ping']]);
  });

  it('waits for a place if it has lost its own, and passes on what is set later', async () => {
    const app = await launch();
    await app.act(async ({ view, load, $ }) => {
      const module = await load('/test/fixtures/lazy-view.js');
      $.standIn = view.add({ module: async () => module });
      view.remove($.standIn, { keep: true });
    });
    await app.act(({ view, $ }) => view.add($.standIn));
    await app.until(({ $ }) => $.standIn.destroyed);
    await app.act(({ $ }) => $.standIn.set({ name: 'later' }));
    expect(app.root.textContent).to.equal('Hello later');
  });

  it('has its tab, also a bound one, and leaves the focus on it', async () => {
    const app = await launch();
    await app.act(({ view, Tabs, Model, load }) => {
      const lazy = { module: () => load('/test/fixtures/lazy-view.js'), name: 'B', bind: { tab: 'tab' } };
      view.model = { module: Model, data: { tab: { text: 'B' } } };
      view.add({ module: Tabs, items: [{ tab: { text: 'A' } }, lazy] });
    });
    const tab = app.findAll('[role=tab]')[1];
    tab.focus();
    tab.click();
    await until(() => app.find('[role=tabpanel]').textContent === 'Hello B');
    expect(document.activeElement === tab).to.equal(true);
  });

  it('shows an error that can retry', async () => {
    const app = await launch();
    await app.act(
      ({ view, load }, url) => view.add({ module: () => load(url), name: 'again', lazy: { retry: 'Encore' } }),
      `/flaky/${crypto.randomUUID()}/test/fixtures/lazy-view.js`,
    );
    expect((await app.nextError()).code).to.equal('load-failed');
    const button = await until(() => app.find('[role=alert] + button'));
    expect(button.textContent).to.equal('Encore');
    await click(button);
    await until(() => app.root.textContent === 'Hello again');
  });

  it('says so if its module has no view, and is dropped if it is destroyed first', async () => {
    const app = await launch();
    await app.act(({ view, load }) =>
      view
        .add([{ module: async () => ({ default: 5 }) }, { module: () => load('/test/fixtures/lazy-view.js') }])[1]
        .destroy(),
    );
    expect((await app.nextError()).message).to.contain('default export');
    expect(
      await app.run(async ({ view, load }) => (await load('/test/fixtures/lazy-view.js'), view.items.length)),
    ).to.equal(1);
  });
});
