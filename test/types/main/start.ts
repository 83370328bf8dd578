import { mwc } from 'worker-elements/addons/mwc';
import { defineAddon, start } from 'worker-elements/main';

interface AcmeRemote {
  setTheme(name: string): void;
}

export const acme = defineAddon({
  name: 'acme',
  elements: { 'x-rating': () => Promise.resolve() },
  remote: {
    setTheme(name: string) {
      document.body.dataset.theme = name;
    },
  } satisfies AcmeRemote,
  functions: { withUnit: (unit: string, value: number) => `${value} ${unit}` },
});

export const host = start({ worker: new Worker('app.js'), addons: [mwc, acme], onError: (error) => error.message });
host.ready satisfies Promise<void>;
start({ worker: new SharedWorker('app.js'), root: document.body.attachShadow({ mode: 'open' }) }).stop();

// @ts-expect-error
start({ worker: 'app.js' });
// @ts-expect-error
defineAddon({ elements: {} });
