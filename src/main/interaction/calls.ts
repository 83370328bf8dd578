import { kitError } from '../../protocol/errors.ts';
import { BEHAVIOUR } from '../../protocol/facets.ts';
import { LOCATION } from '../../protocol/location.ts';
import { READ, type Call } from '../../protocol/operations.ts';
import { answer, findMethod, isThenable } from '../../protocol/remote.ts';
import { addonNamed, pack, unpack } from './crossing.ts';
import { locationService } from './location.ts';
import { load } from '../elements.ts';
import { behaviour } from '../loading.ts';
import { onRemove, type Page, type PageNode } from '../page.ts';
import { inTurn, later, nextTask, rendered, settle, touch, track } from '../progress.ts';

/** Members whose answer depends on layout, and so on more than their own element. */
const LAYOUT = /^(scroll|offset|client|get(Bounding)?ClientRect)/;

export function receiveCall(page: Page, { 1: id, 2: target, 3: method, 4: args = [] }: Call): void {
  if (typeof target === 'string') return callAddon(page, id, target, method as string, args);
  answer(
    page.send,
    id,
    () => callNode(page.nodes.get(target), method, args),
    (result) => pack(page, result),
  );
}

/** An addon can hand the worker a port, as a direct channel to another thread. */
function callAddon(page: Page, id: number, name: string, method: string, args: unknown[]): void {
  answer(
    (reply) => page.send(reply, reply[2] instanceof MessagePort ? [reply[2]] : undefined),
    id,
    () => {
      const remote = name === LOCATION ? locationService(page) : addonNamed(page, name).remote;
      return findMethod(remote, method, `The addon "${name}"`)(...(unpack(page, args) as unknown[]));
    },
    (result) => (result instanceof MessagePort ? result : pack(page, result)),
  );
}

const notMounted = (): Error => kitError('not-mounted', 'The element has left the page.');

/** A call is a barrier: it sees the writes before it, rendered, and later ones wait until it has been made. */
function callNode(node: PageNode | undefined, method: unknown, args: unknown[]): unknown {
  if (!node) throw notMounted();
  node.initial = undefined;
  if (node.failure) track(node, 'loading', load(node)!);
  const prepare = LAYOUT.test((method === READ ? args[0] : method) as string) ? layoutReady : ancestorsReady;
  const ready = node.turn ?? prepare(node);
  if (!ready) return invoke(node, method, args);

  const isFirst = !node.turn;
  const result = new Promise((resolve, reject) =>
    inTurn(node, async () => {
      try {
        await (isFirst ? ready : prepare(node));
        resolve(later(node, () => invoke(node, method, args)));
      } catch (error) {
        reject(error as Error);
      }
    }),
  );
  return whileMounted(node, result);
}

const layoutReady = (node: PageNode): PromiseLike<unknown> => settle(node).then(nextTask);

const isAtWork = (node: PageNode): unknown => node.loading ?? node.rendering;

/** An element is of no use before those around it have rendered: without its slot, it cannot even take focus. */
function ancestorsReady(node: PageNode): PromiseLike<unknown> | undefined {
  const path: PageNode[] = [];
  if (node.page.busy.size) for (let step: PageNode | undefined = node; step; step = step.parent) path.push(step);
  if (!path.some(isAtWork)) {
    // With nothing to wait for, the call is made at once, and so before a removal that follows it.
    const isIdle =
      (node.element as { isUpdatePending?: boolean }).isUpdatePending === false && !node.kind.library?.ready;
    return isIdle ? undefined : rendered(node);
  }
  return Promise.all(path.map((step) => step.loading))
    .then(() => Promise.all(path.map((step) => (step === node && step.rendering) || rendered(step))))
    .then(() => rendered(node));
}

function invoke(node: PageNode, method: unknown, packedArgs: unknown[]): unknown {
  const { page, element, tag } = node;
  if (node.early) {
    throw (node.failure as Error) ?? kitError('load-failed', `<${tag}> is not defined. Pass its addon to start().`);
  }
  const args = packedArgs.length ? (unpack(page, packedArgs) as unknown[]) : packedArgs;
  if (method === READ) return whileMounted(node, element[args[0] as never]);
  if (typeof method === 'string' && method[0] === BEHAVIOUR)
    return whileMounted(node, behaviour(page, method)(element, args[0] as never));

  const run =
    method instanceof String
      ? (unpack(page, method) as (...args: unknown[]) => unknown).bind(element, element)
      : findMethod(element, String(method), `<${tag}>`);
  if (!node.sync) return whileMounted(node, run(...args));

  // The method may change a synced property, which the worker should know by the time it has the result.
  const reconcile = (): Promise<void> | undefined => (later(node, () => touch(node)), node.rendering);
  touch(node);
  return Promise.resolve(later(node, () => whileMounted(node, run(...args)))).finally(reconcile);
}

/** An element that is gone may never settle what it had promised. */
function whileMounted(node: PageNode, result: unknown): unknown {
  if (!isThenable(result)) return result;
  return new Promise((resolve, reject) => {
    const abandon = (): void => reject(notMounted());
    onRemove(node, abandon);
    void Promise.resolve(result)
      .then(resolve, reject)
      .then(() => node.cleanups!.delete(abandon));
  });
}
