// Only this build takes options. By default each batch would wait for a frame.
import { upgrade } from '@ampproject/worker-dom/dist/amp-production/main.mjs';

const list = document.body.appendChild(document.createElement('div'));
const [domURL, authorURL] = ['lib/worker/worker.mjs', 'worker.js'];
const scripts = Promise.all([domURL, authorURL].map(async (url) => (await fetch(url)).text()));

const exported = await upgrade(list, scripts, {
  domURL,
  authorURL,
  mutationPump(flush) {
    flush();
    // The library has no acknowledgement of its own.
    exported.workerContext_.worker.postMessage('applied');
  },
});
