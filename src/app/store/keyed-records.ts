import { kitError } from '../../protocol/errors.ts';

export type RecordKey = string | number;

export type Fields = Record<string, unknown>;

/** A value as an error message shows it, so that `1` and `"1"` differ. */
export const quote = (value: unknown): string =>
  typeof value === 'string' ? JSON.stringify(value) : Object(value) === value ? `a ${typeof value}` : String(value);

/** All the records of a store, by key and in the order in which they came. */
export class KeyedRecords {
  readonly key: string;
  readonly #entries = new Map<unknown, { record: Fields; serial: number }>();
  #serial = 0;
  #all: Fields[] | undefined;

  constructor(key: string, records: readonly Fields[] = []) {
    if (typeof key !== 'string' || !key) {
      throw kitError('invalid-config', `A store's key is the name of a property, not ${quote(key)}.`);
    }
    if (!Array.isArray(records)) throw kitError('invalid-config', `A store's data is an array, not ${quote(records)}.`);
    this.key = key;
    this.check(records);
    this.put(records);
  }

  get all(): readonly Fields[] {
    return (this.#all ??= Array.from(this.#entries.values(), ({ record }) => record));
  }

  get(key: unknown): Fields | undefined {
    return this.#entries.get(key)?.record;
  }

  /** Rises in the order of `all`. A record that is not in yet comes last. */
  serialOf(record: Fields): number {
    return this.#entries.get(record[this.key])?.serial ?? Infinity;
  }

  /** Throws unless all of these can be added. */
  check(records: readonly Fields[]): void {
    const seen = new Set<unknown>();
    for (const record of records) {
      if (!record || typeof record !== 'object') {
        throw kitError('invalid-config', `A record is an object, not ${quote(record)}.`);
      }
      const key = record[this.key];
      if (typeof key !== 'string' && (typeof key !== 'number' || Number.isNaN(key))) {
        const way = "Give it a string or a number, or name another property in the store's key config.";
        throw kitError('invalid-config', `The "${this.key}" of record ${seen.size} is ${quote(key)}. ${way}`);
      }
      if (this.#entries.has(key) || seen.size === seen.add(key).size) {
        const way = 'Give each its own, or change a record with update().';
        throw kitError('invalid-config', `Duplicate key: two records have the ${this.key} ${quote(key)}. ${way}`);
      }
    }
  }

  /** A record whose key is known takes the place of the old one. */
  put(records: readonly Fields[]): void {
    for (const record of records) {
      const entry = this.#entries.get(record[this.key]);
      if (entry) entry.record = record;
      else this.#entries.set(record[this.key], { record, serial: this.#serial++ });
    }
    this.#all = undefined;
  }

  delete(records: readonly Fields[]): void {
    for (const record of records) this.#entries.delete(record[this.key]);
    this.#all = undefined;
  }
}
