// Which module registers each tag. It is read from the text of the library's code, which is never run.

import path from 'node:path';
import type { Documented, Loader } from '../model.ts';
import { composedIn, type Composed } from './composed.ts';
import { entryOf, filesAt, findPackage, isDeclaration, stemOf, type Library } from './library.ts';

const TAG = String.raw`["'\x60]([a-z][\w.]*-[\w.-]*)["'\x60]`;

/** `customElements.define('x-a', A)`, `@customElement('x-a')`, `A.define('x-a')`, and helpers of such names. */
const DEFINES = new RegExp(
  String.raw`(?:\bdefine\w*|[cC]ustomElement\w*|[dD]efine|\bregister\w*)\)?\(\s*${TAG}\s*[,)]`,
  'g',
);
/** `static get is() { return 'x-a' }`, `static tagName = 'x-a'` or `{ tag: 'x-a' }`, in a module that defines something. */
const NAMES = new RegExp(String.raw`\b(?:is|tag|tagName)\s*(?:\(\)\s*\{\s*return|[:=])\s*${TAG}`, 'g');
const DEFINES_SOMETHING = /\bdefine(CustomElement|Element)?\(/;
/** A class that leaves it to its user to call this. */
const OFFERS_DEFINE = /\bstatic define\(/;
const CONSTANT = new RegExp(String.raw`\b(?:const|let|var) ([\w$]+)(?:: string)? ?= ?${TAG}`, 'g');
/** A call through a minified name, which counts in the tag's own module, or if nothing else defines the tag. */
const MINIFIED = new RegExp(String.raw`(?<![\w$.])[\w$]{1,3}\(${TAG}(?:,[\w$]+)?\)`, 'g');
const IMPORTS = /\b(?:import|from)\s*["'](\.[^"']*)["']/g;
const PACKAGE_IMPORTS = /^(?:import|export)\s*(?:[\w$*{},\s]*from\s*)?["']((?:@\w[\w.-]*\/)?\w[\w.-]*)[/"']/gm;
const INTERNAL = /\/(src|chunks?|internal|_\w*)\//;

/** Examples in comments define nothing. */
const withoutComments = (text: string): string => text.replace(/^\s*\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');

/** Turns `define(TAG, A)` into `define('x-a', A)`, if the module gives that name to no other tag. */
function withTagsInPlace(text: string): string {
  const tags = new Map<string, string | null>();
  for (const [, name, tag] of text.matchAll(CONSTANT)) tags.set(name!, tags.has(name!) ? null : tag!);
  return text.replace(/(?<=(?:customElements\.define|customElement)\(\s*)[\w$]+(?=\s*[,)])/g, (name) =>
    tags.get(name) ? `'${tags.get(name)}'` : name,
  );
}

export class Registrations {
  /** For each tag, the files that define it themselves. */
  readonly definers = new Map<string, string[]>();
  readonly entry: string | undefined;
  readonly composed = new Map<string, Composed>();
  /** The scripts, with no comments and with tags in the place of their constants. */
  readonly #texts = new Map<string, string>();
  readonly #minified = new Map<string, string[]>();
  readonly #imports = new Map<string, string[]>();
  readonly #importers = new Map<string, string[]>();
  readonly #packages = new Map<string, string[]>();
  readonly #library: Library;
  readonly #scripts: string[];

  constructor(library: Library) {
    this.#library = library;
    this.#scripts = [...library.files.keys()].filter((file) => !isDeclaration(file));
    const note = (table: Map<string, string[]>, key: string, value: string): unknown =>
      table.get(key)?.push(value) ?? table.set(key, [value]);

    for (const file of this.#scripts) {
      const text = withTagsInPlace(withoutComments(library.files.get(file)!));
      this.#texts.set(file, text);
      for (const pattern of DEFINES_SOMETHING.test(text) ? [DEFINES, NAMES] : [DEFINES]) {
        for (const [, tag] of text.matchAll(pattern)) note(this.definers, tag!, file);
      }
      for (const [, tag] of text.matchAll(MINIFIED)) note(this.#minified, tag!, file);
      for (const [, name] of text.matchAll(PACKAGE_IMPORTS)) note(this.#packages, file, name!);
      for (const [, specifier] of text.matchAll(IMPORTS)) {
        const stem = stemOf(path.posix.join(path.posix.dirname(file), specifier!.replace(/\/$/, '')));
        const target = ['.js', '.mjs', '.ts', '/index.js']
          .map((end) => stem + end)
          .find((one) => library.files.has(one));
        if (!target) continue;
        note(this.#imports, file, target);
        note(this.#importers, target, file);
      }
    }

    this.entry = entryOf(library);
    const offered = [...reach(this.entry ? [this.entry] : [], this.#imports)];
    for (const element of composedIn(offered.map((file) => [file, this.#texts.get(file)!]))) {
      this.composed.set(element.tag, element);
      note(this.definers, element.tag, element.file);
    }
  }

  /** The names that a tag's class may have in a file. */
  classNames(tag: string, file: string): (string | undefined)[] {
    const quoted = `["'\`]${tag.replace(/\W/g, '\\$&')}["'\`]`;
    // An argument of the call that registers it, or what a decorator is applied to, compiled or not.
    const patterns = [/\s*,\s*(?!class\b)([\w$]+)/, /\)[^;{]*?\],\s*([\w$]+)\)/, /\)[^]*?\bclass ([\w$]+)/];
    const text = this.#texts.get(file) ?? '';
    return [
      this.composed.get(tag)?.className,
      ...patterns.map(({ source }) => new RegExp(quoted + source).exec(text)?.[1]),
    ];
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
      if (!file) return undefined;
      const isTyped = /\.tsx?$/.test(file) || library.files.has(`${stemOf(file)}.d.ts`);
      return { module: library.specifierOf(file)!, isTyped, missing: this.#missingFor(file), ...more };
    };
    const exported = (files: string[]): string[] => files.filter((file) => library.specifierOf(file));

    const register = this.composed.get(tag);
    if (register) return loader(this.entry, { register });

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
    const isOnlyOffered = definers.every((file) => OFFERS_DEFINE.test(this.#texts.get(file)!));
    if (certain) return loader(certain, isOnlyOffered ? { define: exportedAs(certain) } : {});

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

  #missingFor(file: string): string | undefined {
    const { name: own, root } = this.#library;
    const needed = [...reach(own ? [file] : [], this.#imports)].flatMap((one) => this.#packages.get(one) ?? []);
    return [...new Set(needed)].find((name) => name !== own && !findPackage(name, root));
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
