import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { installMissing } from './install-missing.js';
import { root } from './root.js';
import { wrapLibraries } from './wrap-libraries.js';

installMissing();
await wrapLibraries();

// Vite's own command line, so that `npm start -- --port 3000 --open` works. It runs in this process, so that stopping
// the process stops the server.
process.argv.splice(2, 0, path.join(root, 'examples'));
await import(pathToFileURL(path.join(root, 'node_modules/vite/bin/vite.js')));
