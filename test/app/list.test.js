import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import fc from 'fast-check';
import { mwc } from 'worker-elements/addons/mwc';
import { launch, until } from '../harness/launch.js';

/** Long enough never to end by itself: the tests move the animations' time by hand. */
const LONG = 1_000_000;

let app;
const rows = () => [...app.find('#list').children];
const texts = () =>
  rows()
    .map((row) => row.textContent)
    .join('');
const row = (text) => rows().find((one) => one.textContent === text);
const frame = () => new Promise(requestAnimationFrame);
const animations = () => app.find('#list').getAnimations({ subtree: true });
const finish = () => (animations().forEach((one) => one.finish()), app.run(({ $ }) => $.list.finished()));

function seek(share) {
  // One that has ended is not rewound: the worker has been told, and is removing its item.
  const running = animations().filter(({ playState }) => playState === 'running');
  for (const animation of running) animation.currentTime = share * animation.effect.getTiming().duration;
}

function look(element) {
  const [box, origin] = [element, app.find('#list')].map((one) => one.getBoundingClientRect());
  return { x: box.x - origin.x, y: box.y - origin.y, opacity: +getComputedStyle(element).opacity };
}

function expectLook(element, { x, y, opacity }) {
  const actual = look(element);
  expect(actual.x, 'x').to.be.closeTo(x, 1);
  expect(actual.y, 'y').to.be.closeTo(y, 1);
  expect(actual.opacity, 'opacity').to.be.closeTo(opacity, 0.02);
}

/** A list of squares of 100 px, four to a line, one for each letter. */
async function open(letters, animate, options) {
  app = await launch(options);
  await app.act(
    ({ $, view, create, Store, List }, letters, animate) => {
      $.store = create(Store, { data: [...letters].map((id) => ({ id })) });
      $.list = view.add({
        module: List,
        id: 'list',
        style: { display: 'flex', flexWrap: 'wrap', width: '400px' },
        store: $.store,
        animate,
        item: ({ id, note }) => ({ text: id, title: note, style: { width: '100px', height: '100px' } }),
      });
    },
    letters,
    animate,
  );
}

/** Shows these letters in this order, and waits until the page has started the animation. */
async function show(letters) {
  await app.act(({ $ }, letters) => {
    $.store.set({
      filters: [({ id }) => letters.includes(id)],
      sorters: [(first, second) => letters.indexOf(first.id) - letters.indexOf(second.id)],
    });
  }, letters);
  await frame();
}

describe('a list', () => {
  it('follows its store, keeps the elements that stay, and loads no animation', async () => {
    await open('abc', false);
    const [a, , c] = rows();
    await show('ca');
    await app.act(({ $ }) => $.store.update('a', { note: '<b>' }));
    expect(rows()).to.have.ordered.members([c, a]);
    expect(a.title).to.equal('<b>');
    await app.act(({ $ }) => {
      $.store.get('c').note = 'in place';
      $.store.data = [...$.store.data];
    });
    expect(c.title).to.equal('in place');
    expect(performance.getEntriesByType('resource').filter(({ name }) => name.includes('/main/animate/'))).to.eql([]);
  });

  it('updates nested items in place, so that a field keeps its text', async () => {
    await open('ab', false);
    await app.act(({ $, native }) => {
      $.list.item = ({ id, note }) => ({
        items: [note && { vdom: { text: note } }, { module: native.Input, value: id }],
      });
      $.list.getItem('a').items[0].value = 'edited';
    });
    const input = app.find('input');
    await app.act(({ $ }) => $.store.update('a', { note: 'new' }));
    expect([texts(), app.find('input') === input, input.value]).to.eql(['new', true, 'edited']);
  });

  it('keeps typed text until the item gives another value, in a vdom, a model and a form', async () => {
    await open('a', false);
    await app.act(({ $, native: { Input }, Form, Model }) => {
      $.list.item = ({ note, value = 'first' }) => ({
        items: [
          { vdom: { cn: [note, { tag: 'input', value }] } },
          { module: Input, model: { module: Model, data: { value } }, bind: { value: { twoWay: 'value' } } },
          { module: Form, values: { value }, items: [{ module: Input, name: 'value' }] },
        ],
      });
    });
    const values = () => app.findAll('input').map(({ value }) => value);
    for (const input of app.findAll('input')) {
      input.value = 'typed';
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    await app.act(({ $ }) => $.store.update('a', { note: 'new' }));
    expect([texts(), ...values()]).to.eql(['new', 'typed', 'typed', 'typed']);
    await app.act(({ $ }) => $.store.update('a', { value: 'next' }));
    expect(values()).to.eql(['next', 'next', 'next']);
  });

  it("sees an edit inside a record when data is assigned again, and hands out the store's own records", async () => {
    await open('a', false);
    await app.act(({ $, Component }) => {
      const module = Component.with({ record: undefined });
      $.store.data = [{ id: 'a', tags: ['one'] }];
      $.list.item = (record) => ({ module, record, cls: record.tags });
      $.store.get('a').tags.push('two');
      $.store.data = [...$.store.data];
    });
    expect(rows()[0].className).to.equal('one two');
    const isOwn = await app.run(({ $ }) => {
      $.store.data = structuredClone($.store.data);
      return $.list.getItem('a').record === $.store.get('a');
    });
    expect(isOwn).to.equal(true);
  });

  it('keeps the lazy view that has come to show a record', async () => {
    await open('a', false);
    await app.act(({ $, load }) => {
      const module = () => load('/test/fixtures/lazy-view.js');
      $.list.item = ({ id, note }) => ({ module, name: note ?? id });
    });
    await until(() => texts() === 'Hello a');
    const [element] = rows();
    const name = await app.act(({ $ }) => ($.store.update('a', { note: 'b' }), $.list.getItem('a').name));
    expect([name, texts(), rows()[0] === element]).to.eql(['b', 'Hello b', true]);
  });

  it('lets go of a store that is replaced, and of any when destroyed or refused', async () => {
    await open('ab', false);
    const drawn = await app.act(async ({ $, create, Store, List, failure }) => {
      const drawn = [];
      const item = ({ id }) => (drawn.push(id), { text: id });
      const other = create(Store, { data: [{ id: 'x' }] });
      $.list.set({ item, store: other });
      await failure(() => create(List, { store: other, item, animate: 'yes' }));
      $.store.add({ id: 'c' });
      $.list.destroy();
      other.add({ id: 'y' });
      return drawn;
    });
    expect(drawn).to.eql(['x']);
  });

  it('reports an item that is refused, and shows the others', async () => {
    await open('a', false);
    await app.act(({ $ }) => {
      $.list.item = ({ id }) => (id === 'b' ? undefined : { vdom: { text: id } });
      $.store.add([{ id: 'b' }, { id: 'c' }]);
    });
    expect((await app.nextError()).message).to.contain('item function returned undefined');
    expect(texts()).to.equal('ac');
  });

  it('names what is wrong with a config', async () => {
    await open('a', false);
    const messages = await app.run(async ({ $, failure }) => {
      const configs = [
        { store: [] },
        { item: {} },
        { animate: { duration: -1 } },
        { animate: { time: 1 } },
        { items: [] },
      ];
      const attempts = [...configs.map((config) => () => $.list.set(config)), () => $.list.add({})];
      return (await Promise.all(attempts.map(failure))).map(({ message }) => message);
    });
    const expected = [/create\(Store/, /is a function/, /milliseconds/, /duration/, /its store/, /its store/];
    expected.forEach((pattern, index) => expect(messages[index]).to.match(pattern));
  });
});

describe('an animated list', () => {
  it('fades in, glides and fades out, all ending together, and leaves nothing behind', async () => {
    await open('abc', { duration: LONG });
    expect(animations()).to.eql([]);
    const markup = row('c').outerHTML;
    await app.act(({ $ }) => {
      $.leaver = $.list.getItem('a');
      $.store.remove('a');
      $.store.add({ id: 'd' });
    });
    await frame();
    expectLook(row('a'), { x: 0, y: 0, opacity: 1 });
    expectLook(row('c'), { x: 200, y: 0, opacity: 1 });
    expectLook(row('d'), { x: 200, y: 0, opacity: 0 });
    expect(row('a').inert).to.equal(true);
    expect(new Set(animations().map((one) => one.startTime + one.effect.getTiming().duration)).size).to.equal(1);

    seek(0.5);
    expect(look(row('c')).x).to.be.within(110, 190);
    for (const text of 'ad') expect(look(row(text)).opacity).to.be.within(0.1, 0.9);
    await finish();
    expect([texts(), row('c').outerHTML, animations()]).to.eql(['bcd', markup, []]);
    expect(await app.run(({ $ }) => $.leaver.destroyed)).to.equal(true);
  });

  it('leaves a row out of the form around it from the moment that it begins to fade, until it is called back', async () => {
    app = await launch();
    const values = await app.run(async ({ view, create, Form, List, Store, native }) => {
      const store = create(Store, { data: [{ id: 'a' }, { id: 'b' }] });
      const item = ({ id }) => ({ module: native.Input, name: id, value: id });
      const form = view.add({ module: Form, items: [{ module: List, store, item, animate: { duration: 60_000 } }] });
      await form.settled();
      store.remove('b');
      const without = form.values;
      store.add({ id: 'b' });
      return [without, form.values];
    });
    expect(values).to.eql([{ a: 'a' }, { a: 'a', b: 'b' }]);
  });

  it('turns round from where it is, and brings back an item that is fading out', async () => {
    await open('abcde', { duration: LONG });
    const elements = rows();
    await show('ecb');
    seek(0.3);
    const looks = elements.map(look);
    await show('abed');
    elements.forEach((element, index) => expectLook(element, looks[index]));
    await finish();
    expect(rows()).to.have.ordered.members([0, 1, 4, 3].map((index) => elements[index]));
    rows().forEach((element, index) => expectLook(element, { x: index * 100, y: 0, opacity: 1 }));
    expect(row('a').inert).to.equal(false);
  });

  it('brings back an item whose fade has ended before the worker has heard', async () => {
    await open('ab', { duration: LONG });
    const a = row('a');
    await show('b');
    const release = await app.block();
    const shown = show('ab');
    await frame();
    animations().forEach((one) => one.finish());
    await frame();
    await frame();
    await release();
    await shown;
    await finish();
    expect(rows()[0]).to.equal(a);
    expectLook(a, { x: 0, y: 0, opacity: 1 });
  });

  it('drops what has faded, though the changes never stop', async () => {
    await open('abc', { duration: LONG });
    await show('bc');
    seek(0.98);
    await show('cb');
    await until(() => texts() === 'cb');
    expect(animations()).not.to.eql([]);
  });

  it('takes a new duration in one write, for that list alone and in mid-flight', async () => {
    await open('abc', { duration: LONG });
    await app.act(({ $, view, List }) =>
      view.add({ module: List, id: 'other', store: $.store, item: $.list.item, animate: $.list.animate }),
    );
    await show('cb');
    const sent = [];
    const record = ({ data }) => Array.isArray(data) && sent.push(JSON.stringify(data.slice(1)));
    app.worker.addEventListener('message', record);
    await app.run(({ $ }) => void ($.list.animate = { duration: 1 }));
    app.worker.removeEventListener('message', record);
    expect(sent).to.have.length(1);
    expect(sent[0].match(/&animate/g)).to.have.length(1);
    expect(sent[0].length).to.be.below(60);
    await until(() => texts() === 'cb');
    expect(app.find('#other').children).to.have.length(3);
  });

  it('follows a resize in mid-flight, with no jump and no item left outside', async () => {
    await open('abcd', { duration: LONG });
    await show('cba');
    seek(0.3);
    const before = look(row('a'));
    app.find('#list').style.width = '200px';
    await frame();
    await frame();
    expectLook(row('a'), before);
    seek(0.99);
    expect(look(row('d')).x).to.be.closeTo(100, 1);
    await finish();
    expectLook(row('a'), { x: 0, y: 100, opacity: 1 });
  });

  it('keeps its place in a scrolled box that holds the items', async () => {
    await open('abcdef', { duration: LONG });
    await app.act(({ $ }) => {
      $.list.vdom = { cn: [{ id: 'box', flag: 'items', style: { height: '150px', overflow: 'auto' } }] };
    });
    app.find('#box').scrollTop = 450;
    const elements = [...app.find('#box').children];
    const looks = elements.map(look);
    await show('abcd');
    elements.forEach((element, index) => expectLook(element, looks[index]));
    await finish();
    expect(texts()).to.equal('abcd');
  });

  it('does not move for those who prefer reduced motion, from the moment that they say so', async function () {
    if (!navigator.userAgent.includes('Chrome')) this.skip();
    const prefer = (value) =>
      executeServerCommand('cdp', {
        method: 'Emulation.setEmulatedMedia',
        params: { features: [{ name: 'prefers-reduced-motion', value }] },
      });
    await open('abc', { duration: LONG });
    await show('cb');
    try {
      await prefer('reduce');
      await until(() => texts() === 'cb');
      await show('ab');
      await app.run(({ $ }) => $.list.finished());
      expect([texts(), animations()]).to.eql(['ab', []]);
    } finally {
      await prefer('');
    }
  });

  for (const [name, interrupt, expected] of [
    ['turned off', ({ $ }) => void ($.list.animate = false), 'cb'],
    ['mounted anew', ({ $ }) => ($.list.unmount(), $.list.mount()), 'cb'],
    ['destroyed', ({ $ }) => $.list.destroy(), ''],
  ]) {
    it(`ends at once when it is ${name}`, async () => {
      await open('abc', { duration: LONG });
      await app.run(({ $ }) => void ($.leaver = $.list.getItem('a')));
      await show('cb');
      await app.act(interrupt);
      expect(app.root.textContent).to.equal(expected);
      expect(app.root.getAnimations({ subtree: true })).to.eql([]);
      expect(await app.run(async ({ $ }) => (await $.list.finished(), $.leaver.destroyed))).to.equal(true);
    });
  }

  it('fades in wrapped elements whose library has yet to load', async () => {
    await open('', { duration: LONG }, { addons: [mwc] });
    await app.act(async ({ $, load }) => {
      const { Button } = await load('/wrappers/mwc/button.ts');
      $.list.item = ({ id }) => ({ module: Button, label: id });
      $.store.add([{ id: 'a' }, { id: 'b' }]);
    });
    await frame();
    expect(rows().map((one) => [one.label, look(one).opacity < 0.02])).to.eql([
      ['a', true],
      ['b', true],
    ]);
    await finish();
    await show('b');
    expect(look(rows()[1]).x).to.be.above(50);
    await finish();
    expect(rows().map((one) => one.label)).to.eql(['b']);
  });

  it('ends equal to its store after any changes in mid-animation, with no jump and no item ever twice', async () => {
    const letters = [...'abcdefghij'];
    await open(letters.join(''), { duration: LONG });
    let doubled = false;
    const observer = new MutationObserver(() => (doubled ||= new Set(texts()).size !== rows().length));
    observer.observe(app.find('#list'), { childList: true });

    const change = fc.oneof(
      fc.record({ filters: fc.subarray(letters).map((value) => [{ property: 'id', operator: 'in', value }]) }),
      fc.record({
        sorters: fc.array(
          fc.record({ property: fc.constantFrom('id', 'rank'), direction: fc.constantFrom('asc', 'desc') }),
          { maxLength: 2 },
        ),
      }),
      fc.record({ toggle: fc.constantFrom(...letters) }),
      fc.record({
        data: fc
          .shuffledSubarray(letters, { minLength: 5 })
          .map((ids) => ids.map((id, index) => ({ id, rank: index % 3 }))),
      }),
    );
    const step = fc.tuple(fc.array(change, { minLength: 1, maxLength: 3 }), fc.constantFrom(0, 0.2, 0.6, 0.99, 1));
    const property = fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 6 }), async (steps) => {
      for (const [changes, share] of steps) {
        const looks = new Map(rows().map((element) => [element, look(element)]));
        await app.act(
          ({ $: { store } }, changes) => {
            for (const { toggle, ...configs } of changes) {
              if (!toggle) store.set(configs);
              else if (!store.remove(toggle).length) store.add({ id: toggle });
            }
          },
          JSON.parse(JSON.stringify(changes)),
        );
        await frame();
        for (const [element, before] of looks) if (before.opacity > 0.02) expectLook(element, before);
        seek(share);
      }
      await finish();
      const [expected, kept] = await app.run(({ $ }) => [$.store.items.map(({ id }) => id), $.list.items.length]);
      expect([texts(), kept, doubled, animations()]).to.eql([expected.join(''), expected.length, false, []]);
      rows().forEach((element, index) =>
        expectLook(element, { x: (index % 4) * 100, y: (index >> 2) * 100, opacity: 1 }),
      );
    });
    await fc.assert(property, { seed: 7, numRuns: 15, endOnFailure: true, includeErrorInReport: true });
    observer.disconnect();
  });
});
