import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { npm } from './npm.js';
import { root } from './root.js';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isInstalled([folder, { version, optional }]) {
  // Optional packages are mostly binaries for other platforms.
  if (!folder || optional) return true;
  const manifest = path.join(root, folder, 'package.json');
  return existsSync(manifest) && readJson(manifest).version === version;
}

/** Brings node_modules in line with the lock file. Call it before importing any package. */
export function installMissing() {
  const { packages } = readJson(path.join(root, 'package-lock.json'));
  if (Object.entries(packages).every(isInstalled)) return;

  console.log('Installing dependencies…');
  // Without --ignore-scripts npm would also build dist/, which nothing in the checkout uses.
  if (!npm(['install', '--include=dev', '--no-save', '--ignore-scripts'], root)) process.exit(1);
}
