import { kitError } from '../../protocol/errors.ts';
import { compileFilters, type Test } from './filters.ts';
import type { Fields, KeyedRecords } from './keyed-records.ts';
import { compareRecords, compileSorters, sortRecords, type Order } from './sorters.ts';

export interface QueryRules {
  filters: unknown;
  sorters: unknown;
  locale: string | undefined;
  collation: Intl.CollatorOptions | undefined;
}

/** Which records are shown, and in what order. It knows no store, so it can run wherever the records are. */
export class Query {
  readonly #tests: Test[];
  readonly #orders: Order[];

  constructor({ filters, sorters, locale, collation }: QueryRules) {
    const collator = collatorFor(locale, collation);
    this.#tests = compileFilters(filters, collator);
    this.#orders = compileSorters(sorters, collator);
  }

  run(records: readonly Fields[]): readonly Fields[] {
    for (const test of this.#tests) records = records.filter(test);
    return sortRecords(this.#orders, records);
  }

  /** What `run()` would give once some records have gone and others have come, without sorting the rest again. */
  amend(shown: readonly Fields[], gone: readonly Fields[], come: readonly Fields[], all: KeyedRecords): Fields[] {
    const isGone = new Set(gone);
    const staying = gone.length ? shown.filter((record) => !isGone.has(record)) : shown;
    const result: Fields[] = [];
    let next = 0;
    for (const record of this.run(come)) {
      let low = next;
      for (let high = staying.length; low < high;) {
        const middle = (low + high) >> 1;
        const other = staying[middle]!;
        if ((compareRecords(this.#orders, other, record) || all.serialOf(other) - all.serialOf(record)) < 0)
          low = middle + 1;
        else high = middle;
      }
      while (next < low) result.push(staying[next++]!);
      result.push(record);
    }
    return result.concat(staying.slice(next));
  }
}

export function collatorFor(locale: string | undefined, collation: Intl.CollatorOptions | undefined): Intl.Collator {
  try {
    return new Intl.Collator(locale, collation);
  } catch (cause) {
    throw kitError(
      'invalid-config',
      `A store cannot use this locale (${locale}) or collation: ${String(cause)}`,
      cause,
    );
  }
}
