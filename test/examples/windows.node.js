import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { byRole, expectAccessible, expectText, expectValue, openExample } from './open-example.js';

const field = (name) => `mwc-textfield >>> input[name=${name}]`;

async function popOut(page) {
  const opened = new Promise((resolve) => page.once('popup', resolve));
  await byRole(page, 'button', 'Pop out').click();
  const popup = await opened;
  await popup.waitForSelector('#app[aria-busy=false]');
  return popup;
}

async function renameTeam(page, name) {
  await byRole(page, 'button', 'Settings').click();
  await byRole(page, 'textbox', 'Team').click({ count: 3 });
  await page.keyboard.type(name);
}

describe('the two-windows example', () => {
  it('moves the form to a pop-up and back, and binds a dialog across both', async (t) => {
    const page = await openExample(t, 'windows');
    await page.locator(field('customer')).fill('Lighthouse');
    const popup = await popOut(page);
    await expectValue(popup, field('customer'), 'Lighthouse');
    assert.equal(await page.$('form'), null);

    await popup.type(field('amount'), '50\n');
    await expectText(page, '.figures dd', '13');
    await renameTeam(popup, 'Night shift');
    await expectValue(page, 'mwc-dialog mwc-textfield >>> input', 'Night shift');
    await expectText(page, 'h2', 'Night shift');
    await byRole(popup, 'button', 'Done').click();
    await popup.waitForFunction(
      () => !document.querySelector('main').closest('[inert]') && !document.querySelector('form').closest('[inert]'),
    );

    await popup.locator(field('customer')).fill('Half typed');
    await popup.close();
    await expectValue(page, field('customer'), 'Half typed');
    await expectAccessible(page);
  });

  it('takes the form back from a pop-up that is closed by its own button', async (t) => {
    const page = await openExample(t, 'windows');
    const popup = await popOut(page);
    const closed = new Promise((resolve) => popup.once('close', resolve));
    // The page may be gone before the click has been confirmed.
    await Promise.all([
      closed,
      byRole(popup, 'button', 'Return')
        .click()
        .catch(() => {}),
    ]);
    await page.waitForSelector('form');
  });

  it('shows the current state after going away and back, with nothing doubled', async (t) => {
    const page = await openExample(t, 'windows');
    const other = await openExample(t, 'windows');
    await page.goto(new URL('../button/', page.url()).href);
    await other.bringToFront();
    await renameTeam(other, 'Changed meanwhile');
    await page.bringToFront();
    await page.goBack();
    await page.locator('h2::-p-text(Changed meanwhile)').wait();
    assert.deepEqual(await page.$$eval('.desk, form', (found) => found.length), 2);
  });
});
