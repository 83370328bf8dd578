import { effect, untracked } from '@preact/signals-core';
import { kitError } from '../../protocol/errors.ts';
import { sameValue } from '../../protocol/same-value.ts';
import { describe } from '../component/calls.ts';
import type { Component } from '../component/component.ts';
import { VIEW } from '../component/view.ts';
import { assign, current, specOf } from '../config/assign.ts';
import { attempt, report } from '../window/report.ts';
import { FIELD, takingEdit } from '../wrap/field.ts';
import { modelsAround } from './ancestry.ts';
import { holderOf, readAll, READ_KEY } from './model.ts';
import { viewOf, withoutViews } from './tracked-data.ts';

type Reader = (data: object) => unknown;

/** Starts a component's bindings, and gives the function that releases them. */
export function bind(component: Component, bindings: object): () => void {
  const starts = Object.entries(bindings).map(([name, binding]) => prepare(component, name, binding));
  const stops: (() => void)[] = [];
  let isReleased = false;
  const start = (): void => void (isReleased || stops.push(...starts.flatMap((one) => one())));
  // While it is being created, its other configs, its model among them, are still to come.
  if (component[VIEW].snapshot) start();
  else component[VIEW].onCreated = start;
  return () => {
    isReleased = true;
    for (const stop of stops) stop();
  };
}

function prepare(component: Component, name: string, binding: unknown): () => (() => void)[] {
  const spec = specOf(component, name);
  const twoWay = (binding as { twoWay?: unknown } | null)?.twoWay;
  const path = twoWay ?? binding;
  const where = `The binding of "${name}" on ${describe(component)}`;
  if (typeof path !== 'string' && (twoWay || typeof path !== 'function')) {
    throw kitError('invalid-config', `${where} must be a function, a path, or { twoWay: path }.`);
  }
  if (twoWay && component[FIELD as never] !== name)
    throw kitError('invalid-config', `${where} cannot be two-way: only a field's value can.`);
  const steps = typeof path === 'string' ? path.split('.') : [];
  const read: Reader =
    typeof path === 'string'
      ? (data) => steps.reduce<unknown>((at, step) => (at as Record<string, unknown> | undefined)?.[step], data)
      : (path as Reader);
  let isFirst = true;
  let isApplying = false;

  function apply(value: unknown): void {
    // A write of what a field has already would count as deliberate, and undo keystrokes that are on their way.
    if (!sameValue(value, current(component, spec))) {
      const write = (): void => assign(component, spec, value);
      isApplying = true;
      // For a form, the first value is where the field starts, and no edit.
      attempt(() => (isFirst ? takingEdit(component, name, false, write) : write()), component);
      isApplying = false;
    }
    isFirst = false;
  }

  function evaluate(): void {
    const models = modelsAround(component);
    let missing: string | undefined;
    const readKey = (key: string): unknown => {
      const holder = holderOf(models, key);
      if (!holder) missing = key;
      return holder?.[READ_KEY](key);
    };
    const isPlaced = !component.window.closed;
    try {
      const value = withoutViews(read(viewOf(readKey, () => readAll(models))));
      // A tree is built from the inside out, so the model that has the key may be yet to come.
      if (!missing || isPlaced) untracked(() => apply(value));
    } catch (cause) {
      if (!missing) report(cause, component);
      else if (isPlaced)
        report(kitError('unknown-config', `${where} reads "${missing}", which no model has.`, cause), component);
    }
  }

  function writeBack(): void {
    const models = modelsAround(component);
    if (!isApplying)
      (holderOf(models, steps[0]!) ?? models[0])?.setData({ [path as string]: current(component, spec) });
  }

  return () => [effect(evaluate), ...(twoWay ? [component.on('change', writeBack)] : [])];
}
