/**
 * Of the entries that two orders share, the most that can stay where they are. Moving the others is the least work that
 * turns one order into the other.
 */
function unmoved<Entry>(before: readonly Entry[], after: readonly Entry[]): Set<Entry> {
  const positions = new Map(before.map((entry, index) => [entry, index]));
  // The longest increasing run of old positions. `ends[n]` is the run of n + 1 entries that ends lowest.
  interface Run {
    entry: Entry;
    position: number;
    previous: Run | undefined;
  }
  const ends: Run[] = [];
  for (const entry of after) {
    const position = positions.get(entry);
    if (position === undefined) continue;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if (ends[middle]!.position < position) low = middle + 1;
      else high = middle;
    }
    ends[low] = { entry, position, previous: ends[low - 1] };
  }
  const staying = new Set<Entry>();
  for (let run = ends.at(-1); run; run = run.previous) staying.add(run.entry);
  return staying;
}

/**
 * Calls `place` for each entry that is new or has to move, in the order of `after`, with the entry that it goes before.
 * Elements are thus connected in the order in which they are read.
 */
export function arrange<Entry>(
  before: readonly Entry[],
  after: readonly Entry[],
  place: (entry: Entry, next: Entry | undefined) => void,
): void {
  // What is the same at both ends stays, and is usually nearly all.
  let start = 0;
  let end = after.length;
  while (start < end && before[start] === after[start]) start++;
  const shift = before.length - after.length;
  while (end > start && end + shift > start && before[end + shift - 1] === after[end - 1]) end--;
  const middle = after.slice(start, end);
  const staying = unmoved(before.slice(start, end + shift), middle);

  let next = 0;
  middle.forEach((entry, index) => {
    if (staying.has(entry)) return;
    while (next < middle.length && (next <= index || !staying.has(middle[next]!))) next++;
    place(entry, after[start + next]);
  });
}
