import { anchorOf, nodesOf } from '../model/anatomy';
import type { ByTag, Declaration, Deferred, Method } from '../model/declarations';
import type { Signature, TraitFunction } from '../model/declarations';
import type { Pattern } from '../model/pattern';
import { indexByTag, tagsOf } from '../model/tags';
import type { Side, Trait } from '../model/trait';
import { lineage, type Type } from '../model/type';
import { shared } from '../runtime/shared';
import { remembered } from '../support/maps';
import { isLive, WeakList } from '../support/weak-list';
import { variants } from './variants';

/** Up to this many methods, trying each costs less than an index. */
export const FEW_METHODS = 8;
/** Any declaration empties the cache of a function that is indexed by traits, so few should be. */
const MANY_METHODS = 64;

/** What is declared, across all modules. */
export const listing = shared('listing', () => ({
  traits: new WeakList<Trait>(),
  /** The traits that can hold of a type with no assignment: only these are asked of every type. */
  openTraits: new WeakList<Trait>(),
  functions: new WeakList<TraitFunction>(),
  deferred: new WeakList<Deferred>(),
  typesWithOwnerList: new WeakList<Type>(),
  byFile: new Map<string, WeakList<Declaration>>(),
  unfiled: new WeakList<Declaration>(),
  retainers: new Set<Declaration[]>(),
}));

function open(trait: Trait): void {
  if (!trait.isOpen) listing.openTraits.add(trait);
  trait.isOpen = true;
}

function indexTrait(trait: Trait): void {
  listing.traits.add(trait);
  const parts = trait.parts.filter(({ side }) => side.positive && side.definition.arity === 1);
  for (const { side } of parts) side.definition.composites.add(trait);
  const isAskedOfAll = trait.rule || trait.structural || trait.otherwise;
  if (isAskedOfAll || (trait.parts.length > 0 && parts.length === 0)) open(trait);
}

/** The classes that a declaration takes to be plain ones, other than by assigning to them. */
function plainClassesIn(declaration: Declaration): Pattern[] {
  if (declaration.kind === 'trait') return lineage(declaration.type).filter(({ trait }) => !trait);
  const { params = [], rest } = declaration as Partial<Signature>;
  if (declaration.kind !== 'method' && params.length === 1 && params[0].kind === 'type') return [];
  return [...params, ...(rest ? [rest] : [])].flatMap(nodesOf);
}

/** Unlike `index`, this cannot wait: the rest of the same declaration asks the resolver. */
export function indexByVariant(declaration: Declaration): void {
  const isAssignment = declaration.kind === 'assignment';
  if (!isAssignment && declaration.kind !== 'implementation') return;
  const anchors = declaration.params.map(anchorOf);
  if (anchors.includes(undefined) || !anchors.some((type) => type!.variant)) return;
  const about = isAssignment ? declaration.side.definition : declaration.contract;
  (about.onVariants ??= indexByTag<never>()).add(declaration as never);
}

function tagIndexOf(declaration: Declaration): ByTag<Signature> | undefined {
  if (declaration.kind === 'variant') return variants;
  if (declaration.kind === 'assignment') return declaration.side.definition.onVariants;
  if (declaration.kind === 'implementation') return declaration.contract.onVariants;
  if (declaration.kind !== 'method') return undefined;
  const { owner, ownerList } = declaration;
  return ownerList === owner.general ? owner.byTag : owner.anchoredByTag.get(ownerList);
}

export function unindex(withdrawn: readonly Declaration[]): void {
  for (const byTag of new Set(withdrawn.map(tagIndexOf))) byTag?.dropWithdrawn();
}

function indexMethod(method: Method): void {
  const { listed, general, anchoredList, anchoredByTag, byName } = method.owner;
  const list = method.ownerList as Method[];
  listed.add(method);
  byName?.add(method);
  const isOfMany = list === general && list.length > MANY_METHODS && tagsOf(method).length === 0;
  const side =
    isOfMany && method.params.find((one): one is Side => one.kind === 'side' && one.positive);
  if (side) {
    const byTrait = (method.owner.byTrait ??= new WeakMap());
    byTrait.set(side.definition, [...(byTrait.get(side.definition)?.filter(isLive) ?? []), method]);
  } else tagIndexOf(method)?.add(method);
  if (list === general) return;
  anchoredList.add(method);
  if (list.length > FEW_METHODS) remembered(anchoredByTag, list, () => indexByTag(list));
}

export function index(declaration: Declaration): void {
  for (const node of plainClassesIn(declaration)) {
    if (node.kind === 'type') node.usedBy = new WeakRef(declaration);
  }
  listing.unfiled.add(declaration);
  declaration.location.evaluation?.declarations.add(declaration);
  for (const retained of listing.retainers) retained.push(declaration);
  if (declaration.kind === 'trait') indexTrait(declaration);
  if (declaration.kind === 'function') listing.functions.add(declaration);
  if (declaration.kind === 'deferred') listing.deferred.add(declaration);
  if (declaration.kind === 'method') indexMethod(declaration);
  if (declaration.kind === 'implementation') declaration.contract.listed.add(declaration);
  if (declaration.kind === 'assignment') {
    const trait = declaration.side.definition;
    if (declaration.ownerList === trait.blankets || trait.onVariants) open(trait);
  }
}

/** Declarations are filed on demand, since learning one's file means reading its stack trace. */
export function declarationsByFile(): ReadonlyMap<string, WeakList<Declaration>> {
  for (const declaration of listing.unfiled.items()) {
    const { file } = declaration.location;
    remembered(listing.byFile, file, () => new WeakList()).add(declaration);
  }
  listing.unfiled = new WeakList();
  return listing.byFile;
}
