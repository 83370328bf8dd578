export { serveAssets, type ServeAssetsOptions } from './serve.ts';
export type { Build } from '../protocol/service.ts';
