// What `check --calls` asks of the resolver: the outcome of a call whose arguments are made up as they
// are looked at. No export of the package offers this.
import type { PredictedFailure } from '../../advice/predictions';
import { toPattern, toSupposed, toType } from '../../api/input/readers';
import { callables } from '../../dispatch/callables';
import { atomsOf } from '../../model/anatomy';
import { selfPositions } from '../../model/contract';
import { ANY, type Pattern } from '../../model/pattern';
import { instancesOf, ofValue, type Argument } from '../../resolve/argument';
import type { Claim } from '../../resolve/entailment';
import { isUntyped, ofKnown } from '../../resolve/known';
import { matches } from '../../resolve/matches';
import { guess, isOpen } from '../../resolve/suppositions';
import type { SourceLocation } from '../../runtime/location';
import { remembered } from '../../support/maps';
import type { Key } from '../../support/reflection';
import { rehearsalOf, type Succeeded } from './rehearsal';

const PLACE = 'check --calls';

export interface Imagined {
  /** Tells it from the other values of its call. */
  readonly path: string;
  /** Its class, `PlainObject`, `Null` or the like. Absent if nothing is known of it. */
  readonly type: object | undefined;
  /** The primitive or the class that it is. Any object stands for another object. */
  readonly value: unknown;
  /** Has `value` settled on one of these, or on none, before it is compared with them. */
  compareWith(literals: Iterable<unknown>): void;
  property(key: Key): Imagined;
}

/** What the values leave open: the result of a test, a container's contents, or all of a value. */
export interface Guess {
  readonly about: 'test' | 'contents' | 'unknown';
  readonly pattern: object;
  readonly paths: readonly string[];
}

export interface Failure {
  readonly verdict: 'fails';
  readonly code: PredictedFailure['code'];
  readonly tied: readonly SourceLocation[];
  /** `examples` has a pattern for each argument, which says what was seen of it. */
  explain(examples: readonly unknown[]): PredictedFailure;
}

/** The positions of a call whose arguments can make a difference. */
export function positionsThatCount(subject: unknown, count: number): number[] {
  const callable = callables.get(subject as object);
  const counts = (position: number): boolean =>
    callable?.kind === 'function'
      ? callable.variadic || callable.positions.has(position)
      : (callable ? selfPositions(callable) : [0]).includes(position);
  return Array.from({ length: count }, (_, position) => position).filter(counts);
}

function ofExample(example: unknown): Argument {
  const [argument] = toSupposed([example], PLACE);
  const known = toPattern(example, PLACE);
  const record = atomsOf(known).find(({ kind }) => kind === 'record');
  return { tag: record, ...argument, known };
}

function topicOf({ kind }: Pattern, argument: Argument): Guess['about'] {
  if (kind === 'tested' || (kind === 'Where' && !isUntyped(argument))) return 'test';
  return kind === 'Of' && !isUntyped(argument) ? 'contents' : 'unknown';
}

/** One set of values. Its answers agree with each other, and it runs no method and no test. */
export class WhatIf {
  private readonly claims: Claim[] = [];
  private readonly args = new Map<Imagined, Argument>();
  private called: { args: Argument[]; slots: string[] } = { args: [], slots: [] };

  constructor(private readonly choose: (open: Guess) => boolean) {}

  matches(pattern: unknown, value: Imagined): boolean {
    return matches(toPattern(pattern, PLACE), [this.argumentOf(value)]);
  }

  /** `values` may have gaps where an argument does not count. Gives nothing if too little is known. */
  call(
    subject: unknown,
    values: readonly (Imagined | undefined)[],
  ): Succeeded | Failure | undefined {
    const missing = (position: number): Argument =>
      this.supposing(ofValue(undefined), `${position}`);
    const args = values.map((value, n) => (value ? this.argumentOf(value) : missing(n)));
    this.called = { args, slots: values.map((value, n) => value?.path ?? `${n}`) };
    const ending = rehearsalOf(subject)(Object.assign(args, { missing }));
    if (ending?.verdict !== 'fails') return ending;
    return {
      ...ending,
      tied: ending.tied.map(({ location }) => location),
      explain: (examples) =>
        ending.explain((argument) => {
          const position = args.indexOf(argument);
          return position < 0 ? { ...argument, suppose: undefined } : ofExample(examples[position]);
        }),
    };
  }

  private argumentOf(value: Imagined): Argument {
    return remembered(this.args, value, () => {
      if (!value.type) return this.supposing(ofKnown(ANY), value.path);
      const argument: Argument = {
        type: toType(value.type, PLACE),
        dependsOnValue: false,
        get value() {
          return value.value;
        },
        watcher: {
          look: (literals) => literals && value.compareWith(literals.keys()),
          lookAtClass() {},
          property: (key) => this.argumentOf(value.property(key)),
          test: () => false,
        },
      };
      instancesOf(argument);
      return this.supposing(argument, value.path);
    });
  }

  private supposing(argument: Argument, path: string): Argument {
    const suppose = (pattern: Pattern): boolean | undefined => {
      if (!isOpen(pattern, argument, this.called.args)) return undefined;
      const paths = 'positions' in pattern ? this.called.slots : [path];
      const about = topicOf(pattern, argument);
      return guess(this.claims, pattern, paths, () => this.choose({ about, pattern, paths }));
    };
    return Object.assign(argument, { suppose });
  }
}
