import { app, Container, create, serviceWorkerOf } from 'worker-elements';

self.deployments = async () => [import.meta.env.DEPLOYMENT, (await import('./lazy.js')).default];

app({
  mainView(window) {
    self.service = serviceWorkerOf(window);
    return create(Container);
  },
});
