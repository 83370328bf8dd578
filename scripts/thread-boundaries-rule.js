import path from 'node:path';
import { root } from './root.js';

const sides = {
  protocol: ['src/protocol/'],
  main: ['src/main/', 'addons/'],
  app: ['src/app/', 'wrappers/'],
  service: ['src/service/'],
};

function sideOfFile(file) {
  const relative = `${path.relative(root, file).replaceAll(path.sep, '/')}/`;
  return Object.keys(sides).find((side) => sides[side].some((folder) => relative.startsWith(folder)));
}

function sideOfImport(specifier, importer) {
  if (specifier.startsWith('.')) return sideOfFile(path.resolve(path.dirname(importer), specifier));
  if (/^worker-elements\/(main$|addons\/)/.test(specifier)) return 'main';
  if (/^worker-elements($|\/wrappers\/)/.test(specifier)) return 'app';
  return undefined;
}

/** An ESLint rule. Unlike `no-restricted-imports`, it resolves paths and sees `import()`. */
export const threadBoundaries = {
  meta: {
    type: 'problem',
    messages: {
      protocol: 'src/protocol runs on every thread, so it imports nothing outside itself.',
      crossing: "'{{specifier}}' belongs to the other thread. Put what both sides need in src/protocol.",
    },
  },
  create(context) {
    const own = sideOfFile(context.filename);
    if (!own) return {};

    function check({ source }) {
      const specifier = source?.value;
      if (typeof specifier !== 'string') return;
      const other = sideOfImport(specifier, context.filename);
      if (other === own || other === 'protocol') return;
      if (own === 'protocol') context.report({ node: source, messageId: 'protocol' });
      else if (other) context.report({ node: source, messageId: 'crossing', data: { specifier } });
    }

    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': check };
  },
};
