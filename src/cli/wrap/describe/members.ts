import { wrapperName } from '../../../app/wrap/reserved-names.ts';
import { ts, type TS } from '../compiler.ts';
import type { Config, DocumentedMember, Element, Method } from '../model.ts';
import { literalOf, parseLiteral, type ClassSource } from '../read/class-source.ts';
import type { Compiled } from '../read/compiled.ts';
import { isKeyword } from '../read/documented-types.ts';
import { literalText } from '../source-text.ts';
import { isPublic, workerType } from './worker-type.ts';

/** What an element has from the platform or its framework, also where it overrides it. */
const PLUMBING =
  /^(render\w*Root|createRenderRoot|render|renderOptions|update|updated|firstUpdated|willUpdate|shouldUpdate|performUpdate|scheduleUpdate|requestUpdate|(get)?[uU]pdateComplete|hasUpdated|isUpdatePending|enableUpdating|(add|remove)(Controller|EventListener)|dispatchEvent|emit|ready|componentOnReady|(element)?[iI]nternals|initialReflectedProperties|(connected|disconnected|adopted|attributeChanged|form[A-Z]\w+)Callback)$/;
/** Bookkeeping that some libraries leave public, and even list as attributes. */
const INTERNAL_STATE = /^(didSSR|emitInvalid|valueHasChanged|hasInteracted|assumeInteractionOn|allValidators)$/;
/** Methods that are public only so that a template or an observer can reach them. */
const HANDLER = /^(handle|on)[A-Z]|^render[A-Z]|Changed$/;
const FRAMEWORK =
  /\/node_modules\/(lit|lit-element|lit-html|@lit|@polymer\/polymer|@stencil\/core|@microsoft\/fast-element|@ui5\/webcomponents-base)\/|stencil-public-runtime/;
/** Every component has these already. */
const INHERITED = /^(focus|blur|getBoundingClientRect|scroll(IntoView|To|By))$/;
const REFUSED = /^(innerHTML|outerHTML|srcdoc|(before[GS]et|afterSet)[A-Z].*)$/;

export const isFramework = (compiled: Compiled, node: TS.Node): boolean =>
  compiled.isPlatform(node) || FRAMEWORK.test(node.getSourceFile().fileName) || augmentsPlatform(node);

const augmentsPlatform = ({ parent }: TS.Node): boolean =>
  ts.isInterfaceDeclaration(parent) && /^(HTML)?Element$/.test(parent.name.text);

export const commentOf = (compiled: Compiled, symbol: TS.Symbol | undefined): string => {
  const deprecated = symbol?.getJsDocTags().find(({ name }) => name === 'deprecated');
  const notice = deprecated ? `\n@deprecated ${ts.displayPartsToString(deprecated.text)}` : '';
  return (ts.displayPartsToString(symbol?.getDocumentationComment(compiled.checker)) + notice).trim();
};

export interface MemberSources {
  /** The element's declared type, and the one made from its manifest. Either may be missing. */
  declared: TS.Type | undefined;
  documented: TS.Type | undefined;
  notes: DocumentedMember[];
  source: ClassSource;
}

type Members = Pick<Element, 'configs' | 'methods' | 'skipped'>;

/** Joins what the declarations and the manifest say of an element's properties and methods. */
export function describeMembers(compiled: Compiled, { declared, documented, notes, source }: MemberSources): Members {
  const members: Members = { configs: [], methods: [], skipped: [] };
  const taken = new Set<string>();
  const skip = (name: string, reason: string): void => void members.skipped.push({ name, reason });
  const isOwn = (symbol: TS.Symbol): boolean =>
    !symbol.declarations?.length || symbol.declarations.some((node) => !isFramework(compiled, node));
  const own = new Map(
    declared
      ?.getProperties()
      .filter(isOwn)
      .map((symbol) => [symbol.name, symbol]),
  );
  // With declarations, the manifest adds only what takes an attribute: the rest of its surplus is private or gone.
  const extra = (documented?.getProperties() ?? []).filter(({ name }) => {
    const note = notes.find((one) => one.name === name)!;
    const isCovered =
      note.attributeOnly &&
      (own.has(camelCase(name)) || notes.some((one) => one.attribute === name && !one.attributeOnly));
    return !own.has(name) && !isCovered && (!declared || note.attribute);
  });

  for (const symbol of [...own.values(), ...extra]) {
    const { name } = symbol;
    const related = notes.filter((note) => note.name === name);
    const tags = symbol.getJsDocTags().map((tag) => tag.name);
    const isMarked = tags.some((tag) => /^(internal|private|protected|ignore|hidden)$/.test(tag));
    if (!isPublic(symbol) || isMarked || related[0]?.isPrivate || source.internal.has(name)) continue;

    const description = related.find((note) => note.description)?.description ?? commentOf(compiled, symbol);
    // A comment may have been inherited from a life-cycle hook, so with a manifest only the manifest's counts.
    const isExplained = notes.length ? related.some((note) => note.description) : !!description;
    const hasAttribute = related.some((note) => note.attribute);
    const isMethod = isMethodLike(compiled, symbol, related);
    const safeName = wrapperName(camelCase(name));
    // The manifest has seen this very class, and left the member out.
    const isOmitted =
      notes.length > 0 && !related.length && symbol.valueDeclaration?.parent === declared?.symbol?.valueDeclaration;
    const isBare = isOmitted && !description && (isMethod || isReadonly(symbol)) && !/valid/i.test(name);
    if (isBare && !INHERITED.test(name) && !PLUMBING.test(name) && notes.some((note) => !note.attribute)) {
      skip(name, 'undocumented, and left out of the manifest');
      continue;
    }
    if (isMethod && INHERITED.test(name)) continue;
    if (INTERNAL_STATE.test(name)) continue;
    if (PLUMBING.test(name) && (isMethod || !hasAttribute)) continue;
    if (HANDLER.test(name) && !hasAttribute && !isExplained && (isMethod || isFunction(compiled, symbol))) continue;
    if (!/^[a-z][\w$]*$/i.test(safeName) || safeName in Object.prototype || REFUSED.test(name) || taken.has(safeName)) {
      skip(name, 'its name cannot be used');
      continue;
    }

    const common = { name: safeName, description };
    const fallback = own.has(name) ? documented?.getProperty(name) : undefined;
    const member =
      isMethod || isReadonly(symbol)
        ? methodOf(compiled, symbol, common, isMethod)
        : configOf(compiled, symbol, fallback, common, related, source);
    if (typeof member === 'string') skip(name, member);
    else if (
      !description &&
      !hasAttribute &&
      /^(Array<)?kit\.Component\b/.test('type' in member ? member.type : member.parameters ? '' : member.result) &&
      notes.length
    ) {
      skip(name, 'an undocumented reference to a part of the element');
    } else {
      taken.add(safeName);
      if ('type' in member) members.configs.push(member);
      else members.methods.push(member);
    }
  }

  // In JavaScript, a Lit property that has no default is not known to the compiler.
  for (const [property, kind] of source.listed) {
    const name = wrapperName(property);
    if (
      own.has(property) ||
      taken.has(name) ||
      source.internal.has(property) ||
      !/^[a-z]\w*$/i.test(name) ||
      name in Object.prototype
    )
      continue;
    const type = { String: 'string', Number: 'number', Boolean: 'boolean', Array: 'unknown[]' }[kind ?? 'String'];
    members.configs.push({
      name,
      property,
      type: type ? `${type} | undefined` : 'unknown',
      default: undefined,
      description: '',
    });
  }
  return members;
}

const camelCase = (name: string): string => name.replace(/-+(.)/g, (_, letter: string) => letter.toUpperCase());

const isFunction = ({ checker }: Compiled, symbol: TS.Symbol): boolean =>
  checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;

/** Stencil declares its methods as properties. Unlike its callbacks, they are never optional and always async. */
function isMethodLike({ checker }: Compiled, symbol: TS.Symbol, notes: DocumentedMember[]): boolean {
  const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
  if (symbol.flags & ts.SymbolFlags.Method) return true;
  if (notes.length) return !!signature && notes[0]!.kind === 'method';
  return !!symbol.declarations?.some(ts.isPropertySignature) && signature?.getReturnType().symbol?.name === 'Promise';
}

const isReadonly = ({ flags, declarations = [] }: TS.Symbol): boolean =>
  (flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor ||
  declarations.some((node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly);

type Common = Pick<Config, 'name' | 'description'>;

/** Gives the reason if the member cannot be wrapped. */
function configOf(
  compiled: Compiled,
  symbol: TS.Symbol,
  documented: TS.Symbol | undefined,
  common: Common,
  notes: DocumentedMember[],
  source: ClassSource,
): Config | string {
  const { checker } = compiled;
  const declared = checker.getTypeOfSymbol(symbol);
  const real = declared.flags & ts.TypeFlags.Any && documented ? checker.getTypeOfSymbol(documented) : declared;
  let type = workerType(compiled, real, 'to page');
  if (!type) return 'its type cannot cross a thread';

  const tagged = symbol.getJsDocTags().find(({ name }) => name === 'default' || name === 'defaultValue');
  const stated = notes.find((note) => note.default !== undefined)?.default ?? ts.displayPartsToString(tagged?.text);
  let value = stated ? parseLiteral(stated) : undefined;
  if (value === undefined) value = literalOf(source.defaults.get(symbol.name));
  // All that the compiler knows of `this.data = null` in JavaScript.
  if (type === 'null' || type === 'undefined') type = 'unknown';
  return { ...common, property: symbol.name, ...withDefault(type, value) };
}

/** A type and a default that fits it. Libraries document defaults that their own types forbid. */
export function withDefault(type: string, value: unknown): { type: string; default: unknown } {
  if (type === 'unknown') return { type, default: value };
  const outer = ` ${withoutNesting(type)} `;
  const has = (member: string): boolean => outer.includes(` ${member} `);
  if (value === null) return { type: has('null') ? type : `${type} | null`, default: null };
  const fits = Array.isArray(value)
    ? /Array<|\[\]/.test(outer) && (!value.length || value.every((one) => type.includes(`Array<${typeof one}>`)))
    : value !== undefined &&
      (has(typeof value) ||
        ` | ${type} | `.includes(` | ${literalText(value)} | `) ||
        type.includes(`(${typeof value} & {})`));
  if (fits) return { type, default: value };
  return { type: has('undefined') ? type : `${type} | undefined`, default: undefined };
}

function withoutNesting(type: string): string {
  const flatter = type
    .replace(/\{[^{}]*\}/g, 'object')
    .replace(/<[^<>]+>/g, '<>')
    .replace(/\[[^[\]]+\]/g, 'tuple');
  return flatter === type ? type : withoutNesting(flatter.replace(/<><>/g, '<>').replace(/<[^<>]*<>[^<>]*>/g, '<>'));
}

function methodOf(compiled: Compiled, symbol: TS.Symbol, common: Common, isMethod: boolean): Method | string {
  const { checker } = compiled;
  const type = checker.getTypeOfSymbol(symbol);
  const resultOf = (result: TS.Type): string | undefined => {
    const text = workerType(compiled, checker.getAwaitedType(result) ?? result, 'to worker');
    // An element that is not one of the kit's arrives as null.
    return text === 'undefined' ? 'void' : text === 'kit.Component' ? `${text} | null` : text;
  };
  if (!isMethod) {
    const result = resultOf(type);
    return result ? { ...common, member: symbol.name, result } : 'its type cannot cross a thread';
  }

  const signatures = checker.getNonNullableType(type).getCallSignatures();
  const signature = signatures.toSorted((a, b) => b.parameters.length - a.parameters.length)[0];
  const fewest = Math.min(...signatures.map(({ parameters }) => parameters.length));
  const parameters: NonNullable<Method['parameters']> = [];
  for (const [index, parameter] of (signature?.parameters ?? []).entries()) {
    const node = parameter.valueDeclaration as TS.ParameterDeclaration | undefined;
    const rest = !!node?.dotDotDotToken;
    const optional =
      !rest && (index >= fewest || !!node?.questionToken || !!node?.initializer || !!parameters.at(-1)?.optional);
    const text = workerType(compiled, checker.getTypeOfSymbol(parameter), 'to page');
    if (!text && (optional || rest)) break;
    if (!text) return 'an argument cannot cross a thread';
    const isUsable =
      /^[a-z]\w*$/i.test(parameter.name) &&
      !isKeyword(parameter.name) &&
      !parameters.some(({ name }) => name === parameter.name);
    const printed = rest && !text.startsWith('Array<') ? 'unknown[]' : text;
    parameters.push({ name: isUsable ? parameter.name : `argument${index}`, type: printed, optional, rest });
    if (rest) break;
  }
  return {
    ...common,
    member: symbol.name,
    parameters,
    result: (signature && resultOf(signature.getReturnType())) ?? 'unknown',
  };
}
