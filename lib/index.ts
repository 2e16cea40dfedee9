// The public API.

/** @internal Left out of the types, where it would declare reflect-metadata's globals. */
import './runtime/polyfills';
import { setUpInDevelopment } from './registry/evaluations';

export { assign, type AssignDecorator } from './api/declare/assign/assign';
export { assignTo, type AssignToFn } from './api/declare/assign/assign-to';
export type { Assigner, AssignOptions } from './api/declare/assign/types';
export { contentsOf, type ContentsOfFn } from './api/declare/contents-of';
export { provided, type ProvidedDecorator } from './api/declare/contract/provided';
export { required, type RequiredDecorator } from './api/declare/contract/required';
export type { ContractArgs, ContractDeclarer, ContractOptions } from './api/declare/contract/types';
export { derive } from './api/declare/derive/derive';
export type { DeriveDecorator, DerivedFunction, DeriveOptions } from './api/declare/derive/types';
export type { Deriver, DeriveTools, KeyedDeriver } from './api/declare/derive/types';
export { examples, examplesFor } from './api/declare/examples';
export type { ExamplesDeclarer, ExamplesDecorator, ExamplesForFn } from './api/declare/examples';
export {
  field,
  type FieldDeclarer,
  type FieldDecorator,
  type FieldOptions,
} from './api/declare/field';
export type { KeyedFieldDeclarer } from './api/declare/field';
export { fieldsOf } from './api/query/fields-of';
export { hasMethod } from './api/query/has-method';
export { hasTrait, type HasTraitFn, type Tested } from './api/query/has-trait';
export { implement, implement as implements } from './api/declare/implement/implement';
export type { Implementation, Implementations } from './api/declare/implement/types';
export type { Implementer, ImplementFn } from './api/declare/implement/types';
export { isTrait, type IsTraitFn } from './api/query/is-trait';
export { law, type LawDecorator } from './api/declare/law';
export { mixin } from './api/declare/mixin/mixin';
export type { Mixed, MixinFn } from './api/declare/mixin/types';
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
export { registries, registryOf, type Registry } from './api/query/registries';
export { reify, type ReifiedMembers, type ReifyFn } from './api/declare/reify';
export { retainDeclarations } from './api/retain-declarations';
export { setCodeGeneration } from './api/set-code-generation';
export { traitOf, type TraitOfFn } from './api/query/trait-of';
export { trait } from './api/declare/trait/trait';
export type {
  RuleSubject,
  TraitDeclarer,
  TraitDecorator,
  TraitOptions,
} from './api/declare/trait/types';
export type { ListingTraitDeclarer } from './api/declare/trait/types';
export { traitfn } from './api/declare/traitfn/traitfn';
export type { MethodBody, MethodDeclarer, TraitFn } from './api/declare/traitfn/types';
export type { TraitFnFactory, TraitFnMembers } from './api/declare/traitfn/types';
export { variant, type Variant, type VariantFn } from './api/declare/variant';
export { traitsOf } from './api/query/traits-of';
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
export { ambiguities, type Ambiguity } from './inspect/check/ambiguities';
export { assertConforms, check, checkAsync } from './inspect/check/check';
export { checkAll, checkAllAsync } from './inspect/check/check-all';
export type { CheckAllOptions, Conformance, Unclaimed } from './inspect/check/check-all';
export { contractsOf, type ContractInfo } from './inspect/check/obligations';
export { predictCall, type Prediction } from './inspect/check/predict-call';
export type { PredictedFailure } from './advice/predictions';
export type {
  ImplementedContract,
  Miss,
  MissReason,
  Review,
  Warning,
} from './inspect/check/review';
export { TraitError, type TraitErrorCode, type TraitErrorFacts } from './runtime/trait-error';
export type { FieldInfo, FieldNote } from './model/field-info';
export type { SourceLocation } from './runtime/location';
export { describeTrait, purposeOf, signaturesOf, traitTree } from './inspect/report/catalogue';
export type { TraitDescription, TraitMember, TraitRequirement } from './inspect/report/catalogue';
export { explain } from './inspect/report/explain';
export { generatedCode } from './inspect/report/generated-code';
export { dispatchTable } from './inspect/report/table';
export { setVerbose, type VerboseOptions } from './inspect/report/verbose';

setUpInDevelopment('installModuleHooks');
