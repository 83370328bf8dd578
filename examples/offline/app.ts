import { app, Cards, Component, Container, create, serviceWorkerOf, type AppWindow, type Vdom } from 'worker-elements';
import { picture, products, type Product } from './products.ts';
import type { ShopService } from './service.ts';

const tile = (product: Product): Vdom => ({
  tag: 'a',
  cls: 'card stack tile',
  href: `#products/${product.id}`,
  cn: [
    picture(product),
    { tag: 'h2', text: product.name },
    { tag: 'p', cls: 'muted', text: product.about },
    { tag: 'strong', text: `€${product.price}` },
  ],
});

const overview: Vdom = {
  cls: 'stack',
  cn: [
    { cls: 'tiles', cn: products.map(tile) },
    { tag: 'a', href: '#delivery', text: 'Delivery options' },
  ],
};

/** Stores the next pages and their Web Components, and gives the outcome in words. */
async function preload(window: AppWindow, show: (text: string) => void): Promise<string> {
  const service = serviceWorkerOf<ShopService>(window);
  const urls = await service.assetsOf('offline/product-page.ts', 'offline/delivery-page.ts');
  if (!urls.length) return 'The dev server has no chunks to preload. Build the examples to try this offline.';

  const results = await service.preloadAssets(urls, {
    onProgress: ({ done, total }) => show(`Saving pages: ${done} of ${total} files`),
  });
  const failure = results.find((result) => !result.ok);
  if (failure) return `Some pages need a connection. ${failure.message}`;
  return `Every page works offline, in ${((await service.remote.usage()) / 1e6).toFixed(1)} MB.`;
}

app({
  mainView(window) {
    const status = create(Component, { vdom: { tag: 'p', cls: 'muted saved', text: 'Saving pages' } });
    const show = (text: string) => status.changeVdomRootKey('text', text);
    preload(window, show).then(show, (error: Error) => show(`The shop needs a connection. ${error.message}`));

    const pages = create(Cards, {
      items: [
        { vdom: overview, tab: { route: 'products' } },
        { module: () => import('./product-page.ts'), tab: { route: 'products/:id' } },
        { module: () => import('./delivery-page.ts'), tab: { route: 'delivery' } },
      ],
    });
    return create(Container, { cls: 'stack shop', items: [pages, status] });
  },
});
