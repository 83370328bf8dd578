import { expect } from 'chai';
import { serviceWorker } from 'worker-elements/addons/service-worker';
import { launch } from '../harness/launch.js';

const here = (file) => new URL(file, import.meta.url).href;
const launchWith = (file) => launch({ addons: [serviceWorker(here(file), { type: 'module' })] });

describe('the channel to the service worker', () => {
  afterEach(async () => {
    for (const registration of await navigator.serviceWorker.getRegistrations()) await registration.unregister();
    for (const name of await caches.keys()) await caches.delete(name);
  });

  it('preloads with progress and a result for each URL, stores no failure, and removes', async () => {
    const app = await launchWith('unbundled-service.js');
    const urls = [here('bundler-globals.js'), here('absent.txt')];
    const stored = () => Promise.all(urls.map(async (url) => !!(await caches.match(url, { ignoreVary: true }))));
    const preload = ({ serviceWorkerOf, view, log }, urls) =>
      serviceWorkerOf(view.window).preloadAssets(urls, { onProgress: ({ done, total }) => log.push(done / total) });

    expect(await app.run(preload, urls)).to.eql([
      { url: urls[0], ok: true, status: 'stored' },
      { url: urls[1], ok: false, status: 'failed', message: 'The server answered 404.' },
    ]);
    expect(await app.log()).to.eql([0.5, 1]);
    expect(await stored()).to.eql([true, false]);
    expect((await app.run(preload, urls))[0].status).to.equal('cached');

    const removal = await app.run(
      ({ serviceWorkerOf, view }, urls) => serviceWorkerOf(view.window).removeAssets(urls),
      urls,
    );
    expect(removal.map(({ removed }) => removed)).to.eql([true, false]);
    expect(await stored()).to.eql([false, false]);
  });

  it('is shared by two apps on a page, and rejects bad calls', async () => {
    const apps = [await launchWith('unbundled-service.js'), await launchWith('unbundled-service.js')];
    const lives = await Promise.all(
      apps.map((app) => app.run(({ serviceWorkerOf, view }) => serviceWorkerOf(view.window).remote.life())),
    );
    expect(lives[0]).to.be.a('string').and.equal(lives[1]);

    const codes = await apps[0].run(({ serviceWorkerOf, view, failure }) => {
      const { remote, preloadAssets } = serviceWorkerOf(view.window);
      const calls = [remote.absent, remote.giveFunction, () => remote.life(() => {}), () => preloadAssets([null])];
      return Promise.all(calls.map(async (call) => (await failure(call)).code));
    });
    expect(codes).to.eql(['no-such-method', 'not-cloneable', 'not-cloneable', 'invalid-config']);
  });

  it('says why there is no service worker', async () => {
    const call = ({ serviceWorkerOf, view, failure }) => failure(serviceWorkerOf(view.window).remote.life);
    expect((await (await launch()).run(call)).message).to.include('serviceWorker(url)');
    expect((await (await launchWith('absent.js')).run(call)).message).to.include('absent.js did not start');
  });
});
