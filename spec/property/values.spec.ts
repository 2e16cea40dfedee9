// Random functions on literals, records, tests and variants, held to a naive model as the values change.
import * as lib from 'binary-traits';
import { outcomeOf } from '../support/outcome';
import { testInBothModes } from './modes';
import { Model, programs, RECORDS, TESTS } from './value-model';

class Box {}

const TYPES = {
  Number,
  String,
  Boolean,
  Object,
  Box,
  Undefined: lib.Undefined,
  PlainObject: lib.PlainObject,
};

/** The same program as the model's, declared through the real API. */
class Library {
  fn = lib.traitfn('fn');
  variants = RECORDS.map((record, index) => lib.variant(`V${index}`, record));
  /** What the current call has read and tested. */
  looks = [];
  tests = TESTS.map((test, index) => (value) => test(this.unwatched(value, `test ${index}`)));
  pair = (a, b) => a === b;
  originals = new WeakMap();

  constructor() {
    this.Named = class {};
    lib.required(this.Named, 'label');
    lib.trait(this.Named);
  }

  unwatched(value, look) {
    const [original, place] = this.originals.get(value) ?? [value];
    if (place) this.looks.push(`${place} ${look}`);
    return original;
  }

  /** It reads through to `value`, so that changes to that show, and notes each read. */
  watched(value, place) {
    if (typeof value !== 'object') return value;
    const face = value.isBox ? new Box() : {};
    this.originals.set(face, [value, place]);
    for (const key of ['a', 'b']) {
      const get = () => (
        this.looks.push(`${place}.${key}`),
        this.watched(value[key], `${place}.${key}`)
      );
      Object.defineProperty(face, key, { get });
    }
    return face;
  }

  pattern(node) {
    const parts = node.parts?.map((part) => this.pattern(part));
    switch (node.kind) {
      case 'type':
        return TYPES[node.type];
      case 'literal':
        return node.value;
      case 'variant':
        return this.variants[node.index];
      case 'record':
        return Object.fromEntries(node.keys.map((key, index) => [key, parts[index]]));
      case 'Where':
        return lib.Where(parts[0], this.tests[node.test]);
      default:
        return node.kind === 'Any' ? lib.Any : lib[node.kind](...parts);
    }
  }

  list({ params, ends }) {
    return [...params.map((param) => this.pattern(param)), ...(ends ? [lib.End] : [])];
  }

  method({ signature }, id) {
    this.fn.when(this.list(signature), () => id);
  }

  prefer(step, _id, model) {
    this.fn.prefer(...model.preferred(step).map((method) => this.list(method)));
  }

  implement({ index }, id) {
    lib.implement(this.Named, this.variants[index] ?? lib.PlainObject, { label: () => id });
  }

  refuse({ index }) {
    lib.assignTo(this.variants[index] ?? lib.PlainObject, lib.Cannot(this.Named));
  }

  /** Runs one call, which must not read a property or run a test twice. */
  ask(action) {
    this.looks = [];
    const outcome = outcomeOf(action);
    if (new Set(this.looks).size < this.looks.length)
      throw new Error(`looked twice: ${this.looks}`);
    return outcome;
  }
}

/** Patterns that the value matches, from the vaguest to the most exact. */
function descriptionsOf(value) {
  if (value === undefined) return [lib.Any, lib.Undefined, lib.Undefined];
  if (typeof value !== 'object') return [lib.Any, value.constructor, value];
  const type = value.isBox ? Box : lib.PlainObject;
  const [a, b] = [value.a, value.b].map((part) =>
    typeof part === 'object' ? Object : descriptionsOf(part)[2],
  );
  return [{ a }, type, lib.AllOf(type, { a, b })];
}

/** A prediction may say too little, but never the wrong thing. */
function expectSoundPredictions(fn, args, outcome, tally) {
  const fails = /^(no-method|ambiguous|missing-)/.test(outcome);
  for (const level of [0, 1, 2]) {
    const patterns = args.map((value) => descriptionsOf(value)[level]);
    const verdict = outcomeOf(() => lib.predictCall(fn, ...patterns).verdict);
    expect(verdict).not.toBe(fails ? 'succeeds' : 'fails');
    tally.add(verdict);
  }
}

function expectAgreement({ rounds, calls: given, changes }, tally) {
  const [model, library] = [new Model(), new Library()];
  const calls = structuredClone(given);
  const faces = calls.map((args) =>
    args.map((value, position) => library.watched(value, `${position}`)),
  );
  const compare = () => {
    const expected = calls.map((args) => [model.call(args), model.label(args[0])]);
    const answers = () =>
      faces.map((args) => [
        library.ask(() => library.fn(...args)),
        library.ask(() => library.Named.label(args[0])),
      ]);
    expect(answers()).toEqual(expected);
    for (const fn of [library.fn, library.Named.label]) {
      tally.add(/^'use strict'[^]*switch/.test(lib.generatedCode(fn)) ? 'generated' : 'table');
    }
    expect(answers()).toEqual(expected);
    for (const [index, [call, label]] of expected.entries()) {
      expectSoundPredictions(library.fn, calls[index], call, tally);
      // Of a value that is only known to have the trait, a contract is taken to succeed.
      if (label !== 'ambiguous')
        expectSoundPredictions(library.Named.label, [calls[index][0]], label, tally);
    }
    for (const outcome of expected.flat()) tally.add(outcome.split(' ')[0]);
    // Whatever ties in a call was foreseen.
    if (expected.some(([outcome]) => outcome === 'ambiguous'))
      expect(lib.ambiguities(library.fn)).not.toEqual([]);
  };

  for (const [round, steps] of rounds.entries()) {
    for (const [index, step] of steps.entries()) {
      if (!model.covers(step)) continue;
      const id = `${step.kind} ${round}.${index}`;
      const accepted = outcomeOf(
        () => library[step.kind](step, id, model),
        () => 'rejected',
      );
      expect([id, accepted]).toEqual([id, model[step.kind](step, id)]);
    }
    compare();
    const objects = calls.flat().filter((value) => typeof value === 'object');
    for (const [index, key, value] of objects[0] ? changes : [])
      objects[index % objects.length][key] = structuredClone(value);
    compare();
  }
}

testInBothModes('answers as the naive model does, and looks at nothing twice', {
  programs,
  runs: 50,
  file: __filename,
  expectAgreement,
  outcomes: [
    ...['method', 'implement', 'no-method', 'ambiguous', 'missing-trait'],
    ...['succeeds', 'fails', 'depends'],
  ],
});
