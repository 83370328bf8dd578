import { SETTLE } from '../../protocol/operations.ts';
import type { Connection } from './connection.ts';

const BEAT_MS = 5000;
/** Generous, since a page that shows an `alert()` answers nothing either. */
const MISSED_BEATS = 12;

/** Closes a connection whose page has stopped answering. It serves until the page has a lock, or if it cannot have one. */
export function startHeartbeat(connection: Connection): () => void {
  let missed = 0;
  const timer = setInterval(() => {
    if (++missed > MISSED_BEATS) connection.close();
    // No node has this number, so the page answers at once.
    else connection.caller.call(-1, SETTLE).then(() => (missed = 0), stop);
  }, BEAT_MS);
  const stop = (): void => clearInterval(timer);
  return stop;
}
