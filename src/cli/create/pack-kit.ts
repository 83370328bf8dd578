import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Problem } from '../problem.ts';

/** The running copy of the kit as a tarball, from which an app can install it whatever its own source was. */
export function packKit(): Buffer {
  const manifest = createRequire(import.meta.url).resolve('worker-elements/package.json');
  const kit = JSON.parse(readFileSync(manifest, 'utf8')) as { name: string; version: string; files: string[] };

  // npm runs `prepare` even under --ignore-scripts, and an installed copy cannot build. So a copy without it is packed.
  const copy = mkdtempSync(path.join(tmpdir(), 'worker-elements-pack-'));
  try {
    for (const name of [...kit.files, 'README.md', 'LICENSE']) {
      const source = path.join(path.dirname(manifest), name);
      if (existsSync(source)) cpSync(source, path.join(copy, name), { recursive: true });
    }
    writeFileSync(path.join(copy, 'package.json'), JSON.stringify({ ...kit, scripts: {} }, null, 2));

    // On Windows npm is a batch file, which only a shell can start.
    const options = { cwd: copy, shell: process.platform === 'win32', encoding: 'utf8' } as const;
    const { status, error, stderr } = spawnSync('npm', ['pack', '--loglevel=error', '--pack-destination=.'], options);
    if (status !== 0) throw new Problem(`npm could not pack the kit for the new app. ${error?.message ?? stderr}`);
    return readFileSync(path.join(copy, `${kit.name}-${kit.version}.tgz`));
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
