const SYLLABLES = 'al an bé ca do el fi gu ha in jo ka lu mö ne or pa ri su ty'.split(' ');

/** The same made-up records for every contestant, in no order. */
export function makeRecords(count) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const word = () => Array.from({ length: 4 }, () => SYLLABLES[below(SYLLABLES.length)]).join('');
  return Array.from({ length: count }, (_, id) => ({ id, name: word(), age: below(100), team: below(10) }));
}

/** A number that depends on which records there are, and on their order. */
export const fingerprint = (records) => records.reduce((hash, { id }) => (hash * 31 + id) % 2_147_483_647, 0);

/** Two filters and two sorters, as one would write them with no store. */
export function plainQuery(records, by, minAge, notTeam) {
  const { compare } = new Intl.Collator('en');
  const found = records.filter(({ age, team }) => age >= minAge && team !== notTeam);
  return by === 'name'
    ? found.sort((first, second) => compare(first.name, second.name) || second.age - first.age)
    : found.sort((first, second) => first.age - second.age || second.team - first.team);
}
