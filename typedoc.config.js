import path from 'node:path';
import { entryPoints } from './scripts/public-api.js';
import { root } from './scripts/root.js';

/** Calls each module what it is imported as, and not what its folder is called. */
function nameModules({ converter }) {
  const names = new Map(
    entryPoints().map(([name, file]) => [path.relative(root, path.dirname(file)).replaceAll(path.sep, '/'), name]),
  );
  converter.on('resolveBegin', ({ project }) => {
    for (const module of project.children) module.name = names.get(module.name) ?? module.name;
  });
}

export default {
  plugin: [nameModules],
  disableSources: true,
  entryPoints: entryPoints().map(([, file]) => file),
  tsconfig: 'tsconfig/reference.json',
  // One program holds all threads here. Each is checked with its own types by `npm run typecheck`.
  skipErrorChecking: true,
  excludeInternal: true,
  readme: 'none',
  validation: { notExported: false },
  out: 'reference',
};
