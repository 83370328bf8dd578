import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { suggest } from '../../app/config/nearest-name.ts';
import { printable, Problem } from '../problem.ts';
import { shown } from '../read-text.ts';
import { describeLibrary } from './describe/elements.ts';
import type { Element } from './model.ts';
import { Overrides } from './overrides.ts';
import { openLibrary, type Library } from './read/library.ts';
import { count, summary } from './summary.ts';
import { addonModule } from './write/addon.ts';
import { outdated, writeOutput } from './write/output.ts';
import { wrappersModule, type Flavour } from './write/wrappers.ts';

const USAGE = `Usage: worker-elements wrap <source>... --out <dir> [options]

A source is an installed package, a manifest file, or a file or folder of your own elements.

  --out <dir>         Where to write index.ts (the wrappers) and addon.ts (the loaders)
  --only <tags>       Only these tags, separated by commas. * stands for any text
  --js                Write JavaScript with declarations
  --kit-url <url>     With --js: the address that the wrappers import the kit from, for an app with no build
  --overrides <file>  Corrections. The default is overrides.json in <dir>, if it is there
  --check             Write nothing, and fail if the output is out of date
  --verbose           List every member that is skipped`;

const OPTIONS = {
  out: { type: 'string' },
  only: { type: 'string', multiple: true },
  js: { type: 'boolean' },
  'kit-url': { type: 'string' },
  overrides: { type: 'string' },
  check: { type: 'boolean' },
  verbose: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export function run(args: string[]): void {
  const { values: options, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (options.help) return console.log(USAGE);
  if (!positionals.length) throw new Problem(`Name a package to wrap.\n\n${USAGE}`);
  if (!options.out) throw new Problem(`Say where to write, with --out <dir>.\n\n${USAGE}`);
  if (options['kit-url'] && !options.js) throw new Problem('--kit-url goes with --js.');

  const out = path.resolve(options.out);
  if (existsSync(out) && !statSync(out).isDirectory()) throw new Problem(`${shown(out)} is not a folder.`);
  const overridesFile = options.overrides ?? [path.join(out, 'overrides.json')].find(existsSync);
  if (overridesFile && !existsSync(overridesFile)) throw new Problem(`${overridesFile} does not exist.`);
  const only = options.only?.flatMap((list) => list.split(/[,\s]+/)).filter(Boolean);

  const libraries = [...new Set(positionals)].sort().map((label) => openLibrary(label, out));
  const { elements, skipped } = gather(libraries, only, new Overrides(overridesFile));

  const name = `wrapped:${[...new Set(libraries.map((library) => library.name ?? path.basename(out)))].join('+')}`;
  const files = new Map<string, string>();
  for (const flavour of (options.js ? ['js', 'd.ts'] : ['ts']) satisfies Flavour[]) {
    files.set(`index.${flavour}`, wrappersModule(elements, flavour, options['kit-url'] ?? 'worker-elements'));
    files.set(`addon.${flavour}`, addonModule(name, elements, flavour, out));
  }

  if (options.check) {
    const stale = outdated(out, files);
    if (stale.length)
      throw new Problem(`${shown(out)} is out of date (${stale.join(', ')}). Run this again without --check.`);
    return console.log(`${shown(out)} is up to date.`);
  }
  writeOutput(out, files);
  console.log(`Wrote ${count(elements.length, 'element')} to ${shown(out)}`);
  console.log(summary(elements, skipped, !!options.verbose));
}

/** Describes the wanted elements of all libraries, in the order of their tags. */
function gather(
  libraries: Library[],
  only: string[] | undefined,
  overrides: Overrides,
): { elements: Element[]; skipped: [string, string][] } {
  const matches = (pattern: string, tag: string): boolean =>
    new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`).test(tag);
  const isWanted = (tag: string): boolean =>
    !overrides.skips(tag) && (!only || only.some((pattern) => matches(pattern, tag)));
  const elements = new Map<string, Element>();
  const skipped: [string, string][] = [];
  const known: string[] = [];

  for (const [index, library] of libraries.entries()) {
    console.log(`Reading ${library.label} (${index + 1} of ${libraries.length})`);
    const described = describeLibrary(library, isWanted);
    known.push(...described.tags);
    for (const tag of described.invalidTags) skipped.push([tag, 'not a valid tag name']);
    for (const element of described.elements) {
      overrides.apply(element);
      const { tag, loader } = element;
      if (!loader)
        skipped.push([tag, 'no module that can be imported registers it (name one as "module" in overrides.json)']);
      else if (!elements.has(tag)) elements.set(tag, { ...element, loader });
      else if (elements.get(tag)!.loader.module !== loader.module)
        skipped.push([tag, `${library.label} has it too; the first is used`]);
    }
  }

  overrides.checkTags(known);
  for (const pattern of only ?? []) {
    if (!known.some((tag) => matches(pattern, tag)))
      throw new Problem(`There is no element "${printable(pattern)}".${suggest(pattern, known)}`);
  }
  if (!elements.size)
    throw new Problem(
      `There are no elements to write.\n${summary([], skipped, true).split('\n').slice(1, -1).join('\n')}`,
    );
  return { elements: [...elements.values()].sort((a, b) => (a.tag < b.tag ? -1 : 1)), skipped };
}
