import { ts, type TS } from '../compiler.ts';
import type { Documented, Loader, Shape } from '../model.ts';
import { readClasses } from '../read/class-source.ts';
import { Compiled } from '../read/compiled.ts';
import { firstOfEachName } from '../read/documented-types.ts';
import type { Library } from '../read/library.ts';
import { Registrations } from '../read/registration.ts';
import { correctedManifest } from '../read/stale-manifest.ts';
import { recogniseControl } from './controls.ts';
import { describeEvents } from './events.ts';
import { commentOf, describeMembers, isFramework } from './members.ts';

const VALID_TAG = /^[a-z][a-z0-9._]*-[a-z0-9._-]*$/;

export interface Described {
  /** Every tag that the library has, wanted or not. */
  tags: string[];
  /** An element has no loader if no module that can be imported registers it. */
  elements: (Shape & { loader?: Loader })[];
  invalidTags: string[];
}

/** Describes the elements of a library that pass a test. */
export function describeLibrary(library: Library, isWanted: (tag: string) => boolean): Described {
  const registrations = new Registrations(library);
  const manifest = correctedManifest(library, (tag) => registrations.definers.has(tag));
  const documented = manifest.filter(({ tag }) => isWanted(tag));
  const compiled = new Compiled(library, documented, registrations);

  // A manifest lists what is public. Without one, the tag map does; and without that, the code.
  const listed = manifest.map(({ tag }) => tag);
  const isOwnCode = !library.name && !listed.length;
  const declared = [
    ...compiled.declaredTags,
    ...(isOwnCode || !compiled.declaredTags.length ? registrations.definers.keys() : []),
  ];
  const all = [...new Set(listed.length ? listed : declared)].sort();
  const tags = all.filter((tag) => VALID_TAG.test(tag));
  const elements = tags.filter(isWanted).map((tag) => {
    const notes = documented.find((element) => element.tag === tag);
    const type = compiled.typeOfTag(tag, notes);
    // A package is not the user's to mend.
    const sources = [...(registrations.definers.get(tag) ?? []), ...compiled.filesOf(tag, type)];
    for (const file of library.name ? [] : new Set(sources)) if (library.files.has(file)) compiled.checkSource(file);
    const loader = registrations.loaderOf(tag, notes, compiled.filesOf(tag, type), (file) =>
      compiled.exportName(file, type),
    );
    if (loader?.define) loader.defineBy = compiled.registeringMethod(type!);
    return { ...describeElement(compiled, tag, type, notes), loader };
  });
  return { tags, elements, invalidTags: all.filter((tag) => !VALID_TAG.test(tag)) };
}

function describeElement(
  compiled: Compiled,
  tag: string,
  declared: TS.Type | undefined,
  notes: Documented | undefined,
): Shape {
  const classes = classesOf(compiled, declared);
  const source = readClasses(classes);
  const types = notes && compiled.documentedTypes(notes);
  const slots = firstOfEachName(notes?.slots ?? []).map(({ name, description }) =>
    [`- ${name ? `\`${name}\`` : '(default)'}`, description?.replace(/\s+/g, ' ')].filter(Boolean).join(': '),
  );
  const summary = notes?.description ?? commentOf(compiled, declared?.symbol);
  const element = {
    tag,
    description: [`\`<${tag}>\``, summary, slots.length && `Slots:\n${slots.join('\n')}`].filter(Boolean).join('\n\n'),
    ...describeMembers(compiled, { declared, documented: types?.members, notes: notes?.members ?? [], source }),
    events: describeEvents(compiled, {
      tag,
      declared,
      classes,
      documented: types?.events,
      notes: notes?.events ?? [],
      source,
    }),
    sync: {},
    isButton: false,
  };
  recogniseControl(element, classes.some(isFormAssociated));
  return element;
}

const isFormAssociated = ({ members }: TS.ClassLikeDeclaration): boolean =>
  members.some((member) => member.name?.getText() === 'formAssociated' && !/\bfalse\b/.test(member.getText()));

/** The library's classes that a type is made of, the most derived first. */
function classesOf(
  compiled: Compiled,
  type: TS.Type | undefined,
  seen = new Set<TS.Type>(),
): TS.ClassLikeDeclaration[] {
  if (!type || seen.has(type)) return [];
  seen.add(type);
  const own = type.symbol?.declarations?.filter(ts.isClassLike).filter((node) => !isFramework(compiled, node)) ?? [];
  const bases = type.isIntersection() ? type.types : (((type as TS.TypeReference).target ?? type).getBaseTypes() ?? []);
  return [...own, ...bases.flatMap((base) => classesOf(compiled, base, seen))];
}
