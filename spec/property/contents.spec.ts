// Random patterns on contents, held to a naive model on random graphs of containers.
import * as lib from 'binary-traits';
import fc from 'fast-check';
import { testInBothModes } from './modes';

/** Enough rounds for the function and the items' dispatchers to generate their code. */
const HOT = 40;

const LEAVES = [1, 'a', 'b', null];
const KINDS = ['Array', 'Array', 'Set', 'Map', 'Box', 'record'];

const tagged = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });
const container = fc.constantFrom('Array', 'Array', 'Set', 'Map', 'Box');

/** With `Not`, a trait by contents would have no one meaning on a cycle. */
function patterns(mayNegate) {
  return fc.letrec((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('Number', 'String', 'literal', 'Send', 'Send').chain((kind) => tagged(kind)),
      { weight: 3, arbitrary: tagged('Of', { container, inner: tie('pattern') }) },
      tagged('AnyOf', { parts: fc.tuple(tie('pattern'), tie('pattern')) }),
      tagged(mayNegate ? 'Not' : 'record', { inner: tie('pattern') }),
      tagged('record', { inner: tie('pattern') }),
    ),
  })).pattern;
}

const programs = fc.record({
  wrapped: patterns(false),
  asked: fc.array(patterns(true), { minLength: 1, maxLength: 3 }),
  nodes: fc.array(
    fc.record({ kind: fc.constantFrom(...KINDS), edges: fc.array(fc.nat(), { maxLength: 3 }) }),
    { minLength: 2, maxLength: 6 },
  ),
  change: fc.nat(),
});

class Box {
  items = [];
}

function contentsOf(value) {
  return value instanceof Box ? value.items : [...value.values()];
}

function fill(value, items) {
  if (value instanceof Box) value.items = items;
  else if (Array.isArray(value)) value.splice(0, Infinity, ...items);
  else if (!value.clear) value.first = items[0];
  else {
    value.clear();
    items.forEach((item, key) => (value.add ? value.add(item) : value.set(key, item)));
  }
}

const TYPES = { Array, Set, Map, Box };

/** `sendable` holds the values that have the trait. */
function matches(node, value, sendable) {
  const inner = (item) => matches(node.inner, item, sendable);
  return {
    Number: () => typeof value === 'number',
    String: () => typeof value === 'string',
    literal: () => value === 'a',
    Send: () => sendable.has(value),
    Of: () => value instanceof TYPES[node.container] && contentsOf(value).every(inner),
    AnyOf: () => node.parts.some((part) => matches(part, value, sendable)),
    Not: () => !inner(value),
    record: () => typeof value === 'object' && value !== null && inner(value.first),
  }[node.kind]();
}

/** Numbers have it, and as many arrays as can. */
function sendableAmong(values, wrapped) {
  const sendable = new Set([1, ...values.filter(Array.isArray)]);
  for (let round = 0; round < values.length; round++) {
    for (const array of values.filter(Array.isArray)) {
      if (!array.every((item) => matches(wrapped, item, sendable))) sendable.delete(array);
    }
  }
  return sendable;
}

function patternOf(node, Send) {
  const inner = node.inner && patternOf(node.inner, Send);
  return {
    Number: () => Number,
    String: () => String,
    literal: () => 'a',
    Send: () => Send,
    Of: () => lib.Of(TYPES[node.container], inner),
    AnyOf: () => lib.AnyOf(...node.parts.map((part) => patternOf(part, Send))),
    Not: () => lib.Not(inner),
    record: () => ({ first: inner }),
  }[node.kind]();
}

function expectAgreement({ wrapped, asked, nodes, change }, tally) {
  const Send = lib.trait(class {});
  lib.contentsOf(Box, ({ items }) => items);
  lib.assignTo(Number, Send);
  lib.assignTo(lib.Of(Array, patternOf(wrapped, Send)), Send);
  const questions = [{ kind: 'Send' }, ...asked];
  const fns = questions.map((node) =>
    lib
      .traitfn('fn')
      .when([patternOf(node, Send), 0], () => true)
      .when([lib.Any], () => false),
  );
  const tests = questions.map((node) => lib.AllOf(patternOf(node, Send)));
  const values = nodes.map(({ kind }) => (kind === 'record' ? {} : new TYPES[kind]()));
  const all = [...LEAVES, ...values];
  // The second time, the same containers hold other things, and the code is hot.
  for (const shift of [0, change]) {
    nodes.forEach(({ edges }, n) =>
      fill(
        values[n],
        edges.map((edge) => all[(edge + shift) % all.length]),
      ),
    );
    const sendable = sendableAmong(values, wrapped);
    const expected = questions.map((node) => all.map((value) => matches(node, value, sendable)));
    for (let round = 0; round < HOT; round++) {
      const called = fns.map((fn) => all.map((value) => fn(value, 0)));
      const tested = tests.map((pattern) => all.map((value) => lib.hasTrait(value, pattern)));
      expect(`${called} ${tested}`).toBe(`${expected} ${expected}`);
    }
    for (const array of values.filter((value) => Array.isArray(value) && value.includes(value))) {
      tally.add(`a cycle: ${sendable.has(array)}`);
    }
  }
  tally.add(/^'use strict'[^]*hasContents/.test(lib.generatedCode(fns[0])) ? 'generated' : 'table');
}

testInBothModes('reads contents as the naive model does, cycles included', {
  programs,
  runs: 120,
  file: __filename,
  expectAgreement,
  outcomes: ['a cycle: true', 'a cycle: false'],
});
