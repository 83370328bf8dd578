// What the other tests take for granted. When an engine's update breaks one of these, the fault is not in the kit.
import { executeServerCommand, resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';

const fixture = (name) => new URL(`./fixtures/${name}`, import.meta.url);
const next = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

function append(tag, properties) {
  return document.body.appendChild(Object.assign(document.createElement(tag), properties));
}

describe('the test runner', () => {
  afterEach(() => document.body.replaceChildren());

  it('serves TypeScript with bare imports to a module worker', async () => {
    const { data } = await next(new Worker(fixture('sampling-worker.ts'), { type: 'module' }), 'message');
    expect(data).to.equal('from the worker');
  });

  it('serves the same to a shared worker', async () => {
    const { port } = new SharedWorker(fixture('sampling-worker.ts'), { type: 'module' });
    port.start();
    expect((await next(port, 'message')).data).to.equal('from the worker');
  });

  it('types and edits with real keys', async () => {
    const input = append('input');
    input.focus();
    await sendKeys({ type: 'Hello, Ada@1!' });
    await sendKeys({ press: 'ArrowLeft' });
    await sendKeys({ press: 'Backspace' });
    expect(input.value).to.equal('Hello, Ada@!');
  });

  it('gives the page the focus, and moves it with Tab and Shift+Tab', async () => {
    const [first, second] = [append('input'), append('input')];
    const focused = next(first, 'focus');
    first.focus();
    await focused;
    expect(document.hasFocus()).to.equal(true);

    await sendKeys({ press: 'Tab' });
    expect(document.activeElement === second).to.equal(true);
    await sendKeys({ down: 'Shift' });
    await sendKeys({ press: 'Tab' });
    await sendKeys({ up: 'Shift' });
    expect(document.activeElement === first).to.equal(true);
  });

  it('presses Enter and Space', async () => {
    const button = append('button');
    const keys = [];
    button.addEventListener('keydown', ({ key }) => keys.push(key));
    button.focus();
    await sendKeys({ press: 'Enter' });
    // Firefox does not know the name 'Space'.
    await sendKeys({ press: ' ' });
    expect(keys).to.deep.equal(['Enter', ' ']);
  });

  it('clicks with a real mouse', async () => {
    const button = append('button', { style: 'position: fixed; left: 100px; top: 100px; width: 20px; height: 20px' });
    const clicked = next(button, 'click');
    await sendMouse({ type: 'click', position: [110, 110] });
    expect(await clicked).to.include({ isTrusted: true, clientX: 110, clientY: 110 });
    await resetMouse();
  });

  it('fails the first request for a flaky token, and serves the file afterwards', async () => {
    const url = `/flaky/${crypto.randomUUID()}${fixture('answer.ts').pathname}`;
    expect((await fetch(url)).status).to.equal(503);
    expect((await fetch(url)).headers.get('Cache-Control')).to.equal('no-store');
    expect((await import(url)).answer).to.equal(42);
  });

  it('puts a page under the policy in its address, and adds no script to it', async () => {
    const open = async (query) => {
      const frame = append('iframe', { src: fixture(`inline-script.html${query}`) });
      await next(frame, 'load');
      return frame.contentDocument;
    };
    expect((await open('')).title).to.equal('Run');

    const guarded = await open(`?csp=${encodeURIComponent("script-src 'self'")}`);
    expect(guarded.title).to.equal('Not run');
    expect(guarded.scripts.length).to.equal(1);
  });

  it('composes text through the DevTools protocol (Chromium only: the others lack it)', async function () {
    if (!navigator.userAgent.includes('Chrome/')) this.skip();
    const input = append('input');
    const composing = next(input, 'compositionupdate');
    input.focus();
    await executeServerCommand('cdp', {
      method: 'Input.imeSetComposition',
      params: { text: 'に', selectionStart: 1, selectionEnd: 1 },
    });
    expect((await composing).data).to.equal('に');
  });
});
