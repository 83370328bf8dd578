import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { recordOf, textOf, type Json } from '../../json-shape.ts';
import { Problem } from '../../problem.ts';
import { readJson, readText, shown } from '../../read-text.ts';
import type { Documented } from '../model.ts';
import { readManifest } from './manifest.ts';
import { subpathOf } from './package-exports.ts';

/** One argument of the command: an installed package, a manifest, or the user's own sources. */
export interface Library {
  /** The argument, as it was given. */
  label: string;
  /** The package's name, unless these are the user's own files. */
  name?: string;
  root: string;
  /** The text of each script and declaration file, by absolute path. */
  files: Map<string, string>;
  documented: Documented[];
  /** The folder that the manifest's paths may be relative to. */
  manifestFolder: string;
  /** How a file can be imported, if it can. */
  specifierOf(file: string): string | undefined;
}

const MANIFESTS = [
  'custom-elements.json',
  'dist/custom-elements.json',
  'dist/docs.json',
  'docs.json',
  'dist/docs/docs.json',
  'docs/components.json',
];

/** Other builds of the same elements, and code that is not for a browser. */
const OTHER_FOLDER =
  /^(\..*|node_modules|(dist-)?cdn|cjs|umd|es5|esm-es5|react|vue|angular|svelte|hydrate|ssr|tests?|__tests__|stories|test-\w+|demos?|coverage|deprecated|collection)$/;
const OTHER_FILE =
  /\.(dev|test|spec|stories|cjs|umd|config|css|styles)\.[\w.]+$|([/\\]deprecated|test-(suites|helpers))\.[\w.]+$/;
const CODE = /\.(m?[jt]s|[jt]sx)$/;

export const isDeclaration = (file: string): boolean => /\.d\.m?ts$/.test(file);
export const stemOf = (file: string): string => file.replace(/(\.d)?\.m?[jt]sx?$/, '');
const slashed = (file: string): string => file.split(path.sep).join('/');

function codeFiles(folder: string, skip: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return OTHER_FOLDER.test(entry.name) || file === skip ? [] : codeFiles(file, skip);
    return entry.isFile() && CODE.test(file) && !OTHER_FILE.test(file) ? [file] : [];
  });
}

const withText = (files: string[]): Map<string, string> =>
  new Map(files.map((file) => [slashed(file), readText(file)]));

/** A folder and those above it. */
function upFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...upFrom(parent)];
}

export function findPackage(name: string, from: string): string | undefined {
  const folders = upFrom(from).map((folder) => path.join(folder, 'node_modules', name));
  const root = folders.find((folder) => existsSync(path.join(folder, 'package.json')));
  return root && realpathSync(root);
}

/** The module that a package's name stands for. */
export const entryOf = (library: Library): string | undefined =>
  library.name && [...library.files.keys()].find((file) => library.specifierOf(file) === library.name);

/** `export … from 'name'` and `import 'name'`, with or without a subpath. */
const PASSES_ON = /(?:\bexport\s*(?:\*|\{[^}]*\})\s*from|\bimport)\s*["']((?:@\w[\w.-]*\/)?\w[\w.-]*)[/"']/g;

/** The packages that a package's entry passes on. `isInstalled` says whether the user's own code can import one too. */
export function gatheredBy(library: Library): { part: Library; isInstalled: boolean }[] {
  const text = library.files.get(entryOf(library) ?? '') ?? '';
  const names = new Set([...text.matchAll(PASSES_ON)].map(([, name]) => name!));
  return [...names].flatMap((name) => {
    const root = findPackage(name, library.root);
    return root ? { part: openPackage(name, root, name), isInstalled: findPackage(name, process.cwd()) === root } : [];
  });
}

/** Opens what an argument names. `out` is left out of it: the output is not an input. */
export function openLibrary(label: string, out: string): Library {
  const isPath = /^[./\\]|^[a-z]:/i.test(label);
  const root = isPath ? undefined : findPackage(label, process.cwd());
  if (root) return openPackage(label, root, label);

  if (!existsSync(label)) {
    const isFile = isPath || CODE.test(label) || label.endsWith('.json');
    throw new Problem(isFile ? `${label} does not exist.` : `${label} is not installed. Run: npm install ${label}`);
  }
  const file = path.resolve(label);
  const isFolder = statSync(file).isDirectory();
  const manifest = !isFolder && !CODE.test(file) ? file : undefined;
  const folder = isFolder ? file : path.dirname(file);
  const [, packageRoot, name] = /^(.*\/node_modules\/((?:@[^/]+\/)?[^/]+))/.exec(slashed(folder)) ?? [];
  if (packageRoot && (manifest || isFolder)) return openPackage(label, realpathSync(packageRoot), name!, manifest);

  const ownManifest = manifest ?? (isFolder ? findManifest(folder, {}) : undefined);
  return {
    label,
    root: slashed(folder),
    files: withText(isFolder || manifest ? codeFiles(folder, out) : [file]),
    documented: ownManifest ? readManifest(ownManifest) : [],
    manifestFolder: slashed(path.dirname(ownManifest ?? file)),
    specifierOf: (own) => own,
  };
}

function openPackage(label: string, root: string, name: string, given?: string): Library {
  const packageJson = recordOf(readJson(path.join(root, 'package.json')));
  const manifest = given ?? findManifest(root, packageJson);
  const all = codeFiles(root, '');
  // A package may ship its TypeScript beside what was built from it.
  const built = all.filter((file) => isDeclaration(file) || /\.m?js$/.test(file));
  return {
    label,
    name,
    root: slashed(root),
    files: withText(built.length ? built : all),
    documented: manifest ? readManifest(manifest) : [],
    manifestFolder: slashed(path.dirname(manifest ?? path.join(root, 'package.json'))),
    specifierOf: (file) => subpathOf(packageJson, slashed(path.relative(root, file)))?.replace(/^\./, name),
  };
}

function findManifest(root: string, { customElements }: Json): string | undefined {
  const stated = textOf(customElements);
  if (stated && path.relative(root, path.join(root, stated)).startsWith('..')) {
    throw new Problem(`The manifest that ${shown(root)} names is outside the package.`);
  }
  return [stated ?? [], ...MANIFESTS]
    .flat()
    .map((name) => path.join(root, name))
    .find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** The library's files that a manifest's path may mean. Manifests name sources, and libraries ship builds. */
export function filesAt(library: Library, documentedPath: string | undefined): string[] {
  if (!documentedPath) return [];
  const stem = stemOf(documentedPath.replace(/^\.?\//, ''));
  const bases = [
    library.manifestFolder,
    library.root,
    ...['dist', 'lib', 'es', 'build'].map((name) => `${library.root}/${name}`),
  ];
  const stems = [stem, stem.replace(/^src\//, '')].flatMap((tail) => bases.map((base) => path.posix.join(base, tail)));
  const endings = ['.js', '.mjs', '.ts', '.tsx', '.d.ts'];
  return [...new Set(stems)]
    .flatMap((one) => endings.map((end) => one + end))
    .filter((file) => library.files.has(file));
}
