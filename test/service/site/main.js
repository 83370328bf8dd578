import { serviceWorker } from 'worker-elements/addons/service-worker';
import { start } from 'worker-elements/main';

const worker = new Worker(new URL('./app.js', import.meta.url), { type: 'module' });
await start({ worker, addons: [serviceWorker('./service-worker.js')] }).ready;
document.body.className = 'ready';
