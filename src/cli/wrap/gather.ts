import { suggest } from '../../app/config/nearest-name.ts';
import { printable, Problem } from '../problem.ts';
import { describeLibrary } from './describe/elements.ts';
import type { Element } from './model.ts';
import { Overrides } from './overrides.ts';
import type { Library } from './read/library.ts';

/** Describes the wanted elements of all libraries, in the order of their tags. */
export function gather(
  libraries: Library[],
  only: string[] | undefined,
  overridesFile: string | undefined,
): { elements: Element[]; skipped: [string, string][] } {
  const overrides = new Overrides(overridesFile);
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
  if (!elements.size) {
    const reasons = skipped.map(([tag, reason]) => `\n  ${printable(tag)}: ${reason}`);
    throw new Problem(`There are no elements to write.${reasons.join('')}`);
  }
  return { elements: [...elements.values()].sort((a, b) => (a.tag < b.tag ? -1 : 1)), skipped };
}
