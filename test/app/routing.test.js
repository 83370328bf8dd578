import { expect } from 'chai';
import '../fixtures/elements.js';
import { click } from '../harness/input.js';
import { launch, until } from '../harness/launch.js';

const goTo = (hash) => history.replaceState(null, '', `${location.pathname}${location.search}${hash}`);

describe('routes', () => {
  afterEach(() => goTo(''));

  async function launchAt(hash, hasFallback = false) {
    goTo(hash);
    const app = await launch();
    await app.act(({ view, Tabs, Cards, Component, load, log, $ }, hasFallback) => {
      class User extends Component.with({ routeParams: {} }) {
        afterSetRouteParams({ id, tab }) {
          this.changeVdomRootKey('text', `user ${id} ${tab}`);
        }
      }
      const home = () => (log.push('home loaded'), load('/test/fixtures/lazy-view.js'));
      const users = {
        module: Cards,
        items: [
          { vdom: { text: 'list' }, tab: { route: 'users/all' } },
          { module: User, tab: { route: 'users/:id' } },
        ],
      };
      const items = [
        { module: home, name: 'home', tab: { text: 'Home', route: 'home' } },
        { ...users, tab: { text: 'Users', route: 'users' } },
        hasFallback && { vdom: { text: 'not found' }, tab: { route: '*' } },
      ];
      $.tabs = view.add({
        module: Tabs,
        items,
        listeners: { unknownRoute: ({ path }) => log.push(`unknown ${path}`) },
      });
    }, hasFallback);
    app.shows = (text, hash) =>
      until(() => app.find('[role=tabpanel]').textContent === text && location.hash === hash, `${text} at ${hash}`);
    return app;
  }

  it('open a deep link with its parameters, and load nothing else', async () => {
    const app = await launchAt('#/users/Zo%C3%AB?tab=posts');
    const panels = app.findAll('[role=tabpanel]').map(({ textContent }) => textContent);
    expect([panels, await app.log()]).to.eql([['user Zoë posts'], []]);
  });

  it('follow tabs, links, the app, and back and forward', async () => {
    const app = await launchAt('');
    await app.shows('Hello home', '');
    await click(app.findAll('[role=tab]')[1]);
    await app.shows('list', '#users');
    location.hash = 'users/7';
    await app.shows('user 7 undefined', '#users/7');
    await app.run(({ routerOf, view }) => routerOf(view.window).navigate('home'));
    await app.shows('Hello home', '#home');
    await click(app.findAll('[role=tab]')[1]);
    await app.shows('user 7 undefined', '#users/7');
    for (const [step, text, hash] of [
      ['back', 'Hello home', '#home'],
      ['back', 'user 7 undefined', '#users/7'],
      ['back', 'list', '#users'],
      ['back', 'Hello home', ''],
      ['forward', 'list', '#users'],
    ]) {
      history[step]();
      await app.shows(text, hash);
    }
    expect(await app.log()).to.eql(['home loaded']);
  });

  it('lead to the item for "*" if they are unknown, or else fire an event', async () => {
    const app = await launchAt('#nowhere/%', true);
    await app.shows('not found', '#nowhere/%');
    const other = await launchAt('#nowhere');
    await other.shows('Hello home', '#nowhere');
    expect(await other.log()).to.include('unknown nowhere');
  });

  it('end at the last of several quick navigations, without visiting an earlier one again', async () => {
    goTo('');
    const app = await launch();
    await app.run(({ routerOf, view, log }) => {
      const router = routerOf(view.window);
      router.on('change', ({ path }) => log.push(path));
      for (const path of ['a', 'b é', 'c']) router.navigate(path);
    });
    await until(() => location.hash === '#c');
    location.hash = 'd';
    await app.until(({ log }) => log.at(-1) === 'd');
    expect(await app.log()).to.eql(['a', 'b%20%C3%A9', 'c', 'd']);
  });
});

describe('a controller', () => {
  afterEach(() => goTo(''));

  it('resolves handlers by name and components by reference, follows routes, and goes with its view', async () => {
    goTo('#item/1');
    const app = await launch();
    await app.act(({ view, Controller, native, Probe, log, $ }) => {
      class Outer extends Controller.with({ routes: { 'item/:id': 'onItem' } }) {
        onSave({ component }) {
          this.getReference('status').label = `saved by ${component.text}`;
        }
        onItem({ id }) {
          log.push(`item ${id}`);
        }
        onPing() {
          log.push('outer');
        }
      }
      class Inner extends Controller {
        onPing() {
          log.push('inner');
        }
      }
      const button = {
        module: native.Button,
        text: 'Save',
        handler: 'onSave',
        listeners: { mount: 'onPing' },
        domListeners: { pointerdown: 'onPing', keydown: 'missing' },
      };
      $.box = view.add({
        controller: Outer,
        items: [
          { module: Probe, reference: 'status' },
          { controller: Inner, items: [button] },
        ],
      });
      $.controller = $.box.controller;
    });
    await click(app.find('button'));
    await until(() => app.find('x-probe').label === 'saved by Save');
    app.find('button').dispatchEvent(new KeyboardEvent('keydown'));
    expect(await app.nextError())
      .to.include({ code: 'no-such-method' })
      .and.property('message')
      .contain('missing');
    location.hash = 'item/2';
    await app.until(({ log }) => log.includes('item 2'));
    const result = await app.run(
      ({ $, log, routerOf, view }) => (
        $.box.destroy(),
        routerOf(view.window).navigate('item/3'),
        [log, $.controller.destroyed]
      ),
    );
    expect(result).to.eql([['inner', 'item 1', 'inner', 'item 2'], true]);
  });
});

describe('two apps', () => {
  it('share one page, and stop separately', async () => {
    const apps = [await launch(), await launch()];
    for (const [index, app] of apps.entries()) {
      await app.act(
        ({ view, Tabs }, index) =>
          view.add({ module: Tabs, items: [...'ab'].map((text) => ({ tab: { text }, vdom: { text: text + index } })) }),
        index,
      );
    }
    await click(apps[1].findAll('[role=tab]')[1]);
    await apps[1].act(() => {});
    const panels = apps.map((app) => app.find('[role=tabpanel]'));
    expect([panels.map(({ textContent }) => textContent), panels[0].id === panels[1].id]).to.eql([['a0', 'b1'], false]);
    apps[0].host.stop();
    expect(getComputedStyle(apps[1].find('[role=tablist]')).display).to.equal('flex');
  });
});
