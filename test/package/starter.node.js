import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { findChromium, launchChromium } from '../runner/chromium.js';
import { driveStarter } from './drive-starter.js';
import { packTarball } from './install-outside.js';
import { runCommand } from './run-command.js';
import { serveWithVite } from './serve-with-vite.js';

describe('the default starter, created from the packed kit', () => {
  const scratch = mkdtempSync(path.join(tmpdir(), 'worker-elements-starter-'));
  const app = path.join(scratch, 'app');
  after(() => rmSync(scratch, { recursive: true }));

  before(() => {
    const source = path.join(scratch, 'source');
    runCommand(scratch, 'tar', '-xzf', packTarball(source), '-C', source);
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
});
