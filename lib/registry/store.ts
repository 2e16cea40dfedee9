import { anchorOf } from '../model/anatomy';
import type {
  Contract,
  Declaration,
  DeclarationOf,
  Declared,
  Deferred,
} from '../model/declarations';
import { consult, sight } from '../model/grounds';
import type { Pattern } from '../model/pattern';
import { impliedBy, type Side } from '../model/trait';
import { isBuiltIn, lineage, type Type } from '../model/type';
import type { DeclarationLocation } from '../runtime/location';
import { METADATA } from '../runtime/polyfills';
import { shared } from '../runtime/shared';
import { remembered } from '../support/maps';
import { ownValue } from '../support/reflection';
import { WeakList } from '../support/weak-list';
import { announceChange } from './changes';
import { index, indexByVariant, listing, unindex } from './listing';
import { verbose } from './observer';

const KEY = 'binary-traits:declarations';

/** The member decorators that wait to learn their class. While none does, a read need not look. */
const waiting = shared('waiting', () => ({
  count: 0,
  byMetadata: new WeakMap<object, Deferred[]>(),
  owners: new WeakMap<object, Type>(),
}));

export function deferredOn(metadata: object): Deferred[] {
  return remembered(waiting.byMetadata, metadata, () => []);
}

/** The nearest known superclass of a class that is itself known only by its metadata. */
export function knownAncestorOf(metadata: object | null): Type | undefined {
  if (!metadata) return undefined;
  return waiting.owners.get(metadata) ?? knownAncestorOf(Object.getPrototypeOf(metadata));
}

/** Hands a class the member decorators that could not see it when they ran. */
export function claimDeferred(type: Type, token: object): void {
  // A class gets its metadata only after its decorators, which may already have asked about it.
  sight(token, METADATA);
  const metadata = ownValue(token, METADATA) as object | undefined;
  if (!metadata || typeof metadata !== 'object' || waiting.owners.has(metadata)) return;
  waiting.owners.set(metadata, type);
  for (const deferred of waiting.byMetadata.get(metadata)?.slice() ?? []) {
    withdraw(deferred);
    deferred.claim(type);
  }
}

function stored(type: Type): Declaration[] | undefined {
  consult(type);
  if (!type.token) return undefined;
  if (waiting.count > 0) claimDeferred(type, type.token);
  return type.declarations;
}

export function allDeclaredOn(type: Type): readonly Declaration[] {
  return stored(type) ?? [];
}

/** The type's own declarations of one kind. */
export function declaredOn<Kind extends Declaration['kind']>(
  type: Type,
  kind: Kind,
): DeclarationOf<Kind>[] {
  return allDeclaredOn(type).filter((found) => found.kind === kind) as DeclarationOf<Kind>[];
}

/** The marks on a type's members, after those of the traits that gave it members. */
export function marksOn<Kind extends 'field' | 'memberImplementation'>(
  type: Type,
  kind: Kind,
): DeclarationOf<Kind>[] {
  const givers = type.received?.traits.map((trait) => trait.type) ?? [];
  return [...givers, type].flatMap((owner) => declaredOn(owner, kind));
}

/** Required ones first, since the dialects decorate fields and methods in different orders. */
export function contractsOn(type: Type): Contract[] {
  return declaredOn(type, 'contract').sort((a, b) => +!!a.fallback - +!!b.fallback);
}

export function contractsOfSide({ definition, positive }: Side): Contract[] {
  return contractsOn(definition.type).filter((contract) => contract.positive === positive);
}

/** A contract that a side demands, and the side's positions that it is about. */
export type Demand = readonly [Contract, positions: readonly number[]];

/** The side's own contracts come first, then those of its super-traits and parts. */
export function demandsOf(side: Side): Demand[] {
  return impliedBy(side).flatMap(({ side: implied, positions }) =>
    contractsOfSide(implied).map((contract): Demand => [contract, positions]),
  );
}

/**
 * The list that a type's declarations are added to. It is the class's metadata too, but is not read
 * back from there: other polyfills replace that store, and decorators copy it between classes.
 */
export function ownerListOf(type: Type): Declared[] {
  let ownerList = stored(type);
  if (!ownerList) {
    // V8 reserves 4 slots for this array, but 17 on the first push to a literal.
    ownerList = type.declarations = new Array<Declaration>();
    Reflect.defineMetadata(KEY, ownerList, type.token!);
    listing.typesWithOwnerList.add(type);
    for (const ancestor of lineage(type).slice(1, -1))
      (ancestor.subclasses ??= new WeakList()).add(type);
  }
  return ownerList;
}

const CROWDED = 32;

/** Of the types that `params` name, one that can be collected and is not the hub of many others. */
export function storageTypeOf(params: readonly Pattern[]): Type {
  const anchors = params.map((param) => anchorOf(param)!);
  const own = anchors.length > 1 ? anchors.filter((type) => !isBuiltIn(type)) : [];
  return own.find((type) => allDeclaredOn(type).length < CROWDED) ?? own[0] ?? anchors[0];
}

/** The declarations of one kind that any of the types in `params` keeps. */
export function declaredAbout<Kind extends Declaration['kind']>(
  params: readonly Pattern[],
  kind: Kind,
): DeclarationOf<Kind>[] {
  return [...new Set(params.map(anchorOf))].flatMap((type) => declaredOn(type!, kind));
}

/** These say nothing of the class's own traits. */
const ON_MEMBERS: readonly Declaration['kind'][] = ['contract', 'law', 'field', 'members'];

/** Every class of a user's that something is declared about, or that extends `mixin(…)` and was met. */
export function declaredTypes(): Type[] {
  const isDeclared = (type: Type): boolean =>
    allDeclaredOn(type).some(({ kind }) => !ON_MEMBERS.includes(kind)) ||
    (!!type.isMet && lineage(type).some((owner) => owner.mixedIn && allDeclaredOn(owner)[0]));
  return listing.typesWithOwnerList
    .items()
    .filter((type) => !type.trait && !type.mixedIn && isDeclared(type));
}

/** The type and those of its subclasses that something is declared about. */
export function withSubclasses(type: Type): Type[] {
  return [type, ...(type.subclasses?.items() ?? [])];
}

function withdraw(declaration: Declaration): void {
  if (declaration.kind === 'deferred') waiting.count--;
  declaration.withdrawn = true;
  declaration.ownerList.splice(declaration.ownerList.lastIndexOf(declaration), 1);
}

export function withdrawAll(declarations: readonly Declaration[]): void {
  declarations.forEach(withdraw);
  unindex(declarations);
  for (const one of declarations) if (one.kind === 'members') one.refresh(one.owner);
}

export type Add = <Kind extends Declaration['kind']>(
  ownerList: Declared[],
  fields: { kind: Kind } & Omit<DeclarationOf<Kind>, keyof Declared>,
) => DeclarationOf<Kind>;

/** Makes the declarations that `build` adds: all of them or, if it throws, none. */
export function declare<Result>(
  location: DeclarationLocation,
  build: (add: Add) => Result,
): Result {
  const added: Declaration[] = [];
  let result: Result;
  try {
    result = build((ownerList, fields) => {
      const declaration = Object.assign(fields, { location, ownerList }) as never;
      if (fields.kind === 'deferred') waiting.count++;
      ownerList.push(declaration);
      added.push(declaration);
      indexByVariant(declaration);
      return declaration;
    });
  } catch (error) {
    withdrawAll(added);
    if (added.length > 0) announceChange();
    throw error;
  }
  added.forEach(index);
  if (added.length > 0) announceChange(added);
  verbose.observer?.declared(added, location);
  return result;
}
