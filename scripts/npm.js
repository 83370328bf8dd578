import { spawnSync } from 'node:child_process';

/** Runs npm with its output on the terminal, and says whether it succeeded. */
export function npm(args, cwd) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32';
  return spawnSync('npm', [...args, '--no-audit', '--no-fund'], { cwd, shell, stdio: 'inherit' }).status === 0;
}
