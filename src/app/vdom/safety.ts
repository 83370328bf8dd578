import { kitError } from '../../protocol/errors.ts';

const MARKUP = /^(innerHTML|outerHTML|srcdoc|insertAdjacentHTML|setHTML(Unsafe)?)$/i;
const HANDLER = /^on[^-]+$/i;
/** Names that hold an address, on native elements, in SVG animations and by the habits of element libraries. */
const ADDRESS = /(href|src|action|url|uri|link)$|^(data|to|from|by|values|protocol|codebase)$/i;
const SCRIPT_ADDRESS = /^((java|vb)script:|data:(text\/(html|xml)|application\/(xhtml|xml)))/i;
/** These run the script in a document of any type, an SVG image included. */
const FRAME = /^(i?frame|object|embed)$/i;

const refuse = (what: string, way: string): Error => kitError('unsafe', `${what} could run script. ${way}`);

let lastSafeTag = 'div';

export function checkTag(tag: string): void {
  if (tag === lastSafeTag) return;
  if (typeof tag !== 'string' || !/^[a-z][^\s<>/"'=\0]*$/i.test(tag)) {
    throw kitError('invalid-config', `"${tag}" is not a tag name.`);
  }
  if (/(^|:)script$/i.test(tag)) throw refuse(`<${tag}>`, 'Load code through an addon.');
  lastSafeTag = tag;
}

/** Whether a name is harmless whatever its value and element. Most are, so the answer is kept. */
const harmless = new Set<string>();

/** Refuses a property or attribute through which data could become code. */
export function checkMember(tag: string, name: string, value: unknown, isAttribute: boolean): void {
  if (harmless.has(name)) return;
  if (!/^[a-z_$][^\s<>/"'=\0]*$/i.test(name) || name in Object.prototype) {
    throw kitError('invalid-config', `"${name}" cannot be a property or attribute of <${tag}>.`);
  }
  if (MARKUP.test(name)) throw refuse(`"${name}" on <${tag}>`, 'Use text, or html with the html addon.');
  if (HANDLER.test(name)) {
    // A custom element may have a property such as `onIcon`, which only the page can tell.
    if (value != null && (isAttribute || !tag.includes('-')))
      throw refuse(`"${name}" on <${tag}>`, 'Use domListeners.');
  } else if (!ADDRESS.test(name)) return void (harmless.size < 1000 && harmless.add(name));

  if (isScriptAddress(tag, name.toLowerCase(), value)) {
    throw refuse(`The address in "${name}" on <${tag}>`, 'Use an http or https address.');
  }
}

function isScriptAddress(tag: string, name: string, value: unknown): boolean {
  // To a chart or a table, these are the users' data.
  if (tag.includes('-') && (name === 'data' || name === 'values')) return false;
  // A list turns into text on the way, and a browser ignores the white space and control characters in an address.
  const parts = [value].flat(Infinity).filter((part) => typeof part === 'string');
  const text = parts.join('').replace(/[^!-\uffff]/g, '');
  const addresses = name === 'values' ? text.split(';') : [name === 'protocol' ? `${text}:` : text];
  return addresses.some((address) => SCRIPT_ADDRESS.test(address) || (FRAME.test(tag) && /^data:/i.test(address)));
}

/** Refuses the methods that would get around {@link checkMember}. */
export function checkCall(tag: string, method: string, args: unknown[]): void {
  if (MARKUP.test(method)) throw refuse(`${method}() on <${tag}>`, 'Use text, or html with the html addon.');
  const first = method === 'setAttribute' ? 0 : method === 'setAttributeNS' ? 1 : -1;
  if (first >= 0) checkMember(tag, String(args[first]), args[first + 1], true);
}
