import { expect } from 'chai';
import { click, press, type } from '../harness/input.js';
import { launchForm } from '../harness/launch-form.js';
import { until } from '../harness/launch.js';
import { untilStill } from '../harness/stillness.js';

/**
 * Starts an app with some controls, in a form or alone. `is` names an item's wrapper. An item with a `reference` is
 * kept in `$`, and logs its changes.
 */
async function launchControls(items, { inForm = true } = {}) {
  const app = await launchForm(() => ({}));
  await app.act(
    ({ $, log, view, create, mwc }, items, inForm) => {
      $.make = ({ is, items = [], ...config }) => {
        const made = create(mwc[is], { ...config, items: items.map($.make) });
        const { reference } = config;
        if (reference) ($[reference] = made).on('change', ({ value, source }) => log.push([reference, value, source]));
        return made;
      };
      (inForm ? $.form : view).add(items.map($.make));
    },
    items,
    inForm,
  );
  return app;
}

const options = (values, is = 'ListItem') => [...values].map((value) => ({ is, value, text: value.toUpperCase() }));
const inner = (element, selector) => element.shadowRoot.querySelector(selector);
const shownText = (select) => inner(select, '.mdc-select__selected-text').textContent;
const inlineError = (field) =>
  inner(field, '.mdc-select--invalid, .mdc-text-field--invalid') && inner(field, '#helper-text').textContent;
const logged = (app, count) => app.until(({ log }, count) => log.length >= count && log, count);

async function choose(select, index) {
  const heard = new Set();
  for (const type of ['opened', 'closed']) select.addEventListener(type, () => heard.add(type), { once: true });
  // mwc ignores a click that comes soon after another.
  await until(() => !select.mdcFoundation.recentlyClicked);
  await click(select);
  await until(() => heard.has('opened'));
  await untilStill(select.children[index]);
  await click(select.children[index]);
  await until(() => heard.has('closed'));
}

const space = async (element) => (element.focus(), type(' '));
const toggle = { values: [false, true], edits: { click, key: space } };
const CONTROLS = [
  { is: 'Checkbox', tag: 'mwc-checkbox', config: 'checked', ...toggle, shows: (box) => inner(box, 'input').checked },
  { is: 'Radio', tag: 'mwc-radio', config: 'checked', ...toggle, shows: (radio) => inner(radio, 'input').checked },
  {
    is: 'Switch',
    tag: 'mwc-switch',
    config: 'selected',
    ...toggle,
    shows: (element) => inner(element, 'button').getAttribute('aria-checked') === 'true',
  },
  {
    is: 'Slider',
    tag: 'mwc-slider',
    config: 'value',
    with: { step: 50 },
    values: [0, 50],
    edits: { click, key: (slider) => (inner(slider, 'input').focus(), press('ArrowRight')) },
    shows: (slider) => +inner(slider, 'input').value,
  },
  {
    is: 'Select',
    tag: 'mwc-select',
    config: 'value',
    with: { items: options('ab') },
    values: ['', 'a'],
    edits: { click: (select) => choose(select, 0), key: (select) => (select.focus(), press('a')) },
    shows: (select) => shownText(select).toLowerCase(),
  },
  {
    is: 'TextArea',
    tag: 'mwc-textarea',
    config: 'value',
    values: ['', 'a'],
    edits: { key: (area) => click(area).then(() => type('a')) },
    shows: (area) => inner(area, 'textarea').value,
  },
];

for (const { is, tag, config, values, edits, shows, with: more } of CONTROLS) {
  const [initial, edited] = values;
  const item = { is, reference: 'x', name: 'x', ...more };

  describe(tag, () => {
    for (const [how, edit] of Object.entries(edits)) {
      it(`tells an edit by ${how} from the app’s writes`, async () => {
        const app = await launchControls([item], { inForm: false });
        await edit(app.find(tag));
        await logged(app, 1);
        for (const value of [initial, edited]) {
          await app.act(({ $ }, config, value) => ($.x[config] = value), config, value);
          expect(shows(app.find(tag))).to.equal(value);
        }
        expect(await app.log()).to.eql([
          ['x', edited, 'user'],
          ['x', initial, 'app'],
          ['x', edited, 'app'],
        ]);
      });
    }

    it('goes back when the worker refuses an edit, each time', async () => {
      const app = await launchControls([item], { inForm: false });
      await app.run(
        ({ $ }, config, initial) => $.x.on('change', ({ source }) => source === 'user' && ($.x[config] = initial)),
        config,
        initial,
      );
      for (const count of [2, 4]) {
        await (edits.click ?? edits.key)(app.find(tag));
        await logged(app, count);
        await until(() => shows(app.find(tag)) === initial);
        expect(await app.act(({ $ }, config) => $.x[config], config)).to.equal(initial);
      }
    });

    it('is reset by its form', async () => {
      const app = await launchControls([item]);
      await edits.key(app.find(tag));
      await app.until(({ $ }) => $.form.dirty);
      await app.act(({ $ }) => $.form.reset());
      expect(shows(app.find(tag))).to.equal(initial);
      expect(await app.run(({ $ }, config) => [$.x[config], $.form.dirty], config)).to.eql([initial, false]);
    });
  });
}

describe('mwc controls in a form', () => {
  const group = (is, name, more) => [...'ab'].map((value) => ({ is, name, value, ...more }));

  it('give and take values of the right type', async () => {
    const app = await launchControls([
      { is: 'Checkbox', name: 'box' },
      ...group('Checkbox', 'boxes'),
      ...group('Radio', 'radio'),
      { is: 'Switch', name: 'on' },
      { is: 'Slider', name: 'level', step: 10 },
      { is: 'List', multi: true, items: group('CheckListItem', 'checks') },
      { is: 'List', items: group('RadioListItem', 'pick', { group: 'pick' }) },
    ]);
    const empty = { box: false, boxes: [], radio: null, on: false, level: 0, checks: [], pick: null };
    expect(await app.values()).to.eql(empty);
    const all = app.findAll('mwc-checkbox, mwc-radio, mwc-switch, mwc-slider, mwc-list > *');
    for (const element of all) await click(element);
    await app.rest();
    const both = ['a', 'b'];
    expect(await app.values()).to.eql({
      box: true,
      boxes: both,
      radio: 'b',
      on: true,
      level: 50,
      checks: both,
      pick: 'b',
    });

    const values = { box: false, boxes: ['b'], radio: 'a', on: false, level: 20, checks: ['a'], pick: 'a' };
    await app.act(({ $ }, values) => ($.form.values = values), values);
    expect(all.map((element) => +(element.checked ?? element.selected ?? element.value))).to.eql([
      0, 0, 1, 1, 0, 0, 20, 1, 0, 1, 0,
    ]);
    expect(await app.values()).to.eql(values);
  });

  it('hold to `required`', async () => {
    const app = await launchControls([
      { is: 'Checkbox', name: 'box', required: true },
      ...group('Radio', 'radio', { required: true }),
      { is: 'Switch', name: 'on', required: true },
      { is: 'Select', name: 'select', required: true, items: options('ab') },
    ]);
    const { errors } = await app.validate();
    expect(errors).to.have.keys('box', 'radio', 'on', 'select');
    for (const message of Object.values(errors)) expect(message).to.match(/\w/);
    for (const tag of ['mwc-checkbox', 'mwc-radio', 'mwc-switch']) {
      await click(app.findAll(tag).at(-1));
      // An error that goes moves the controls after it.
      await app.rest();
    }
    await choose(app.find('mwc-select'), 1);
    expect(await app.validate()).to.eql({ valid: true, errors: {} });
    await until(() => !app.find('.we-field-error') && !inlineError(app.find('mwc-select')));
  });

  for (const { is, tag, with: more } of CONTROLS.slice(-2)) {
    it(`show an error inside ${tag}, through focus, blur and a new value, until a reset`, async () => {
      const app = await launchControls([
        { is, reference: 'x', name: 'x', required: true, ...more },
        { is: 'Checkbox' },
      ]);
      const field = app.find(tag);
      await app.act(({ $ }) => $.x.set({ value: 'a', validator: () => '<b>No</b>' }));
      await app.validate();
      await until(() => inlineError(field) === '<b>No</b>');
      await app.act(({ $ }) => $.x.focus());
      await press('Tab');
      await app.act(({ $ }) => ($.x.value = 'b'));
      await app.rest();
      expect(inlineError(field)).to.equal('<b>No</b>');
      expect(app.find('.we-field-error')).to.equal(null);
      await app.act(({ $ }) => $.form.reset());
      await app.rest();
      expect([field.value, inlineError(field)]).to.eql(['', null]);
    });
  }
});

describe('mwc radio buttons', () => {
  const radios = [...'ab'].map((value) => ({
    is: 'Radio',
    reference: value,
    name: 'r',
    value,
    checked: value === 'a',
  }));

  it('turn each other off in the worker, by click, by arrow key and by code', async () => {
    const app = await launchControls(radios, { inForm: false });
    await click(app.findAll('mwc-radio')[1]);
    await press('ArrowLeft');
    await logged(app, 4);
    await app.act(({ $ }) => ($.b.checked = true));
    expect((await app.log()).join(' ')).to.equal(
      'a,false,user b,true,user b,false,user a,true,user b,true,app a,false,app',
    );
  });

  it('go back to the earlier one when the worker insists', async () => {
    const app = await launchControls(radios, { inForm: false });
    await app.run(({ $ }) => $.b.on('change', ({ value }) => value && ($.a.checked = true)));
    await click(app.findAll('mwc-radio')[1]);
    await app.until(({ $, log }) => log.length && $.a.checked && !$.b.checked);
    expect(app.findAll('mwc-radio').map(({ checked }) => checked)).to.eql([true, false]);
  });
});

describe('the options of an mwc select', () => {
  const select = (more) => ({ is: 'Select', reference: 'x', name: 'x', value: 'b', required: true, ...more });
  const frame = () => new Promise(requestAnimationFrame);

  for (const early of ['', 'z']) {
    it(`may come after its value (it has ${early.length} at first), and after the user has passed through`, async () => {
      const app = await launchControls([select({ items: options(early) }), { is: 'Checkbox' }]);
      // mwc looks for options once more, a frame after its first render.
      await frame();
      await app.act(({ $ }) => $.x.focus());
      await press('Tab');
      await app.validate();
      await app.act(({ $ }, items) => $.x.add(items.map($.make)), options('ab'));
      expect(shownText(app.find('mwc-select'))).to.equal('B');
      expect(await app.validate()).to.eql({ valid: true, errors: {} });
      expect(await app.log()).to.eql([]);
    });
  }

  it('may be defined after its value', async () => {
    const app = await launchControls([select()]);
    await app.act(({ $, Component }) =>
      $.x.add([...'ab'].map((value) => ({ module: Component, vdom: { tag: 'late-item', value, text: value } }))),
    );
    await frame();
    customElements.define('late-item', class extends customElements.get('mwc-list-item') {});
    await until(() => shownText(app.find('mwc-select')) === 'b');
    expect(await app.act(({ $, log }) => [$.x.value, log])).to.eql(['b', []]);
  });

  it('may be replaced, moved and renamed under the user’s choice', async () => {
    const app = await launchControls([select({ value: '', items: options('ab') })]);
    const element = app.find('mwc-select');
    await choose(element, 1);
    await app.act(({ $ }) => $.x.removeAll());
    expect(shownText(element)).to.equal('');
    await app.act(({ $ }, items) => $.x.add(items.map($.make)), options('bcd'));
    expect(shownText(element)).to.equal('B');
    await app.act(({ $ }) => $.x.insert(0, $.x.items[2]));
    await app.act(({ $ }) => ($.x.items[1].text = 'Bee'));
    expect(shownText(element)).to.equal('Bee');
    expect(await app.act(async ({ $ }) => [await $.x.index(), (await $.x.selected()).text])).to.eql([1, 'Bee']);
    expect(await app.log()).to.eql([['x', 'b', 'user']]);
  });

  it('count while the select is out of the DOM', async () => {
    const app = await launchControls([select({ value: '', items: options('ab') })]);
    await choose(app.find('mwc-select'), 0);
    await app.act(({ $ }) => $.x.unmount());
    const verdicts = await app.act(async ({ $ }) => {
      const verdicts = [];
      for ($.x.value of ['a', '', 'none', 'b']) {
        verdicts.push((await $.form.validate()).valid);
        // A form reveals an invalid field.
        $.x.unmount();
      }
      return verdicts;
    });
    expect(verdicts).to.eql([true, false, false, true]);
    await app.act(({ $ }) => $.x.mount());
    expect(shownText(app.find('mwc-select'))).to.equal('B');
    expect(await app.values()).to.eql({ x: 'b' });
  });
});

describe('mwc sliders', () => {
  it('judge a value by the limits that come with it, and fit one that is outside them', async () => {
    const app = await launchControls([{ is: 'Slider', reference: 'x', min: 10, max: 20 }]);
    const after = async (config) => {
      await app.act(({ $ }, config) => $.x.set(config), config);
      return [await app.run(({ $ }) => $.x.value), +inner(app.find('mwc-slider'), 'input').value];
    };
    expect(await after({})).to.eql([10, 10]);
    expect(await after({ value: 500, min: 200, max: 1000 })).to.eql([500, 500]);
    expect(await after({ max: 300 })).to.eql([300, 300]);
    expect(await after({ min: 0, max: 1, step: 0.1, value: 0.33 })).to.eql([0.3, 0.3]);
    expect((await app.log()).map(([, , source]) => source)).not.to.include('user');
  });

  it('move both ends of a range, past where the other was', async () => {
    const app = await launchControls([{ is: 'SliderRange', reference: 'x', valueStart: 10, valueEnd: 20 }]);
    const range = app.find('mwc-slider-range');
    const thumb = () => inner(range, '.mdc-slider__thumb.start').getBoundingClientRect().x;
    const before = thumb();
    await app.act(({ $ }) => $.x.set({ valueStart: 60, valueEnd: 80 }));
    await until(() => thumb() > before + range.offsetWidth * 0.4);
    inner(range, 'input.start').focus();
    for (const key of ['ArrowLeft', 'Tab', 'ArrowRight']) await press(key);
    await app.until(({ $ }) => $.x.valueStart === 59 && $.x.valueEnd === 81);
  });
});

describe('an mwc list', () => {
  it('tells which item the user chose, and keeps each item’s state', async () => {
    const app = await launchControls([{ is: 'List', reference: 'x', activatable: true, items: options('abc') }]);
    await app.act(({ $, log }) => $.x.onDom('action', ({ detail }) => log.push(detail.index)));
    await click(app.find('mwc-list-item'));
    for (const key of ['ArrowDown', 'Enter']) await press(key);
    expect(await logged(app, 2)).to.eql([0, 1]);
    await app.until(({ $ }) =>
      $.x.items.every((item, at) => item.selected === (at === 1) && item.activated === item.selected),
    );
    const answers = ({ $: { x } }) =>
      Promise.all([x.index(), x.getFocusedItemIndex(), x.elementItems().then((all) => all.length)]);
    expect(await app.run(answers)).to.eql([1, 1, 3]);
  });

  it('does not take what the app selects for the user’s choice', async () => {
    const items = [...'ab'].map((reference) => ({ is: 'RadioListItem', reference, group: 'g' }));
    const app = await launchControls([{ is: 'List', reference: 'x', items }]);
    await click(app.find('mwc-radio-list-item'));
    await app.act(({ $ }) => ($.b.selected = true));
    await app.act(({ $ }) => $.x.select(0));
    const [first, ...rest] = (await logged(app, 5)).map(String);
    expect(first).to.equal('a,true,user');
    expect(rest).to.have.members(['b,true,app', 'a,false,app', 'a,true,app', 'b,false,app']);
  });
});

describe('an mwc form field', () => {
  for (const { is, tag } of CONTROLS.slice(0, 3)) {
    it(`names a ${tag} that comes later, and passes it a click on the label`, async () => {
      const app = await launchControls([{ is: 'Formfield', reference: 'field', label: 'Agree' }]);
      await app.act(({ $ }, is) => $.field.add($.make({ is, reference: 'x' })), is);
      await until(() => inner(app.find(tag), 'button, input').getAttribute('aria-label') === 'Agree');
      await click(inner(app.find('mwc-formfield'), 'label'));
      await logged(app, 1);
      await app.act(({ $ }) => $.x.unset('checked' in $.x ? 'checked' : 'selected'));
      await app.act(({ $ }) => $.field.click());
      expect((await logged(app, 3)).join(' ')).to.equal('x,true,user x,false,app x,true,app');
    });
  }

  it('keeps an error clear of the space between control and label', async () => {
    const app = await launchControls([
      { is: 'Formfield', label: 'Agree', items: [{ is: 'Checkbox', name: 'x', required: true }] },
    ]);
    await app.validate();
    const note = (await until(() => app.find('.we-field-error'))).getBoundingClientRect();
    expect(note.left).to.be.at.least(inner(app.find('mwc-formfield'), 'label').getBoundingClientRect().right);
  });
});

describe('the wrappers of mwc’s controls', () => {
  const names =
    'TextArea Checkbox Radio Switch Slider SliderRange Select List ListItem CheckListItem RadioListItem Formfield';
  for (const is of names.split(' ')) {
    it(`${is} has a config for every public property, with the same default`, async () => {
      const app = await launchControls([{ is, reference: 'x' }]);
      const fresh = document.createElement(app.find('form').firstElementChild.localName);
      const properties = [...fresh.constructor.elementProperties]
        // A single slider's `valueEnd` is its `value`.
        .filter(([name, { state }]) => !state && !(is === 'Slider' && name === 'valueEnd'))
        .map(([name]) => [name, fresh[name] ?? null]);
      expect(properties.length).to.be.above(3);
      const configs = await app.run(
        ({ $: { x } }, properties) => properties.map(([name]) => [name, name in x ? (x[name] ?? null) : 'missing']),
        properties,
      );
      expect(configs).to.eql(properties);
    });
  }
});
