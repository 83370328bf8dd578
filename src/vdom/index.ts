import { diff } from '../app/vdom/diff.ts';
import { serveLinks } from '../protocol/serve-links.ts';

/** Makes this worker the one that `vdomWorker()` sends its diffs to. It is all that the script needs to call. */
export function serveVdom(): void {
  const diffAll = (_: unknown, inputs: Parameters<typeof diff>[]): unknown => inputs.map((input) => diff(...input));
  serveLinks({ diff: diffAll }, 'The vdom worker');
}
