import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import { root } from '../../scripts/root.js';

const cases = [
  ['src/main/a.ts', "import '../app/index.ts';", 'crossing'],
  ['src/app/form/a.ts', "export type { Host } from '../../main/index.ts';", 'crossing'],
  ['src/app/a.ts', "await import('../main/index.ts');", 'crossing'],
  ['src/app/a.ts', "export type A = import('../main/index.ts').Host;", 'crossing'],
  ['wrappers/a/index.ts', "export * from 'worker-elements/main';", 'crossing'],
  ['addons/a/index.ts', "import 'worker-elements';", 'crossing'],
  ['src/protocol/a.ts', "import '../app/index.ts';", 'protocol'],
  ['src/protocol/a.ts', "import 'dompurify';", 'protocol'],
  ['src/protocol/a.ts', "import './b.ts';", undefined],
  ['src/app/a.ts', "import '../protocol/b.ts';", undefined],
  ['addons/a/index.ts', "import '../../src/main/index.ts'; import 'dompurify';", undefined],
];

describe('the linter, on imports between threads', () => {
  const eslint = new ESLint({ cwd: root });

  for (const [filePath, code, expected] of cases) {
    it(`${expected ? 'refuses' : 'allows'} ${code} in ${filePath}`, async () => {
      const [{ messages }] = await eslint.lintText(code, { filePath });
      assert.deepEqual(
        messages.map((message) => message.messageId),
        expected ? [expected] : [],
      );
    });
  }
});
