import { serveAssets } from 'worker-elements/service';

const life = crypto.randomUUID();

serveAssets({
  remote: {
    life: () => life,
    download: async (url) => (await fetch(url)).text(),
    giveFunction: () => () => {},
  },
});
