// How to notice that another thread is not there, since no event tells.

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Calls `onLate` unless `work` has settled within `timeout` milliseconds. */
export function setDeadline(work: Promise<unknown>, timeout: number, onLate: () => void): void {
  const timer = setTimeout(onLate, Math.min(timeout, LONGEST_TIMER_MS));
  const clear = (): void => clearTimeout(timer);
  work.then(clear, clear);
}

const BEAT_MS = 5000;
/** Generous, since a busy worker, or a page that shows an `alert()`, answers nothing either. */
const MISSED_BEATS = 12;

/** Calls `onSilence` once `ping` has had no answer for a minute. It gives the function that stops it. */
export function keepPinging(ping: () => Promise<unknown>, onSilence: () => void): () => void {
  let missed = 0;
  const timer = setInterval(() => {
    if (++missed > MISSED_BEATS) onSilence();
    // A ping that fails is a beat that is missed.
    else
      ping().then(
        () => (missed = 0),
        () => {},
      );
  }, BEAT_MS);
  return () => clearInterval(timer);
}

/** Takes a Web Lock for as long as this worker lives, and gives its name. The browser releases it however the worker ends. */
export function holdLock(): Promise<string> {
  const name = `worker-elements-${Math.random()}`;
  return new Promise((held, fail) => navigator.locks.request(name, () => new Promise(() => held(name))).catch(fail));
}
