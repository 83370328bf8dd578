import { DOMRemoteReceiver } from '@remote-dom/core/receivers';

const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
const { connection } = new DOMRemoteReceiver({ root: document.body.appendChild(document.createElement('div')) });

worker.onmessage = ({ data: [ticket, verb, ...args] }) => worker.postMessage([ticket, connection[verb](...args)]);
