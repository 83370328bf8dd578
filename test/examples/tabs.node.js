import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { byRole, expectAccessible, expectText, openExample } from './open-example.js';

const fact = (position) => `.summary dd:nth-of-type(${position})`;
const [NAME, ADDRESS, PLAN, EMAIL, TOTAL] = [1, 2, 3, 4, 5].map(fact);

const isAt = (page, tab, hash) =>
  page.waitForFunction(
    (tab, hash) => document.querySelector('[aria-selected=true]').textContent === tab && location.hash === hash,
    { timeout: 10_000 },
    tab,
    hash,
  );

async function goTo(page, tab) {
  await byRole(page, 'tab', tab).click();
  await isAt(page, tab, `#${tab.toLowerCase()}`);
}

const input = (name) => `mwc-textfield >>> input[name=${name}]`;

async function type(page, name, text) {
  await page.locator(input(name)).click({ count: 3 });
  await page.keyboard.type(text);
}

const valueOf = (page, name) =>
  page
    .locator(input(name))
    .map(({ value }) => value)
    .wait();

/** Submits, and waits until this tab is open with the focus on this field. */
async function submitLeadsTo(page, tab, name) {
  await byRole(page, 'button', 'Create workspace').click();
  await isAt(page, tab, `#${tab.toLowerCase()}`);
  await page.waitForFunction((name) => document.activeElement.name === name, { timeout: 10_000 }, name);
}

describe('the tabs example', () => {
  it('binds fields and model both ways, also while a tab is out of the DOM', async (t) => {
    const page = await openExample(t, 'tabs');
    await type(page, 'name', 'Café <b>Nord');
    await expectText(page, NAME, 'Café <b>Nord');
    await byRole(page, 'button', 'Suggest an address').click();
    await expectText(page, ADDRESS, 'cafe-b-nord.example.org');
    assert.equal(await valueOf(page, 'address'), 'cafe-b-nord');

    await goTo(page, 'Billing');
    assert.equal(await page.$(input('name')), null);
    await type(page, 'seats', '10');
    await expectText(page, TOTAL, '€120');
    await byRole(page, 'button', 'Business · €20').click();
    await expectText(page, TOTAL, '€200');

    await goTo(page, 'Workspace');
    assert.equal(await valueOf(page, 'name'), 'Café <b>Nord');
  });

  it('follows a deep link, back and forward, and leaves an unknown address', async (t) => {
    const page = await openExample(t, 'tabs', { hash: '#billing/business' });
    await isAt(page, 'Billing', '#billing');
    await expectText(page, PLAN, 'Business');
    assert.equal(await page.$$eval('[role=tablist]', (all) => all.length), 1, 'The tabs are on the page once');

    await goTo(page, 'Terms');
    await page.goBack();
    await isAt(page, 'Billing', '#billing');
    await page.goForward();
    await isAt(page, 'Terms', '#terms');
    await page.evaluate(() => (location.hash = 'nowhere'));
    await isAt(page, 'Workspace', '#workspace');
  });

  it('keeps the element and the scroll position of the keepAlive tab', async (t) => {
    const page = await openExample(t, 'tabs');
    await goTo(page, 'Terms');
    const terms = await page.waitForSelector('.terms');
    await terms.evaluate((element) => (element.scrollTop = 120));
    await goTo(page, 'Billing');
    assert.equal(await terms.isVisible(), false);
    await goTo(page, 'Terms');
    assert.equal(await terms.isVisible(), true);
    assert.equal(await terms.evaluate(({ scrollTop }) => scrollTop), 120);
  });

  it('opens the tab with the first error until none is left, and starts again', async (t) => {
    const page = await openExample(t, 'tabs');
    await goTo(page, 'Terms');
    await submitLeadsTo(page, 'Workspace', 'name');
    await expectText(page, 'mwc-textfield >>> .mdc-text-field-helper-text', 'Name your workspace');
    await type(page, 'name', 'Nord');
    await type(page, 'address', 'nord');

    // This tab has never been in the DOM.
    await submitLeadsTo(page, 'Billing', 'email');
    await page.keyboard.type('pay@example.org');
    await type(page, 'seats', '8');
    await byRole(page, 'button', 'Starter · €6').click();
    await expectAccessible(page);
    await goTo(page, 'Workspace');
    await submitLeadsTo(page, 'Billing', 'seats');
    await expectText(page, 'mwc-textfield >>> .mdc-text-field-helper-text', 'That needs a larger plan');
    await byRole(page, 'button', 'Team · €12').click();

    await submitLeadsTo(page, 'Terms', 'terms');
    await expectAccessible(page);
    await page.keyboard.press('Space');
    await byRole(page, 'button', 'Create workspace').click();
    await byRole(page, 'heading', 'Nord is ready').wait();
    await expectText(page, EMAIL, 'pay@example.org');

    await byRole(page, 'button', 'Start again').click();
    await isAt(page, 'Workspace', '#workspace');
    await expectText(page, NAME, '');
    await expectText(page, EMAIL, '');
    await expectText(page, TOTAL, '€36');
  });
});
