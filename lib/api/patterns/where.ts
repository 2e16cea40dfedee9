import { ANY, Compound, TestGuard } from '../../model/pattern';
import type { Pattern as PatternNode, Test, WherePattern } from '../../model/pattern';
import type { AnyFunction } from '../../model/type';
import { invalid, misuse } from '../../runtime/errors';
import { enforce, POSITIONS } from '../../runtime/limits';
import { shared } from '../../runtime/shared';
import { remembered } from '../../support/maps';
import { hasClassSyntax, nameOf, nativeNameOf } from '../../support/reflection';
import { oneLine } from '../../support/text';
import { asPattern, isSchema, toFunction, toPattern } from '../input/readers';
import { say, unexpected } from '../messages';
import type { Guard, Matchable, Matched, Pattern, RecordLike } from '../typing/patterns';

/**
 * The part of a Standard Schema that `Where` uses. The schemas of zod, valibot and arktype have it.
 *
 * @example
 * const schema: Schema<{ item: string }> = OrderSchema; // such as z.object({ item: z.string() })
 */
export interface Schema<Input = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input } | undefined;
  };
}

/**
 * The pattern that `Where(test)` returns.
 *
 * @example const truthy: TestPattern = Where((value: unknown) => Boolean(value));
 */
export interface TestPattern<T = unknown> extends Pattern<T> {
  /**
   * Runs the test on the arguments at these positions, counted from 0.
   *
   * @example
   * const descending = Where((a: number, b: number) => a > b).on(0, 1);
   * greet.when([Number, Number], descending, () => 'counting down');
   */
  on(...positions: number[]): Guard;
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
  throw invalid(`the test of Where(${name}) returned a promise`, say('async test', isSchema));
}

function testOf(given: object): Test {
  if (isSchema(given)) {
    const standard = (given as { '~standard': Standard })['~standard'];
    toFunction(standard?.validate, 'the validate of a schema', say('test'));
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
  if (pattern && isSwapped) throw misuse(say('test before pattern', pattern));
  if (pattern) throw misuse(say('pattern as test', pattern));
  if (typeof given !== 'function' && !isSchema(given)) {
    throw unexpected('Where', 'a function or a schema', given, say('test'));
  }
  return remembered(tests, given as object, () => testOf(given as object));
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
    if (parts[0] !== ANY) throw misuse(say('guard with a pattern', parts[0]));
    const areWhole = positions.every((position) => Number.isInteger(position) && position >= 0);
    if (!areWhole || positions.length === 0 || (isSchema && positions.length > 1)) {
      throw invalid(
        `Where(${test.name}).on(…) needs ${isSchema ? 'one whole number' : 'whole numbers'} from 0 up`,
        say('test positions', isSchema),
      );
    }
    enforce(POSITIONS, Math.max(...positions) + 1);
    return new TestGuard(test, positions);
  }

  override toString(): string {
    return `Where(${this.parts[0] === ANY ? '' : `${this.parts[0]}, `}${this.test.name})`;
  }
}

/**
 * A pattern for the values that pass a predicate, a type guard or a synchronous schema. Put another
 * pattern first to test only the values that match it. A method gets the value as it was passed,
 * and not a schema's output.
 *
 * @example
 * hasTrait(-1, Where(Number, (n) => n < 0)); // true
 * greet.when([Where(OrderSchema)], (order) => `thanks for buying ${order.item}`);
 */
export function Where<Input>(schema: Schema<Input>): TestPattern<Input>;
/**
 * A pattern for the values that a type guard accepts. It narrows their type.
 *
 * @example greet.when([Where(Array.isArray)], (guests) => `hello, all ${guests.length} of you`);
 */
export function Where<Value, T extends Value>(
  test: (value: Value, ...others: unknown[]) => value is T,
): TestPattern<T>;
/**
 * A pattern for the values that a predicate accepts. The predicate may get any value that is
 * passed to the trait function.
 *
 * @example hasTrait(2.5, Where(Number.isInteger)); // false
 */
export function Where<Values extends unknown[]>(test: (...values: Values) => boolean): TestPattern;
/**
 * A pattern for the values that match the given pattern, and then pass a synchronous schema.
 *
 * @example hasTrait({ item: 'tea' }, Where(PlainObject, OrderSchema)); // true
 */
export function Where<const P extends Matchable, Input>(
  pattern: P,
  schema: Schema<Input>,
): Pattern<Matched<P> & Input>;
/**
 * A pattern for the values that match the given pattern, and then pass a type guard.
 *
 * @example const Path = Where(String, (text): text is `/${string}` => text.startsWith('/'));
 */
export function Where<const P extends Matchable, T extends Matched<P>>(
  pattern: P,
  test: (value: Matched<P>) => value is T,
): Pattern<T>;
/**
 * A pattern for the objects that have these properties, and then pass a predicate. The
 * predicate's parameter may declare the full type of such objects.
 *
 * @example const Large = Where({ kind: 'circle' }, (circle: Circle) => circle.r > 100);
 */
export function Where<const P extends RecordLike, Value extends Matched<P> = Matched<P>>(
  pattern: P,
  test: (value: Value) => boolean,
): Pattern<Value>;
/**
 * A pattern for the values that match the given pattern, and then pass a predicate.
 *
 * @example hasTrait(-1, Where(Number, (n) => n < 0)); // true
 */
export function Where<const P extends Matchable>(
  pattern: P,
  test: (value: Matched<P>) => boolean,
): Pattern<Matched<P>>;
export function Where(...args: unknown[]): unknown {
  const [first, given] = args.length > 1 ? args : [ANY, args[0]];
  const test = toTest(given, first);
  return new Tested(toPattern(first, 'Where(…)'), test, isSchema(given));
}
