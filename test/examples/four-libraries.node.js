import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { wrapLibraries } from '../../scripts/wrap-libraries.js';
import { byRole, expectAccessible, expectText, openExample } from './open-example.js';

const hasFocus = (page, tag) => page.waitForFunction((wanted) => document.activeElement.closest(wanted), {}, tag);
const book = (page) => byRole(page, 'button', 'Book the room').click();

/** Waits until a field shows a text, or no longer does. Some libraries put it in the light DOM, and some deep inside. */
const shows = (page, tag, text, wanted = true) =>
  page.waitForFunction(
    (tag, text, wanted) => {
      const holds = (element) =>
        (element.textContent.trim() === text && element.checkVisibility()) ||
        [...element.children, ...(element.shadowRoot?.children ?? [])].some(holds);
      return holds(document.querySelector(tag)) === wanted;
    },
    {},
    tag,
    text,
    wanted,
  );

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

describe('the form of four libraries', () => {
  before(wrapLibraries);

  it('takes a booking by keyboard, with a value from each library, and resets them all', async (t) => {
    const page = await openExample(t, 'four-libraries');
    await expectText(page, 'output', '€180');

    await page.type('vaadin-combo-box input', 'Lisbon');
    await press(page, 'Tab');
    await hasFocus(page, 'wa-slider');
    await press(page, 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Tab', 'Space');
    await expectText(page, 'output', '€315');
    await press(page, 'Tab', 'ArrowRight');
    await expectText(page, 'output', '€455');
    await press(page, 'Tab');
    await hasFocus(page, 'md-outlined-text-field');
    await page.keyboard.type('guest@example.org');
    await press(page, 'Enter');

    await expectText(page, '.done h2', 'The Loft in Lisbon is yours');
    await expectText(page, '.done p', '€455 for 9, with lunch. Nothing was sent to guest@example.org.');
    await hasFocus(page, '.done h2');

    await byRole(page, 'button', 'Book another').click();
    await hasFocus(page, 'vaadin-combo-box');
    await expectText(page, 'output', '€180');
    const shown = await page.$$eval('.booking section .stack > *', (fields) =>
      fields.map((field) => field.checked ?? field.value),
    );
    assert.deepEqual(shown, ['', 6, false, 'Studio', '']);

    const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    assert.deepEqual([...new Set(fetched.map((url) => new URL(url).origin))], [new URL(page.url()).origin]);
  });

  it('shows the errors, and checks one library’s field against another’s', async (t) => {
    const page = await openExample(t, 'four-libraries');
    await page.click('sl-radio-button');
    await expectText(page, 'output', '€90');
    await book(page);

    await hasFocus(page, 'vaadin-combo-box');
    await shows(page, 'vaadin-combo-box', 'Choose a city');
    await shows(page, 'md-outlined-text-field', 'Enter your email');
    await shows(page, 'sl-radio-group', 'The Booth seats only 4');
    await expectAccessible(page);

    await press(page, 'Tab');
    await hasFocus(page, 'wa-slider');
    await press(page, 'ArrowLeft', 'ArrowLeft');
    await shows(page, 'sl-radio-group', 'The Booth seats only 4', false);
  });
});
