// How the controls that share a name make up one value, and how such a value is spread over them again.

import { isBlank, sameValue } from '../../protocol/same-value.ts';
import { copyData } from '../config/copy-data.ts';
import type { Control } from './control.ts';

export const isToggle = (control: Control): boolean => typeof control.initial === 'boolean';

const isNumeric = ({ type }: Control): boolean => type === 'number' || type === 'integer' || type === 'range';

/** What a checkbox or radio button stands for. */
const choiceOf = (control: Control): unknown => (control.property !== 'value' && control.get('value')) ?? 'on';

function valueOf(control: Control, value = control.value): unknown {
  if (Number.isNaN(value)) return null;
  if (isBlank(value) && control.get('multiple') && control.type !== 'email') return [];
  if (typeof value === 'string' && isNumeric(control)) return value.trim() === '' || isNaN(+value) ? null : +value;
  if (control.property === 'files' && !control.get('multiple')) return (value as File[] | null)?.[0] ?? null;
  return copyData(value);
}

/** A number that has been typed again is text, and no change. */
export function isDirty(control: Control): boolean {
  const { value, initial } = control;
  if (sameValue(value, initial) || (isBlank(value) && isBlank(initial))) return false;
  return !sameValue(valueOf(control), valueOf(control, initial));
}

export function gather(controls: Control[], isList: boolean): unknown {
  const first = controls[0]!;
  if (!isToggle(first)) return isList ? controls.map((control) => valueOf(control)) : valueOf(first);
  const chosen = controls.filter((control) => control.value).map(choiceOf);
  return first.type === 'radio' ? (chosen[0] ?? null) : isList ? chosen : chosen.length > 0;
}

export function spread(controls: Control[], isList: boolean, value: unknown): void {
  const list = isBlank(value) ? [] : [value].flat();
  controls.forEach((control, index) => {
    const own = isList ? list[index] : value;
    const { initial } = control;
    if (isToggle(control)) {
      const isChoice = isList || control.type === 'radio';
      control.value = isChoice ? list.map(String).includes(String(choiceOf(control))) : !!value;
    } else if (Array.isArray(initial)) control.value = isBlank(own) ? [] : [own].flat();
    else if (typeof initial === 'string') control.value = typeof own === 'number' ? `${own}` : (own ?? '');
    else control.value = own;
  });
}

/** Adds a value as a native form would: an entry for each member of a list, and none for a box that is not ticked. */
export function appendTo(data: FormData, name: string, controls: Control[]): void {
  for (const control of controls) {
    const entries = isToggle(control)
      ? control.value
        ? [choiceOf(control)]
        : []
      : [isNumeric(control) ? (control.value ?? '') : (valueOf(control) ?? [])].flat();
    for (const entry of entries) data.append(name, entry instanceof Blob ? entry : String(entry));
  }
}
