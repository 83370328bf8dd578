import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { before, it } from 'node:test';
import { findChromium, launchChromium } from '../runner/chromium.js';
import { driveStarter } from './drive-starter.js';
import { runCommand } from './run-command.js';
import { serveWithVite } from './serve-with-vite.js';

/** Call it in a `describe`. It creates the default starter in `scratch`, with the command from a packed kit. */
export function itMakesAStarter(scratch, tarball) {
  const app = path.join(scratch, 'app');

  before(() => {
    const source = path.join(scratch, 'source');
    mkdirSync(source);
    runCommand(scratch, 'tar', '-xzf', tarball(), '-C', source);
    runCommand(scratch, process.execPath, 'source/package/dist/src/cli/index.js', 'create', 'app');
    // The app must not need the copy that it came from, which npx does not keep.
    rmSync(source, { recursive: true });
    runCommand(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund');
  });

  it('builds, and its form works', async (t) => {
    runCommand(app, 'npm', 'run', 'build');
    const server = await serveWithVite(app, 'preview');
    t.after(() => server.stop());
    const browser = await launchChromium();
    t.after(() => browser.close());
    await driveStarter(await browser.newPage(), server.url);
  });

  it('passes its own test', async () => {
    process.env.CHROME_PATH = (await findChromium()).executablePath;
    runCommand(app, 'npm', 'test');
  });

  it('documents its own components', () => {
    runCommand(app, 'npm', 'run', 'docs');
    assert.match(readFileSync(path.join(app, 'api/classes/SignUp.html'), 'utf8'), /Greets someone by name/);
  });
}
