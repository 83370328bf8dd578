import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import webpack from 'webpack';
import { runCommand } from './run-command.js';
import { vite } from './serve-with-vite.js';

/** A file of the first example as JavaScript, which it is but for its names. */
export const asJavaScript = (project, file) =>
  readFileSync(path.join(project, file), 'utf8').replace(/(app|main)\.ts/, '$1.js');

/** Writes the first example as JavaScript, and its page into an empty `dist`. */
function prepare(project) {
  const [source, dist] = ['javascript', 'dist'].map((folder) => path.join(project, folder));
  rmSync(dist, { recursive: true, force: true });
  for (const folder of [source, dist]) mkdirSync(folder, { recursive: true });
  for (const name of ['main', 'app'])
    writeFileSync(path.join(source, `${name}.js`), asJavaScript(project, `${name}.ts`));
  writeFileSync(path.join(dist, 'index.html'), asJavaScript(project, 'index.html'));
  return { source, dist };
}

/**
 * Each builds a project's first example into its `dist`. esbuild and webpack are the checkout's, which saves installing
 * them: they look for packages from the importing file, so they find the project's alone.
 */
export const bundlers = {
  Vite: (project) => runCommand(project, process.execPath, vite, 'build', '--base', './'),

  async esbuild(project) {
    const { source, dist } = prepare(project);
    // esbuild does not follow `new Worker()`, so the worker is an entry of its own.
    const files = { absWorkingDir: source, entryPoints: ['main.js', 'app.js'], outdir: dist };
    const { warnings } = await esbuild.build({ ...files, bundle: true, splitting: true, format: 'esm', minify: true });
    assert.deepEqual(warnings, []);
  },

  async webpack(project) {
    const { source, dist } = prepare(project);
    const stats = await promisify(webpack)({
      mode: 'production',
      context: source,
      entry: './main.js',
      output: { path: dist },
      performance: false,
    });
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    assert.deepEqual(errors, []);
    const isAboutAbsentPackage = ({ message }) => message.includes("Can't resolve '@material/mwc-");
    assert.deepEqual(
      warnings.filter((warning) => !isAboutAbsentPackage(warning)),
      [],
    );
  },
};

/** The first group of each match of a pattern in a project's built scripts, in order. */
export function findInBuild(project, pattern) {
  const dist = path.join(project, 'dist');
  return readdirSync(dist, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .flatMap((file) => [...readFileSync(path.join(dist, file), 'utf8').matchAll(pattern)].map((match) => match[1]))
    .sort();
}
