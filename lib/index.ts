// The public API. The runtime is plainly typed; each export joins its exact type here, by one cast.
import * as assigning from './api/assign/assign';
import * as contracts from './api/contract/declare';
import * as deriving from './api/derive/derive';
import * as fields from './api/field';
import * as implementing from './api/implement/implement';
import * as suppliers from './api/examples';
import * as traits from './api/trait/trait';
import * as functions from './api/traitfn/traitfn';
import * as testers from './dispatch/testers';
import * as builders from './api/patterns/formulas';
import { environment } from './support/environment';
import { ANY, SELF } from './model/pattern';
import { NULL, PLAIN_OBJECT, UNDEFINED } from './model/type';
import type * as Typed from './api/typing';
import { setVerbose } from './report/verbose';
import * as queries from './api/queries';

export type * from './api/typing';
export { ambiguities, type Ambiguity } from './check/ambiguities';
export { assertConforms, check, checkAsync } from './check/check';
export { checkAll, checkAllAsync } from './check/check-all';
export type { CheckAllOptions, Conformance, Unclaimed } from './check/check-all';
export { contractsOf, type ContractInfo } from './check/obligations';
export type { ImplementedContract, Miss, MissReason, Review } from './check/review';
export { fieldsOf } from './api/field';
export { setCodeGeneration } from './dispatch/codegen';
export { TraitError, type TraitErrorCode, type TraitErrorFacts } from './errors/trait-error';
export type { SourceLocation } from './model/location';
export { retainDeclarations } from './registry/listing';
export { registries, registryOf, type Registry } from './api/registries';
export { describeTrait, purposeOf, signaturesOf, traitTree } from './report/catalogue';
export type { TraitDescription, TraitRequirement } from './report/catalogue';
export { explain } from './report/explain';
export { generatedCode } from './report/generated-code';
export { dispatchTable } from './report/table';
export type { VerboseOptions } from './report/verbose';
export { hasMethod, traitsOf } from './api/queries';

export { setVerbose };

if (/^(1|true)$/i.test(environment('BINARY_TRAITS_VERBOSE') ?? '')) setVerbose(true);

/** Declares a class to be a trait. */
export const trait = traits.trait as unknown as Typed.TraitDecorator;
/** Declares a contract that every type with the trait must implement. */
export const required = contracts.required as unknown as Typed.RequiredDecorator;
/** Declares a contract with a default. */
export const provided = contracts.provided as unknown as Typed.ProvidedDecorator;
/** Declares a property that `check` tries on each type's examples. */
export const law = contracts.law as unknown as Typed.LawDecorator;
/** Gives a class some sides of traits. */
export const assign = assigning.assign as unknown as Typed.AssignDecorator;
/** Gives any type, or the types of a relation, some sides of traits. */
export const assignTo = assigning.assignTo as unknown as Typed.AssignToFn;
/** Implements contracts: as a decorator on a method, or from outside a class. */
export const implement = implementing.implement as unknown as Typed.ImplementFn;
export { implement as implements };
/** Offers values of a class for its laws to be tried on. */
export const examples = suppliers.examples as unknown as Typed.ExamplesDecorator;
/** Offers values of any type for its laws to be tried on. */
export const examplesFor = suppliers.examplesFor as unknown as Typed.ExamplesForFn;
/** Tells `Of` what a container holds. */
export const contentsOf = suppliers.contentsOf as unknown as Typed.ContentsOfFn;
/** Assigns traits to a class and generates their implementations. */
export const derive = deriving.derive as unknown as Typed.DeriveDecorator;
/** Brings a member into derived implementations, or leaves it out. */
export const field = fields.field as unknown as Typed.FieldDecorator;
/** Creates a function that selects a method by its arguments' types and traits. */
export const traitfn = functions.traitfn as unknown as Typed.TraitFnFactory;

/** Whether a value has a trait, or matches any other pattern. */
export const hasTrait = testers.hasTrait as unknown as Typed.HasTraitFn;
/** The side of a trait that a type is on. */
export const traitOf = queries.traitOf as unknown as Typed.TraitOfFn;
/** Whether a value is a trait or a side of one. */
export const isTrait = queries.isTrait as unknown as Typed.IsTraitFn;

/** A trait's positive side. `Positive`, `Can`, `Has` and `Is` are one function. */
export const Positive = builders.positive as unknown as Typed.PositiveFn;
export { Positive as Can, Positive as Has, Positive as Is };
/** A trait's negative side. `Negative`, `Cannot`, `No` and `IsNot` are one function. */
export const Negative = builders.negative as unknown as Typed.NegativeFn;
export { Negative as Cannot, Negative as No, Negative as IsNot };
/** A trait's negative side, or the complement of any other pattern. */
export const Not = builders.not as unknown as Typed.NotFn;
/** Matches what all of the patterns match. */
export const AllOf = builders.allOf as unknown as Typed.AllOfFn;
/** Matches what any of the patterns matches. */
export const AnyOf = builders.anyOf as unknown as Typed.AnyOfFn;
/** Matches a class, passed as a value, whose instances match the pattern. */
export const ClassOf = builders.classOf as unknown as Typed.ClassOfFn;
/** Matches a container all of whose contents match the pattern. */
export const Of = builders.of as unknown as Typed.OfFn;
/** Last in a method's list: matches all remaining arguments. */
export const Rest = builders.rest as unknown as Typed.RestFn;
/** Matches the types that a function has a method for, as its first argument. */
export const HasMethod = builders.methodOf as unknown as Typed.HasMethodFn;

/** Matches every value. */
export const Any = ANY as unknown as Typed.AnyPattern;
/** Matches `null`. */
export const Null = NULL as unknown as Typed.NullPattern;
/** Matches `undefined`, and a missing argument. */
export const Undefined = UNDEFINED as unknown as Typed.UndefinedPattern;
/** Matches object literals, and objects with no prototype. */
export const PlainObject = PLAIN_OBJECT as unknown as Typed.PlainObjectPattern;
/** In a contract's `args`: the implementing type. */
export const Self = SELF as unknown as Typed.SelfPattern;
/** In a contract's type: the implementing type. It accepts any value. */
export type Self = Typed.Self | Typed.SelfMark; // The repeat lets declaration files name it.
