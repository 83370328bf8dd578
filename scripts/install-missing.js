import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { npm } from './npm.js';
import { root } from './root.js';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isInstalled(project, [folder, { version, optional }]) {
  // Optional packages are mostly binaries for other platforms.
  if (!folder || optional) return true;
  const manifest = path.join(project, folder, 'package.json');
  return existsSync(manifest) && readJson(manifest).version === version;
}

/** Brings a project's node_modules in line with the lock file. Call it before importing any package. */
export function installMissing(project = root) {
  const { packages } = readJson(path.join(project, 'package-lock.json'));
  if (Object.entries(packages).every((entry) => isInstalled(project, entry))) return;

  console.log(`Installing the dependencies of ${path.relative(root, project) || 'the kit'}…`);
  // Without --ignore-scripts npm would also build dist/, which nothing in the checkout uses.
  if (!npm(['install', '--include=dev', '--no-save', '--ignore-scripts'], project)) process.exit(1);
}
