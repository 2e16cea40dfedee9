// A name for the type of each function. Programs may import them, but `typeof trait` says the same.
import type { assign } from './declare/assign/assign';
import type { assignTo } from './declare/assign/assign-to';
import type { contentsOf } from './declare/contents-of';
import type { provided } from './declare/contract/provided';
import type { required } from './declare/contract/required';
import type { derive } from './declare/derive/derive';
import type { examples, examplesFor } from './declare/examples';
import type { field } from './declare/field';
import type { implement } from './declare/implement/implement';
import type { law } from './declare/law';
import type { mixin } from './declare/mixin/mixin';
import type { reify } from './declare/reify';
import type { trait } from './declare/trait/trait';
import type { traitfn } from './declare/traitfn/traitfn';
import type { variant } from './declare/variant';
import type { ClassOf } from './patterns/class-of';
import type { AllOf, AnyOf, Not } from './patterns/formulas';
import type { HasMethod } from './patterns/has-method';
import type { Of } from './patterns/of';
import type { Rest } from './patterns/rest';
import type { Negative, Positive } from './patterns/sides';
import type { Where } from './patterns/where';
import type { hasTrait } from './query/has-trait';
import type { isTrait } from './query/is-trait';
import type { traitOf } from './query/trait-of';

/** The type of `AllOf`. @example const every: AllOfFn = AllOf; */
export type AllOfFn = typeof AllOf;
/** The type of `AnyOf`. @example const some: AnyOfFn = AnyOf; */
export type AnyOfFn = typeof AnyOf;
/** The type of `assign`. @example const decorator: AssignDecorator = assign; */
export type AssignDecorator = typeof assign;
/** The type of `assignTo`. @example const give: AssignToFn = assignTo; */
export type AssignToFn = typeof assignTo;
/** The type of `ClassOf`. @example const classPattern: ClassOfFn = ClassOf; */
export type ClassOfFn = typeof ClassOf;
/** The type of `contentsOf`. @example const register: ContentsOfFn = contentsOf; */
export type ContentsOfFn = typeof contentsOf;
/** The type of `derive`. @example const decorator: DeriveDecorator = derive; */
export type DeriveDecorator = typeof derive;
/** The type of `examples`. @example const decorator: ExamplesDecorator = examples; */
export type ExamplesDecorator = typeof examples;
/** The type of `examplesFor`. @example const register: ExamplesForFn = examplesFor; */
export type ExamplesForFn = typeof examplesFor;
/** The type of `field`. @example const decorator: FieldDecorator = field; */
export type FieldDecorator = typeof field;
/** The type of `HasMethod`. @example const acceptedBy: HasMethodFn = HasMethod; */
export type HasMethodFn = typeof HasMethod;
/** The type of `hasTrait`. @example const has: HasTraitFn = hasTrait; */
export type HasTraitFn = typeof hasTrait;
/** The type of `implement`. @example const define: ImplementFn = implement; */
export type ImplementFn = typeof implement;
/** The type of `isTrait`. @example const recognise: IsTraitFn = isTrait; */
export type IsTraitFn = typeof isTrait;
/** The type of `law`. @example const decorator: LawDecorator = law; */
export type LawDecorator = typeof law;
/** The type of `mixin`. @example const combine: MixinFn = mixin; */
export type MixinFn = typeof mixin;
/** The type of `Negative`, `Cannot`, `No` and `IsNot`. @example const Lacks: NegativeFn = Cannot; */
export type NegativeFn = typeof Negative;
/** The type of `Not`. @example const negate: NotFn = Not; */
export type NotFn = typeof Not;
/** The type of `Of`. @example const containerOf: OfFn = Of; */
export type OfFn = typeof Of;
/** The type of `Positive`, `Can`, `Has` and `Is`. @example const Does: PositiveFn = Can; */
export type PositiveFn = typeof Positive;
/** The type of `provided`. @example const decorator: ProvidedDecorator = provided; */
export type ProvidedDecorator = typeof provided;
/** The type of `reify`. @example const mock: ReifyFn = reify; */
export type ReifyFn = typeof reify;
/** The type of `required`. @example const decorator: RequiredDecorator = required; */
export type RequiredDecorator = typeof required;
/** The type of `Rest`. @example const remaining: RestFn = Rest; */
export type RestFn = typeof Rest;
/** The type of `trait`. @example const decorator: TraitDecorator = trait; */
export type TraitDecorator = typeof trait;
/** The type of `traitfn`. @example const create: TraitFnFactory = traitfn; */
export type TraitFnFactory = typeof traitfn;
/** The type of `traitOf`. @example const sideOf: TraitOfFn = traitOf; */
export type TraitOfFn = typeof traitOf;
/** The type of `variant`. @example const nameData: VariantFn = variant; */
export type VariantFn = typeof variant;
/** The type of `Where`. @example const passing: WhereFn = Where; */
export type WhereFn = typeof Where;
