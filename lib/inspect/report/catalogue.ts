import { readOptions } from '../../api/input/options';
import { toCallable, toSide, toType } from '../../api/input/readers';
import type { AnyClass } from '../../api/typing/basics';
import type { Side, TraitClass, TraitLike } from '../../api/typing/patterns';
import { publish } from '../../api/typing/publish';
import { callableName, sideOfContract } from '../../model/contract';
import type { Callable, Signature } from '../../model/declarations';
import { memberOf } from '../../model/members';
import { showSignature } from '../../model/signature';
import { showRequirements, type Trait } from '../../model/trait';
import { lineage, OBJECT, tokenOf, typeOfClass, type Type } from '../../model/type';
import { listing } from '../../registry/listing';
import { contractsOn, declaredOn, declaredTypes } from '../../registry/store';
import type { SourceLocation } from '../../runtime/location';
import { isClass } from '../../support/reflection';
import { columns, indent, oneLine } from '../../support/text';
import { writtenFieldsOf } from '../../support/written-fields';
import { infoOf, type ContractInfo } from '../check/obligations';

/**
 * The result of `describeTrait`: what a trait was declared with.
 *
 * @example const { name, contracts }: TraitDescription = describeTrait(Fly);
 */
export interface TraitDescription {
  readonly name: string;
  readonly purpose: string | undefined;
  /** The nearest plain class that the trait extends. */
  readonly category: AnyClass | undefined;
  readonly arity: number;
  readonly prefix: readonly [positive: string, negative: string];
  /** The sides in the option `with`. `supers` has the super-traits. Each comes with its text. */
  readonly parts: readonly TraitRequirement[];
  readonly supers: readonly TraitRequirement[];
  readonly hasRule: boolean;
  readonly structural: boolean;
  readonly derivable: boolean;
  /** The patterns of its blanket implementations, as text. */
  readonly blankets: readonly string[];
  /** For a relation, the lists of types that were assigned its positive side, as text. */
  readonly related: readonly string[];
  readonly contracts: readonly ContractInfo[];
  readonly laws: readonly ContractInfo[];
  /** Its own instance members. `describeTrait` always sets it. */
  readonly members?: readonly TraitMember[];
  readonly location: SourceLocation;
}

/**
 * An instance member of a trait. A field is known only if the class's source shows it.
 *
 * @example const members: readonly TraitMember[] = describeTrait(Repo).members ?? [];
 */
export interface TraitMember {
  readonly key: string | symbol;
  readonly kind: 'abstract' | 'method' | 'accessor' | 'field';
}

/**
 * A side that a trait requires, as a super-trait or through the option `with`, and that requirement
 * as text.
 *
 * @example const supers: readonly TraitRequirement[] = describeTrait(Hash).supers;
 */
export interface TraitRequirement {
  readonly side: Side;
  readonly text: string;
}

function membersOf({ type, abstractMembers, provides }: Trait): TraitMember[] {
  const fields = [...writtenFieldsOf(type.token!).initial] as string[];
  return [
    ...abstractMembers.map((key): TraitMember => ({ key, kind: 'abstract' })),
    ...provides.map((key): TraitMember => ({
      key,
      kind: memberOf(type.proto, key)?.value ? 'method' : 'accessor',
    })),
    ...fields
      .filter((key) => !(key in type.proto!))
      .map((key): TraitMember => ({ key, kind: 'field' })),
  ];
}

/**
 * Returns a trait's declaration as plain data, for tools that document a code base.
 *
 * @example describeTrait(Fly).contracts.map(({ name }) => name); // ['fly', 'liftoff']
 */
export function describeTrait(trait: TraitLike): TraitDescription {
  const { definition } = toSide(trait, 'describeTrait');
  const { name, purpose, arity, prefix, structural, type } = definition;
  const requirements = (list: typeof definition.parts): TraitRequirement[] =>
    showRequirements(definition, list).map((text, n) => ({
      side: publish<Side>(list[n].side),
      text,
    }));
  return {
    name,
    purpose,
    arity,
    prefix: [...prefix],
    structural,
    category: definition.category && (tokenOf(definition.category) as AnyClass),
    parts: requirements(definition.parts),
    supers: requirements(definition.supers),
    hasRule: !!definition.rule,
    derivable: !!definition.derive,
    blankets: definition.blankets.map(showSignature),
    related: definition.positive.assignments.items().map(showSignature),
    contracts: contractsOn(type).map((contract) => infoOf(contract)),
    laws: declaredOn(type, 'law').map((law) => infoOf(law)),
    members: membersOf(definition),
    location: definition.location,
  };
}

/**
 * Returns the option `purpose` that a trait was declared with.
 *
 * @example purposeOf(Eq); // 'Is compared by value'
 */
export function purposeOf(trait: TraitLike): string | undefined {
  return toSide(trait, 'purposeOf').definition.purpose;
}

function methodsOf(callable: Callable): (Signature & { location: SourceLocation })[] {
  if (callable.kind === 'function') return callable.listed.items();
  const decorated = declaredTypes()
    .flatMap((type) => declaredOn(type, 'memberImplementation'))
    .filter(({ contract }) => contract === callable)
    .map(({ owner, location }) => ({ params: [owner], location }));
  const fallback = callable.fallback
    ? [{ params: [sideOfContract(callable)], location: callable.location }]
    : [];
  return [...decorated, ...callable.listed.items(), ...fallback];
}

/**
 * Returns a line for each method of a trait function, or for each explicit implementation of a
 * contract. Each line ends in its `file:line`. Paths are relative to the working folder unless
 * `absolute` is set.
 *
 * @example
 * greet.when([Dog], () => 'good dog');
 * signaturesOf(greet); // such as ['greet(Dog)   src/pets.ts:12']
 */
export function signaturesOf(
  fn: (...args: never[]) => unknown,
  options: { readonly absolute?: boolean } = {},
): string[] {
  const callable = toCallable(fn, 'signaturesOf');
  const { absolute } = readOptions<typeof options>('signaturesOf', options, {
    absolute: 'boolean',
  });
  return columns(
    methodsOf(callable).map(({ location, ...signature }) => [
      callableName(callable) + showSignature(signature),
      absolute ? `${location.file}:${location.line}` : `${location}`,
    ]),
  );
}

/**
 * Returns a nested list of traits with their purposes, as text. It has the traits that extend the
 * given class, or all traits if you pass none.
 *
 * @example console.log(traitTree(Eq)); // Eq, with Hash and Ord below it
 */
export function traitTree(category: AnyClass | TraitClass = Object): string {
  const root = isClass(category) ? typeOfClass(category) : toType(category, 'traitTree');
  const children = new Map<Type, Set<Type>>();
  for (const { type } of listing.traits.items()) {
    lineage(type)
      .filter(({ mixedIn }) => !mixedIn)
      .reduce((child, parent) => {
        children.set(parent, (children.get(parent) ?? new Set()).add(child));
        return parent;
      });
  }
  const below = (parent: Type): string[] => [...(children.get(parent) ?? [])].flatMap(item);
  const item = (type: Type): string[] => {
    const purpose = type.trait?.purpose;
    return [`- ${type}${purpose ? `: ${oneLine(purpose)}` : ''}`, ...indent(below(type))];
  };
  return (root === OBJECT ? below(root) : item(root)).join('\n');
}
