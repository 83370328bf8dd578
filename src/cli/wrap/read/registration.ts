// Which module registers each tag. It is read from the text of the library's code, which is never run.

import path from 'node:path';
import type { Documented, Loader } from '../model.ts';
import { filesAt, isDeclaration, stemOf, type Library } from './library.ts';

const TAG = String.raw`["'\x60]([a-z][\w.]*-[\w.-]*)["'\x60]`;

/** `customElements.define('x-a', A)`, `@customElement('x-a')`, `A.define('x-a')`, and helpers of such names. */
const DEFINES = new RegExp(
  String.raw`(?:\bdefine\w*|[cC]ustomElement\w*|[dD]efine|\bregister\w*)\)?\(\s*${TAG}\s*[,)]`,
  'g',
);
/** `static get is() { return 'x-a' }`, `static tagName = 'x-a'` or `{ tag: 'x-a' }`, in a module that defines something. */
const NAMES = new RegExp(String.raw`\b(?:is|tag|tagName)\s*(?:\(\)\s*\{\s*return|[:=])\s*${TAG}`, 'g');
const DEFINES_SOMETHING = /\bdefine(CustomElement|Element)?\(/;
/** A call through a minified name, which counts in the tag's own module, or if nothing else defines the tag. */
const MINIFIED = new RegExp(String.raw`(?<![\w$.])[\w$]{1,3}\(${TAG}(?:,[\w$]+)?\)`, 'g');
const IMPORTS = /\b(?:import|from)\s*["'](\.[^"']*)["']/g;
const INTERNAL = /\/(src|chunks?|internal|_\w*)\//;

/** Examples in comments define nothing. */
const withoutComments = (text: string): string => text.replace(/^\s*\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');

export class Registrations {
  /** For each tag, the files that define it themselves. */
  readonly definers = new Map<string, string[]>();
  readonly #minified = new Map<string, string[]>();
  readonly #imports = new Map<string, string[]>();
  readonly #importers = new Map<string, string[]>();
  readonly #library: Library;
  readonly #scripts: string[];

  constructor(library: Library) {
    this.#library = library;
    this.#scripts = [...library.files.keys()].filter((file) => !isDeclaration(file));
    const note = (table: Map<string, string[]>, key: string, file: string): unknown =>
      table.get(key)?.push(file) ?? table.set(key, [file]);

    for (const file of this.#scripts) {
      const text = withoutComments(library.files.get(file)!);
      for (const pattern of DEFINES_SOMETHING.test(text) ? [DEFINES, NAMES] : [DEFINES]) {
        for (const [, tag] of text.matchAll(pattern)) note(this.definers, tag!, file);
      }
      for (const [, tag] of text.matchAll(MINIFIED)) note(this.#minified, tag!, file);
      for (const [, specifier] of text.matchAll(IMPORTS)) {
        const stem = stemOf(path.posix.join(path.posix.dirname(file), specifier!));
        const target = ['.js', '.mjs', '.ts', '/index.js']
          .map((end) => stem + end)
          .find((one) => library.files.has(one));
        if (!target) continue;
        note(this.#imports, file, target);
        note(this.#importers, target, file);
      }
    }
  }

  /**
   * How to load a tag. `declaredIn` are the files that hold its class or its entry in the tag map, and `exportedAs`
   * gives the name under which a file exports that class.
   */
  loaderOf(
    tag: string,
    documented: Documented | undefined,
    declaredIn: string[],
    exportedAs: (file: string) => string | undefined,
  ): Loader | undefined {
    const library = this.#library;
    const nameOf = (file: string): string => path.posix.basename(stemOf(file).replace(/\/index$/, ''));
    const namesakes = this.#scripts.filter((file) => nameOf(file) === tag);
    const loader = (file: string | undefined, more?: Partial<Loader>): Loader | undefined => {
      const isTyped = !!file && (/\.tsx?$/.test(file) || library.files.has(`${stemOf(file)}.d.ts`));
      return file ? { module: library.specifierOf(file)!, isTyped, ...more } : undefined;
    };
    const exported = (files: string[]): string[] => files.filter((file) => library.specifierOf(file));

    const stencil = exported(namesakes).find((file) =>
      /export\s*\{[^}]*\bdefineCustomElement\b|export (const|function) defineCustomElement\b/.test(
        library.files.get(file)!,
      ),
    );
    if (stencil) return loader(stencil, { call: 'defineCustomElement' });

    const said = filesAt(library, documented?.definedIn).filter((file) => !isDeclaration(file));
    const declaring = [...declaredIn, ...filesAt(library, documented?.module)].flatMap((file) =>
      this.#scripts.filter((script) => stemOf(script) === stemOf(file)),
    );
    const names = new Set([...declaredIn, ...said, ...declaring, documented?.module ?? tag, tag].map(nameOf));
    const isNamed = (file: string): boolean => names.has(nameOf(file));
    const [plain = [], minified = []] = [this.definers.get(tag), this.#minified.get(tag)];
    const definers = [...plain, ...(plain.length ? minified.filter(isNamed) : minified)];
    const certain = this.#best(exported([...reach(definers, this.#importers)]), isNamed);
    if (certain) return loader(certain);

    // The tag is put together at run time, so only the names of files can tell.
    const beside = declaring
      .map((file) => `${path.posix.dirname(file)}/define.js`)
      .filter((file) => library.files.has(file));
    const [likely] = exported([...said, ...beside, ...namesakes, ...declaring, ...reach(declaring, this.#importers)]);
    if (likely) return loader(likely, { define: exportedAs(likely) });

    const lazy = exported(this.#scripts).find(
      (file) => nameOf(file) === 'loader' && /defineCustomElements|loader\.js/.test(library.files.get(file)!),
    );
    return loader(lazy, { call: 'defineCustomElements' });
  }

  /** The entry that brings the fewest other elements along; among equals, the most public one. */
  #best(entries: string[], isNamed: (file: string) => boolean): string | undefined {
    const definitions = [...this.definers.values()].flat();
    const ranked = entries.map((file) => {
      const imported = reach([file], this.#imports);
      const brought = definitions.filter((definer) => imported.has(definer)).length;
      const inner = file.slice(this.#library.root.length);
      const isInternal = !!this.#library.name && INTERNAL.test(inner);
      return {
        file,
        rank: [+/\/chunks?\//.test(inner), brought, +isInternal, +!isNamed(file), inner.split('/').length],
      };
    });
    ranked.sort((a, b) => a.rank.map((value, index) => value - b.rank[index]!).find(Boolean) ?? 0);
    return ranked[0]?.file;
  }
}

/** Some files, and all that can be reached from them. */
function reach(files: string[], edges: Map<string, string[]>): Set<string> {
  const found = new Set(files);
  for (const file of found) for (const next of edges.get(file) ?? []) found.add(next);
  return found;
}
