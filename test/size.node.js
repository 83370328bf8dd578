import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { measure, PROGRAMS } from '../scripts/measure-size.js';

describe('size, minified and gzipped', () => {
  for (const [name, budget, unused] of [
    ['page', 6000, /\/(interaction|sync|form|debug)\b|^addons|node_modules/],
    // The aim is 14 kB. Until it is met, this keeps the figure from growing.
    ['signUp', 22_400, /checkbox|dialog|\/(layout|state|store|list|routing|data|service)\/|node_modules/],
    ['noForm', 14_600, /\/(form|wrap)\//],
  ]) {
    it(`of the program "${name}" is within ${budget} bytes, and holds nothing that it does not use`, async () => {
      const { bytes, files } = await measure(PROGRAMS[name]);
      assert.ok(bytes <= budget, `It has ${bytes} bytes.`);
      assert.deepEqual(
        files.filter((file) => unused.test(file)),
        [],
      );
    });
  }
});
