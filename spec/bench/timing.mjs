/** A browser's clock is too coarse for less. */
const SHORTEST_BATCH = 0.5;

/** The fewest nanoseconds for each of the `count` operations in `run`, over some milliseconds. */
export function bestOf(run, count, milliseconds) {
  let best = Infinity;
  let rounds = 1;
  const end = performance.now() + milliseconds;
  while (best === Infinity || performance.now() < end) {
    const start = performance.now();
    for (let round = 0; round < rounds; round++) run();
    const took = performance.now() - start;
    if (took < SHORTEST_BATCH) rounds *= 2;
    else best = Math.min(best, (took * 1e6) / (rounds * count));
  }
  return best;
}
