import { kitError } from '../../protocol/errors.ts';
import { DISCARD } from '../config/configurable.ts';
import { isPlainObject } from '../config/copy-data.ts';
import { suggest } from '../config/nearest-name.ts';
import { instantiate, type Config } from '../create.ts';
import { MAX_DEPTH } from '../vdom/snapshot.ts';
import type { ComponentConfigs } from './base-configs.ts';
import { describe } from './calls.ts';
import { Component } from './component.ts';
import { Container } from './container.ts';
import { lazyView, type LazyTexts, type ViewLoader } from './lazy-view.ts';
import { VIEW } from './view.ts';

export type ComponentClass = new () => Component;

/** An item as data. Nothing checks its configs at compile time; `item()` does. */
export type ItemConfig = { module?: ComponentClass | ViewLoader; ntype?: string; [config: string]: unknown } & {
  [Name in keyof ComponentConfigs]?: ComponentConfigs[Name];
};

/** What a container takes: an instance, a class, `{ module, ...configs }`, `{ ntype, ...configs }` or `{ vdom }`. */
export type Item = Component | ComponentClass | ItemConfig;

/** A list of items may have gaps, as `condition && item` leaves them. */
export type Items = readonly (Item | false | null | undefined)[];

/** An item with no class that its configs could be checked against. */
export type PlainItem =
  | ({ module?: undefined; ntype?: undefined } & Config<Container>)
  | { module?: undefined; ntype: string; [config: string]: unknown };

/** The configs of a view that loads when it is first shown. */
export type LazyItem<Loader extends ViewLoader> = { lazy?: LazyTexts } & (Awaited<ReturnType<Loader>> extends
  { default: new () => infer Instance extends Component } | (new () => infer Instance extends Component)
  ? Config<Instance>
  : unknown);

/** An item whose configs are checked against its `module`. */
export type CheckedItem<Class> =
  | Component
  | ComponentClass
  | ({ module?: Class } & (Class extends ComponentClass
      ? Config<InstanceType<Class>>
      : Class extends ViewLoader
        ? LazyItem<Class>
        : PlainItem))
  | false
  | null
  | undefined;

export type CheckedItems<Classes extends readonly unknown[]> = {
  [Index in keyof Classes]: CheckedItem<Classes[Index]>;
};

/** The classes that `ntype` can name. */
export const itemTypes = new Map<string, ComponentClass>();

export const isComponentClass = (value: unknown): value is ComponentClass =>
  value === Component || (value as ComponentClass | undefined)?.prototype instanceof Component;

export function toComponent(item: Item): Component {
  if (item instanceof Component) {
    if (item.destroyed) throw kitError('destroyed', `${describe(item)} has been destroyed, and cannot be shown again.`);
    if (!item[VIEW].snapshot) throw kitError('invalid-config', `Make ${describe(item)} with create(), then add it.`);
    item[VIEW].isHandedIn = true;
    return item;
  }
  if (typeof item === 'function') return toComponent({ module: item });
  if (!isPlainObject(item)) {
    throw kitError('invalid-config', `An item is a component, a class or a config object, not ${String(item)}.`);
  }
  const { module, ntype, ...config } = item;
  const plain = 'items' in config ? Container : Component;
  const Class = 'module' in item ? module : ntype === undefined ? plain : typeNamed(ntype);
  if (isComponentClass(Class)) return instantiate(Class, config);
  // A class has a prototype that cannot be replaced. A function has none, or one that can.
  if (typeof Class === 'function' && Object.getOwnPropertyDescriptor(Class, 'prototype')?.writable !== false)
    return lazyView(Class, config);
  throw kitError(
    'invalid-config',
    `An item's module must be a component class or a function that imports one, not ${String(Class).slice(0, 40)}.`,
  );
}

function typeNamed(ntype: string): ComponentClass {
  const Class = itemTypes.get(ntype);
  if (Class) return Class;
  const hint = suggest(String(ntype), itemTypes.keys()) || ' Name its class in app({ types }).';
  throw kitError('unknown-config', `There is no ntype "${ntype}".${hint}`);
}

/** How many lists of items are being made, one inside the other. */
let depth = 0;

/** Makes components of items. If one is refused, those that were made for the others are destroyed again. */
export function toComponents(items: Items): Component[] {
  if (!Array.isArray(items)) throw kitError('invalid-config', 'items must be an array.');
  const given = items.filter(Boolean) as Item[];
  const components: Component[] = [];
  try {
    if (++depth > MAX_DEPTH)
      throw kitError('limit', `The items contain themselves, or are more than ${MAX_DEPTH} levels deep.`);
    for (const item of given) components.push(toComponent(item));
    return components;
  } catch (error) {
    components.forEach((component, index) => component !== given[index] && component[DISCARD]());
    throw error;
  } finally {
    depth--;
  }
}
