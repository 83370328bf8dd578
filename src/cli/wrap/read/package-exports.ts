import path from 'node:path';
import { isRecord, textOf, type Json } from '../../json-shape.ts';

/** The conditions under which a bundler resolves an `import()` for a browser. */
const CONDITIONS = ['browser', 'import', 'module', 'default'];

function targetOf(entry: unknown): string | null | undefined {
  if (entry === null || typeof entry === 'string') return entry;
  const options = Array.isArray(entry)
    ? (entry as unknown[])
    : Object.entries(isRecord(entry) ? entry : {}).flatMap(([key, value]) => (CONDITIONS.includes(key) ? [value] : []));
  return options.map(targetOf).find((target) => target !== undefined);
}

/** What stands for the `*` of a pattern in a path, or nothing if the path does not match. */
function starIn(pattern: string, subject: string): string | undefined {
  const [head, ...rest] = pattern.split('*');
  if (!rest.length) return pattern === subject ? '' : undefined;
  const quote = (text: string): string => text.replace(/[^\w/-]/g, '\\$&');
  return new RegExp(`^${quote(head!)}(.+)${rest.map(quote).join('\\1')}$`).exec(subject)?.[1];
}

/** The subpath by which users can import a file of a package, such as `.` or `./button.js`. Nothing if they cannot. */
export function subpathOf(packageJson: Json, relativeFile: string): string | undefined {
  const file = `./${relativeFile}`;
  const { exports } = packageJson;
  if (exports == null) {
    const main = textOf(packageJson.module) ?? textOf(packageJson.main) ?? 'index.js';
    return path.posix.normalize(main) === relativeFile ? '.' : file;
  }
  const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  const entries = Object.entries(hasSubpaths ? exports : { '.': exports }).map(([key, entry]) => ({
    key,
    target: targetOf(entry),
  }));
  // As in Node, the most specific key decides, and it may shut out what a wider one offers.
  const specificity = (key: string): number => (key.includes('*') ? key.indexOf('*') * 1000 + key.length : 1e9);
  const decides = (subpath: string): string | undefined =>
    entries
      .filter(({ key }) => starIn(key, subpath) !== undefined)
      .sort((a, b) => specificity(b.key) - specificity(a.key))[0]?.key;

  for (const { key, target } of entries) {
    const star = target ? starIn(target, file) : undefined;
    const subpath = star === undefined ? undefined : key.replace('*', () => star);
    if (subpath && decides(subpath) === key) return subpath;
  }
  return undefined;
}
