import { portTo, start } from 'worker-elements/main';
import { launch, until } from './launch.js';

const hosts = [];
afterEach(() => hosts.splice(0).forEach((host) => host.stop()));

/**
 * Like `launch`, for an app whose page starts a vdom worker, which is `app.vdomWorker`. `scope.vdom.replies` counts what
 * that has sent. With the usual script, it waits until diffs do go there.
 */
export async function launchWithVdomWorker({ script, addons = [] } = {}) {
  const app = await launch();
  app.host.stop();
  await app.run((scope) => {
    const vdom = (scope.vdom = { replies: 0 });
    async function startVdom(window) {
      const port = await window.addon('threads').vdom();
      port.addEventListener('message', () => vdom.replies++);
      return port;
    }
    const mainView = () => (scope.view = scope.create(scope.Container));
    addEventListener('message', function onPort({ ports: [port] }) {
      if (!port) return;
      removeEventListener('message', onPort);
      scope.app({ port, mainView, vdom: scope.vdomWorker(startVdom) });
    });
  });

  const vdom = () =>
    portTo((app.vdomWorker = new Worker(script ?? '/test/fixtures/vdom-worker.js', { type: 'module' })));
  const { port1, port2 } = new MessageChannel();
  app.worker.postMessage({}, [port2]);
  app.host = start({
    worker: port1,
    root: app.root,
    addons: [...addons, { name: 'threads', remote: { vdom } }],
    onError: (error) => app.errors.push(error),
  });
  hosts.push(app.host);
  await app.host.ready;
  if (!script) await until(() => app.act(({ view, vdom }) => (view.update(), vdom.replies > 1)));
  return app;
}
