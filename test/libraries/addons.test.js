import { expect } from 'chai';
import { ionic } from 'worker-elements/addons/ionic';
import { shoelace } from 'worker-elements/addons/shoelace';
import { rejection, until } from '../harness/launch.js';
import { useLibrary } from './field-libraries.js';

const fetched = (path) => performance.getEntriesByName(new URL(path, location).href).length > 0;

/** Keeps a request from leaving this machine if an addon fails to redirect it. */
before(() => {
  const policy = Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy' });
  policy.content = `connect-src 'self' ws://${location.host} data:`;
  document.head.append(policy);
});

function itSwitchesTheme(name, launchLibrary, look, ...addons) {
  it('switches to the dark theme and back, and refuses any other', async () => {
    const app = await launchLibrary(...addons);
    await app.act(({ view, make }) => view.add(make.text()));
    const setTheme = (theme) =>
      app.run(({ view }, name, theme) => view.window.addon(name).setTheme(theme), name, theme);
    const current = () => getComputedStyle(app.find('#text')).getPropertyValue(look);
    await setTheme('light');
    const light = current();
    await setTheme('dark');
    await until(() => current() !== light);
    await setTheme('light');
    await until(() => current() === light);
    expect((await rejection(setTheme('drak'))).message).to.contain('"light" or "dark", not "drak"');
  });
}

describe('the Shoelace addon', () => {
  const launchLibrary = useLibrary('shoelace');
  const addon = shoelace({ basePath: '/test/libraries/node_modules/@shoelace-style/shoelace/dist' });
  itSwitchesTheme('shoelace', launchLibrary, '--sl-color-neutral-0', addon);

  it('takes the place of the generated one, and finds icons under its base path', async () => {
    const app = await launchLibrary(addon);
    await app.act(({ view, wrappers }) => view.add({ module: wrappers.SlIcon, name: 'gear' }));
    await until(() => app.find('sl-icon').shadowRoot.querySelector('svg.bi-gear'));
  });
});

describe('the Web Awesome addon', () => {
  const launchLibrary = useLibrary('web-awesome');
  itSwitchesTheme('web-awesome', launchLibrary, '--wa-color-surface-default');

  it('asks this site for icons, not a CDN', async () => {
    const app = await launchLibrary();
    await app.act(({ view, wrappers }) => view.add({ module: wrappers.WaIcon, name: 'gear' }));
    await until(() => fetched('/icons/solid/gear.svg'));
  });
});

describe('the Ionic addon', () => {
  const launchLibrary = useLibrary('ionic');
  const addon = ionic({ config: { mode: 'ios' }, assetPath: '/test/libraries/node_modules/ionicons/dist' });
  itSwitchesTheme('ionic', launchLibrary, '--ion-background-color', addon);

  it('initialises Ionic with its config, and finds icons under its asset path', async () => {
    const app = await launchLibrary(addon);
    await app.act(({ view, make }) => view.add([make.text(), { vdom: { tag: 'ion-icon', name: 'heart' } }]));
    expect([...app.find('ion-input').classList]).to.contain('ios');
    await until(() => app.find('ion-icon[name=heart]').shadowRoot.querySelector('svg'));
  });
});

describe('the Spectrum addon', () => {
  before(() => import('@spectrum-web-components/theme/theme-dark.js'));
  itSwitchesTheme('spectrum', useLibrary('spectrum'), '--spectrum-gray-100');
});

describe('the Material Web addon', () => itSwitchesTheme('material-web', useLibrary('material-web'), 'color-scheme'));

describe('the Vaadin addon', () => {
  const launchLibrary = useLibrary('vaadin');
  itSwitchesTheme('vaadin', launchLibrary, 'color-scheme');

  it('lets the worker serve a grid’s rows, page by page, to a renderer from an addon', async () => {
    const strong = (key, cell, _column, { item }) =>
      cell.replaceChildren(Object.assign(document.createElement('strong'), { textContent: item[key] }));
    const app = await launchLibrary({ name: 'cells', functions: { strong } });
    await app.act(({ view, wrappers: { VaadinGrid, VaadinGridColumn }, addonFunction, $, log }) => {
      const rows = Array.from({ length: 10_000 }, (_, id) => ({ id, name: `<i>Row ${id}</i>` }));
      $.grid = view.add({
        module: VaadinGrid,
        dataProvider: addonFunction('vaadin', 'requestPage'),
        items: [
          { module: VaadinGridColumn, path: 'id' },
          { module: VaadinGridColumn, header: 'Name', renderer: addonFunction('cells', 'strong', 'name') },
        ],
        domListeners: {
          'page-request'({ component, detail: { id, page, pageSize } }) {
            log.push(page);
            const items = rows.slice(page * pageSize, (page + 1) * pageSize);
            void component.call(addonFunction('vaadin', 'answerPage'), id, items, rows.length);
          },
        },
      });
    });
    const shows = (text) => app.findAll('strong').some((cell) => cell.textContent === text);
    await until(() => shows('<i>Row 0</i>'));
    await app.run(({ $ }) => $.grid.scrollToIndex(5000));
    await until(() => shows('<i>Row 5000</i>'));
    expect(await app.log())
      .to.include.members([0, 100])
      .and.have.length.below(6);

    const wrong = app.run(({ $, addonFunction }) => $.grid.call(addonFunction('vaadin', 'answerPage'), []));
    expect((await rejection(wrong)).message).to.contain('the id of a page-request');
  });
});
