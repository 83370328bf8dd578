import { expect } from 'chai';
import '../fixtures/elements.js';
import { type } from '../harness/input.js';
import { launch } from '../harness/launch.js';

describe('models', () => {
  let app;
  const labels = () => app.findAll('x-probe').map(({ label }) => label);
  beforeEach(async () => (app = await launch()));

  it('form a chain, in which the nearest with the key is read and written', async () => {
    const data = await app.act(({ view, create, Model, Probe }) => {
      const outer = create(Model, { data: { user: { name: 'Ada' }, count: 1 } });
      const bind = { label: (data) => `${data.user.name} ${data.count}` };
      const box = view.add({
        model: outer,
        items: [
          { module: Probe, bind },
          { module: Probe, bind, model: { module: Model, data: { count: 10 } } },
        ],
      });
      const inner = box.items[1].getModel();
      inner.setData({ 'user.name': 'Grace', count: 11, fresh: true });
      return [outer.data, inner.data, inner.getData('user.name'), box.items[0].getModel() === outer];
    });
    expect(data).to.eql([{ user: { name: 'Grace' }, count: 1 }, { count: 11, fresh: true }, 'Grace', true]);
    expect(labels()).to.eql(['Grace 1', 'Grace 11']);
  });

  it('run a binding only for what it has read, once for each change', async () => {
    const runs = await app.run(({ view, create, Model, Probe, log }) => {
      const model = create(Model, { data: { user: { name: 'Ada', age: 36 }, short: true, tags: ['a'] } });
      const noting = (name, read) => (data) => (log.push(name), read(data));
      const bind = {
        label: noting('label', (data) => (data.short ? data.user.name : data.user.age)),
        data: noting('data', (data) => data.user),
        count: noting('count', (data) => data.tags.length),
      };
      const probe = view.add({ module: Probe, model, bind });
      const changes = [
        { 'user.age': 37 },
        { user: { name: 'Ada', age: 1 } },
        { 'user.name': 'Ada' },
        { short: false, 'user.name': 'G' },
        { 'tags.1': 'b' },
      ];
      return [
        ...changes.map((change) => ((log.length = 0), model.setData(change), log.toSorted().join())),
        probe.data,
        probe.count,
      ];
    });
    expect(runs).to.eql(['data', 'data', '', 'data,label', 'count', { name: 'G', age: 1 }, 2]);
  });

  it('are found anew when a component moves, or a model or key comes later', async () => {
    const steps = await app.act(({ view, create, Model, Probe }) => {
      const probe = create(Probe, { bind: { label: 'name' } });
      const [first, second] = view.add(
        ['first', 'second'].map((name) => ({ model: { module: Model, data: { name } }, items: [] })),
      );
      return [
        () => {},
        () => first.add(probe),
        () => second.add({ items: [probe] }),
        () => (probe.model = Model),
        () => (probe.model.data = { name: 'own' }),
      ].map((step) => (step(), probe.label));
    });
    expect(steps).to.eql(['default', 'first', 'second', 'second', 'own']);
  });

  it('leave edits and bound items alone when a move brings no other value', async () => {
    const kept = await app.act(({ view, Model, Field }) => {
      view.model = { module: Model, data: { name: 'Ada', rows: ['a'] } };
      const rows = { items: [], bind: { items: (data) => data.rows.map((text) => ({ vdom: { text } })) } };
      const [box, other] = view.add([{ items: [{ module: Field, bind: { value: 'name' } }, rows] }, { items: [] }]);
      const [field, { items: before }] = box.items;
      field.value = 'edited';
      other.add(box);
      const afterMove = [field.value, before[0].destroyed];
      other.remove(box, { keep: true });
      view.add(box);
      return [...afterMove, field.value];
    });
    expect(kept).to.eql(['edited', false, 'edited']);
  });

  it('tell one store or component from another', async () => {
    await app.act(({ view, create, Model, Store, List, Component }) => {
      const stores = [...'ab'].map((id) => create(Store, { data: [{ id }] }));
      const pages = [...'xy'].map((text) => create(Component, { vdom: { text } }));
      view.model = { module: Model, data: { at: 0 } };
      view.add([
        { module: List, item: ({ id }) => ({ text: id }), bind: { store: ({ at }) => stores[at] } },
        { items: [], bind: { items: ({ at }) => [pages[at]] } },
      ]);
      view.model.setData({ at: 1 });
    });
    expect(app.root.textContent).to.equal('by');
  });

  it('forget a view whose creation has failed, and name the keys that new data drops', async () => {
    const result = await app.run(async ({ view, create, Model, Probe, failure, log }) => {
      const [outer, shared] = [{ a: 1 }, { n: 0 }].map((data) => create(Model, { data }));
      const probe = { module: Probe, model: shared, bind: { count: ({ n }) => log.push(n) } };
      await failure(() => view.add([probe, { nonsense: true }]));
      view.add({ model: outer, items: [{ model: shared }] });
      log.length = 0;
      shared.setData({ a: 2, n: 1 });
      shared.on('change', ({ paths }) => log.push(paths));
      shared.data = { m: 1 };
      return [outer.data, log];
    });
    expect(result).to.eql([{ a: 2 }, [['m', 'n']]]);
  });

  it('release bindings on destroy, and go with a view only if they were made for it', async () => {
    const result = await app.run(({ view, create, Model, Probe, log }) => {
      const shared = create(Model, { data: { n: 0 } });
      const box = view.add({
        model: shared,
        items: [{ module: Probe, model: Model, bind: { count: ({ n }) => log.push(n) } }],
      });
      const own = box.items[0].model;
      box.destroy();
      log.length = 0;
      shared.setData({ n: 1 });
      return [log, shared.destroyed, own.destroyed];
    });
    expect(result).to.eql([[], false, true]);
  });

  it('are bound two ways to fields, which lose no key to a slow worker and start pristine', async () => {
    await app.act(({ view, create, Model, Field, Form, Probe, $ }) => {
      $.model = create(Model, { data: { user: { name: 'Ada' } } });
      const field = { module: Field, bind: { value: { twoWay: 'user.name' } } };
      $.form = create(Form, { items: [field, field, { module: Probe, bind: { label: 'user.name' } }] });
      view.add({ model: $.model, items: [$.form] });
    });
    expect(await app.run(({ $ }) => [$.form.dirty, $.form.items[0].value])).to.eql([false, 'Ada']);
    await app.run(({ $ }) => $.form.items[0].focus());
    app.find('x-field').shadowRoot.activeElement.select();
    const release = await app.block();
    await type('Grace');
    await release();
    expect(await app.act(({ $ }) => $.model.data)).to.eql({ user: { name: 'Grace' } });
    expect([...app.findAll('x-field').map(({ value }) => value), ...labels()]).to.eql(['Grace', 'Grace', 'Grace']);
    expect(await app.act(({ $ }) => ($.form.reset(), $.model.data))).to.eql({ user: { name: 'Ada' } });
  });

  it('explain a key that no model has, a wrong binding and a path that cannot be set', async () => {
    const errors = await app.act(async ({ view, create, Model, Probe, failure }) => {
      const model = create(Model, { data: { a: 1, b: 1 } });
      view.add({ module: Probe, model, bind: { label: (data) => data.usr.name } });
      const attempts = [
        () => view.add({ module: Probe, bind: { lable: 'a' } }),
        () => view.add({ module: Probe, bind: { label: { twoWay: 'a' } } }),
        () => model.setData({ b: 2, 'a.c': 1 }),
        () => view.getModel(),
        () => model.setData('b', 2),
      ];
      return [...(await Promise.all(attempts.map(failure))).map(({ message }) => message), model.data.b];
    });
    expect((await app.nextError()).message).to.contain('"usr"');
    ['Did you mean "label"', 'two-way', '"a.c"', 'has a model', 'takes an object'].forEach((hint, index) =>
      expect(errors[index]).to.contain(hint),
    );
    expect(errors[5]).to.equal(1);
  });

  it('set a value and its bound together, whatever else is bound to them', async () => {
    const value = await app.run(async ({ view, create, Model, Probe, native }) => {
      const model = create(Model, { data: { level: '50', max: 100 } });
      const range = { module: native.Input, type: 'range', bind: { value: { twoWay: 'level' }, max: 'max' } };
      await view.add({ model, items: [range, { module: Probe, bind: { label: 'level', count: 'max' } }] }).settled();
      const seen = [];
      for (const changes of [
        { max: 1000, level: '500' },
        { level: '5000', max: 9000 },
      ])
        seen.push(await (model.setData(changes), view.settled()).then(() => model.data.level));
      return seen;
    });
    expect(value).to.eql(['500', '5000']);
  });

  it('change no prototype, whatever the path', async () => {
    const result = await app.run(({ create, Model }) => {
      const model = create(Model, { data: { a: {} } });
      model.setData({ '__proto__.polluted': 1, 'a.__proto__.polluted': 2, 'constructor.prototype.polluted': 3 });
      return [{}.polluted, model.data.a.polluted, model.getData('a.constructor')];
    });
    expect(result).to.eql([undefined, undefined, undefined]);
  });
});
