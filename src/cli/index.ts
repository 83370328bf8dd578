#!/usr/bin/env node
import { Problem } from './problem.ts';

const USAGE = `Usage: worker-elements <command> [options]

  create <dir>                    Write a new app
  wrap <package>... --out <dir>   Write typed wrappers and an addon for element libraries

Add --help to a command for its options.`;

const COMMANDS = new Map([
  ['create', () => import('./create/command.ts')],
  ['wrap', () => import('./wrap/command.ts')],
]);

const [name = '--help', ...args] = process.argv.slice(2);
try {
  const load = COMMANDS.get(name);
  if (load) await (await load()).run(args);
  else if (name === '--help' || name === '-h') console.log(USAGE);
  else throw new Problem(`There is no command "${name}".\n\n${USAGE}`);
} catch (error) {
  // Node's own errors, for a bad flag or a file that cannot be written, name their cause well enough.
  if (!(error instanceof Problem) && !(error as NodeJS.ErrnoException).code) throw error;
  console.error(`error: ${(error as Error).message}`);
  process.exitCode = 1;
}
