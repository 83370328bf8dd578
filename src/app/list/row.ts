import { kitError } from '../../protocol/errors.ts';
import type { Component } from '../component/component.ts';
import type { Container } from '../component/container.ts';
import { toComponent, type Item, type ItemConfig } from '../component/items.ts';
import { inPlaceOf } from '../component/lazy-view.ts';
import { isPlainObject } from '../config/copy-data.ts';

/** What a list shows for one record. */
export interface Row {
  record: object;
  /** What the `item` function last made of the record. */
  item: Item;
  readonly component: Component;
}

const ITEM_KEYS = ['module', 'ntype', 'vdom', 'items'];

/** Gives the row for a record: `old`, brought up to date, if its component can show the new item. */
export function drawRow(record: object, given: unknown, old: Row | undefined): Row {
  if (!given) throw kitError('invalid-config', `A list's item function returned ${String(given)}, not an item.`);
  const isBareVdom = isPlainObject(given) && !ITEM_KEYS.some((key) => key in given);
  const item = (isBareVdom ? { vdom: given } : given) as Item;
  if (!old || !isSameKind(old.item, item)) return newRow(record, item, toComponent(item));
  patch(old.component, old.item, item);
  return Object.assign(old, { record, item });
}

const newRow = (record: object, item: Item, made: Component): Row => ({
  record,
  item,
  get component() {
    return inPlaceOf(made);
  },
});

const isSameKind = (old: unknown, item: unknown): boolean =>
  isPlainObject(old) && isPlainObject(item)
    ? old.module === item.module && old.ntype === item.ntype && 'items' in old === 'items' in item
    : old === item;

/** Sets only what differs from the last item, so that a field keeps what the user has typed, and its focus. */
function patch(component: Component, oldItem: Item, newItem: Item): void {
  if (oldItem === newItem) return;
  const [old, item] = [oldItem, newItem] as [ItemConfig, ItemConfig];
  const names = Object.keys({ ...old, ...item }).filter((name) => !Object.is(old[name], item[name]));
  const changes = Object.fromEntries(names.map((name) => [name, item[name]]));
  if (Array.isArray(old.items) && Array.isArray(changes.items)) {
    changes.items = patchChildren((component as Container).items ?? [], old.items, changes.items);
  }
  component.set(changes);
}

/** Items are matched by position, gaps included, so that one which comes and goes does not shift the others. */
function patchChildren(children: readonly Component[], old: Item[], items: Item[]): Item[] {
  // If the app has added or removed some, there is no telling which is which.
  if (children.length !== old.filter(Boolean).length) return items;
  let next = 0;
  const places = old.map((item) => item && children[next++]);
  return items.map((item, index) => {
    const child = places[index];
    if (!child || !isSameKind(old[index], item)) return item;
    patch(child, old[index]!, item);
    return child;
  });
}
