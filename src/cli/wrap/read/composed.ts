// In a design system, a tag is a prefix and a base name that meet only at run time, and importing registers nothing:
// `provideAcme().register(acmeButton())` does.

export interface Composed {
  tag: string;
  file: string;
  className: string;
  /** The exported functions that give the design system, and the element's definition. */
  provider: string;
  definition: string;
}

const PROVIDER = /export function ([\w$]+)\([^{}]*\{[^{}]*\.withPrefix\(["'`]([a-z][\w-]*)["'`]\)/;
const DEFINITION =
  /export const ([\w$]+) = ([\w$]+)\.compose(?:<[^(]*>)?\(\{[^{}]*?\bbaseName: ["'`]([a-z][\w-]*)["'`]/g;

/** Finds the composed elements in some files, given with their text. */
export function composedIn(files: [file: string, text: string][]): Composed[] {
  const [, provider, prefix] = files.map(([, text]) => PROVIDER.exec(text)).find(Boolean) ?? [];
  if (!provider) return [];
  return files.flatMap(([file, text]) =>
    [...text.matchAll(DEFINITION)].map(([, definition, className, baseName]) => ({
      tag: `${prefix}-${baseName}`,
      file,
      className: className!,
      provider,
      definition: definition!,
    })),
  );
}
