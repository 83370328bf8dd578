// Runs `worker-elements wrap` on the libraries that the tests and one example use. Its output is not committed.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { installMissing } from './install-missing.js';
import { root } from './root.js';

const project = path.join(root, 'test/libraries');
const cache = path.join(root, 'node_modules/.cache/wrap-libraries');
const command = path.join(cache, 'command.mjs');

const read = (...parts) => (existsSync(path.join(...parts)) ? readFileSync(path.join(...parts), 'utf8') : '');
const readJson = (...parts) => JSON.parse(read(...parts));

// mwc is installed with the kit, beside the Lit 2 that it needs. The others have Lit 3, in test/libraries.
const installed = Object.keys({
  ...readJson(root, 'package.json').devDependencies,
  ...readJson(project, 'package.json').dependencies,
});
const packagesOf = (prefix) => installed.filter((name) => name.startsWith(prefix));

/** Each folder under test/libraries/generated, with the packages that go into it. The slowest come first. */
export const libraries = {
  vaadin: packagesOf('@vaadin/'),
  'web-awesome': ['@awesome.me/webawesome'],
  spectrum: packagesOf('@spectrum-web-components/'),
  mwc: packagesOf('@material/mwc-'),
  ionic: ['@ionic/core'],
  'material-web': ['@material/web'],
  shoelace: ['@shoelace-style/shoelace'],
};

/** The command as one text, which changes exactly when some code that it runs does. */
async function bundleCommand() {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['src/cli/index.ts'],
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/** The versions of all that the command reads or runs on. */
function versions() {
  const own = Object.entries(readJson(root, 'package-lock.json').packages)
    .filter(([folder]) => /\/(@material\/|@?lit|typescript$)/.test(folder))
    .map(([folder, { version }]) => [folder, version]);
  return [own, read(project, 'package-lock.json')];
}

/** It covers the output too, so that a file that was removed or edited is written again. */
function fingerprint(name, inputs) {
  const files = ['index.ts', 'addon.ts', 'overrides.json'].map((file) => read(project, 'generated', name, file));
  return createHash('sha256')
    .update(JSON.stringify([inputs, libraries[name], files]))
    .digest('hex');
}

async function wrap(name) {
  const args = [command, 'wrap', ...libraries[name], '--out', `generated/${name}`];
  try {
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: project });
    console.log(/^Wrote .*/m.exec(stdout)?.[0] ?? stdout);
    return true;
  } catch (error) {
    console.error(`Could not wrap ${name}.\n${error.stderr || error.message}`);
    return false;
  }
}

/** Installs the libraries if they are missing, and writes those wrappers that are out of date. */
export async function wrapLibraries() {
  installMissing(project);
  const code = await bundleCommand();
  const inputs = [code, versions()];
  const stale = Object.keys(libraries).filter((name) => read(cache, name) !== fingerprint(name, inputs));
  if (!stale.length) return;

  console.log(`Wrapping ${stale.join(', ')} in test/libraries…`);
  mkdirSync(cache, { recursive: true });
  writeFileSync(command, code);

  let failed = false;
  async function work() {
    for (let name; (name = stale.shift());) {
      if (await wrap(name)) writeFileSync(path.join(cache, name), fingerprint(name, inputs));
      else failed = true;
    }
  }
  // Each run holds a whole compiler in memory.
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
  if (failed) process.exit(1);
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  installMissing();
  await wrapLibraries();
}
