import { expect } from 'chai';
import { define, freshTag, ProbeElement, slowLibrary } from '../fixtures/elements.js';
import { click } from '../harness/input.js';
import { launch, until } from '../harness/launch.js';

const permutations = (list) =>
  list.length
    ? list.flatMap((one) => permutations(list.filter((other) => other !== one)).map((rest) => [one, ...rest]))
    : [[]];

describe('properties', () => {
  it('carry live state: checked still obeys after a click', async () => {
    const app = await launch();
    await app.act(({ view }) => view.add({ vdom: { tag: 'input', type: 'checkbox', checked: false } }));
    await click(app.find('input'));
    await app.act(({ view }) => view.items[0].changeVdomRootKey('checked', false));
    expect(app.find('input').checked).to.equal(false);
  });

  it('arrive as the types that they were sent as', async () => {
    const data = {
      list: [1, [2]],
      date: new Date(5),
      map: new Map([[1, { a: 1 }]]),
      set: new Set('ab'),
      bytes: Uint8Array.of(1),
      big: 5n,
    };
    const app = await launch();
    await app.act(({ view, Probe }, data) => view.add({ module: Probe, data }), data);
    expect(app.find('x-probe').data).to.eql(data);
    expect(await app.run(({ view }) => view.items[0].read('data'))).to.eql(data);
  });

  it('are sent as they were at the assignment, and again when a changed array is assigned anew', async () => {
    const app = await launch();
    await app.act(({ view, Probe, $ }) => {
      $.probe = view.add(Probe);
      $.probe.elementItems = $.list = [1];
      $.list.push(2);
    });
    expect(app.find('x-probe').items).to.eql([1]);
    await app.act(({ $ }) => ($.probe.elementItems = $.list));
    expect(app.find('x-probe').items).to.eql([1, 2]);
  });

  it('are sent only if the app sets them, or a subclass overrides their default', async () => {
    const app = await launch();
    await app.act(({ view, Probe }) =>
      view.add([Probe, Probe.with({ count: 3, private: 'stays here' }), { module: Probe, text: 'a' }]),
    );
    expect(
      app.findAll('x-probe').map((probe) => [probe.history.slice(0, -1), probe.attributes.length, probe.textContent]),
    ).to.eql([
      [[], 0, ''],
      [[['count', 3]], 0, ''],
      [[['text', 'a']], 0, ''],
    ]);
  });

  it('leave no attribute for false, except where "false" means something', async () => {
    const app = await launch();
    await app.act(({ view }) =>
      view.add({ vdom: { tag: 'x-probe', open: false, quiet: false, loud: true, 'aria-expanded': false } }),
    );
    const probe = app.find('x-probe');
    expect(probe.open).to.equal(false);
    expect([...probe.attributes].map(({ name, value }) => [name, value])).to.eql([
      ['loud', ''],
      ['aria-expanded', 'false'],
    ]);
  });

  it('leave out a native text or number that is false, as a condition gives it', async () => {
    const app = await launch();
    await app.act(({ view }) =>
      view.add({ vdom: { tag: 'a', href: '#a', title: false, tabIndex: false, role: false, ariaExpanded: false } }),
    );
    await app.act(({ view }) => view.items[0].changeVdomRootKey('href', false));
    expect(app.find('a').outerHTML).to.equal('<a aria-expanded="false"></a>');
  });

  it('reach an element whose constructor sets an attribute', async () => {
    const tag = define(
      class extends ProbeElement {
        constructor() {
          super();
          this.role = 'button';
        }
      },
    );
    const app = await launch();
    await app.act(({ view }, tag) => view.add({ vdom: { tag, label: 'a' } }), tag);
    expect(app.find('[role=button]').label).to.equal('a');
    await app.act(({ view }) => view.items[0].changeVdomRootKey('label', undefined));
    expect(app.find(tag).label).to.equal(new ProbeElement().label);
  });

  it('can be forced to be a property or an attribute', async () => {
    const app = await launch();
    await app.act(({ view }) =>
      view.add({ vdom: { tag: 'x-probe', props: { text: 'p', extra: 1 }, attrs: { label: 'a', key: 'k' } } }),
    );
    const probe = app.find('x-probe');
    expect(probe).to.include({ text: 'p', extra: 1, label: 'default' });
    expect(probe.outerHTML).to.equal('<x-probe label="a" key="k"></x-probe>');
  });

  it('reach the setter of an element that is defined later', async () => {
    const tag = freshTag();
    const app = await launch();
    await app.act(
      ({ view }, tag) => view.add({ vdom: { tag, label: 'first', role: 'note' } }).changeVdomRootKey('count', 2),
      tag,
    );
    const element = app.find(tag);
    expect(element.getAttribute('role')).to.equal('note');
    customElements.define(tag, class extends ProbeElement {});
    await until(() => element.count === 2);
    expect(element.history).to.deep.include(['label', 'first']);
    expect(Object.keys(element)).to.eql(['history']);
  });

  it('return to the element’s default on unset()', async () => {
    const app = await launch();
    await app.act(({ view, Probe, native }) =>
      view.add([
        { module: Probe, label: 'x', open: false },
        { module: native.Input, maxLength: 3, placeholder: 'p' },
      ]),
    );
    const configs = await app.act(
      ({
        view: {
          items: [probe, input],
        },
      }) => {
        for (const name of ['label', 'open']) probe.unset(name);
        for (const name of ['maxLength', 'placeholder']) input.unset(name);
        return [probe.label, probe.open, input.maxLength];
      },
    );
    expect(configs).to.eql(['default', true, -1]);
    expect(app.find('x-probe')).to.include({ label: 'default', open: true });
    expect(app.find('input').outerHTML).to.equal('<input>');
  });

  it('let null, an empty string, 0 and false cross as themselves', async () => {
    const app = await launch();
    const values = [null, '', 0, false];
    const read = await app.run(({ view, Probe }, values) => {
      const probe = view.add(Probe);
      return Promise.all(values.map((label) => (probe.set({ label }), probe.read('label'))));
    }, values);
    expect(read).to.eql(values);
  });

  it('never put the word null in a native element', async () => {
    const app = await launch();
    await app.act(({ view }) =>
      view.add({ vdom: { tag: 'input', value: null, placeholder: null, title: null, text: null } }),
    );
    expect(app.find('input')).to.include({ value: '', outerHTML: '<input>' });
  });

  describe('of a select', () => {
    const selectValue = (app) => app.run(({ view }) => view.items[0].value);

    it('wait for options that come later, and outlast their replacement', async () => {
      const app = await launch();
      await app.act(({ view, native }) => view.add({ module: native.Select, value: 'b' }));
      for (const [options, shown] of [
        [['a'], ''],
        [['a', 'b'], 'b'],
        [['c'], ''],
        [['c', 'b'], 'b'],
      ]) {
        await app.act(({ view }, options) => (view.items[0].options = options), options);
        expect([app.find('select').value, await selectValue(app)]).to.eql([shown, 'b']);
      }
    });

    it('wait for the options’ tag to be defined', async () => {
      const library = slowLibrary();
      class Picker extends HTMLElement {
        #value = '';
        get value() {
          return this.#value;
        }
        set value(value) {
          this.#value = [...this.children].some((option) => option.label === value) ? value : '';
          this.dispatchEvent(new Event('change'));
        }
      }
      const tag = define(Picker);
      const app = await launch({ addons: [library.addon] });
      await app.run(
        ({ view, wrap }, tag, option) => {
          const Select = wrap({ tag, configs: { value: '' }, sync: { value: 'change' } });
          return view.add({ module: Select, value: 'b', items: [{ vdom: { tag: option, label: 'b' } }] }).read('value');
        },
        tag,
        library.tag,
      );
      expect([app.find(tag).value, await selectValue(app)]).to.eql(['', 'b']);
      library.finish();
      await app.act(() => {});
      expect([app.find(tag).value, await selectValue(app)]).to.eql(['b', 'b']);
    });

    it('tell the worker which option shows when it chose none', async () => {
      const app = await launch();
      await app.act(({ view, native }) => view.add({ module: native.Select, options: ['a', 'b'] }));
      expect(await selectValue(app)).to.equal('a');
    });
  });

  class Gauge extends HTMLElement {
    min = 0;
    max = 100;
    #level = 0;
    get level() {
      return this.#level;
    }
    set level(level) {
      this.#level = Math.max(this.min, Math.min(this.max, level));
    }
  }
  for (const [subject, tag, name, more] of [
    ['a range input', 'input', 'value', { type: 'range' }],
    ['an element that clamps', define(Gauge), 'level', {}],
  ]) {
    it(`of ${subject} are not clamped by a bound that is set with them, in any key order`, async () => {
      const orders = permutations(Object.entries({ [name]: 500, min: 200, max: 1000, ...more })).map(
        Object.fromEntries,
      );
      const app = await launch();
      await app.act(
        ({ view, wrap }, tag, name, orders) => {
          const module = wrap({ tag, configs: { [name]: 0, min: 0, max: 100, type: '' }, sync: { [name]: 'input' } });
          view.add(orders.map((configs) => ({ module, ...configs })));
          for (const configs of orders) view.add(module).set(configs);
        },
        tag,
        name,
        orders,
      );
      expect(new Set(app.findAll(tag).map((element) => +element[name]))).to.eql(new Set([500]));
    });
  }

  it('can name an addon’s function, also inside a value', async () => {
    const app = await launch({
      addons: [{ name: 'units', functions: { suffix: (unit, value) => `${value} ${unit}` } }],
    });
    await app.act(({ view, Probe, addonFunction }) =>
      view.add({
        module: Probe,
        label: addonFunction('units', 'suffix', 'km'),
        data: [{ format: addonFunction('units', 'suffix', 'm') }],
      }),
    );
    const probe = app.find('x-probe');
    expect([probe.label(1), probe.data[0].format(2)]).to.eql(['1 km', '2 m']);
    await app.act(({ view, addonFunction }) => (view.items[0].label = addonFunction('units', 'sufix')));
    expect(await app.nextError())
      .to.include({ code: 'no-such-method' })
      .and.property('message')
      .contain('sufix');
  });

  it('refuse any other function at the assignment, and the rest is sent', async () => {
    const app = await launch();
    const [error, data] = await app.act(async ({ view, Probe, failure }) => {
      const probe = view.add(Probe);
      return [await failure(() => probe.set({ label: 'before', data: { deep: [() => {}] }, count: 1 })), probe.data];
    });
    expect(error.code).to.equal('not-cloneable');
    expect(error.message).to.contain('"data"').and.contain('x-probe').and.contain('addonFunction');
    expect(data).to.equal(null);
    expect(app.find('x-probe')).to.include({ label: 'before', data: null, count: 1 });
  });

  it('can refer to a component, also one that comes later or is re-mounted', async () => {
    const app = await launch();
    await app.act(({ view, create, Component, Probe, $ }) => {
      $.anchor = create(Component, { vdom: { tag: 'button' } });
      view.add([{ module: Probe, data: $.anchor }, $.anchor]);
    });
    expect(app.find('x-probe').data).to.equal(app.find('button'));
    await app.act(({ $ }) => ($.anchor.unmount(), $.anchor.mount()));
    expect(app.find('x-probe').data).to.equal(app.find('button'));
  });
});
