export { serveData } from './serve-data.ts';
export { fetchJson, type FetchError } from './fetch-json.ts';
export { transfer, type CallContext } from '../protocol/link.ts';
