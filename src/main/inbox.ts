import { CALL, CREATE, JOIN, WRITE, type ToPage } from '../protocol/operations.ts';
import { applyOperation } from './apply.ts';
import { loadCode } from './loading.ts';
import type { Page } from './page.ts';
import { commit, nextTask } from './progress.ts';

/** A batch of up to this many operations is applied in one go, whatever it costs. */
const ATOMIC = 50;
/** How many operations are applied between looks at the clock. */
const STEP = 12;
/** Shorter slices keep the page livelier, but each lets the browser lay everything out once more. */
const SLICE_MS = 30;
/** Enough for an element that renders in a microtask, and for the elements that it renders, a few levels down. */
const MICROTASKS = 24;

/** An operation, or the rest of one that had to wait for a library. */
export type Job = ToPage | (() => void);

/** Applies jobs in order: a few at once, many in slices that leave the page time to paint and to take input. */
export function enqueue(page: Page, jobs: Job[]): void {
  const { inbox } = page;
  if (!inbox.length) {
    inbox.push(jobs);
    void drain(page);
  } else if (jobs.length <= ATOMIC && jobs.every((job) => canOvertake(page, job)) && !loadCode(page, jobs)) {
    for (const job of jobs) run(page, job);
    commit(page);
  } else inbox.push(jobs);
}

/** Order holds for each node, so a write need not wait for work on others. */
const canOvertake = ({ inbox, nodes }: Page, job: Job): boolean =>
  Array.isArray(job) &&
  job[0] === WRITE &&
  nodes.has(job[1]) &&
  !inbox.some((jobs) => jobs.some((other) => Array.isArray(other) && other[other[0] === CALL ? 2 : 1] === job[1]));

/** An operation that throws is reported, and the rest still apply. */
function run(page: Page, job: Job): void {
  try {
    if (Array.isArray(job)) applyOperation(page, job);
    else job();
  } catch (error) {
    page.report(error);
  }
}

async function drain(page: Page): Promise<void> {
  const { inbox, signal } = page;
  let deadline = performance.now() + SLICE_MS;
  for (let jobs; (jobs = inbox[0]); inbox.shift()) {
    const loading = loadCode(page, jobs);
    if (loading) await loading;
    const isLarge = jobs.length > ATOMIC;
    for (let index = 0, steps = 0; index < jobs.length; index++) {
      const job = jobs[index]!;
      const [code, , , , parent] = Array.isArray(job) ? job : [];
      // A `set()` is never split, and a subtree is connected whole if it is small.
      const isJoined = code === JOIN || (jobs[index - 1] as ToPage | undefined)?.[0] === JOIN;
      const isInside = code === CREATE && steps < ATOMIC && page.building && parent !== page.building.parent!.id;
      if (isLarge ? ++steps > STEP && !isJoined && !isInside : !index && performance.now() > deadline) {
        steps = 0;
        if (page.touched.size) {
          commit(page);
          for (let turn = MICROTASKS; turn--;) await undefined;
        }
        if (performance.now() > deadline) {
          commit(page);
          await nextTask();
          deadline = performance.now() + SLICE_MS;
        }
      }
      if (signal.aborted) return;
      run(page, job);
    }
    commit(page);
  }
}
