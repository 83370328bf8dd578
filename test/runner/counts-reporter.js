import { writeFileSync } from 'node:fs';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Writes `{ passed, failed, skipped }` to a file. A test counts once for each engine. */
export function countsReporter(file) {
  return {
    stop({ sessions }) {
      const counts = { passed: 0, failed: 0, skipped: 0 };
      for (const session of sessions) {
        const outcomes = testsOf(session.testResults).map((test) =>
          test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed',
        );
        // A file that did not load, or did not finish, has no failed test to show for it.
        if (!session.passed && !outcomes.includes('failed')) outcomes.push('failed');
        for (const outcome of outcomes) counts[outcome]++;
      }
      writeFileSync(file, JSON.stringify(counts));
    },
  };
}
