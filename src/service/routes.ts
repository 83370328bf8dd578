import { registerRoute, setDefaultHandler } from 'workbox-routing';
import { CacheFirst } from 'workbox-strategies';
import { storable, type Assets } from './assets.ts';

/** Answers from the deployment's cache. The app's own Workbox routes come first for all but the build's files. */
export function routeRequests(assets: Assets): void {
  const { cacheName } = assets;
  const fileOf = (request: Request): string => assets.fileAt(request.url)!;

  registerRoute(
    ({ url }) => !!assets.fileAt(url.href),
    new CacheFirst({
      cacheName,
      matchOptions: { ignoreVary: true },
      plugins: [
        {
          cacheKeyWillBeUsed: async ({ request }) => fileOf(request),
          requestWillFetch: async ({ request }) => assets.requestFor(fileOf(request)),
          cacheWillUpdate: ({ response }) => storable(response),
        },
      ],
    }),
  );

  // Anything else is stored only by preloadAssets().
  setDefaultHandler(
    async ({ request }) =>
      (await caches.match(request, { cacheName, ignoreVary: true })) ?? fetch(request).catch(() => Response.error()),
  );
}
