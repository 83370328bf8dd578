import { HAS_LISTENERS } from '../config/configurable.ts';
import type { Component } from './component.ts';

/** The method through which a component, such as a form, hears of changes in itself and below. */
export const ON_TREE_CHANGE = Symbol('on tree change');

export type TreeChange =
  /** Items have come, gone or moved. */
  | 'items'
  /** The app has edited a vdom. */
  | 'vdom'
  /** A field's value has changed. The detail is a {@link ValueChange}. */
  | 'edit'
  /** Another config of a field has changed. The detail is its name. */
  | 'config';

export interface ValueChange {
  node: number;
  oldValue: unknown;
  /** `element`: it came by the value itself, as when a select shows its first option. */
  by: 'user' | 'app' | 'element';
}

export interface TreeWatcher {
  [ON_TREE_CHANGE]?(change: TreeChange, source: Component, detail?: unknown): void;
}

export function tellAncestors(source: Component, change: TreeChange, detail?: unknown): void {
  for (let step: Component | undefined = source; step; step = step.parent) {
    (step as TreeWatcher)[ON_TREE_CHANGE]?.(change, source, detail);
  }
}

const waiting: [component: Component, type: string][] = [];

/** Holds a `mount` or `unmount` event back: listeners must not run while the tree is half changed. */
export function fireSoon(component: Component, type: string): void {
  if (component[HAS_LISTENERS](type)) waiting.push([component, type]);
}

export function fireWaiting(): void {
  if (waiting.length) for (const [component, type] of waiting.splice(0)) component.fire(type);
}
