import { kitError } from '../protocol/errors.ts';
import type { CallContext } from '../protocol/link.ts';
import { serveLinks } from '../protocol/serve-links.ts';

/**
 * Makes this worker a data worker. Each method gets a context, and then the app's arguments. The methods are returned
 * for the sake of their type.
 *
 * @example
 * const backend = serveData({ people: ({ signal }, team: number) => fetchJson<Person[]>(`/teams/${team}`, { signal }) });
 * export type Backend = typeof backend;
 */
export function serveData<Methods extends Record<string, (context: CallContext, ...args: never[]) => unknown>>(
  methods: Methods,
): Methods {
  if (!methods || typeof methods !== 'object') {
    throw kitError('invalid-config', 'serveData() takes an object of methods.');
  }
  serveLinks(methods, 'The data worker');
  return methods;
}
