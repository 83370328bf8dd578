import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { publicApi, SNAPSHOT } from '../scripts/public-api.js';

// What has been released stays. If a difference only adds, run `node scripts/public-api.js` and commit the snapshot.
it('the public API is that of its snapshot', () => {
  assert.deepEqual(publicApi().split('\n'), readFileSync(SNAPSHOT, 'utf8').split(/\r?\n/));
});
