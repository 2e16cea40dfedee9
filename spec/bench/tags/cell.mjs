// Times one contender on one kind of work, in a process of its own, and prints nanoseconds a call.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parse } from 'acorn';
import { bestOf } from '../timing.mjs';
import { compile, contenders } from './contenders.mjs';

const RECORDS = 1024;
const OTHER_FUNCTIONS = [2, 3, 5, 6, 8, 9, 12, 20];
const [name, work] = process.argv.slice(2);

function onTags(count) {
  const tags = Array.from({ length: count }, (_, index) => `kind${index}`);
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) % count;
  // As parsed JSON has them.
  const records = JSON.parse(
    JSON.stringify(Array.from({ length: RECORDS }, (_, size) => ({ type: tags[random()], size }))),
  );
  const rules = tags.map((type, index) => [{ type }, `node.size + ${index}`]);
  const loop = `return () => { let total = 0; for (let i = 0; i < ${RECORDS}; i++) total += f(records[i]); return total; };`;
  return { rules, otherwise: '-1', calls: RECORDS, runWith: (f) => compile(loop, { f, records }) };
}

/** Weighs acorn's tree of its own source. Each type of node in it has a rule, and some have finer ones. */
function onTree() {
  const source = readFileSync(createRequire(import.meta.url).resolve('acorn'), 'utf8');
  const tree = parse(source, { ecmaVersion: 'latest' });
  const children = new Map();
  let calls = 0;
  (function survey(node) {
    calls++;
    if (!children.has(node.type)) children.set(node.type, new Map());
    for (const [key, value] of Object.entries(node)) {
      for (const child of [value].flat().filter((one) => one?.type)) {
        const walk = Array.isArray(value)
          ? `node.${key}.reduce((n, one) => n + f(one), 0)`
          : `(node.${key} ? f(node.${key}) : 0)`;
        children.get(node.type).set(key, walk);
        survey(child);
      }
    }
  })(tree);
  const rule = (record, weight) => [
    record,
    [weight, ...children.get(record.type).values()].join(' + '),
  ];
  const finer = [
    { type: 'BinaryExpression', operator: '===', right: { type: 'Literal' } },
    { type: 'MemberExpression', object: { type: 'ThisExpression' } },
    {
      type: 'CallExpression',
      callee: { type: 'MemberExpression', object: { type: 'ThisExpression' } },
    },
    { type: 'AssignmentExpression', operator: '=', right: { type: 'FunctionExpression' } },
    { type: 'Literal', value: 0 },
  ];
  const rules = [...finer, ...[...children.keys()].map((type) => ({ type }))].map((record, index) =>
    rule(record, index),
  );
  return { rules, otherwise: '0', calls, runWith: (f) => () => f(tree) };
}

function prepare({ rules, otherwise, calls, runWith }) {
  const expected = runWith(contenders.switch(rules, otherwise))();
  const run = runWith(contenders[name](rules, otherwise));
  return (milliseconds) => bestOf(() => assert.equal(run(), expected), calls, milliseconds);
}

const others = OTHER_FUNCTIONS.map((count) => prepare(onTags(count)));
const measured = prepare(work === 'tree' ? onTree() : onTags(+work));
for (const other of others) other(25);
console.log(measured(500));
