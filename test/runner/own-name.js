import { readFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/root.js';

const { name, exports } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));

/**
 * Leads the kit's name to its source from any file. The standard rule does so only from the kit's own package, and
 * test/libraries is another.
 */
export function ownName() {
  return {
    name: 'own-name',
    resolveImport({ source }) {
      if (!`${source}/`.startsWith(`${name}/`)) return undefined;
      return exports[`.${source.slice(name.length)}`]?.['worker-elements-source']?.slice(1);
    },
  };
}
