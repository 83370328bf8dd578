import { expect } from 'chai';
import { click, press } from '../harness/input.js';
import { launchMwc } from '../harness/launch-mwc.js';
import { until } from '../harness/launch.js';
import { finishAnimations } from '../harness/stillness.js';

/** Does something, and waits for the event that it causes and for the transitions that go with it. */
async function causing(element, type, action) {
  let isHeard = false;
  element.addEventListener(type, (event) => (isHeard ||= event.target === element));
  await action();
  await until(() => isHeard, `${type} of ${element.localName}`);
  finishAnimations();
}

const logged = (app, count = 1) => app.until(({ log }, count) => log.length >= count && log, count);

describe('the mwc dialog', () => {
  const withDialog = () =>
    launchMwc(({ view, Dialog, Button, $, log }) => {
      $.outside = view.add({ module: Button, label: 'Outside' });
      $.dialog = view.add({
        module: Dialog,
        heading: 'Delete it?',
        escapeKeyAction: 'escape',
        scrimClickAction: 'scrim',
        items: [
          { vdom: { tag: 'input' }, attrs: { dialogInitialFocus: true } },
          { module: Button, label: 'Delete', slot: 'primaryAction', attrs: { dialogAction: 'delete' } },
          { module: Button, label: 'Keep', slot: 'secondaryAction', attrs: { dialogAction: 'keep' } },
        ],
      });
      $.ask = () => void $.dialog.show().then((action) => log.push(action));
    });
  const ask = (app) => causing(app.find('mwc-dialog'), 'opened', () => app.run(({ $ }) => $.ask()));

  const endings = [
    ['a click on a button', 'keep', (app) => click(app.find('[slot=secondaryAction]'))],
    ['Enter', 'delete', () => press('Enter')],
    ['Escape', 'escape', () => press('Escape')],
    ['a click beside it', 'scrim', (app) => click(app.find('mwc-button'))],
    ['open = false', 'close', (app) => app.run(({ $ }) => ($.dialog.open = false))],
    ['close()', 'close', (app) => app.run(({ $ }) => $.dialog.close())],
    ['unmount()', 'close', (app) => app.run(({ $ }) => $.dialog.unmount())],
    ['destroy()', 'close', (app) => app.run(({ $ }) => $.dialog.destroy())],
  ];
  for (const [cause, action, close] of endings) {
    it(`gives "${action}" after ${cause}, by when the page takes focus again`, async () => {
      const app = await withDialog();
      await ask(app);
      await app.run(({ $, log }) => {
        $.dialog.show().then(async () => log.push($.dialog.open, await $.outside.focus()));
      });
      await close(app);
      expect(await logged(app, 3)).to.eql([action, false, undefined]);
      expect(document.activeElement).to.equal(app.find('mwc-button'));
      expect(document.body.style.overflow).to.equal('');
    });
  }

  for (const ending of ['close', 'unmount', 'destroy']) {
    it(`settles when ${ending}() follows in the same tick, and not with an earlier action`, async () => {
      const app = await withDialog();
      await ask(app);
      await press('Enter');
      await logged(app);
      await app.run(({ $ }, ending) => ($.ask(), $.dialog[ending]()), ending);
      expect(await logged(app, 2)).to.eql(['delete', 'close']);
      expect(app.find('mwc-dialog[open]')).to.equal(null);
    });
  }

  it('gives each showing its own action when it is closed and shown again at once', async () => {
    const app = await withDialog();
    await ask(app);
    await causing(app.find('mwc-dialog'), 'opened', () => app.run(({ $ }) => (($.dialog.open = false), $.ask())));
    expect(await logged(app)).to.eql(['close']);
    await click(app.find('[slot=primaryAction]'));
    expect(await logged(app, 2)).to.eql(['close', 'delete']);
  });

  it('keeps the action of a user who closed it while the worker was busy', async () => {
    const app = await withDialog();
    await ask(app);
    const release = await app.block();
    await causing(app.find('mwc-dialog'), 'closed', () => press('Enter'));
    await release();
    expect(await logged(app)).to.eql(['delete']);
  });

  it('goes on waiting when a hook refuses to close', async () => {
    const app = await withDialog();
    await ask(app);
    await app.run(({ $ }) => void ($.dialog.beforeSetOpen = () => true));
    await causing(app.find('mwc-dialog'), 'opened', () => press('Escape'));
    expect(await app.log()).to.eql([]);
    await app.run(({ $ }) => delete $.dialog.beforeSetOpen && $.dialog.close());
    expect(await logged(app)).to.eql(['close']);
  });

  it('needs nothing of a hook that a subclass may have', async () => {
    const app = await withDialog();
    await app.run(({ $ }) => void ($.dialog.afterSetOpen = () => {}));
    await ask(app);
    await app.run(({ $ }) => ($.dialog.open = false));
    expect(await logged(app)).to.eql(['close']);
  });

  it('settles when its window goes', async () => {
    const app = await withDialog();
    await ask(app);
    app.host.stop();
    expect(await logged(app)).to.eql(['close']);
  });

  it('rejects when it is not on the page, and stays closed', async () => {
    const app = await withDialog();
    const outcomes = await app.run(async ({ $, create, Dialog, failure }) => {
      $.dialog.destroy();
      const outcome = async (dialog) => [(await failure(() => dialog.show())).code, dialog.open];
      return [await outcome(create(Dialog)), await outcome($.dialog)];
    });
    expect(outcomes).to.eql([
      ['not-mounted', false],
      ['destroyed', false],
    ]);
  });

  for (const [tag, opener] of [
    ['mwc-select', 'mwc-select'],
    ['mwc-menu', '#opener'],
  ]) {
    it(`is neither closed nor stood in for by an ${tag} inside`, async () => {
      const app = await withDialog();
      await app.act(({ $, log, Select, Menu, ListItem, Button }, tag) => {
        const items = ['a', 'b'].map((value) => ({ module: ListItem, value, text: value }));
        if (tag === 'mwc-select') $.dialog.add({ module: Select, label: 'Pick', fixedMenuPosition: true, items });
        else {
          const anchor = $.dialog.add({ module: Button, id: 'opener', label: 'More', handler: () => menu.show() });
          const menu = $.dialog.add({ module: Menu, anchor, fixed: true, items });
        }
        for (const type of ['closing', 'closed']) $.dialog.onDom(type, () => log.push(type));
      }, tag);
      await ask(app);
      const inner = app.find(tag);
      async function open(how) {
        await causing(inner, 'opened', how);
        await app.act(() => {});
      }

      await open(() => click(app.find(opener)));
      await causing(inner, 'closed', () => click(app.find('mwc-list-item')));
      app.find(opener).focus();
      await open(() => press('Enter'));
      await press('ArrowDown');
      await causing(inner, 'closed', () => press('Enter'));
      const release = await app.block();
      await causing(inner, 'opened', () => (tag === 'mwc-menu' ? inner.show() : click(inner)));
      await causing(inner, 'closed', () => press('Escape'));
      await release();
      expect(await app.act(({ $, log }) => [$.dialog.open, log])).to.eql([true, []]);

      await press('Escape');
      expect(await logged(app, 3)).to.eql(['closing', 'closed', 'escape']);
    });
  }
});

describe('the mwc menu', () => {
  const withMenu = () =>
    launchMwc(({ view, create, Menu, ListItem, Button, $, log }) => {
      const anchor = create(Button, { label: 'Edit', style: { marginLeft: '120px' }, handler: () => $.menu.show() });
      $.menu = create(Menu, {
        anchor,
        corner: 'BOTTOM_START',
        fixed: true,
        items: ['Cut', 'Copy'].map((text) => ({ module: ListItem, text })),
        domListeners: { action: ({ detail }) => log.push(detail.index) },
      });
      // The menu comes first, so its anchor does not exist yet when it is made.
      view.add([{ vdom: { tag: 'p', text: 'Elsewhere' } }, $.menu, anchor]);
    });
  const open = (app) => causing(app.find('mwc-menu'), 'opened', () => click(app.find('mwc-button')));

  it('opens at its anchor, and tells which item was clicked', async () => {
    const app = await withMenu();
    await open(app);
    const anchor = app.find('mwc-button').getBoundingClientRect();
    const first = app.find('mwc-list-item').getBoundingClientRect();
    expect(first.left).to.be.closeTo(anchor.left, 1);
    expect(first.top - anchor.bottom).to.be.within(0, 12);
    expect(await app.run(({ $ }) => $.menu.open)).to.equal(true);

    await click(app.findAll('mwc-list-item')[1]);
    await app.until(({ $ }) => !$.menu.open);
    expect(await app.log()).to.eql([1]);
    expect(await app.run(async ({ $: { menu } }) => (await menu.selected()) === menu.items[1])).to.equal(true);
  });

  it('follows the keys, and is closed by Escape and by a click elsewhere', async () => {
    const app = await withMenu();
    const choose = () => press('ArrowDown').then(() => press('Enter'));
    for (const close of [choose, () => press('Escape'), () => click(app.find('p'))]) {
      await open(app);
      await causing(app.find('mwc-menu'), 'closed', close);
      expect(await app.run(({ $ }) => $.menu.open)).to.equal(false);
    }
    expect(await app.log()).to.eql([0]);
  });

  it('answers its methods', async () => {
    const app = await withMenu();
    await open(app);
    const answers = await app.run(async ({ $: { menu } }) => {
      await menu.elementLayout();
      await menu.select(1);
      await menu.focusItemAtIndex(1);
      const indexes = (await menu.elementItems()).map((item) => menu.items.indexOf(item));
      return [indexes, await menu.index(), await menu.getFocusedItemIndex(), await menu.close().then(() => menu.open)];
    });
    expect(answers).to.eql([[0, 1], 1, 1, false]);
  });
});

describe('the mwc snackbar', () => {
  it('keeps `open` in step, and says why it closed', async () => {
    const app = await launchMwc(({ view, Snackbar, Button, IconButton, $, log }) => {
      $.bar = view.add({
        module: Snackbar,
        labelText: '<b>Sent</b>',
        timeoutMs: -1,
        items: [
          { module: Button, slot: 'action', label: 'Undo' },
          { module: IconButton, slot: 'dismiss', icon: 'x' },
        ],
        domListeners: { 'MDCSnackbar:closed': ({ detail }) => log.push([detail.reason, $.bar.open]) },
      });
    });
    const bar = app.find('mwc-snackbar');
    const endings = [
      () => click(app.find('mwc-button')),
      () => click(app.find('mwc-icon-button')),
      () => app.run(({ $ }) => $.bar.close('stale')),
    ];
    for (const close of endings) {
      await causing(bar, 'MDCSnackbar:opened', () => app.run(({ $ }) => $.bar.show()));
      expect(await app.run(({ $ }) => $.bar.open)).to.equal(true);
      await until(() => bar.shadowRoot.textContent.includes('<b>Sent</b>'));
      await causing(bar, 'MDCSnackbar:closed', close);
    }
    expect(await app.log()).to.eql(['action', 'dismiss', 'stale'].map((reason) => [reason, false]));
  });
});
