import { contains, onRemove, type Page, type PageNode } from './page.ts';
import { finishBuilding } from './tree.ts';

type Work = 'loading' | 'turn' | 'rendering';

/** Records work under way on a node. It ends when the node is removed, at the latest, and never rejects. */
export function track(node: PageNode, kind: Work, work: PromiseLike<unknown>): void {
  if (node.removed) return;
  const { busy, report } = node.page;
  const done: Promise<void> = new Promise((resolve) => {
    const finish = (): void => {
      node.cleanups!.delete(finish);
      if (node[kind] === done) node[kind] = undefined;
      if (!(node.loading || node.turn || node.rendering || node.early)) busy.delete(node);
      resolve();
    };
    onRemove(node, finish);
    work.then(finish, (error) => {
      finish();
      report(error);
    });
  });
  node[kind] = done;
  busy.add(node);
}

/** Runs a step after the node's earlier steps. A step that returns a promise holds back this node, and no other. */
export function inTurn(node: PageNode, step: () => PromiseLike<unknown> | void): void {
  const work = node.turn ? node.turn.then(() => later(node, step)) : step();
  if (work) track(node, 'turn', work);
}

/** Runs a step outside a batch, unless the node has gone meanwhile. */
export function later<Result>(node: PageNode, step: () => Result): Result | undefined {
  try {
    return node.removed ? undefined : step();
  } finally {
    commit(node.page);
  }
}

/** Notes that a node is about to change. That concerns its ancestors too: a select depends on its options. */
export function touch(node: PageNode, below = false): void {
  const { touched } = node.page;
  const { element, kind } = node;
  if (!node.early)
    kind.renders ??= 'updateComplete' in element || 'componentOnReady' in element || !!kind.library?.ready;
  if (kind.renders && !below) touched.add(node);
  for (let affected: PageNode | undefined = node; affected; affected = affected.parent) {
    if (!affected.sync) continue;
    affected.sync.disturb(below || affected !== node);
    touched.add(affected);
  }
}

/** Ends a run of operations: connects what they built, and starts watching what they changed. */
export function commit(page: Page): void {
  finishBuilding(page);
  if (!page.touched.size) return;
  const touched = page.touched;
  page.touched = new Set();
  for (const node of touched) {
    try {
      const work = node.sync ? node.sync.reconcile() : rendered(node);
      if (work) track(node, 'rendering', work);
    } catch (error) {
      // An addon's or element's way to wait has thrown. The inbox would never go on.
      page.report(error);
    }
  }
}

interface RenderingElement extends HTMLElement {
  updateComplete?: PromiseLike<unknown>;
  componentOnReady?(): PromiseLike<unknown>;
}

/** Resolves when an element has rendered its last change. Nothing for an element that has no way to say so. */
export function rendered({ kind, element }: PageNode): PromiseLike<unknown> | undefined {
  // Neither Lit nor Stencil ever renders an element that is not connected.
  if (!kind.renders || !element.isConnected) return;
  return kind.library?.ready?.(element) ?? standardReady(element);
}

function standardReady(element: RenderingElement, retries = 3): PromiseLike<unknown> | undefined {
  return (
    // Lit resolves to false when the update has asked for another. An element may do that for ever.
    element.updateComplete?.then((final) => final === false && retries && standardReady(element, retries - 1)) ??
    element.componentOnReady?.()
  );
}

/** The busy nodes above and below a node, and itself. */
const busyAround = (node: PageNode): PageNode[] =>
  [...node.page.busy].filter((other) => contains(node, other) || contains(other, node));

/** Waits for all work so far that concerns a node, apart from its own line of writes and calls. */
export async function settle(node: PageNode): Promise<void> {
  if (!node.page.busy.size) return;
  await Promise.all(busyAround(node).flatMap((other) => [other.loading, !contains(other, node) && other.turn]));
  await Promise.all(busyAround(node).map((other) => other.rendering));
}

/** What `component.settled()` waits for. Rejects if a library that the node needs has failed to load. */
export async function settled(node: PageNode): Promise<void> {
  await node.turn;
  await settle(node);
  for (const other of busyAround(node)) if (other.failure && contains(node, other)) throw other.failure as Error;
}

/** Resolves in a task of its own. Unlike a timer or a frame, a message is not put off in a hidden tab. */
export const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
