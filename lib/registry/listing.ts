import type { Declaration } from '../model/declarations';
import { anchorOf, nodesOf, type Pattern } from '../model/pattern';
import type { Signature } from '../model/signature';
import { TagIndex } from '../model/tags';
import type { Trait } from '../model/trait';
import { lineage } from '../model/type';
import { state } from '../runtime/shared';
import { WeakList } from '../support/weak-list';

function open(trait: Trait): void {
  if (!trait.isOpen) state.openTraits.add(trait);
  trait.isOpen = true;
}

function indexTrait(trait: Trait): void {
  state.traits.add(trait);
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
  (about.onVariants ??= new TagIndex<never>()).add(declaration as never);
}

export function index(declaration: Declaration): void {
  for (const node of plainClassesIn(declaration)) {
    if (node.kind === 'type') node.usedBy = new WeakRef(declaration);
  }
  state.unfiled.add(declaration);
  declaration.location.evaluation?.declarations.add(declaration);
  for (const retained of state.retainers) retained.push(declaration);
  if (declaration.kind === 'trait') indexTrait(declaration);
  if (declaration.kind === 'function') state.functions.add(declaration);
  if (declaration.kind === 'deferred') state.deferred.add(declaration);
  if (declaration.kind === 'method') {
    const { listed, general, byTag, anchoredList, byName } = declaration.owner;
    listed.add(declaration);
    byName?.add(declaration);
    (declaration.ownerList === general ? byTag : anchoredList).add(declaration);
  }
  if (declaration.kind === 'implementation') declaration.contract.listed.add(declaration);
  if (declaration.kind === 'assignment') {
    const trait = declaration.side.definition;
    if (declaration.ownerList === trait.blankets || trait.onVariants) open(trait);
  }
}

/** Declarations are filed on demand, since learning one's file means reading its stack trace. */
export function declarationsByFile(): ReadonlyMap<string, WeakList<Declaration>> {
  for (const declaration of state.unfiled.items()) {
    const { file } = declaration.location;
    if (!state.byFile.has(file)) state.byFile.set(file, new WeakList());
    state.byFile.get(file)!.add(declaration);
  }
  state.unfiled = new WeakList();
  return state.byFile;
}
