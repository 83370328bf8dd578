import { existsSync } from 'node:fs';
import path from 'node:path';

/** The first candidate that exists. Each is a full path, or a name to look for on PATH. */
export function findExecutable(candidates) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return candidates
    .flatMap((name) => (path.isAbsolute(name) ? name : folders.map((folder) => path.join(folder, name))))
    .find(existsSync);
}
