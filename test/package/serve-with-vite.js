import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { freePort } from '../runner/free-port.js';

export const vite = 'node_modules/vite/bin/vite.js';

/** Starts the project's own Vite, with `dev` or `preview`, and resolves once it listens. */
export async function serveWithVite(project, command) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/`;
  const args = [vite, command, '--host', '127.0.0.1', '--port', port, '--strictPort'];
  const server = spawn(process.execPath, args, { cwd: project });
  const ended = once(server, 'exit');

  let output = '';
  await new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (text) => {
        output += stripVTControlCharacters(String(text));
        if (output.includes(url)) resolve();
      });
    }
    ended.then(() => reject(new Error(`vite ${command} ended:\n${output}`)), reject);
  });

  return {
    url,
    output: () => output,
    async stop() {
      server.kill();
      await ended;
    },
  };
}
