import { copyValue, DESCEND } from '../../protocol/values.ts';
import type { Item } from '../component/items.ts';
import { copyData, isPlainObject } from '../config/copy-data.ts';

/** An item as it was given, to compare the next one with. */
export interface Note {
  item: Item;
  /** Copies, since both the app and the component may edit the originals in place. */
  configs: Record<string, unknown>;
  items?: Note[];
}

/** A record may lead to all the others, and every row would copy them. */
const COPIED_LEVELS = 5;

function visit(member: object, depth: number): unknown {
  if (member instanceof Date) return new Date(member);
  const isData = Array.isArray(member) || member instanceof Map || member instanceof Set || isPlainObject(member);
  return isData && depth <= COPIED_LEVELS ? DESCEND : member;
}

export function noteOf(item: Item): Note {
  if (!isPlainObject(item)) return { item, configs: {} };
  const { items, vdom, ...rest } = item;
  const configs = { ...(copyValue(rest, visit) as object), vdom: copyData(vdom) };
  return { item, configs, items: Array.isArray(items) ? (items as Item[]).map(noteOf) : undefined };
}
