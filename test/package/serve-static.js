import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';

const SUB_PATH = '/shop/app/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.map': 'application/json' };

/** Serves a folder's files as they are, under a sub-path and nowhere else. `served` holds the files that were sent. */
export async function serveStatic(folder) {
  const served = new Set();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const file = pathname.slice(SUB_PATH.length) || 'index.html';
    const body = pathname.startsWith(SUB_PATH) && (await readFile(path.join(folder, file)).catch(() => false));
    if (!body) return response.writeHead(404).end();
    served.add(file);
    response.writeHead(200, { 'content-type': TYPES[path.extname(file)] ?? 'text/plain' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    served,
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
