import fc from 'fast-check';

const BATCH = 10_000;

/** Seeded choices. */
export function randomFrom(seed) {
  let numbers = [];
  const next = () => {
    if (numbers.length === 0)
      numbers = fc.sample(fc.noBias(fc.nat()), { seed: seed++, numRuns: BATCH });
    return numbers.pop();
  };
  const below = (count) => next() % count;
  const pick = (items) => items[below(items.length)];
  return {
    below,
    pick,
    chance: (percent) => below(100) < percent,
    /** Between `fewest` and `most` different items. */
    some(items, fewest, most) {
      const left = [...items];
      const length = Math.min(items.length, fewest + below(most - fewest + 1));
      return Array.from({ length }, () => left.splice(below(left.length), 1)[0]);
    },
  };
}

export function product(lists) {
  return lists.reduce(
    (ways, list) => ways.flatMap((way) => list.map((item) => [...way, item])),
    [[]],
  );
}
