// Times one contender on one work, in a process of its own, and prints nanoseconds a call.
import { bestOf } from '../timing.mjs';
import { CALLS, works } from './works.mjs';

/** A mean, since the cost of a declaration falls on a few of the calls after it. */
function meanBetween(run, between, milliseconds) {
  let [took, rounds] = [0, 0];
  for (const end = performance.now() + milliseconds; performance.now() < end; rounds++) {
    between();
    const start = performance.now();
    run();
    took += performance.now() - start;
  }
  return (took * 1e6) / (rounds * CALLS);
}

function time({ run, between }, milliseconds) {
  return between ? meanBetween(run, between, milliseconds) : bestOf(run, CALLS, milliseconds);
}

const [work, name] = process.argv.slice(2);
const measured = works[work].contenders[name]();
// Whoever is measured, every contender of every work is hot first.
for (const { contenders } of Object.values(works)) {
  for (const prepare of Object.values(contenders)) bestOf(prepare().run, CALLS, 15);
}
time(measured, 200);
console.log(time(measured, 500));
