import { webdriverInput } from './webdriver-input.js';
import { assertWebKitInstalled, startWebKit } from './webkit-driver.js';

/** Runs test files in WebKitGTK, one at a time, in its single window. */
export class WebKitLauncher {
  name = 'WebKit';
  // The runner's commands pick their code by this. Their WebDriver code cannot hold a key down, so `getPage` offers
  // what they ask of Puppeteer.
  type = 'puppeteer';

  #starting;
  #webkit;
  #urls = new Map();

  constructor() {
    assertWebKitInstalled();
  }

  async startSession(id, url) {
    this.#webkit = await (this.#starting ??= startWebKit());
    this.#urls.set(id, url);
    await this.#webkit.send('url', { url });
  }

  async stopSession(id) {
    // Leaving the page ends its workers.
    await this.#webkit.send('url', { url: 'about:blank' });
    this.#urls.delete(id);
    return {};
  }

  async startDebugSession() {
    throw new Error('WebKit runs on a hidden display. Use `npx wtr --manual` and open the page in a WebKit browser.');
  }

  async stop() {
    await this.#webkit?.close();
  }

  isActive(id) {
    return this.#urls.has(id);
  }

  getBrowserUrl(id) {
    return this.#urls.get(id);
  }

  getPage() {
    return webdriverInput(this.#webkit.send);
  }
}
