/** The fewest nanoseconds for each of the `count` operations in `run`, over some milliseconds. */
export function bestOf(run, count, milliseconds) {
  let best = Infinity;
  for (const end = performance.now() + milliseconds; performance.now() < end;) {
    const start = performance.now();
    for (let round = 0; round < 20; round++) run();
    best = Math.min(best, ((performance.now() - start) * 1e6) / (20 * count));
  }
  return best;
}
