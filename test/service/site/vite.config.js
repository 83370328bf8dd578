import { buildServiceWorker } from '../../../src/vite/index.ts';

export default { worker: { format: 'es' }, plugins: [buildServiceWorker({ entry: 'service.js' })] };
