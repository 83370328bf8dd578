// How a shared worker learns that this page has gone. Only a page with a shared worker loads it.

import { CLOSE, LOCKED } from '../protocol/operations.ts';
import type { Page } from './page.ts';

export default function announcePresence({ send, signal }: Page): void {
  if (signal.aborted) return;
  const lock = `worker-elements-${Math.random()}`;
  // The browser releases a lock however its page ends, a crash included. Only secure contexts have locks.
  const { locks } = navigator as Partial<Navigator>;
  void locks?.request(lock, () => {
    send([LOCKED, lock]);
    return signal.aborted || new Promise((release) => signal.addEventListener('abort', release));
  });

  addEventListener('pagehide', () => send([CLOSE]), { signal });
  // The worker has let go of this window's view, and what the page still shows is out of date.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload(), { signal });
  if (!locks) document.addEventListener('resume', () => location.reload(), { signal });
}
