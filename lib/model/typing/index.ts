export type { AssignDecorator, Assigner, AssignOptions, AssignToFn } from './assign';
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
} from './contracts';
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
} from './derive';
export type { Implementation, Implementations, Implementer, ImplementFn } from './implement';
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
export type { RuleSubject, TraitDeclarer, TraitDecorator, TraitOptions } from './trait';
export type {
  MethodBody,
  MethodDeclarer,
  TraitFn,
  TraitFnFactory,
  TraitFnMembers,
} from './traitfn';
