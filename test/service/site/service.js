import { serve } from 'worker-elements/service';

const life = crypto.randomUUID();

serve({
  remote: {
    life: () => life,
    download: async (url) => (await fetch(url)).text(),
    giveFunction: () => () => {},
  },
});
