/**
 * Makes a shared worker where the browser has them, and else a dedicated one. It takes two functions because a bundler
 * finds a worker's script only where it is written out in the constructor's call.
 *
 * @example
 * const worker = sharedOrDedicated(
 *   () => new SharedWorker(new URL('./app.ts', import.meta.url), { type: 'module' }),
 *   () => new Worker(new URL('./app.ts', import.meta.url), { type: 'module' }),
 * );
 */
export function sharedOrDedicated(shared: () => SharedWorker, dedicated: () => Worker): SharedWorker | Worker {
  if (typeof SharedWorker !== 'function') return dedicated();
  try {
    return shared();
  } catch (error) {
    // As in a sandboxed frame, or where storage is blocked.
    if ((error as Error).name === 'SecurityError') return dedicated();
    throw error;
  }
}
