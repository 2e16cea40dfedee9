// Finds what a word is a misspelling of, among so many that comparing it with each would be slow.
import { weaklyMemoised } from './maps';
import { nearMiss } from './text';

/** How many words are tried on each side of where the word would stand. */
const NEIGHBOURS = 2;

/** A mistake leaves the start of a word, or its end, so one of these orders keeps the two close. */
const ORDERS = [
  (word: string): string => word.toLowerCase(),
  (word: string): string => [...word.toLowerCase()].reverse().join(''),
];

type Sorted = readonly (readonly [key: string, word: string])[];

const sortedListsOf = /* @__PURE__ */ weaklyMemoised((table): Sorted[] => {
  const words = [...(table as Map<unknown, unknown>).keys()].filter(
    (one) => typeof one === 'string',
  );
  return ORDERS.map((keyOf) =>
    words.map((word) => [keyOf(word), word] as const).sort(([a], [b]) => (a < b ? -1 : 1)),
  );
});

function neighboursIn(sorted: Sorted, key: string): string[] {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle][0] < key) low = middle + 1;
    else high = middle;
  }
  return sorted.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS).map(([, word]) => word);
}

/** The table's keys are the words, and must not change. */
export function nearestAmong(
  table: ReadonlyMap<unknown, unknown>,
  word: string,
): string | undefined {
  const near = sortedListsOf(table).flatMap((sorted, n) => neighboursIn(sorted, ORDERS[n](word)));
  return nearMiss(word, [...new Set(near)]);
}
