import { create, dataWorker, Store } from 'worker-elements';
import { serveData, fetchJson } from 'worker-elements/data';

const methods = serveData({
  people: ({ signal }, team: number) => fetchJson<{ id: number; name: string }[]>(`/teams/${team}`, { signal }),
  count: () => 3,
});
const backend = dataWorker<typeof methods>(() => new Worker('data.js'));
const store = create(Store, { data: [{ id: 1, name: 'Ada' }] });

void store.load((signal) => backend.withSignal(signal).people(1));
store.on('error', ({ error }) => error.message.length);
(await backend.remote.count()).toFixed();
// @ts-expect-error
void backend.remote.people('one');
// @ts-expect-error
void backend.remote.count(1);
// @ts-expect-error
void store.load(() => backend.remote.count());
