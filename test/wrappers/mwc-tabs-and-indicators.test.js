import { expect } from 'chai';
import { click, press } from '../harness/input.js';
import { launchMwc } from '../harness/launch-mwc.js';
import { until } from '../harness/launch.js';

describe('the mwc tab bar', () => {
  const withTabs = (labels) =>
    launchMwc(({ view, TabBar, Tab, $ }, labels) => {
      $.bar = view.add({ module: TabBar, activeIndex: 1, items: labels.map((label) => ({ module: Tab, label })) });
    }, labels);
  const shows = (app, label) =>
    until(() => `${app.findAll('mwc-tab[active]').map((tab) => tab.label)}` === label, `only ${label} is active`);
  const activeIndex = (app) => app.run(({ $ }) => $.bar.activeIndex);

  it('keeps `activeIndex` in step with clicks, keys and the app', async () => {
    const app = await withTabs(['A', 'B', 'C']);
    await shows(app, 'B');
    await click(app.find('mwc-tab'));
    expect(await activeIndex(app)).to.equal(0);
    await press('ArrowLeft');
    await press('Enter');
    await shows(app, 'C');
    expect(await activeIndex(app)).to.equal(2);
    await app.act(({ $ }) => ($.bar.activeIndex = 1));
    await shows(app, 'B');
    expect(await app.run(({ $ }) => Promise.all($.bar.items.map((tab) => tab.active())))).to.eql([false, true, false]);
  });

  it('goes back when the worker refuses a tab', async () => {
    const app = await withTabs(['A', 'B']);
    await app.run(({ $, log }) => void ($.bar.beforeSetActiveIndex = (index) => (log.push(index), 1)));
    await click(app.find('mwc-tab'));
    expect(await app.log()).to.eql([0]);
    await shows(app, 'B');
  });

  it('shows the active tab when tabs come, go and move, and takes no focus for it', async () => {
    const app = await withTabs([]);
    await app.act(({ $, Tab }) => $.bar.add(['A', 'B'].map((label) => ({ module: Tab, label }))));
    await shows(app, 'B');
    await app.act(({ $, Tab }) => $.bar.insert(0, { module: Tab, label: 'Z' }));
    await shows(app, 'A');
    await app.act(({ $ }) => $.bar.items[1].destroy());
    await shows(app, 'B');
    await app.act(({ $ }) => ($.bar.items = $.bar.items.toReversed()));
    await shows(app, 'Z');
    expect(document.activeElement).to.equal(document.body);
    await click(app.find('mwc-tab'));
    await shows(app, 'B');
  });

  it('measures a tab, and scrolls to one', async () => {
    const app = await withTabs([...'ABCDEFGH']);
    await app.act(({ $ }) => ($.bar.style = { width: '200px' }));
    const [size, indicator] = await app.run(async ({ $: { bar } }) => {
      await bar.scrollIndexIntoView(7);
      return [await bar.items[1].computeDimensions(), await bar.items[1].computeIndicatorClientRect()];
    });
    expect(size.rootRight - size.rootLeft).to.be.closeTo(indicator.width, 1);
    const right = (element) => element.getBoundingClientRect().right;
    await until(() => right(app.find('mwc-tab:last-child')) <= right(app.find('mwc-tab-bar')) + 1);
  });
});

describe('the mwc icons', () => {
  for (const [name, tag, label] of [
    ['IconButton', 'mwc-icon-button', 'ariaLabel'],
    ['Fab', 'mwc-fab', 'label'],
  ]) {
    it(`${name} has a name, and runs its handler on a click and a key, unless disabled`, async () => {
      const app = await launchMwc(
        (scope, name, label) => {
          const handler = () => scope.log.push('run');
          scope.$.button = scope.view.add({ module: scope[name], icon: 'add', [label]: 'New', handler });
        },
        name,
        label,
      );
      const button = app.find(tag);
      expect(button.shadowRoot.querySelector('button').getAttribute('aria-label')).to.equal('New');
      await click(button);
      await app.run(({ $ }) => $.button.focus());
      await press('Enter');
      await app.act(({ $ }) => ($.button.disabled = true));
      await click(button);
      expect(await app.log()).to.eql(['run', 'run']);
    });
  }

  it('Icon holds its name as text', async () => {
    const app = await launchMwc(({ view, Icon, $ }) => ($.icon = view.add({ module: Icon, icon: 'home' })));
    expect(app.find('mwc-icon').shadowRoot.querySelector('slot').assignedNodes()[0].data).to.equal('home');
    await app.act(({ $ }) => ($.icon.icon = '<b>'));
    expect(app.find('mwc-icon').textContent).to.equal('<b>');
  });
});

describe('the mwc progress indicators', () => {
  for (const name of ['LinearProgress', 'CircularProgress']) {
    it(`${name} tells screen readers its name and progress, and opens and closes`, async () => {
      const app = await launchMwc((scope, name) => {
        scope.$.meter = scope.view.add({ module: scope[name], progress: 0.25, ariaLabel: 'Upload' });
      }, name);
      const bar = app.find('mwc-linear-progress, mwc-circular-progress').shadowRoot.querySelector('[role=progressbar]');
      expect([bar.getAttribute('aria-label'), bar.getAttribute('aria-valuenow')]).to.eql(['Upload', '0.25']);
      await app.act(({ $ }) => ($.meter.indeterminate = true));
      expect(bar.hasAttribute('aria-valuenow')).to.equal(false);

      expect(await app.run(({ $ }) => $.meter.close().then(() => $.meter.closed))).to.equal(true);
      expect(bar.className).to.contain('--closed');
      await app.run(({ $ }) => $.meter.open());
      expect(bar.className).not.to.contain('--closed');
    });
  }
});
