import { lstatSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Problem } from '../../problem.ts';
import { readText, shown } from '../../read-text.ts';

/** How the command knows its own files. This line must never change, or it would refuse to replace older output. */
const MARK = '// Written by `worker-elements wrap`. Do not edit: put corrections in overrides.json.\n';

const NAMES = ['index', 'addon'].flatMap((stem) => ['ts', 'js', 'd.ts'].map((ending) => `${stem}.${ending}`));

/** The text of a file of the command's own; `null` for any other file, and nothing if there is none. */
function ownText(file: string): string | null | undefined {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  const text = stats?.isFile() ? readText(file) : '';
  return stats && (text.startsWith(MARK) ? text.slice(MARK.length) : null);
}

/** The files that are missing, differ, or are left from the other flavour. */
export function outdated(out: string, files: Map<string, string>): string[] {
  return NAMES.filter((name) => (ownText(path.join(out, name)) ?? undefined) !== files.get(name));
}

/** Writes the files, or, if one of them would replace somebody else's, none. */
export function writeOutput(out: string, files: Map<string, string>): void {
  for (const name of files.keys()) {
    if (ownText(path.join(out, name)) !== null) continue;
    throw new Problem(
      `${shown(path.join(out, name))} was not written by this command. Move it, or choose another --out.`,
    );
  }
  const changed = outdated(out, files);
  const draft = (name: string): string => path.join(out, `.${name}.${process.pid}.tmp`);
  mkdirSync(out, { recursive: true });
  try {
    // A full disk stops this loop, before anything has been replaced.
    for (const name of changed) if (files.has(name)) writeFileSync(draft(name), MARK + files.get(name), { flag: 'wx' });
    for (const name of changed) {
      if (files.has(name)) renameSync(draft(name), path.join(out, name));
      else rmSync(path.join(out, name));
    }
  } finally {
    for (const name of changed) rmSync(draft(name), { force: true });
  }
}
