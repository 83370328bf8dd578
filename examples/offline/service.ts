import { serveAssets } from 'worker-elements/service';

export interface ShopService {
  /** How many bytes this site has stored. */
  usage(): Promise<number>;
}

serveAssets<ShopService>({ remote: { usage: async () => (await navigator.storage.estimate()).usage ?? 0 } });
