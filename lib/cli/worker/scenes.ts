// Every set of values that a call can be given. A value is made up only as far as it is looked at, and
// the call is tried again for each other choice that was met on the way.
import { WhatIf, type Guess, type Imagined } from '../../inspect/check/what-if';
import { remembered } from '../../support/maps';
import type { Key } from '../../support/reflection';
import type { Standing } from '../calls/questions';
import type { Candidate, Candidates } from './candidates';

/** What was chosen, by a name that is the same in each scene. */
export type Choices = ReadonlyMap<string, unknown>;

export const GUESS = '?';

/** They stand for the values that no pattern names. */
const OTHERS = new Map<unknown, unknown>([
  [String, '\0any other string'],
  [Number, -Number.MIN_VALUE],
  [BigInt, -(3n ** 100n)],
  [Symbol, Symbol('any other symbol')],
  [Function, () => {}],
]);
const SOME_OBJECT = Object.freeze({});
const YES_OR_NO = [true, false];

const ids = new Map<unknown, number>();

function idOf(subject: unknown): number {
  return remembered(ids, subject, () => ids.size);
}

function stepOf(key: Key): string {
  return `.${typeof key === 'string' ? JSON.stringify(key) : `#${idOf(key)};`}`;
}

/** The name of a value. It starts the names of all that lies below it. */
export function nameOfPath(position: number, keys: readonly Key[] = []): string {
  return `${position}:${keys.map(stepOf).join('')}`;
}

/** Ends a scene that needs a value of a type that has none. */
const NO_VALUE = new Error('no value');

export class Value implements Imagined {
  readonly type: object | undefined;
  value: unknown;
  standing: Standing;
  readonly properties = new Map<Key, Value>();
  /** Whether `value` is all that it can be. */
  isExact: boolean;
  /** Whether it was compared with a literal that it could have been. */
  wasCompared = false;

  constructor(
    private readonly scene: Scene,
    readonly path: string,
    readonly candidate: Candidate,
  ) {
    ({ type: this.type, standing: this.standing } = candidate);
    this.isExact = !!candidate.unit;
    this.value = candidate.unit ? candidate.unit.value : (OTHERS.get(this.type) ?? SOME_OBJECT);
  }

  compareWith(literals: Iterable<unknown>): void {
    for (const literal of this.isExact ? [] : literals) {
      if (typeof literal !== typeof this.value) continue;
      this.wasCompared = true;
      if (!this.scene.choose(`${this.path}=${idOf(literal)}`, YES_OR_NO, false)) continue;
      this.value = literal;
      this.isExact = true;
      if ('isPartial' in this.candidate.member.shape) this.standing = 'conceivable';
      return;
    }
  }

  property(key: Key): Value {
    return remembered(this.properties, key, () =>
      this.scene.pick(
        this.path + stepOf(key),
        this.scene.candidates.ofProperty(this.candidate, key),
      ),
    );
  }
}

/** Where a search stands: at each choice, the index of the option and how many there are. */
type Trail = [index: number, count: number][];

export interface Stage {
  readonly candidates: Candidates;
  readonly args: readonly (readonly Candidate[])[];
  /** The choices that are not open. */
  readonly pinned?: Choices;
  /** Whether a literal is passed over unless it is pinned, so that one value is followed. */
  readonly isReplay?: boolean;
}

export class Scene {
  readonly choices = new Map<string, unknown>();
  readonly values: Value[] = [];
  readonly guesses: Guess[] = [];
  readonly args: (Value | undefined)[];
  readonly candidates: Candidates;
  private depth = 0;

  constructor(
    private readonly stage: Stage,
    private readonly trail: Trail,
  ) {
    this.candidates = stage.candidates;
    this.args = stage.args.map(() => undefined);
  }

  argumentAt(position: number): Value {
    return (this.args[position] ??= this.pick(nameOfPath(position), this.stage.args[position]));
  }

  guess(guess: Guess): boolean {
    this.guesses.push(guess);
    return this.choose(`${GUESS}${guess.paths} ${idOf(guess.pattern)}`, YES_OR_NO);
  }

  pick(path: string, options: readonly Candidate[]): Value {
    if (options.length === 0) throw NO_VALUE;
    const value = new Value(this, path, this.choose(path, options));
    this.values.push(value);
    return value;
  }

  choose<Option>(name: string, options: readonly Option[], inReplay?: Option): Option {
    const { choices, trail } = this;
    const { pinned, isReplay } = this.stage;
    return remembered(choices, name, () => {
      if (pinned?.has(name)) return pinned.get(name);
      if (isReplay && inReplay !== undefined) return inReplay;
      if (options.length === 1) return options[0];
      const [index] = (trail[this.depth++] ??= [0, options.length]);
      return options[index];
    }) as Option;
  }
}

/** Plays each scene, and gives what `play` made of it. */
export function* scenesOf<Result>(
  stage: Stage,
  play: (scene: Scene, whatIf: WhatIf) => Result | undefined,
): Generator<Result | undefined> {
  const trail: Trail = [];
  do {
    const scene = new Scene(stage, trail);
    let result: Result | undefined;
    try {
      result = play(scene, new WhatIf((guess) => scene.guess(guess)));
    } catch (error) {
      if (error !== NO_VALUE) throw error;
    }
    yield result;
    while (trail.length > 0 && ++trail.at(-1)![0] === trail.at(-1)![1]) trail.pop();
  } while (trail.length > 0);
}
