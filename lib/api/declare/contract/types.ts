import type { Not } from '../../patterns/formulas';
import type { Negative, Positive } from '../../patterns/sides';
import type { Head, Primitive, Tail } from '../../typing/basics';
import type { Blame, IsClass, MemberContext, MemberOf, Reading } from '../../typing/members';
import type { Overlaps } from '../../typing/overlap';
import type {
  Matchable,
  Pattern,
  PatternLike,
  SelfClassPattern,
  SelfPattern,
} from '../../typing/patterns';
import type { QuickRoles } from '../../typing/quick';
import type { Roles } from '../../typing/self';

/**
 * A contract's run-time signature: one pattern for each parameter.
 *
 * @example const args: ContractArgs = [Self, Number];
 */
export type ContractArgs = readonly (Matchable | SelfPattern | SelfClassPattern)[];

export type ContractReturns = Matchable | SelfPattern;

/**
 * The options of `@required` and `@provided`.
 *
 * @example const options: ContractOptions = { args: [Number, Self], returns: String };
 */
export interface ContractOptions<
  Args extends ContractArgs = ContractArgs,
  Returns extends ContractReturns = ContractReturns,
> {
  /**
   * The run-time signature, with `Self` at the same positions as in the contract's type. By
   * default, `Self` comes first.
   */
  readonly args?: Args;
  /** A pattern for the result, or a primitive that every implementation must return. */
  readonly returns?: Returns;
  /** With `Cannot`, the types that were assigned the negative side must implement the contract. */
  readonly side?: typeof Positive | typeof Negative | typeof Not;
}

type Position<List> = Extract<keyof List, `${number}`>;

type RolesInArgs<Args> = {
  [K in keyof Args]: Args[K] extends SelfPattern | SelfClassPattern ? Args[K]['~role'] : 'other';
};

// A union such as '0 self' | '2 class', so that lists of different lengths can be compared.
type Places<List, At = Position<List>> = At extends keyof List & string
  ? List[At] extends 'self' | 'class'
    ? `${At} ${List[At]}`
    : never
  : never;

type Same<A, B> = [A, B] extends [B, A] ? true : false;

// A member decorator cannot see its trait's arity, so any number of leading `Self`s passes.
type SelvesLead<List> = List extends readonly ['self', ...infer Others]
  ? [Places<Others>] extends [never]
    ? true
    : SelvesLead<Others>
  : false;

type Fault<List, Args extends ContractArgs> = [Args] extends [never]
  ? SelvesLead<List> extends true
    ? undefined
    : 'must take Self first, or say in args where Self is'
  : [Places<List>] extends [never]
    ? 'must have a parameter of type Self or SelfClass'
    : number extends Args['length']
      ? undefined
      : Same<Places<List>, Places<RolesInArgs<Args>>> extends true
        ? undefined
        : 'has Self in other places than args says';

export type FaultOf<Static, F, Args extends ContractArgs> = Static extends false
  ? 'must be static, and take Self'
  : Fault<QuickRoles<F>, Args> extends undefined
    ? undefined
    : F extends (...args: infer Params) => unknown
      ? Fault<Roles<Params>, Args>
      : 'must be a static member with a function type';

// The positions whose pattern and parameter have no value in common.
type Clashes<
  Params extends unknown[],
  Args,
  Before extends unknown[] = [],
> = Args extends readonly [infer First, ...infer Others]
  ? | (true extends Overlaps<Head<Params>, AsPattern<First>> ? never : Before['length'])
    | Clashes<Tail<Params>, Others, [...Before, First]>
  : never;

type ArgsFault<F, Args extends ContractArgs> = Args[number] extends SelfPattern
  ? never
  : F extends (...args: infer Params) => unknown
    ? `has a parameter whose type can never match args[${Clashes<Params, Args> & number}]`
    : never;

type ReturnsFault<F, Returns> = [Returns] extends [SelfPattern]
  ? never
  : F extends (...args: never) => infer Result
    ? true extends Overlaps<Result, AsPattern<Returns>>
      ? never
      : 'has a result whose type can never match returns'
    : never;

type AsPattern<Option> = Option extends PatternLike
  ? Option
  : Option extends Primitive
    ? Pattern<Option>
    : Pattern;

type OrNone<Faults> = [Faults] extends [never] ? undefined : Faults;

type FaultWithOptions<Static, F, Args extends ContractArgs, Returns> =
  FaultOf<Static, F, Args> extends undefined
    ? OrNone<ArgsFault<F, Args> | ReturnsFault<F, Returns>>
    : FaultOf<Static, F, Args>;

/**
 * The decorator that `required(options)` and `provided(options)` return. The type argument for an
 * option that was left out is `never`.
 *
 * @example const contract: ContractDeclarer = required();
 */
export interface ContractDeclarer<Args extends ContractArgs = never, Returns = never> {
  /** Declares this static member to be a contract. */
  <
    Target,
    Key extends PropertyKey,
    Static extends boolean = IsClass<Target>,
    Value = MemberOf<Target, Key>,
  >(
    target: Target,
    where: (Key | MemberContext<Key, Static, Reading<Value>>) &
      NoInfer<Blame<Key, FaultWithOptions<Static, Value, Args, Returns>>>,
    descriptor?: PropertyDescriptor,
  ): void;
}
