import { kitError, packError, unpackError } from './errors.ts';
import { CALL, REJECT, RESOLVE, type Call, type Reply } from './operations.ts';

/** An interface as another thread sees it: every method gives a promise. */
export type Remote<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

export interface Caller {
  call(target: Call[2], method: Call[3], args?: unknown[]): Promise<unknown>;
  /** Settles the call that a reply belongs to. */
  receive(reply: Reply): void;
}

/** The calling side of a link. When `signal` aborts, open and later calls reject with its reason. */
export function createCaller(send: (call: Call) => void, signal: AbortSignal): Caller {
  const open = new Map<number, [resolve: (value: unknown) => void, reject: (error: unknown) => void]>();
  let lastId = 0;
  // Asking the signal itself costs more than the rest of a call.
  let isClosed = signal.aborted;

  signal.addEventListener('abort', () => {
    isClosed = true;
    for (const [, reject] of open.values()) reject(signal.reason);
    open.clear();
  });

  return {
    call: (target, method, args) =>
      new Promise((resolve, reject) => {
        if (isClosed) signal.throwIfAborted();
        open.set(++lastId, [resolve, reject]);
        send(args?.length ? [CALL, lastId, target, method, args] : [CALL, lastId, target, method]);
      }),
    receive(reply) {
      const call = open.get(reply[1]);
      open.delete(reply[1]);
      if (reply[0] === RESOLVE) call?.[0](reply[2]);
      else call?.[1](unpackError(reply[2]));
    },
  };
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** The answering side: runs a call and replies once. A method that is not async is answered in the same batch. */
export function answer(
  send: (reply: Reply) => void,
  id: number,
  run: () => unknown,
  pack: (result: unknown) => unknown,
): void {
  const resolve = (result: unknown): void => send([RESOLVE, id, pack(result)]);
  const reject = (error: unknown): void => send([REJECT, id, packError(error)]);
  try {
    const result = run();
    if (isThenable(result)) Promise.resolve(result).then(resolve).catch(reject);
    else resolve(result);
  } catch (error) {
    reject(error);
  }
}

/** Finds a method by a name that came from another thread. What every object inherits is out of reach. */
export function findMethod(owner: object | undefined, name: string, label: string): (...args: unknown[]) => unknown {
  const method = name in Object.prototype ? undefined : (owner as Record<string, unknown> | undefined)?.[name];
  if (typeof method !== 'function') throw kitError('no-such-method', `${label} has no method "${name}".`);
  return (method as (...args: unknown[]) => unknown).bind(owner);
}

/** An object whose every method is a call. */
export function remoteProxy<Methods>(call: (method: string, args: unknown[]) => Promise<unknown>): Remote<Methods> {
  return new Proxy({} as Remote<Methods>, {
    // With a `then`, the proxy would pass for a promise whenever an async function returned it.
    get: (_, name) =>
      typeof name === 'string' && name !== 'then' ? (...args: unknown[]) => call(name, args) : undefined,
  });
}
