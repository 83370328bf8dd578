import path from 'node:path';
import { build, createServer, preview } from 'vite';
import { root } from '../../scripts/root.js';
import { freePort } from '../runner/free-port.js';

const settings = { configFile: path.join(root, 'examples/vite.config.ts'), logLevel: 'warn' };
const address = async () => ({ host: '127.0.0.1', port: await freePort(), strictPort: true });

/**
 * Vite's dev server, in this process. The packages that it bundles are kept from one test file to the next, apart from
 * those of `npm start`.
 */
export async function serveExamples(cacheDir = path.join(root, 'node_modules/.cache/example-tests')) {
  const server = await createServer({ ...settings, cacheDir, server: { ...(await address()), watch: null } });
  await server.listen();
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}

/** Builds the static site, and serves it from below the server's root, as a project's pages are. */
export async function serveBuiltExamples(outDir) {
  const options = { ...settings, build: { outDir, emptyOutDir: true } };
  await build(options);
  const server = await preview({ ...options, base: '/some/folder/', preview: await address() });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
