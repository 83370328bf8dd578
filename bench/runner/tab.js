import { setTimeout as delay } from 'node:timers/promises';

/** A contestant's page and worker, in a new tab. */
export class Tab {
  #page;
  #worker;
  /** Rejects with the page's first uncaught error. */
  failure;
  /** The DevTools sessions of the two threads. */
  threads;
  /** The names of what the contestant can do. */
  actions;
  /** Set to record the measured work. */
  profiler;

  async open(context, url) {
    const page = (this.#page = await context.newPage());
    this.failure = new Promise((_, reject) => page.on('pageerror', reject).on('error', reject));
    await Promise.race([this.failure, page.goto(url).then(() => this.#findWorker())]);
    if (!(await page.evaluate('crossOriginIsolated'))) throw new Error('The page is not cross-origin isolated.');
    this.threads = { page: await page.createCDPSession(), worker: this.#worker.client };
    await this.threads.page.send('Performance.enable');
  }

  async #findWorker() {
    while (!this.#page.isClosed()) {
      for (const worker of this.#page.workers()) {
        this.actions = await worker.evaluate('globalThis.bench?.actions');
        if (this.actions) return (this.#worker = worker);
      }
      await delay(10);
    }
  }

  close() {
    return this.#page?.close();
  }

  /** Calls a function of `browser/probe.js`. */
  probe(name, ...args) {
    return this.#page.evaluate((name, args) => globalThis.probe[name](...args), name, args);
  }

  #call(method, action, calls) {
    const run = (method, action, json) => globalThis.bench[method](action, json);
    return this.#worker.evaluate(run, method, action, JSON.stringify(calls));
  }

  /** Runs an action that is not measured, and lets the page come to rest. */
  async prepare(action, ...args) {
    await this.#call('run', action, [args]);
    await this.probe('afterPaint');
  }

  /** Runs an action once for each list of arguments, in turn. Main-thread time runs on to the end of the next frame. */
  async measure(action, calls, method = 'run') {
    await this.profiler?.start(this.threads);
    const before = await this.#taskTime();
    const outcome = await this.#call(method, action, calls);
    await this.probe('afterPaint');
    const main = (await this.#taskTime()) - before;
    await this.profiler?.stop(this.threads);
    return { ...outcome, main };
  }

  async #taskTime() {
    const { metrics } = await this.threads.page.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  }

  /** The live bytes of a thread: JavaScript's heap, and the DOM's. */
  async heap(thread) {
    await this.threads[thread].send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize = 0 } = await this.threads[thread].send('Runtime.getHeapUsage');
    return usedSize + embedderHeapUsedSize;
  }
}
