import { ts, type TS } from '../compiler.ts';
import type { Compiled } from '../read/compiled.ts';
import { keyText, literalText } from '../source-text.ts';

/** Which way a value travels. A function can be named on the way to the page, and is left out on the way back. */
export type Direction = 'to page' | 'to worker';

const MAX_DEPTH = 3;
const MAX_PROPERTIES = 40;

/** The platform's types that a worker has too, or that turn into something else on the way. */
const PLATFORM: Record<string, string> = {
  ...Object.fromEntries(
    'Date RegExp Error Blob File ArrayBuffer Uint8Array Float32Array ImageData'.split(' ').map((name) => [name, name]),
  ),
  FileList: 'File[]',
  DOMRect: 'kit.Rect',
  DOMRectReadOnly: 'kit.Rect',
  ValidityState: 'kit.Validity',
  Object: 'unknown',
  String: 'string',
  Number: 'number',
  Boolean: 'boolean',
};

const { TypeFlags } = ts;
const PRIMITIVES: [TS.TypeFlags, string][] = [
  [TypeFlags.Any | TypeFlags.Unknown, 'unknown'],
  [TypeFlags.StringLike, 'string'],
  [TypeFlags.NumberLike, 'number'],
  [TypeFlags.BigIntLike, 'bigint'],
  [TypeFlags.Null, 'null'],
  [TypeFlags.Undefined | TypeFlags.Void, 'undefined'],
  [TypeFlags.NonPrimitive, 'object'],
];

export const isPublic = (symbol: TS.Symbol): boolean =>
  !/^[_#$@]/.test(symbol.name) &&
  !symbol.declarations?.some(
    (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier,
  );

/** Joins alternatives. Nothing if there are none. */
export function unionOf(members: string[]): string | undefined {
  const all = new Set(members);
  if (all.has('unknown')) return 'unknown';
  const isBoolean = all.has('true') && all.has('false');
  const kept = [...all].flatMap((member) =>
    isBoolean && member === 'true' ? [] : isBoolean && member === 'false' ? 'boolean' : member,
  );
  // The compiler's order depends on what it happened to meet first.
  const rank = (member: string): number => ['null', 'undefined'].indexOf(member);
  return [...new Set(kept)].sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1)).join(' | ') || undefined;
}

/** Prints a library's type as what it is in a worker, with no import. Nothing if no value of it can cross. */
export function workerType(compiled: Compiled, root: TS.Type, direction: Direction): string | undefined {
  const { checker } = compiled;
  const open = new Set<TS.Type>();

  function print(type: TS.Type): string | undefined {
    if (type.isUnion()) {
      const members = type.types.flatMap((member) => print(member) ?? []);
      const hasLostAll =
        members.length < type.types.length && members.every((one) => one === 'null' || one === 'undefined');
      return hasLostAll ? undefined : unionOf(members);
    }
    if (type.isStringLiteral() || type.isNumberLiteral()) return literalText(type.value);
    if (type.flags & TypeFlags.BooleanLiteral) return checker.typeToString(type);
    const primitive = PRIMITIVES.find(([flags]) => type.flags & flags);
    if (primitive) return primitive[1];
    if (type.flags & (TypeFlags.ESSymbolLike | TypeFlags.Never)) return undefined;
    if (type.flags & TypeFlags.Instantiable) {
      const constraint = checker.getBaseConstraintOfType(type);
      return constraint && constraint !== type ? print(constraint) : 'unknown';
    }
    // `string & {}` keeps the literals beside it from being swallowed, so that an editor still offers them.
    const base = type.isIntersection() && type.types.find(({ flags }) => flags & (TypeFlags.String | TypeFlags.Number));
    if (base) return `(${print(base)} & {})`;

    if (open.has(type) || open.size > MAX_DEPTH) return 'unknown';
    open.add(type);
    const text = printObject(type);
    open.delete(type);
    return text;
  }

  function printObject(type: TS.Type): string | undefined {
    const name = type.symbol?.name ?? '';
    const isPlatform = !!type.symbol?.declarations?.some((node) => compiled.isPlatform(node));
    const typeArguments = (): (string | undefined)[] =>
      checker
        .getTypeArguments(type as TS.TypeReference)
        .map((one) => (one.flags & TypeFlags.Never ? 'unknown' : print(one)));

    if (type.getCallSignatures().length || (isPlatform && name === 'Function')) {
      return direction === 'to page' ? 'kit.AddonFunctionName' : undefined;
    }
    if (type.getConstructSignatures().length) return undefined;
    if (type.getProperty('nodeType') && type.getProperty('dispatchEvent')) return 'kit.Component';
    if (isPlatform && name === 'EventTarget') return 'kit.Component';
    if (checker.isTupleType(type)) {
      const { hasRestElement, minLength, fixedLength } = (type as TS.TupleTypeReference).target as TS.TupleType & {
        hasRestElement?: boolean;
      };
      const members = typeArguments().map((member) => member ?? 'unknown');
      return hasRestElement || minLength !== fixedLength || members.length !== fixedLength
        ? 'unknown[]'
        : `[${members.join(', ')}]`;
    }
    if (checker.isArrayType(type)) {
      const [member] = typeArguments();
      return member && `${direction === 'to page' && name === 'ReadonlyArray' ? name : 'Array'}<${member}>`;
    }
    if (isPlatform && /^(Readonly)?(Map|Set)$/.test(name)) {
      return typeArguments().includes(undefined) ? undefined : `${name}<${typeArguments().join(', ')}>`;
    }
    if (isPlatform && Object.hasOwn(PLATFORM, name)) return PLATFORM[name];
    if (isPlatform && direction === 'to worker' && /^(NodeList|HTMLCollection)/.test(name))
      return 'Array<kit.Component | null>';

    const properties = type.getProperties();
    const hasMethods = properties.some(({ flags }) => flags & ts.SymbolFlags.Method);
    const isInstance = isPlatform || !!(type.symbol?.flags & ts.SymbolFlags.Class);
    // A copy has no methods, so it would not do for the element. Lit's templates are known by a marker.
    if (isInstance && hasMethods && (direction === 'to page' || isPlatform)) return undefined;
    if (properties.some((property) => property.name.startsWith('_$'))) return undefined;
    if (properties.length > MAX_PROPERTIES) return 'Record<string, unknown>';

    const fields = properties.filter(isPublic).flatMap((property) => {
      const text = print(checker.getTypeOfSymbol(property));
      return text ? `${keyText(property.name)}${property.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${text}` : [];
    });
    const indexed = type.getStringIndexType();
    if (indexed) fields.push(`[key: string]: ${(!fields.length && print(indexed)) || 'unknown'}`);
    return fields.length ? `{ ${fields.join('; ')} }` : 'object';
  }

  return print(root);
}
