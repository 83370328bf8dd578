import assert from 'node:assert/strict';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { root } from '../../scripts/root.js';
import { byRole, expectAccessible, expectText, openExample } from './open-example.js';
import { serveBuiltExamples, serveExamples } from './serve-examples.js';

const folders = readdirSync(path.join(root, 'examples')).filter(
  (name) => name !== 'dist' && existsSync(path.join(root, 'examples', name, 'index.html')),
);

/** Runs a server for one suite, with an empty folder to write to. */
function fromScratch(serve) {
  const server = {};
  let scratch;
  before(async () => {
    const caches = path.join(root, 'node_modules/.cache');
    mkdirSync(caches, { recursive: true });
    scratch = mkdtempSync(path.join(caches, 'examples-'));
    Object.assign(server, await serve(scratch));
  });
  after(async () => {
    await server.close?.();
    rmSync(scratch, { recursive: true, force: true });
  });
  return server;
}

describe("the examples under Vite's dev server, with nothing cached", () => {
  const server = fromScratch(serveExamples);

  for (const folder of folders) {
    it(`${folder} opens with a clean console and no reload`, async (t) => {
      const page = await openExample(t, folder, { server });
      assert.equal(await page.evaluate(() => performance.getEntriesByType('navigation')[0].type), 'navigate');
    });
  }
});

describe('the examples as a static site', () => {
  const server = fromScratch(serveBuiltExamples);

  it('starts on the sign-up form, and links to every example', async (t) => {
    const page = await openExample(t, '', { server });
    await expectText(page, 'h1', 'Sign-up form');
    const links = await page.$$eval('.site nav a', (all) => all.map(({ href }) => href));
    const expected = folders.map((folder) => `${server.url}${folder}/`);
    assert.deepEqual(links.sort(), expected.sort(), 'examples/site/examples.ts must list every folder');

    await Promise.all([page.waitForNavigation(), byRole(page, 'link', 'Text field').click()]);
    assert.equal(await page.$eval('[aria-current=page]', ({ href }) => href), `${server.url}text-field/`);
  });

  for (const folder of folders) {
    it(`${folder} is accessible in light and dark, and fits a phone`, async (t) => {
      const page = await openExample(t, folder, { server });
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
      await expectAccessible(page);

      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
      await page.setViewport({ width: 320, height: 640 });
      await expectAccessible(page);
      assert.equal(await page.$eval('html', (html) => html.scrollWidth - html.clientWidth), 0);
    });
  }
});
