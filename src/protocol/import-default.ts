const failedLoaders = new WeakSet<object>();
let retries = 0;

/**
 * Runs a loader, and gives the default export of its module. A browser may remember a failed import for the life of the
 * page, so when a loader fails again, its module is fetched under a new address.
 */
export async function importDefault(loader: () => unknown): Promise<unknown> {
  let module: unknown;
  try {
    module = await loader();
  } catch (error) {
    const address = failedLoaders.has(loader) && /imported module: (http\S+)/.exec(String(error))?.[1];
    failedLoaders.add(loader);
    if (!address) throw error;
    const url = new URL(address);
    url.searchParams.set('retry', `${++retries}`);
    module = await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href);
  }
  return (module as { default?: unknown } | undefined)?.default ?? module;
}
