// What declarations leave out and a class's own code tells: defaults, which members are internal, and events.

import { existsSync } from 'node:fs';
import { readText } from '../../read-text.ts';
import { ts, type TS } from '../compiler.ts';
import { isDeclaration, stemOf } from './library.ts';

export interface ClassSource {
  /** The expression that each property starts as. */
  defaults: Map<string, TS.Expression>;
  /** Members that are marked as the element's private state, or as references into its shadow root. */
  internal: Set<string>;
  /** Properties that `static properties` lists, with the name of their `type`. */
  listed: Map<string, string | undefined>;
  /** The events that it makes, with the expression for their detail. */
  events: Map<string, TS.Expression | undefined>;
}

const INTERNAL_DECORATOR = /^@?(state|internalProperty|query\w*|State|Element)\(/;

/** `this.emit('change')` or `fire(this, 'change')`. */
const FIRES = /^(this\.[_$]?(emit|fire)(Event)?\(|(emit|fire)(Event)?\(this,)\s*["']/;

const scripts = new Map<string, TS.SourceFile | undefined>();

/** A class's code: the class itself, or its namesake in the script beside a declaration file. */
function codeOf(declaration: TS.ClassLikeDeclaration): TS.ClassLikeDeclaration | undefined {
  const { fileName } = declaration.getSourceFile();
  if (!isDeclaration(fileName)) return declaration;
  const file = `${stemOf(fileName)}.js`;
  if (!scripts.has(file)) {
    scripts.set(
      file,
      existsSync(file) ? ts.createSourceFile(file, readText(file), ts.ScriptTarget.Latest, true) : undefined,
    );
  }
  const find = (node: TS.Node): TS.ClassLikeDeclaration | undefined =>
    ts.isClassLike(node) && node.name?.text === declaration.name?.text ? node : ts.forEachChild(node, find);
  const script = scripts.get(file);
  return script && find(script);
}

const keyOf = (name: TS.Node | undefined): string | undefined =>
  name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name)) ? name.text : undefined;

function entriesOf(node: TS.Node | undefined): Map<string, TS.Expression> {
  const properties = node && ts.isObjectLiteralExpression(node) ? node.properties : [];
  const valueOf = (property: TS.Node): TS.Expression =>
    ts.isPropertyAssignment(property) ? property.initializer : (property as TS.ShorthandPropertyAssignment).name;
  return new Map([...properties].flatMap((one) => (keyOf(one.name) ? [[keyOf(one.name)!, valueOf(one)]] : [])));
}

/** Reads classes, the most derived first. */
export function readClasses(declarations: TS.ClassLikeDeclaration[]): ClassSource {
  const source: ClassSource = { defaults: new Map(), internal: new Set(), listed: new Map(), events: new Map() };
  for (const code of declarations.toReversed().map(codeOf)) if (code) readClass(code, source);
  return source;
}

function readClass(code: TS.ClassLikeDeclaration, { defaults, internal, listed, events }: ClassSource): void {
  for (const member of code.members) {
    const name = keyOf(member.name);
    const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
    const decorators = (ts.canHaveDecorators(member) && ts.getDecorators(member)) || [];
    if (name && decorators.some((decorator) => INTERNAL_DECORATOR.test(decorator.getText()))) internal.add(name);

    if (isStatic && name === 'properties') {
      const returned = ts.isGetAccessor(member) ? member.body?.statements.find(ts.isReturnStatement) : undefined;
      for (const [property, options] of entriesOf(
        returned?.expression ?? (member as TS.PropertyDeclaration).initializer,
      )) {
        listed.set(property, entriesOf(options).get('type')?.getText());
        if (entriesOf(options).get('state')?.getText() === 'true') internal.add(property);
      }
    } else if (name && !isStatic && ts.isPropertyDeclaration(member) && member.initializer) {
      defaults.set(name, member.initializer);
    }
    for (const statement of ts.isConstructorDeclaration(member) ? (member.body?.statements ?? []) : []) {
      const step = ts.isExpressionStatement(statement) && statement.expression;
      if (!step || !ts.isBinaryExpression(step) || step.operatorToken.kind !== ts.SyntaxKind.EqualsToken) continue;
      const { left, right } = step;
      if (ts.isPropertyAccessExpression(left) && left.expression.getText() === 'this')
        defaults.set(left.name.text, right);
    }
  }

  // Decorators as TypeScript compiles them.
  const compiled = /\[\s*(\w+\([^\n]*)\n?[^\]]*\],\s*([\w$]+)\.prototype,\s*"(\w+)"/g;
  for (const [, decorator, owner, name] of code.getSourceFile().text.matchAll(compiled)) {
    if (owner === code.name?.text && INTERNAL_DECORATOR.test(decorator!)) internal.add(name!);
  }

  const visit = (node: TS.Node): void => {
    const [type, init] =
      (ts.isNewExpression(node) && /^(Custom)?Event$/.test(node.expression.getText()) && node.arguments) || [];
    if (type && ts.isStringLiteralLike(type)) events.set(type.text, entriesOf(init).get('detail'));
    const [fired] =
      ts.isCallExpression(node) && FIRES.test(node.getText()) ? node.arguments.filter(ts.isStringLiteralLike) : [];
    if (fired && !events.has(fired.text)) events.set(fired.text, undefined);
    ts.forEachChild(node, visit);
  };
  visit(code);
}

/** The JSON data that an expression is, or `undefined` if it takes running code to know. */
export function literalOf(node: TS.Expression | undefined): unknown {
  if (!node) return undefined;
  if (ts.isAsExpression(node) || ts.isParenthesizedExpression(node) || ts.isSatisfiesExpression(node))
    return literalOf(node.expression);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number.isFinite(+node.text) ? +node.text : undefined;
  if (ts.isPrefixUnaryExpression(node) && ts.isNumericLiteral(node.operand)) {
    return node.operator === ts.SyntaxKind.ExclamationToken
      ? !+node.operand.text
      : node.operator === ts.SyntaxKind.MinusToken
        ? -node.operand.text
        : undefined;
  }
  if (ts.isArrayLiteralExpression(node)) {
    const members = node.elements.map(literalOf);
    return members.includes(undefined) ? undefined : members;
  }
  if (node.kind === ts.SyntaxKind.NullKeyword) return null;
  return node.kind === ts.SyntaxKind.TrueKeyword || (node.kind === ts.SyntaxKind.FalseKeyword ? false : undefined);
}

export function parseLiteral(text: string | undefined): unknown {
  const [statement, ...others] = ts.createSourceFile('default.ts', `(${text}\n)`, ts.ScriptTarget.Latest).statements;
  return statement && ts.isExpressionStatement(statement) && !others.length
    ? literalOf(statement.expression)
    : undefined;
}
