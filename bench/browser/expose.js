/**
 * Hands a contestant's actions to the runner, which calls them in the worker through the DevTools protocol, so that
 * its own traffic stays off the main thread. Each action resolves when the page has confirmed the work.
 *
 * create(labels, values), createFields(labels, values), update(labels), updateOne(index, label), clear(),
 * swap(first, second) and reverse() change the rows. checkAll() and checkOne(index) give checkValidity()'s answers.
 * redraw(labels, values) builds one component's vdom anew, keyed by value, and has it diffed.
 * loadRecords(count), query(by, minAge, notTeam) and fingerprint() work on records, in the worker alone.
 */
export function expose(actions) {
  globalThis.bench = {
    actions: Object.keys(actions),

    /** Takes the arguments as JSON, so that making them is not timed. */
    async run(action, json) {
      const calls = JSON.parse(json);
      const results = [];
      const start = performance.now();
      for (const args of calls) results.push(await actions[action](...args));
      return { elapsed: performance.now() - start, startedAt: performance.timeOrigin + start, results };
    },

    /** Also gives how long the worker was busy before it first had time for another task. */
    async runBusy(action, json) {
      const [args] = JSON.parse(json);
      const { port1, port2 } = new MessageChannel();
      const idle = new Promise((resolve) => (port1.onmessage = () => resolve(performance.now())));
      const start = performance.now();
      const work = actions[action](...args);
      port2.postMessage(0);
      await work;
      const elapsed = performance.now() - start;
      const busy = (await idle) - start;
      port1.close();
      return { elapsed, busy };
    },
  };
}
