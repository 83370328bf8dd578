import { app, Container, create, vdomWorker } from 'worker-elements';
import { expose } from '../../browser/expose.js';
import { redrawIn } from '../kit/redraw.js';

const list = create(Container);

function startVdom() {
  const worker = new Worker(new URL('./vdom.js', import.meta.url), { type: 'module' });
  // Until the worker is up the diff runs in place, which is not what is to be timed.
  worker.addEventListener('message', () => expose({ redraw: redrawIn(list) }), { once: true });
  return worker;
}

app({ mainView: () => list, vdom: vdomWorker(startVdom) });
