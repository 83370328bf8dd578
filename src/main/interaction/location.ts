import type { HashReport, LocationService } from '../../protocol/location.ts';
import type { Page } from '../page.ts';

const services = new WeakMap<Page, LocationService>();

export function locationService(page: Page): LocationService {
  let navigations = 0;
  const report = (): HashReport => [location.hash.slice(1), navigations];
  const service = services.get(page) ?? {
    navigate(hash, replace) {
      navigations++;
      // Not a relative address, which a `base` element would send elsewhere.
      const url = Object.assign(new URL(location.href), { hash: `#${hash}` });
      location[replace ? 'replace' : 'assign'](url);
    },
    watch: (known) =>
      new Promise((resolve) => {
        if (report()[0] !== known) resolve(report());
        else addEventListener('hashchange', () => resolve(report()), { once: true, signal: page.signal });
      }),
  };
  services.set(page, service);
  return service;
}
