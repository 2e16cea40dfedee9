// Times one contender on one work, in a process of its own, and prints nanoseconds.
import { bestOf } from '../timing.mjs';
import { works } from './works.mjs';

const [work, name] = process.argv.slice(2);
const { prepare, contenders } = works[work];
// Every library first does each work of this kind, so that none has seen only one input.
for (const other of Object.values(works).filter((one) => one.kind === works[work].kind)) {
  const contender = other.contenders[name];
  if (contender) bestOf(other.prepare(contender), 1, 100);
}
console.log(bestOf(prepare(contenders[name]), 1, 1500));
