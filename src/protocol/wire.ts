// A structured clone spends far longer on a thousand small arrays and objects than a loop does on flattening them. So a
// batch travels as one flat list. Each operation is a header, then those fields that differ from the operation before.
// The header holds the number of fields, and above that a bit for each field that is left out. Facets go as their list
// of keys, which is a field like any other, and then their values.

import type { Facets } from './facets.ts';
import { CREATE, WRITE } from './operations.ts';

type Fields = readonly unknown[];

const LENGTH_BITS = 3;
const FACETS = 2;

const hasFacets = (code: unknown): boolean => code === CREATE || code === WRITE;

export function flatten(batch: readonly Fields[]): unknown[] {
  const flat: unknown[] = [];
  const last: unknown[] = [];
  let keys: string[] = [];
  for (const fields of batch) {
    const facets = hasFacets(fields[0]) && (fields[FACETS] as Facets);
    if (facets && !hasKeys(facets, keys)) keys = Object.keys(facets);
    const at = flat.push(0) - 1;
    let header = fields.length;
    for (let index = 0; index < fields.length; index++) {
      const field = facets && index === FACETS ? keys : fields[index];
      if (Object.is(field, last[index])) header |= 1 << (LENGTH_BITS + index);
      else flat.push((last[index] = field));
    }
    flat[at] = header;
    if (facets) for (const key of keys) flat.push(facets[key]);
  }
  return flat;
}

function hasKeys(facets: Facets, keys: string[]): boolean {
  let index = 0;
  for (const key in facets) if (key !== keys[index++]) return false;
  return index === keys.length;
}

export function unflatten(flat: readonly unknown[]): Fields[] {
  const batch: Fields[] = [];
  const last: unknown[] = [];
  for (let at = 0; at < flat.length;) {
    const header = flat[at++] as number;
    const length = header % (1 << LENGTH_BITS);
    for (let index = 0; index < length; index++) if (!((header >> (LENGTH_BITS + index)) & 1)) last[index] = flat[at++];
    const fields = last.slice(0, length);
    if (hasFacets(fields[0])) {
      const facets: Facets = (fields[FACETS] = {});
      for (const key of last[FACETS] as string[]) facets[key] = flat[at++];
    }
    batch.push(fields);
  }
  return batch;
}
