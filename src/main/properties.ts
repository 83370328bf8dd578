import { kitError } from '../protocol/errors.ts';
import type { PageNode } from './page.ts';

type Members = Record<string, unknown>;

/** For each prototype, which names have a setter or a writable default. The worker refuses those of `Object.prototype`. */
const writable = new WeakMap<object, Record<string, boolean>>();

function isWritable(owner: object | null, name: string): boolean {
  if (!owner) return false;
  const names = writable.get(owner) ?? writable.set(owner, {}).get(owner)!;
  return (names[name] ??= lookUp(owner, name));
}

function lookUp(owner: object, name: string): boolean {
  const found = Object.getOwnPropertyDescriptor(owner, name);
  return found
    ? !!(found.set ?? (found.writable && typeof found.value !== 'function'))
    : isWritable(Object.getPrototypeOf(owner) as object | null, name);
}

/** Sets a property where the element has a writable one, or if `forced`; else an attribute. */
export function setMember(
  { element, kind: { isCustom } }: PageNode,
  name: string,
  value: unknown,
  forced: boolean,
): void {
  const isProperty =
    forced ||
    isWritable(Object.getPrototypeOf(element) as object, name) ||
    // A class field, or data that an attribute would turn into "[object Object]".
    (isCustom && !name.includes('-') && (Object.hasOwn(element, name) || Object(value) === value));
  if (!isProperty) return setAttribute(element, name, value);

  const members = element as unknown as Members;
  if (name[0] === 'o' && name[1] === 'n' && name in HTMLElement.prototype && typeof value !== 'function')
    refuseHandler(name, value);
  if (value === null) {
    // The platform's own properties would show the word "null", and so would some libraries' text fields.
    if (!isCustom || name in HTMLElement.prototype) value = undefined;
    else if (name === 'value' && 'placeholder' in element && typeof members.value === 'string') value = '';
  }
  if (value === undefined) {
    element.removeAttribute(name);
    // Asking a fresh element for the default spares every first write the cost of remembering it.
    value = (document.createElementNS(element.namespaceURI, element.localName) as unknown as Members)[name];
    if (members[name] === value) return;
  }
  members[name] = value;
}

export function setAttribute(element: Element, name: string, value: unknown): void {
  if (/^on[^-]+$/i.test(name)) refuseHandler(name, value);
  // Here "false" is a value of its own, and differs from leaving the attribute out.
  if (typeof value === 'boolean' && /^(aria-|draggable|spellcheck|contenteditable)/i.test(name)) value = `${value}`;
  if (value == null || value === false) return element.removeAttribute(name);

  const text = value === true ? '' : [value].flat().join(' ');
  if (name.startsWith('xlink:')) element.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
  else element.setAttribute(name, text);
}

/** The worker refuses all else that is unsafe. Only the page can tell a handler from a property such as `onIcon`. */
function refuseHandler(name: string, value: unknown): void {
  if (value != null) throw kitError('unsafe', `"${name}" is script. Use domListeners.`);
}
