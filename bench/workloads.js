import { isDeepStrictEqual } from 'node:util';
import { fingerprint, makeRecords, plainQuery } from './browser/records.js';
import { newLabel, Rows } from './runner/rows.js';

const ROUND_MS = 100;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const each = ({ elapsed, main }, repeats = 1) => ({ done: elapsed / repeats, main: main / repeats });

async function fill(tab, count) {
  const rows = new Rows(count);
  await tab.prepare('create', rows.labels, rows.values);
  return rows;
}

const create = (count) => ({
  action: 'create',
  async round(tab) {
    await tab.prepare('clear');
    const rows = new Rows(count);
    const outcome = await tab.measure('create', [[rows.labels, rows.values]]);
    await rows.check(tab);
    return each(outcome);
  },
});

const paint = (action, tag, count) => ({
  action,
  async round(tab) {
    await tab.prepare('clear');
    const rows = new Rows(count, tag);
    await tab.probe('watchPaint', tag, count);
    const { startedAt } = await tab.measure(action, [[rows.labels, rows.values]]);
    const { paintedAt, freeze } = await tab.probe('paint');
    await rows.check(tab);
    return { painted: paintedAt - startedAt, freeze };
  },
});

/** How often to repeat short work within a round: `most` times, or as often as fits in `ROUND_MS`. */
const repeatsFor = (most, lastTime = ROUND_MS) => Math.min(most, Math.ceil(ROUND_MS / lastTime));

/** `change` edits the expected rows, and gives the action's arguments. */
const edit = (action, count, most, change) => ({
  action,
  setUp: async (tab) => ({ rows: await fill(tab, count) }),
  async round(tab, state) {
    const calls = times(repeatsFor(most, state.last?.done), (index) => change(state.rows, index));
    const outcome = await tab.measure(action, calls);
    await state.rows.check(tab);
    return (state.last = each(outcome, calls.length));
  },
});

const relabelAll = (rows) => [(rows.labels = rows.labels.map(newLabel))];

function relabelOne({ labels }, turn) {
  const index = (turn * 197) % labels.length;
  return [index, (labels[index] = newLabel())];
}

function swap({ labels, values }, turn) {
  const [first, second] = [1 + turn, 998 - turn];
  for (const list of [labels, values]) [list[first], list[second]] = [list[second], list[first]];
  return [first, second];
}

function reverse({ labels, values }) {
  labels.reverse();
  values.reverse();
  return [];
}

/** Moves are counted apart from the timed rounds, since observing them has a cost. */
const reorder = (action, repeats, change) => ({
  ...edit(action, 1000, repeats, change),
  async finish(tab, { rows }) {
    await tab.probe('watchMoves');
    await tab.prepare(action, ...change(rows, 0));
    await rows.check(tab);
    return { moves: await tab.probe('moves') };
  },
});

const ask = (action, calls, repeats, answers) => ({
  action,
  setUp: (tab) => fill(tab, 1000),
  async round(tab, rows) {
    const outcome = await tab.measure(action, calls);
    if (!isDeepStrictEqual(outcome.results, answers(rows.validity))) throw new Error('The answers are wrong.');
    return each(outcome, repeats);
  },
});

const clear = {
  action: 'clear',
  async round(tab) {
    await (await fill(tab, 1000)).check(tab);
    const outcome = await tab.measure('clear', [[]]);
    await new Rows(0).check(tab);
    return each(outcome);
  },
};

/** Microseconds and bytes for each component. */
const scale = (count) => ({
  action: 'create',
  roles: ['kit', 'floor'],
  isFresh: true,
  async round(tab) {
    await fill(tab, 1000);
    await tab.prepare('clear');
    const before = { page: await tab.heap('page'), worker: await tab.heap('worker') };
    const rows = new Rows(count);
    const { elapsed, busy, main } = await tab.measure('create', [[rows.labels, rows.values]], 'runBusy');
    const bytes = async (thread) => ((await tab.heap(thread)) - before[thread]) / count;
    const sample = { pageBytes: await bytes('page'), workerBytes: await bytes('worker') };
    await rows.check(tab);
    const micros = (time) => (time * 1000) / count;
    return { ...sample, doneEach: micros(elapsed), workerEach: micros(busy), mainEach: micros(main) };
  },
});

/** Each round asks for other records, so that no earlier result can serve. */
const query = (by, count = 100_000) => ({
  action: 'query',
  roles: ['kit', 'floor'],
  async setUp(tab) {
    await tab.prepare('loadRecords', count);
    return { records: makeRecords(count), turn: 0 };
  },
  async round(tab, state) {
    const rules = [by, 18 + (state.turn % 3), state.turn++ % 10];
    const { elapsed } = await tab.measure('query', [rules]);
    const { results } = await tab.measure('fingerprint', [[]]);
    if (results[0] !== fingerprint(plainQuery(state.records, ...rules))) throw new Error('The records are wrong.');
    return { done: elapsed };
  },
});

/** One component holds all the rows, so that each change is found by a diff. */
const redraw = (count, change) => ({
  action: 'redraw',
  roles: ['kit', 'variant'],
  async setUp(tab) {
    const rows = new Rows(count);
    await tab.prepare('redraw', rows.labels, rows.values);
    return { rows, turn: 0 };
  },
  async round(tab, state) {
    const { rows } = state;
    change(rows, state.turn++);
    const { elapsed, busy } = await tab.measure('redraw', [[rows.labels, rows.values]], 'runBusy');
    await rows.check(tab);
    return { done: elapsed, worker: busy };
  },
});

const fields = { ...paint('createFields', 'mwc-textfield', 1000), roles: ['kit', 'floor'] };
const long = { warmUps: 2, rounds: 7 };
const veryLong = { warmUps: 0, rounds: 3 };

/**
 * `round(tab, state)` gives one sample, `{ [metric]: number }`; `state` is what `setUp(tab)` gave. A contestant takes
 * part if it exposes `action` and has one of the `roles`, if any are given. `isFresh` opens a new tab for each round.
 * Whoever stalled in the workload that this one `needs` is not waited for again.
 * `isCharted` needs the metrics `done` and `main`. `report/figures.js` names the metrics.
 */
export const workloads = [
  { id: 'create', name: 'Create 1,000', isCharted: true, ...create(1000) },
  { id: 'create-10k', name: 'Create 10,000', isCharted: true, ...create(10_000), ...long },
  { id: 'paint-10k', name: 'Paint 10,000', needs: 'create-10k', ...paint('create', 'bench-row', 10_000), ...long },
  { id: 'update', name: 'Update 1,000', isCharted: true, ...edit('update', 1000, 10, relabelAll) },
  { id: 'update-one', name: 'Update 1 of 1,000', isCharted: true, ...edit('updateOne', 1000, 500, relabelOne) },
  {
    id: 'update-one-10k',
    name: 'Update 1 of 10,000',
    needs: 'create-10k',
    ...edit('updateOne', 10_000, 500, relabelOne),
  },
  {
    id: 'calls',
    name: '1,000 calls at once',
    isCharted: true,
    ...ask(
      'checkAll',
      times(5, () => []),
      5,
      (all) => times(5, () => all),
    ),
  },
  {
    id: 'calls-in-turn',
    name: '200 calls in turn',
    isCharted: true,
    ...ask(
      'checkOne',
      times(200, (index) => [index]),
      1,
      (all) => all.slice(0, 200),
    ),
  },
  { id: 'clear', name: 'Clear 1,000', isCharted: true, ...clear },
  { id: 'swap', name: 'Swap 2 of 1,000', ...reorder('swap', 20, swap) },
  { id: 'reverse', name: 'Reverse 1,000', ...reorder('reverse', 1, reverse) },
  { id: 'vdom-diff', name: 'Diff 1,000, 1 changed', ...redraw(1000, relabelOne) },
  { id: 'vdom-diff-all', name: 'Diff 1,000, all changed', ...redraw(1000, relabelAll) },
  { id: 'vdom-diff-10k', name: 'Diff 10,000, 1 changed', ...redraw(10_000, relabelOne) },
  { id: 'store-text', name: 'Filter and sort 100,000 by text', ...query('name'), ...long },
  { id: 'store-number', name: 'Filter and sort 100,000 by number', ...query('age') },
  { id: 'scale-10k', name: '10,000 components', ...scale(10_000), ...veryLong },
  { id: 'scale-100k', name: '100,000 components', ...scale(100_000), ...veryLong },
  { id: 'fields', name: '1,000 text fields, library loaded', ...fields, ...long },
  { id: 'fields-first', name: '1,000 text fields, first use', ...fields, ...long, warmUps: 0, isFresh: true },
];
