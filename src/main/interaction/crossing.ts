import { kitError } from '../../protocol/errors.ts';
import { findMethod } from '../../protocol/remote.ts';
import { copyValue, DESCEND, hasMembers, type FunctionAddress } from '../../protocol/values.ts';
import type { Addon } from '../addon.ts';
import { nodeOf, type Page } from '../page.ts';

const MAX_DEPTH = 100;

export function addonNamed({ addons }: Page, name: string): Addon {
  const addon = addons.get(name);
  if (addon) return addon;
  const known = [...addons.keys()].join(', ') || 'none';
  throw kitError('no-such-method', `There is no addon "${name}". Pass it to start(), which has: ${known}.`);
}

/** Turns a value from the worker into what it stands for here. `seen` collects the nodes that it refers to. */
export function unpack(page: Page, value: unknown, seen?: Set<number>): unknown {
  return copyValue(value, (member) => {
    if (member instanceof Number) {
      seen?.add(+member);
      return page.nodes.get(+member)?.element ?? null;
    }
    if (member instanceof String) {
      const [addon, name, ...bound] = JSON.parse(member.valueOf()) as FunctionAddress;
      const { functions } = addonNamed(page, addon);
      findMethod(functions, name, `The addon "${addon}"`);
      // Not bound to the addon: an element may pass itself as `this`.
      return function (this: unknown, ...args: unknown[]): unknown {
        return Reflect.apply(functions![name]!, this, [...bound, ...args]);
      };
    }
    return hasMembers(member) ? DESCEND : member;
  });
}

/** Makes any value fit to send: the kit's elements become their nodes, and what cannot cross is left out. */
export function pack(page: Page, value: unknown, outerDepth = 0): unknown {
  return copyValue(value, (member, depth) => {
    depth += outerDepth;
    if (typeof member !== 'object' || depth > MAX_DEPTH) return undefined;
    if (member instanceof EventTarget) {
      const node = nodeOf(member);
      return node?.page === page && node.id ? Object(node.id) : null;
    }
    if (hasMembers(member)) return DESCEND;
    if (member instanceof Blob) return member;
    if (member instanceof Number || member instanceof String) return member.valueOf();
    try {
      if (!(member instanceof FileList)) return structuredClone(member);
    } catch {
      // Such as a ValidityState or a NodeList, whose content can cross all the same.
    }
    // The platform's objects refer to each other without end, so they are followed for a few levels only.
    return pack(page, Symbol.iterator in member ? [...(member as unknown[])] : fieldsOf(member), depth + MAX_DEPTH / 4);
  });
}

function fieldsOf(source: object): object {
  const fields: Record<string, unknown> = {};
  for (const name in source) fields[name] = source[name as never];
  return fields;
}
