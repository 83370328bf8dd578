// Runs the suites named on the command line and ends with their joint count.
import { installMissing } from './install-missing.js';
import { runBrowserTests } from './run-browser-tests.js';
import { findNodeTests, runNodeTests } from './run-node-tests.js';
import { wrapLibraries } from './wrap-libraries.js';

// These install from the registry, which is too slow for every run.
const isPackageTest = (file) => file.startsWith('test/package/');

const suites = {
  browser: runBrowserTests,
  node: () => runNodeTests(findNodeTests().filter((file) => !isPackageTest(file))),
  package: () => runNodeTests(findNodeTests().filter(isPackageTest)),
};

const names = process.argv.slice(2);
const unknown = names.find((name) => !Object.hasOwn(suites, name));
if (unknown) {
  console.error(`There is no suite '${unknown}'. To run one file: npx wtr --files <file>, or node --test <file>.`);
  process.exit(1);
}

installMissing();
if (names.some((name) => name !== 'package')) await wrapLibraries();

const total = { passed: 0, failed: 0, skipped: 0 };
async function runInTurn(lane) {
  for (const name of lane) {
    const counts = await suites[name]();
    for (const outcome in total) total[outcome] += counts[outcome];
  }
}
// Neither lane keeps two cores busy by itself.
await Promise.all(
  [names.filter((name) => name === 'browser'), names.filter((name) => name !== 'browser')].map(runInTurn),
);

console.log(`${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`);
process.exitCode = total.failed === 0 && total.passed > 0 ? 0 : 1;
