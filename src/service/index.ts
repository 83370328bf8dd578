export { serve, type ServeOptions } from './serve.ts';
export type { Build } from '../protocol/service.ts';
