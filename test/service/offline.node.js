import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, before, it } from 'node:test';
import { build, defaultClientConditions, loadConfigFromFile } from 'vite';
import { root } from '../../scripts/root.js';
import { launchChromium } from '../runner/chromium.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
const scratch = mkdtempSync(path.join(tmpdir(), 'service-worker-'));
let browser;

async function buildAs(name, config, input) {
  const options = { outDir: path.join(scratch, name), emptyOutDir: true, rolldownOptions: { input } };
  await build({ ...config, configFile: false, logLevel: 'warn', build: options });
}

before(async () => {
  const load = async (file) => (await loadConfigFromFile({ command: 'build' }, path.join(root, file))).config;
  await buildAs('shop', await load('examples/vite.config.ts'), path.join(root, 'examples/offline/index.html'));
  const publicDir = path.join(scratch, 'public');
  mkdirSync(publicDir);
  for (const name of ['old', 'new', 'repriced']) {
    writeFileSync(path.join(publicDir, 'prices.txt'), name);
    await buildAs(name, {
      publicDir,
      ...(await load('test/service/site/vite.config.js')),
      root: path.join(root, 'test/service/site'),
      resolve: { conditions: ['worker-elements-source', ...defaultClientConditions] },
      define: { 'import.meta.env.DEPLOYMENT': JSON.stringify(name === 'new' ? 'new' : 'old') },
    });
  }
  browser = await launchChromium();
});

after(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
});

/** Serves a build on an origin of its own. `routes` take the place of files, and the HTTP cache is no help. */
async function deploy(t, folder) {
  const server = createServer(async (request, response) => {
    response.setHeader('Cache-Control', 'no-store');
    if (site.routes[request.url]) return site.routes[request.url](response);
    const file = path.join(scratch, site.folder, request.url.replace(/\?.*/, '').replace(/\/$/, '/index.html'));
    const content = await readFile(file).catch(() => undefined);
    response.writeHead(content ? 200 : 404, { 'Content-Type': TYPES[path.extname(file)] ?? 'text/plain' }).end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const context = await browser.createBrowserContext();
  const site = {
    folder,
    routes: {},
    origin: `http://127.0.0.1:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
    newPage: () => context.newPage(),
    async open() {
      const page = await context.newPage();
      const started = new Promise((resolve) => page.once('workercreated', resolve));
      await page.goto(site.origin);
      await page.waitForSelector('.ready');
      const worker = await started;
      return { page, run: (fn, ...args) => worker.evaluate(fn, ...args) };
    },
  };
  t.after(() => (site.stop(), context.close()));
  return site;
}

const waitForText = (page, text) => page.waitForFunction((text) => document.body.innerText.includes(text), {}, text);
const life = () => self.service.remote.life();
const preload = async (...urls) => (await self.service.preloadAssets(urls)).map(({ status }) => status);
const preloadLazy = async () => (await self.service.preloadAssets(await self.service.assetsOf('lazy.js')))[0].status;

it('reloads the example with the server stopped, and opens views never visited, with their elements', async (t) => {
  const site = await deploy(t, 'shop');
  const page = await site.newPage();
  const problems = [];
  page.on('console', (message) => ['error', 'warn'].includes(message.type()) && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(String(error)));
  await page.goto(`${site.origin}/offline/`);
  await waitForText(page, 'Every page works offline');
  assert.equal(await page.evaluate(() => !!customElements.get('mwc-textfield')), false);

  site.stop();
  await assert.rejects(fetch(site.origin));
  await page.reload();
  await page.locator('.tile').click();
  await page.locator('mwc-textfield >>> input').fill('For Ada');
  await page.locator('mwc-button >>> button').click();
  await waitForText(page, 'Added.');
  await page.goto(`${site.origin}/offline/#delivery`);
  await page.waitForSelector('mwc-radio >>> input');
  assert.deepEqual(problems, []);
});

it('brings the channel back for every page after a stop, and settles the calls that were open', async (t) => {
  const site = await deploy(t, 'old');
  const [one, two] = [await site.open(), await site.open()];
  const devtools = await one.page.createCDPSession();
  await devtools.send('ServiceWorker.enable');
  const first = await one.run(life);
  assert.equal(await two.run(life), first);

  await devtools.send('ServiceWorker.stopAllWorkers');
  const second = await one.run(life);
  assert.notEqual(second, first);
  assert.equal(await two.run(life), second);

  const held = ['/a', '/b'].map((url) => new Promise((resolve) => (site.routes[url] = resolve)));
  const own = one.run(() => self.service.remote.download('/a').catch(({ code }) => code));
  const preloading = two.run(preload, '/b');
  await Promise.all(held);
  site.routes['/b'] = (response) => response.end('b');
  await devtools.send('ServiceWorker.stopAllWorkers');
  assert.equal(await own, 'service-stopped');
  assert.deepEqual(await preloading, ['stored']);
});

it('keeps to one deployment until its last page has closed', async (t) => {
  const site = await deploy(t, 'old');
  const one = await site.open();
  const [chunk] = await one.run(() => self.service.assetsOf('lazy.js'));
  site.routes[new URL(chunk).pathname] = (response) => response.end('export default "other"');
  assert.equal(await one.run(preloadLazy), 'failed');
  site.routes = {};
  assert.equal(await one.run(preloadLazy), 'stored');

  site.folder = 'new';
  await one.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await one.page.waitForFunction(async () => !!(await navigator.serviceWorker.ready).waiting, { polling: 20 });
  const two = await site.open();
  assert.deepEqual(await two.run(() => self.deployments()), ['old', 'old']);

  // A page that has bypassed the service worker can watch it without keeping the old one in use.
  const watcher = await site.newPage();
  await watcher.setBypassServiceWorker(true);
  site.routes['/blank'] = (response) => response.setHeader('Content-Type', 'text/html').end();
  await watcher.goto(`${site.origin}/blank`);
  await Promise.all([one.page.close(), two.page.close()]);
  await watcher.waitForFunction(async () => (await caches.keys()).length === 1, { polling: 20 });
  assert.deepEqual(await (await site.open()).run(() => self.deployments()), ['new', 'new']);
});

it('counts a change in public/ alone as a new deployment', async () => {
  const read = (name) => readFile(path.join(scratch, name, 'service-worker.js'), 'utf8');
  const [old, repriced] = await Promise.all(['old', 'repriced'].map(read));
  const version = /"version":"[^"]+"/;
  assert.notEqual(old.match(version)[0], repriced.match(version)[0]);
  assert.equal(old.replace(version, ''), repriced.replace(version, ''));
});

it('reports a full cache, and stores no failed, cut or stalled download', async (t) => {
  const site = await deploy(t, 'old');
  const { page, run } = await site.open();
  site.routes = {
    '/error': (response) => response.writeHead(500).end('Sorry'),
    '/cut': (response) => response.writeHead(200, { 'Content-Length': 99 }).write('x', () => response.destroy()),
    '/stalled': () => {},
    '/large': (response) => response.end(Buffer.alloc(8e6)),
  };
  assert.deepEqual(await run(preload, '/error', '/cut'), ['failed', 'failed']);
  assert.equal((await run(() => self.service.preloadAssets(['/stalled'], { timeout: 50 })))[0].status, 'failed');
  const devtools = await page.createCDPSession();
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: site.origin, quotaSize: 4e6 });
  assert.deepEqual(await run(preload, '/large'), ['full']);
  for (const url of Object.keys(site.routes))
    assert.equal(await page.evaluate(async (url) => !!(await caches.match(url)), url), false);
  assert.equal((await run(() => self.service.removeAssets(['./'])))[0].removed, false);
});

it('names the file that kept the service worker from being installed, and tries again', async (t) => {
  const site = await deploy(t, 'old');
  site.routes['/index.html'] = (response) => response.writeHead(503).end();
  const { run } = await site.open();
  assert.match(await run(() => self.service.remote.life().catch(String)), /did not start.*index\.html/);
  site.routes = {};
  assert.equal(await run(preloadLazy), 'stored');
});
