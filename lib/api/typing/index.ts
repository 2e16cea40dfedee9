export type { AssignDecorator, Assigner, AssignOptions, AssignToFn } from '../assign/types';
export type { AnyClass, AnyFunction, Constructor, Problem } from './basics';
export type {
  AllOfFn,
  AnyOfFn,
  ClassOfFn,
  ContentsOfFn,
  HasMethodFn,
  NegativeFn,
  NotFn,
  OfFn,
  PositiveFn,
  RestFn,
} from './combinators';
export type {
  ContractArgs,
  ContractDeclarer,
  ContractOptions,
  ProvidedDecorator,
  RequiredDecorator,
} from '../contract/types';
export type {
  DeriveDecorator,
  DerivedFunction,
  DeriveOptions,
  Deriver,
  DeriveTools,
  FieldDeclarer,
  FieldDecorator,
  FieldInfo,
  FieldOptions,
} from '../derive/types';
export type { Implementation, Implementations, Implementer, ImplementFn } from '../implement/types';
export type { ExamplesDeclarer, ExamplesDecorator, ExamplesForFn, LawDecorator } from './laws';
export type {
  AnyPattern,
  Bearer,
  Formula,
  Guard,
  Matched,
  NullPattern,
  Pattern,
  PatternLike,
  PlainObjectPattern,
  RestPattern,
  SelfClassPattern,
  SelfPattern,
  Side,
  TraitClass,
  TraitLike,
  TypeLike,
  UndefinedPattern,
} from './patterns';
export type { HasTraitFn, IsTraitFn, Tested, TraitOfFn } from './queries';
export type { Self, SelfClass, SelfMark } from './self';
export type { RuleSubject, TraitDeclarer, TraitDecorator, TraitOptions } from '../trait/types';
export type {
  MethodBody,
  MethodDeclarer,
  TraitFn,
  TraitFnFactory,
  TraitFnMembers,
} from '../traitfn/types';
