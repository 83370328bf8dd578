import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { root } from '../../scripts/root.js';

// What attw's `esm-only` profile leaves out. The profile itself still fails on an import that only node10 cannot resolve.
const unsupported = ['node10', 'node16-cjs'];

/** What attw finds wrong with the tarball's types, for those who import it as an ES module. */
export function findTypeProblems(tarball) {
  const report = `${tarball}.json`;
  const output = openSync(report, 'w');
  const options = { cwd: root, stdio: ['ignore', output, 'pipe'] };
  const { error, stderr } = spawnSync('node_modules/.bin/attw', [tarball, '--format', 'json'], options);
  closeSync(output);
  if (error) throw error;

  const { analysis } = JSON.parse(readFileSync(report, 'utf8') || '{}');
  if (!analysis?.types) throw new Error(`attw found no types in ${tarball}.\n${stderr}`);
  return analysis.problems.filter(
    (problem) => !unsupported.includes(problem.resolutionKind ?? problem.resolutionOption),
  );
}
