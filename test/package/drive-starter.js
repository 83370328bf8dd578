import assert from 'node:assert/strict';

/** Fills in the starter's form wrongly and then rightly, by keyboard and mouse. `onInvalid` sees the page in between. */
export async function driveStarter(page, url, onInvalid) {
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(String(error)));
  const shown = (text) => page.waitForSelector(`::-p-text(${text})`, { visible: true });

  await page.goto(url);
  const submit = page.locator('::-p-aria([name="Sign up"][role="button"])');
  await submit.click();
  await shown('Enter your name');
  await shown('Enter your email');
  await onInvalid?.();

  const [name, email] = await page.$$('form >>> input');
  await name.type('Ada');
  await email.type('ada@example.org');
  await page.keyboard.press('Enter');
  await shown('Welcome');
  assert.equal(await page.$eval('#app p[role=status]', (note) => note.textContent), 'Welcome, Ada');
  assert.deepEqual(errors, []);
}
