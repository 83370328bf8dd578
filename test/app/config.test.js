import { expect } from 'chai';
import '../fixtures/elements.js';
import { launch } from '../harness/launch.js';

describe('configs', () => {
  let app;
  beforeEach(async () => (app = await launch()));

  it('run their hooks, for a default too, and after the class’s fields are set', async () => {
    const log = await app.act(({ Component, view, log }) => {
      class Counter extends Component.with({ count: 0, vdom: { tag: 'button' } }) {
        unit = 'x';
        beforeSetCount(value) {
          return Math.max(0, value);
        }
        afterSetCount(value, oldValue) {
          log.push([value, oldValue]);
          this.changeVdomRootKey('text', `${value}${this.unit}`);
        }
      }
      const [counter] = view.add([Counter, { module: Counter, count: 2, vdom: { tag: 'b' } }]);
      for (const count of [1, 1, -5]) counter.count = count;
      return log;
    });
    expect(log).to.eql([
      [0, undefined],
      [2, undefined],
      [1, 0],
      [0, 1],
    ]);
    expect(app.root.firstChild.innerHTML).to.equal('<button>0x</button><b>2x</b>');
  });

  it('are read through beforeGet, and live on the prototype', async () => {
    const result = await app.run(({ Component, create }) => {
      class Tag extends Component.with({ name: 'a' }) {
        beforeGetName(name) {
          return `#${name}`;
        }
      }
      const tag = create(Tag, { name: 'b' });
      return [tag.name, Object.keys(tag)];
    });
    expect(result).to.eql(['#b', []]);
  });

  it('show each hook in set() all the new values', async () => {
    const log = await app.run(({ Configurable, create, log }) => {
      class Range extends Configurable.with({ from: 0, to: 0 }) {
        beforeSetFrom(from) {
          return Math.min(from, this.to);
        }
        afterSetFrom() {
          log.push([this.from, this.to]);
        }
      }
      create(Range).set({ from: 5, to: 9 });
      return log;
    });
    expect(log).to.eql([
      [0, 0],
      [5, 9],
    ]);
  });

  it('announce a change once if another config’s hook makes it over in the same set()', async () => {
    const log = await app.run(({ Field, create, log }) => {
      class Measure extends Field.with({ unit: '' }) {
        afterSetUnit(unit) {
          if (unit) this.value += unit;
        }
      }
      create(Measure, { listeners: { change: ({ value }) => log.push(value) } }).set({ unit: 'm', value: '1' });
      return log;
    });
    expect(log).to.eql(['1m']);
  });

  it('show nothing of a value that set() refuses, and all of the others', async () => {
    const code = await app.act(async ({ Component, view, failure }) => {
      class Pinned extends Component {
        beforeSetHidden() {
          return false;
        }
      }
      const [pinned, other] = view.add([Pinned, Component]);
      pinned.set({ cls: 'a', hidden: true });
      return (await failure(() => other.set({ cls: 'b', style: 'color: red' }))).code;
    });
    expect(code).to.equal('invalid-config');
    expect(app.root.firstChild.innerHTML).to.equal('<div class="a"></div><div class="b"></div>');
  });

  it('may have a hook that mounts the component as it is created', async () => {
    const label = await app.run(({ create, Probe }) => {
      class Toast extends Probe {
        afterSetOpen(open) {
          if (open) this.mount();
        }
      }
      return create(Toast, { open: true, label: 'Saved' }).call('getLabel');
    });
    expect(label).to.equal('Saved');
  });

  it('are missing from an instance made with new, which no container takes', async () => {
    const { message, count } = await app.run(async ({ view, Probe, failure }) => ({
      ...(await failure(() => view.add(new Probe()))),
      count: view.items.length,
    }));
    expect(message).to.match(/^Make Probe .* with create\(\)/);
    expect(count).to.equal(0);
  });

  it('copy an object default for each instance, and restore it on unset()', async () => {
    const result = await app.run(({ Component, create }) => {
      const Base = Component.with({ tags: { list: ['base'] } });
      const Sub = Base.with({ tags: { list: ['sub'] } });
      const [first, second] = [create(Sub), create(Sub)];
      first.tags.list.push('mine');
      const changed = [...first.tags.list];
      first.unset('tags');
      return [changed, first.tags.list, second.tags.list, create(Base).tags.list];
    });
    expect(result).to.eql([['sub', 'mine'], ['sub'], ['sub'], ['base']]);
  });

  const MISTAKES = [
    [
      'a misspelt name',
      ({ create, Probe }) => create(Probe, { lable: 'a' }),
      'unknown-config',
      'Probe has no config "lable". Did you mean "label"?',
    ],
    ['a misspelt name in set()', ({ view }) => view.set({ Hidden: true }), 'unknown-config', '"hidden"'],
    [
      'a hook with no config',
      ({ create, Probe }) =>
        create(
          class extends Probe {
            afterSetLable() {}
          },
        ),
      'unknown-config',
      '"afterSetLabel"',
    ],
    [
      'a field that hides a config',
      ({ create, Probe }) =>
        create(
          class extends Probe {
            label = 'a';
          },
        ),
      'unknown-config',
      'hides',
    ],
    ['a config that hides a method', ({ Component }) => Component.with({ destroy: true }), 'invalid-config', 'destroy'],
    [
      'a reserved name in wrap()',
      ({ wrap }) => wrap({ tag: 'x-a', configs: { items: [] } }),
      'invalid-config',
      'elementItems',
    ],
    [
      'a synced name that is no config',
      ({ wrap }) => wrap({ tag: 'x-a', configs: { value: 0 }, sync: { valeu: 'a' } }),
      'unknown-config',
      '"value"',
    ],
    [
      'a listener that is no function',
      ({ create, Probe }) => create(Probe, { listeners: { mount: 5 } }),
      'invalid-config',
      'mount',
    ],
    ['an id that is taken', ({ view }) => view.add([{ id: 'a' }, { id: 'a' }]), 'invalid-config', '"a"'],
    ['an unknown ntype', ({ view }) => view.add({ ntype: 'porbe' }), 'unknown-config', '"probe"'],
    ['a module that is missing', ({ view }) => view.add({ module: undefined }), 'invalid-config', 'module'],
    ['a class that is none of the kit’s', ({ create }) => create(Map), 'invalid-config', 'Map'],
    ['a style given as text', ({ view }) => (view.style = 'color: red'), 'invalid-config', 'object'],
    [
      'two siblings with one key',
      ({ view }) => view.add({ vdom: { cn: [{ key: 1 }, { key: 1 }] } }),
      'invalid-config',
      '"1"',
    ],
    ['a second app()', ({ app }) => app({ mainView() {} }), 'invalid-config', 'already'],
  ];
  it('explain each mistake', async () => {
    for (const [mistake, make, code, hint] of MISTAKES) {
      const error = await app.run(make).then(
        () => ({ message: 'no error' }),
        (error) => error,
      );
      expect(error.message, mistake).to.contain(hint);
      expect(error.code, mistake).to.equal(code);
    }
    expect(app.root.innerHTML).to.equal('<div></div>');
  });

  it('reserve every name that a wrapper inherits', async () => {
    const unreserved = await app.run(async ({ wrap, load }) => {
      const { RESERVED_NAMES } = await load('/src/app/wrap/reserved-names.ts');
      const names = [];
      let owner = wrap({ tag: 'x-a', configs: { value: 0 }, field: 'value' }).prototype;
      for (; owner !== Object.prototype; owner = Object.getPrototypeOf(owner))
        names.push(...Object.getOwnPropertyNames(owner));
      return names.filter((name) => name !== 'constructor' && !RESERVED_NAMES.includes(name));
    });
    expect(unreserved).to.eql(['value', 'name']);
  });
});

describe('a component’s own events', () => {
  it('reach listeners in order, until they unsubscribe or the listeners config is replaced', async () => {
    const app = await launch();
    const log = await app.run(({ create, Component, log }) => {
      const source = create(Component, {
        listeners: { pick: ({ colour, component }) => log.push([colour, component === source]) },
      });
      const stop = source.on('pick', () => log.push('second'));
      source.fire('pick', { colour: 'red' });
      stop();
      source.listeners = { pick: () => log.push('replaced'), destroy: () => log.push('destroy') };
      try {
        source.listeners = { pick: () => log.push('refused'), destroy: 5 };
      } catch ({ code }) {
        log.push(code);
      }
      source.fire('pick');
      source.destroy();
      source.destroy();
      source.fire('pick');
      return log;
    });
    expect(log).to.eql([['red', true], 'second', 'invalid-config', 'replaced', 'destroy']);
  });
});
