import { PROTOCOL_VERSION } from '../protocol/handshake.ts';
import { cloneAlone } from '../protocol/link.ts';
import { holdLock } from '../protocol/liveness.ts';
import type { Call, Reply } from '../protocol/operations.ts';
import { openQueue } from '../protocol/queue.ts';
import { answer, findMethod } from '../protocol/remote.ts';
import { KIT_METHODS, SERVICE, type KitMethods } from '../protocol/service.ts';
import type { Assets } from './assets.ts';

declare const self: ServiceWorkerGlobalScope;

const STAY_AWAKE = `${SERVICE} busy`;

/** Answers calls on each port that a page hands over. */
export function acceptApps(assets: Assets, remote: object | undefined): void {
  const running = new Set<Promise<unknown>>();
  let lock: Promise<string> | undefined;
  const kit: KitMethods = {
    greet: async () => [PROTOCOL_VERSION, await (lock ??= holdLock())],
    preload: (url, timeout) => assets.preload(url, timeout),
    remove: (urls) => assets.remove(urls),
    assetsOf: (modules) => assets.assetsOf(modules),
  };

  /** The browser counts nothing on a port as activity. A message to the service worker itself does count. */
  function stayAwake(result: unknown): Promise<unknown> {
    const work = Promise.resolve(result).finally(() => running.delete(work));
    if (running.add(work).size === 1) self.registration.active?.postMessage(STAY_AWAKE);
    return work;
  }

  async function finishWork(): Promise<void> {
    while (running.size) await Promise.allSettled(running);
  }

  function listen(port: MessagePort): void {
    const receive = ([, id, target, method, args = []]: Call): void =>
      answer(
        queue.send,
        id,
        () => {
          const run = findMethod(target === KIT_METHODS ? kit : remote, method as string, 'The service worker');
          return stayAwake(run(...args));
        },
        (result) => cloneAlone(result, `The result of ${method as string}()`),
      );
    const queue = openQueue<Reply, Call>(
      port,
      SERVICE,
      (batch) => batch.forEach(receive),
      new AbortController().signal,
    );
  }

  self.addEventListener('message', (event) => {
    if (event.data === STAY_AWAKE) event.waitUntil(finishWork());
    else if (event.data === SERVICE && event.ports[0]) listen(event.ports[0]);
  });
}
