import { expect } from 'chai';
import { define, ProbeElement, slowLibrary } from '../fixtures/elements.js';
import { launch, rejection, until } from '../harness/launch.js';

describe('a call', () => {
  it('sees the writes before it and none after it, also while the library loads', async () => {
    const library = slowLibrary();
    const app = await launch({ addons: [library.addon] });
    const labels = app.run(({ view, wrap }, tag) => {
      const probe = view.add(wrap({ tag, configs: { label: '' } }));
      return Promise.all(
        ['a', 'b', 'c'].map((label) => (probe.set({ label: 'x' }), probe.set({ label }), probe.call('getLabel'))),
      );
    }, library.tag);
    await until(() => library.imports);
    library.finish();
    expect(await labels).to.eql(['a', 'b', 'c']);
  });

  it('is made before a removal that follows it', async () => {
    const app = await launch();
    await app.act(({ view, Field }) => view.add(Field));
    expect(
      await app.run(
        ({
          view: {
            items: [field],
          },
        }) => Promise.all([field.checkValidity(), field.unmount()]),
      ),
    ).to.eql([true, undefined]);
  });

  it('travels in one message with the writes around it', async () => {
    const app = await launch();
    await app.act(({ view, Probe }) => view.add(Probe));
    let messages = 0;
    app.worker.addEventListener('message', ({ data }) => (messages += Array.isArray(data)));
    await app.run(
      ({
        view: {
          items: [probe],
        },
      }) => (probe.set({ label: 'a', count: 1 }), Promise.all([probe.call('echo'), probe.read('count')])),
    );
    expect(messages).to.equal(1);
  });

  it('does not hold later writes back for its result', async () => {
    class Dialog extends HTMLElement {
      updateComplete = Promise.resolve(true);
      show() {
        return new Promise((resolve) => (this.done = resolve));
      }
      set open(open) {
        this.done(`open: ${open}`);
      }
    }
    const app = await launch();
    const result = await app.run(({ view }, tag) => {
      const dialog = view.add({ vdom: { tag } });
      const shown = dialog.call('show');
      dialog.changeVdomRootKey('open', false);
      return shown;
    }, define(Dialog));
    expect(result).to.equal('open: false');
  });

  it('waits for componentOnReady(), or for the addon’s own signal', async () => {
    const later = (element) => new Promise(requestAnimationFrame).then(() => (element.label = 'ready'));
    const stencil = define(
      class extends ProbeElement {
        componentOnReady = () => later(this);
      },
    );
    const custom = define(class extends ProbeElement {});
    const app = await launch({ addons: [{ name: 'custom', elements: { [custom]() {} }, ready: later }] });
    const labels = await app.run(
      ({ view }, tags) => Promise.all(tags.map((tag) => view.add({ vdom: { tag } }).call('getLabel'))),
      [stencil, custom],
    );
    expect(labels).to.eql(['ready', 'ready']);
  });

  it('rejects with the name, message and stack of what the element threw', async () => {
    const app = await launch();
    const error = await rejection(app.run(({ view, Probe }) => view.add(Probe).call('fail')));
    expect(error).to.include({ name: 'ProbeError', message: 'Out of range' });
    expect(error.stack).to.contain('fixtures/elements.js');
  });

  it('rejects for a missing method or flag, and for an argument that cannot cross', async () => {
    const app = await launch();
    const errors = await app.run(({ view, Probe, failure }) => {
      const probe = view.add(Probe);
      return Promise.all(
        [() => probe.call('ehco'), () => probe.callOn('nope', 'focus'), () => probe.call('echo', Symbol())].map(
          failure,
        ),
      );
    });
    expect(errors.map(({ code }) => code)).to.eql(['no-such-method', 'not-mounted', 'not-cloneable']);
    expect(errors[0].message).to.contain('ehco').and.contain('Probe').and.contain('x-probe');
  });

  it('may be made before the component is added, and keeps its place among writes and calls', async () => {
    const app = await launch();
    const answers = await app.run(({ view, create, Probe }) => {
      const probe = create(Probe, { label: 'early' });
      const label = probe.call('getLabel');
      void probe.call('setAttribute', 'title', 'first');
      view.add(probe);
      probe.label = 'late';
      return Promise.all([label, probe.read('title')]);
    });
    expect(answers).to.eql(['early', 'first']);
  });

  it('rejects if a name is no text, and the rest of the batch arrives', async () => {
    const app = await launch();
    const codes = await app.act(async ({ view, Probe, failure }) => {
      const name = () => {};
      const probe = view.add({ module: Probe, label: 'kept' });
      view.add({ module: Object.assign(Probe.with({}), { css: name }), slot: name, id: name });
      const calls = [() => probe.call(name), () => probe.call(undefined), () => view.window.addon({ name }).run()];
      return (await Promise.all(calls.map(failure))).map(({ code }) => code);
    });
    expect(codes).to.eql(['not-cloneable', 'no-such-method', 'no-such-method']);
    expect(app.find('x-probe').label).to.equal('kept');
  });

  it('rejects on destroy if the method has given a promise of its library’s own kind', async () => {
    class Overlay extends HTMLElement {
      show = () => ({ then() {} });
    }
    const app = await launch();
    const { code } = await app.run(async ({ view, failure }, tag) => {
      const overlay = view.add({ vdom: { tag } });
      const shown = failure(() => overlay.call('show'));
      await overlay.read('id');
      overlay.destroy();
      return shown;
    }, define(Overlay));
    expect(code).to.equal('destroyed');
  });

  it('passes components as elements, and can run an addon’s function on the element', async () => {
    const app = await launch({
      addons: [{ name: 'dom', functions: { holds: (element, other) => element.contains(other) } }],
    });
    const answers = await app.run(async ({ view, Probe, addonFunction }) => {
      const probe = view.add(Probe);
      return [(await probe.call('echo', view)) === view, await view.call(addonFunction('dom', 'holds'), probe)];
    });
    expect(answers).to.eql([true, true]);
  });

  it('measures and scrolls after the content inside has loaded', async () => {
    const library = slowLibrary();
    const app = await launch({ addons: [library.addon] });
    const answers = app.run(async ({ view }, tag) => {
      const tall = { vdom: { tag }, style: { display: 'block', height: '500px' } };
      const list = view.add({ style: { maxHeight: '100px', overflow: 'auto' }, items: [tall, tall] });
      const { height } = await list.getBoundingClientRect();
      void list.scrollTo({ top: 30 });
      void list.scrollBy({ top: 5 });
      const top = await list.read('scrollTop');
      await list.items[1].scrollIntoView();
      return [height, top, await list.read('scrollTop')];
    }, library.tag);
    await until(() => library.imports);
    library.finish();
    expect(await answers).to.eql([100, 35, 500]);
  });

  it('reaches an addon’s remote methods', async () => {
    const app = await launch({
      addons: [
        {
          name: 'math',
          remote: {
            factor: 2,
            async scale(value) {
              return value * this.factor;
            },
          },
        },
      ],
    });
    const answers = await app.run(async ({ view, create, Component, failure }) => [
      await view.window.addon('math').scale(21),
      (await failure(() => view.window.addon('math').missing())).code,
      (await failure(() => view.window.addon('maths').scale())).message,
      (await failure(() => create(Component).window.addon('math').scale())).code,
    ]);
    expect(answers).to.eql([
      42,
      'no-such-method',
      'There is no addon "maths". Pass it to start(), which has: math.',
      'not-mounted',
    ]);
  });
});
