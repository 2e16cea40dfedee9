// What a call costs that finds no method, as untrusted JSON can make it do, against a plain throw.
import assert from 'node:assert/strict';
import { assignTo, required, trait, traitfn, variant } from '../../dist/index.mjs';
import { leastPrinted } from './processes.mjs';
import { printTable } from './table.mjs';
import { bestOf } from './timing.mjs';

const SIZES = [10, 1000, 10_000];
const BUDGET = 40;
const PEER = 'a plain throw';

class Session {}

function withMethods(tags, patternsOf) {
  const fn = traitfn('handle');
  for (const type of tags) fn.when(patternsOf(type), () => 0);
  return fn;
}

/** Each gives a function that fails on any record whose type is none of the tags. */
const CASES = {
  [PEER]: () => (record) => {
    throw new Error(`unknown type ${record.type}`);
  },
  'methods on tags': (tags) => withMethods(tags, (type) => [{ type }]),
  'methods on a tag and a class': (tags) => {
    const fn = withMethods(tags, (type) => [{ type }, Session]);
    return (record) => fn(record, new Session());
  },
  'a contract on variants': (tags) => {
    class Handled {}
    required(Handled, 'handle');
    trait(Handled);
    for (const type of tags) assignTo(variant(type, { type }), Handled);
    return Handled.handle;
  },
};

function nanoseconds(name, count) {
  const call = CASES[name](Array.from({ length: count }, (_, n) => `order.event${n}`));
  // No two calls in a batch have the same tag, and each is nearly one that has a method.
  const records = Array.from({ length: 20 }, (_, n) => ({ type: `order.evnt${n}` }));
  const failAll = () => {
    let failures = 0;
    for (const record of records) {
      try {
        call(record);
      } catch ({ message }) {
        if (message.includes(record.type) || message.includes('PlainObject')) failures++;
      }
    }
    assert.equal(failures, records.length);
  };
  return bestOf(failAll, records.length, 1000);
}

if (process.argv[2]) console.log(nanoseconds(process.argv[2], +process.argv[3]));
else {
  const names = Object.keys(CASES).filter((name) => name !== PEER);
  const [peer, ...times] = leastPrinted(import.meta.url, [
    [PEER, 0],
    ...names.flatMap((name) => SIZES.map((size) => [name, size])),
  ]);
  const show = (time) =>
    `${(time / 1000).toFixed()} (${(time / peer).toFixed()}×${time / peer > BUDGET ? ' ✗' : ''})`;
  printTable(
    [
      `µs (÷ a plain throw of ${(peer / 1000).toFixed(1)} µs)`,
      ...SIZES.map((size) => `${size.toLocaleString('en')} tags`),
    ],
    names.map((name) => [name, ...times.splice(0, SIZES.length).map(show)]),
  );
}
