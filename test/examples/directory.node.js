import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { byRole, expectAccessible, expectText, openExample } from './open-example.js';

/** Waits until the list is at rest, and begins with these names. With `count`, it has that many cards. */
async function expectNames(page, names, count = names.length) {
  const read = () => [...document.querySelectorAll('.person .name')].map((name) => name.textContent);
  const isShown = `(${read})().join().startsWith(${JSON.stringify(names.join())}) && (${read})().length === ${count}`;
  await page.waitForFunction(`${isShown} && !document.getAnimations().length`).catch(() => {});
  const shown = await page.evaluate(read);
  assert.deepEqual([shown.slice(0, names.length), shown.length], [names, count]);
}

describe('the directory', () => {
  it('searches with no regard to case or accents, and says when nobody matches', async (t) => {
    const page = await openExample(t, 'directory');
    await expectText(page, '[role=status]', '24 of 24 people');
    await page.click('mwc-textfield');
    await page.keyboard.type('GODEL');
    await expectNames(page, ['Kurt Gödel']);
    await page.keyboard.type('x');
    await expectText(page, '[role=status]', 'Nobody matches.');
    await expectNames(page, []);
    await expectAccessible(page);
  });

  it('filters and sorts, and moves a starred card to the front with its focus', async (t) => {
    const page = await openExample(t, 'directory');
    await page.select('#field', 'Mathematics');
    await expectNames(page, ['Emmy Noether', 'Évariste Galois', 'Kurt Gödel', 'Srinivasa Ramanujan']);
    await page.select('#order', 'Born last');
    await expectNames(page, ['Kurt Gödel', 'Srinivasa Ramanujan', 'Emmy Noether', 'Évariste Galois']);
    await byRole(page, 'button', 'Star Emmy Noether').click();
    await expectNames(page, ['Emmy Noether', 'Kurt Gödel'], 4);
    await page.keyboard.press('Enter');
    await expectNames(page, ['Kurt Gödel', 'Srinivasa Ramanujan', 'Emmy Noether'], 4);
  });

  it('slows down when asked', async (t) => {
    const page = await openExample(t, 'directory');
    await byRole(page, 'switch', 'Slow motion').click();
    await page.select('#order', 'Born first');
    await page.waitForFunction(
      () => document.querySelector('.person').getAnimations()[0]?.effect.getTiming().duration === 2000,
    );
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await expectNames(page, ['Galileo Galilei', 'Johannes Kepler'], 24);
  });
});
