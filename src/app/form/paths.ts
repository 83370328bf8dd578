import { setOwn } from '../../protocol/values.ts';
import { childOf } from '../config/child-of.ts';
import { isPlainObject } from '../config/copy-data.ts';
import type { FormValues } from '../wrap/field.ts';

/** Where a value is in a form's values. A number is an index into a list. */
export type Path = readonly (string | number)[];

type Branch = Record<string, unknown>;

export const parseName = (name: string): Path =>
  (name.match(/[^.[\]]+/g) ?? [name]).map((step, depth) => (depth && /^\d+$/.test(step) ? +step : step));

/** Renumbers the indexes of each list from 0, so that a row which has been removed leaves no hole. */
export function closeGaps(paths: Path[]): Path[] {
  const lists = new Map<string, Set<number>>();
  const listAt = (path: Path, depth: number): string => path.slice(0, depth).join('.');
  for (const path of paths) {
    path.forEach((step, depth) => {
      const list = listAt(path, depth);
      if (typeof step === 'number') lists.set(list, (lists.get(list) ?? new Set<number>()).add(step));
    });
  }
  const ranks = new Map(
    [...lists].map(([list, used]) => [
      list,
      new Map([...used].sort((a, b) => a - b).map((index, rank) => [index, rank])),
    ]),
  );
  return paths.map((path) =>
    path.map((step, depth) => (typeof step === 'number' ? ranks.get(listAt(path, depth))!.get(step)! : step)),
  );
}

export const readPath = (values: unknown, path: Path): unknown => path.reduce(childOf, values);

const isBranch = (value: unknown): value is Branch => isPlainObject(value) || Array.isArray(value);

export function writePath(values: FormValues, path: Path, value: unknown): void {
  let branch = values;
  path.forEach((step, depth) => {
    const existing = childOf(branch, step);
    const next = path[depth + 1];
    const entry = next === undefined ? value : isBranch(existing) ? existing : typeof next === 'number' ? [] : {};
    setOwn(branch, `${step}`, entry);
    branch = entry as Branch;
  });
}

/** Gives the values in a form that notes, as dotted paths, which of them are read. */
export function watchReads(values: FormValues, reads: Set<string>, prefix = ''): FormValues {
  return new Proxy(values, {
    get(branch, key) {
      const value = branch[key as string];
      if (typeof key !== 'string') return value;
      if (isBranch(value)) return watchReads(value, reads, `${prefix}${key}.`);
      reads.add(`${prefix}${key}.`);
      return value;
    },
  });
}
