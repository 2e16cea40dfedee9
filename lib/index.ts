// The public API.

/** @internal Left out of the types, where it would declare reflect-metadata's globals. */
import './polyfills';
import { installModuleHooksInDevelopment } from './registry/evaluations';

export { assign, type AssignDecorator } from './api/assign/assign';
export { assignTo, type AssignToFn } from './api/assign/assign-to';
export type { Assigner, AssignOptions } from './api/assign/types';
export { contentsOf, type ContentsOfFn } from './api/contents-of';
export { provided, type ProvidedDecorator } from './api/contract/provided';
export { required, type RequiredDecorator } from './api/contract/required';
export type { ContractArgs, ContractDeclarer, ContractOptions } from './api/contract/types';
export { derive } from './api/derive/derive';
export type { DeriveDecorator, DerivedFunction, DeriveOptions } from './api/derive/types';
export type { Deriver, DeriveTools, KeyedDeriver } from './api/derive/types';
export { examples, examplesFor } from './api/examples';
export type { ExamplesDeclarer, ExamplesDecorator, ExamplesForFn } from './api/examples';
export { field, type FieldDeclarer, type FieldDecorator, type FieldOptions } from './api/field';
export type { KeyedFieldDeclarer } from './api/field';
export { fieldsOf } from './api/fields-of';
export { hasMethod } from './api/has-method';
export { hasTrait, type HasTraitFn, type Tested } from './api/has-trait';
export { implement, implement as implements } from './api/implement/implement';
export type { Implementation, Implementations } from './api/implement/types';
export type { Implementer, ImplementFn } from './api/implement/types';
export { isTrait, type IsTraitFn } from './api/is-trait';
export { law, type LawDecorator } from './api/law';
export { mixin } from './api/mixin/mixin';
export type { Mixed, MixinFn } from './api/mixin/types';
export { ClassOf, type ClassOfFn } from './api/patterns/class-of';
export { Any, End, Null, PlainObject, Self, Undefined } from './api/patterns/constants';
export { AllOf, AnyOf, Not, type AllOfFn, type AnyOfFn, type NotFn } from './api/patterns/formulas';
export { HasMethod, type HasMethodFn } from './api/patterns/has-method';
export { Of, type OfFn } from './api/patterns/of';
export { Rest, type RestFn } from './api/patterns/rest';
export {
  Negative,
  Negative as Cannot,
  Negative as IsNot,
  Negative as No,
} from './api/patterns/sides';
export { Positive, Positive as Can, Positive as Has, Positive as Is } from './api/patterns/sides';
export type { NegativeFn, PositiveFn } from './api/patterns/sides';
export { Where, type Schema, type TestPattern, type WhereFn } from './api/patterns/where';
export { registries, registryOf, type Registry } from './api/registries';
export { reify, type ReifiedMembers, type ReifyFn } from './api/reify';
export { retainDeclarations } from './api/retain-declarations';
export { setCodeGeneration } from './api/set-code-generation';
export { traitOf, type TraitOfFn } from './api/trait-of';
export { trait } from './api/trait/trait';
export type { RuleSubject, TraitDeclarer, TraitDecorator, TraitOptions } from './api/trait/types';
export type { ListingTraitDeclarer } from './api/trait/types';
export { traitfn } from './api/traitfn/traitfn';
export type { MethodBody, MethodDeclarer, TraitFn } from './api/traitfn/types';
export type { TraitFnFactory, TraitFnMembers } from './api/traitfn/types';
export { variant, type Variant, type VariantFn } from './api/variant';
export { traitsOf } from './api/traits-of';
export type { AnyClass, AnyFunction, Constructor, Problem } from './api/typing/basics';
export type {
  AnyPattern,
  Bearer,
  Formula,
  Guard,
  Literal,
  Matchable,
  Matched,
  NullPattern,
  Pattern,
  PatternLike,
  PlainObjectPattern,
  RecordLike,
  RestPattern,
  SelfClassPattern,
  SelfPattern,
  Side,
  TraitClass,
  TraitLike,
  TypeLike,
  UndefinedPattern,
} from './api/typing/patterns';
export type { SelfClass, SelfMark } from './api/typing/self';
export type { AsMethod } from './api/typing/signatures';
export { ambiguities, type Ambiguity } from './check/ambiguities';
export { assertConforms, check, checkAsync } from './check/check';
export { checkAll, checkAllAsync } from './check/check-all';
export type { CheckAllOptions, Conformance, Unclaimed } from './check/check-all';
export { contractsOf, type ContractInfo } from './check/obligations';
export { predictCall, type Prediction } from './check/predict-call';
export type { PredictedFailure } from './errors/calls/predictions';
export type { ImplementedContract, Miss, MissReason, Review, Warning } from './check/review';
export { TraitError, type TraitErrorCode, type TraitErrorFacts } from './errors/trait-error';
export type { FieldInfo, FieldNote } from './model/field-info';
export type { SourceLocation } from './model/location';
export { describeTrait, purposeOf, signaturesOf, traitTree } from './report/catalogue';
export type { TraitDescription, TraitMember, TraitRequirement } from './report/catalogue';
export { explain } from './report/explain';
export { generatedCode } from './report/generated-code';
export { dispatchTable } from './report/table';
export { setVerbose, type VerboseOptions } from './report/verbose';

installModuleHooksInDevelopment();
