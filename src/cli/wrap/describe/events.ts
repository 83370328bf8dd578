import { ts, type TS } from '../compiler.ts';
import type { Documented, Element } from '../model.ts';
import type { ClassSource } from '../read/class-source.ts';
import type { Compiled } from '../read/compiled.ts';
import { commentOf } from './members.ts';
import { workerType } from './worker-type.ts';

export interface EventSources {
  tag: string;
  declared: TS.Type | undefined;
  classes: TS.ClassLikeDeclaration[];
  /** The types that the manifest gives the events. */
  documented: TS.Type | undefined;
  notes: Documented['events'];
  source: ClassSource;
}

/** Gathers an element's events from its manifest, its `addEventListener` overloads or JSX, its `@fires` tags and its code. */
export function describeEvents(
  compiled: Compiled,
  { tag, declared, classes, documented, notes, source }: EventSources,
): Element['events'] {
  const { checker } = compiled;
  const isOwn = (symbol: TS.Symbol | undefined): boolean =>
    !!symbol?.declarations?.every((node) => !compiled.isPlatform(node));
  const overloaded = new Map(
    eventMapsOf(compiled, declared)
      .flatMap((map) => map.getProperties().filter(isOwn))
      .map((symbol) => [symbol.name, symbol]),
  );
  const handlers = notes.length || overloaded.size ? new Map<string, TS.Symbol>() : handlersOf(compiled, tag);
  const tagged = classes.flatMap(firesTagsOf);
  // What the code makes may be meant for the element's own insides, so it counts only where nothing else is said.
  const stated = [...notes, ...tagged].map(({ name }) => name).concat([...overloaded.keys(), ...handlers.keys()]);
  const names = new Set(notes.length || overloaded.size ? stated : [...stated, ...source.events.keys()]);

  return [...names]
    .filter((name) => name && name !== '__proto__')
    .map((name) => {
      const global = compiled.global('HTMLElementEventMap').getProperty(name);
      const symbols = [overloaded.get(name), isOwn(global) ? global : undefined, documented?.getProperty(name)];
      const details = symbols.map((symbol) => symbol && detailOf(compiled, checker.getTypeOfSymbol(symbol)));
      const handler = handlers.get(name);
      const [signature] = handler
        ? checker.getNonNullableType(checker.getTypeOfSymbol(handler)).getCallSignatures()
        : [];
      if (signature?.parameters[0]) details.push(detailOf(compiled, checker.getTypeOfSymbol(signature.parameters[0])));
      const made = source.events.get(name);
      // Only an expression in a file that the compiler has read has a type.
      if (made && classes.some((node) => node.getSourceFile() === made.getSourceFile())) {
        details.push(workerType(compiled, checker.getWidenedType(checker.getTypeAtLocation(made)), 'to worker'));
      }
      const note = [...notes, ...tagged].find((one) => one.name === name && one.description);
      return {
        name,
        detail: details.find((detail) => detail && detail !== 'unknown') ?? 'unknown',
        description: note?.description ?? commentOf(compiled, overloaded.get(name) ?? handler),
      };
    });
}

/** Libraries give now the event's type, now that of its detail. */
function detailOf(compiled: Compiled, type: TS.Type): string | undefined {
  if (!type.getProperty('stopPropagation'))
    return workerType(compiled, type, 'to worker')?.replace(/^undefined$/, 'null');
  const detail = type.getProperty('detail');
  return detail && workerType(compiled, compiled.checker.getTypeOfSymbol(detail), 'to worker');
}

/** The `Map` of each `addEventListener<K extends keyof Map>` that the library declares. */
function eventMapsOf(compiled: Compiled, element: TS.Type | undefined): TS.Type[] {
  const overloads = element?.getProperty('addEventListener')?.declarations ?? [];
  return overloads.flatMap((node) => {
    const constraint = !compiled.isPlatform(node) && (node as TS.SignatureDeclaration).typeParameters?.[0]?.constraint;
    return constraint && ts.isTypeOperatorNode(constraint)
      ? [compiled.checker.getTypeFromTypeNode(constraint.type)]
      : [];
  });
}

/** JSX's `onAcmeChange`, by the name of its event. */
function handlersOf(compiled: Compiled, tag: string): Map<string, TS.Symbol> {
  const handlers = (compiled.jsxOf(tag)?.getProperties() ?? []).filter(({ name }) => /^on[A-Z]/.test(name));
  return new Map(
    handlers.map((symbol) => [symbol.name.replace(/^on(.)/, (_, first: string) => first.toLowerCase()), symbol]),
  );
}

function firesTagsOf(declaration: TS.ClassLikeDeclaration): Documented['events'] {
  return ts.getJSDocTags(declaration).flatMap(({ tagName, comment }) => {
    const text = /^(fires|event)$/.test(tagName.text) ? (ts.getTextOfJSDocComment(comment) ?? '') : '';
    const [, name, description] = /^(?:\{.*?\}+\s+)?([\w:.-]+)\s*(?:\{.*\}\s*)?-?\s*([^]*)/.exec(text) ?? [];
    return name ? [{ name, description }] : [];
  });
}
