import { start } from 'worker-elements/main';
import { mwc } from 'worker-elements/addons/mwc';

const host = start({
  worker: new Worker(new URL('./app.ts', import.meta.url), { type: 'module' }),
  root: document.body,
  addons: [mwc],
});
await host.ready;
console.log('ready');
