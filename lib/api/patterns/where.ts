import { help } from '../../errors/help';
import { asyncTest, badTestPositions, unexpected } from '../../errors/invalid';
import { enforce, POSITIONS } from '../../errors/limits';
import { because, misuse } from '../../errors/misuse';
import { ANY, Compound, type Pattern as PatternNode } from '../../model/pattern';
import type { AnyFunction } from '../../model/type';
import { TestGuard, type Test, type WherePattern } from '../../model/values';
import { shared } from '../../state';
import { hasClassSyntax, nameOf, nativeNameOf } from '../../support/reflection';
import { oneLine } from '../../support/text';
import { asPattern, isSchema, toFunction, toPattern } from '../input/readers';
import type { Guard, Matchable, Matched, Pattern, RecordLike } from '../typing/patterns';

/** What `Where` needs of a Standard Schema, such as those of zod, valibot and arktype. */
export interface Schema<Input = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input } | undefined;
  };
}

/** The type of `Where(test)`. */
export interface TestPattern<T = unknown> extends Pattern<T> {
  /**
   * Runs the test on the arguments at these positions, counted from 0.
   *
   * @example span.when([Number, Number], Where((a: number, b: number) => a > b).on(0, 1), () => 0);
   */
  on(...positions: number[]): Guard;
}

/** The type of `Where`. */
export interface WhereFn {
  /**
   * Matches what a synchronous schema accepts. The method gets the value as it was passed.
   *
   * @example route.when(['POST', Where(OrderSchema)], (_, order) => save(order));
   */
  <Input>(schema: Schema<Input>): TestPattern<Input>;
  /** Matches what a type guard accepts, and narrows it. */
  <Value, T extends Value>(
    test: (value: Value, ...others: unknown[]) => value is T,
  ): TestPattern<T>;
  /** Matches what a predicate accepts. It may be given any value that the function is. */
  <Values extends unknown[]>(test: (...values: Values) => boolean): TestPattern;
  /** Matches what matches the pattern, and then a synchronous schema. */
  <const P extends Matchable, Input>(
    pattern: P,
    schema: Schema<Input>,
  ): Pattern<Matched<P> & Input>;
  /** Matches what matches the pattern, and then a type guard. */
  <const P extends Matchable, T extends Matched<P>>(
    pattern: P,
    test: (value: Matched<P>) => value is T,
  ): Pattern<T>;
  /**
   * Matches what matches the record, and then a predicate, which may say what type that tag stands for.
   *
   * @example Where({ type: 'Identifier' }, (node: Identifier) => node.name.length > 30)
   */
  <const P extends RecordLike, Value extends Matched<P> = Matched<P>>(
    pattern: P,
    test: (value: Value) => boolean,
  ): Pattern<Value>;
  /**
   * Matches what matches the pattern, and then a predicate.
   *
   * @example sign.when([Where(Number, (n) => n < 0)], () => 'negative');
   */
  <const P extends Matchable>(
    pattern: P,
    test: (value: Matched<P>) => boolean,
  ): Pattern<Matched<P>>;
}

interface Standard {
  readonly vendor?: string;
  validate(value: unknown): { readonly issues?: unknown };
}

/** Takes no promise for an answer, since that would always pass. */
function settled<T>(name: string, answer: T, isSchema = false): T {
  const promise = answer as PromiseLike<unknown> | undefined;
  if (typeof promise?.then !== 'function') return answer;
  promise.then(undefined, () => {});
  throw asyncTest(name, isSchema);
}

function testOf(given: object): Test {
  if (isSchema(given)) {
    const standard = (given as { '~standard': Standard })['~standard'];
    toFunction(standard?.validate, 'the validate of a schema', help('test'));
    const name = oneLine(`${standard.vendor ?? 'a'} schema`);
    return { name, run: (value) => !settled(name, standard.validate(value), true).issues };
  }
  const name = nameOf(given, '…');
  return { name, run: (...values) => !!settled(name, (given as AnyFunction)(...values)) };
}

const tests = shared('tests', () => new WeakMap<object, Test>());

/** Any `function` could be a class, but only as a pattern. `Boolean` does serve as a test. */
function patternInPlaceOfTest(given: unknown): PatternNode | undefined {
  if (isSchema(given)) return undefined;
  const isBuiltIn = given !== Boolean && !!nativeNameOf(given);
  const isPattern = typeof given !== 'function' || hasClassSyntax(given) || isBuiltIn;
  return isPattern ? asPattern(given) : undefined;
}

function toTest(given: unknown, before: unknown): Test {
  const pattern = patternInPlaceOfTest(given);
  const isSwapped =
    isSchema(before) || (typeof before === 'function' && !patternInPlaceOfTest(before));
  if (pattern && isSwapped) throw misuse(because('test before pattern', pattern));
  if (pattern) throw misuse(because('pattern as test', pattern));
  if (typeof given !== 'function' && !isSchema(given)) {
    throw unexpected('Where', 'a function or a schema', given, help('test'));
  }
  const source = given as object;
  if (!tests.has(source)) tests.set(source, testOf(source));
  return tests.get(source)!;
}

class Tested extends Compound implements WherePattern {
  constructor(
    first: PatternNode,
    readonly test: Test,
    private readonly isSchema: boolean,
  ) {
    super('Where', [first]);
  }

  on(...positions: number[]): TestGuard {
    const { parts, test, isSchema } = this;
    if (parts[0] !== ANY) throw misuse(because('guard with a pattern', parts[0]));
    const areWhole = positions.every((position) => Number.isInteger(position) && position >= 0);
    if (!areWhole || positions.length === 0 || (isSchema && positions.length > 1)) {
      throw badTestPositions(test.name, isSchema);
    }
    enforce(POSITIONS, Math.max(...positions) + 1);
    return new TestGuard(test, positions);
  }

  override toString(): string {
    return `Where(${this.parts[0] === ANY ? '' : `${this.parts[0]}, `}${this.test.name})`;
  }
}

/** Matches the values that pass a predicate, a type guard or a schema. */
export const Where = function where(...args: unknown[]): PatternNode {
  const [first, given] = args.length > 1 ? args : [ANY, args[0]];
  const test = toTest(given, first);
  return new Tested(toPattern(first, 'Where(…)'), test, isSchema(given));
} as unknown as WhereFn;
