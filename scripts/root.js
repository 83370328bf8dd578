import { fileURLToPath } from 'node:url';

/** The checkout's folder, wherever a script is started from. */
export const root = fileURLToPath(new URL('..', import.meta.url));
