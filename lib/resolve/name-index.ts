// Finds the few signatures that could mean the same as a new one. If the meaning of a signature rests on
// a class or a trait, any that means the same must name it too.
import { nodesOf } from '../model/anatomy';
import type { Signature } from '../model/declarations';
import { ANY, Compound, type Pattern } from '../model/pattern';
import { isPureComposite, requirementsOf } from '../model/trait';
import { FUNCTION, lineage } from '../model/type';
import { remembered } from '../support/maps';
import { WeakList } from '../support/weak-list';
import { implies } from './entailment';
import { isEquivalent } from './specificity';

/** A large formula could cost a proof for each of its names. */
const MOST_NAMES_TRIED = 4;
const NOTHING = /* @__PURE__ */ new Compound('Not', [ANY]);

/** The types and positive sides that patterns name, with their ancestors and requirements. */
function namesIn(patterns: readonly Pattern[]): Set<Pattern> {
  const names = new Set<Pattern>();
  const nodes = new Set(patterns.flatMap(nodesOf));
  for (const node of nodes) {
    if (node.kind === 'type') for (const type of lineage(node)) names.add(type);
    if (node.kind === 'on') nodes.add(node.side);
    if (node.kind !== 'side') continue;
    names.add(node.definition.positive);
    for (const requirement of requirementsOf(node.definition)) nodes.add(requirement);
  }
  return names;
}

/** False for what can be said without its name, as a composite can by its parts. */
function mustBeNamed(name: Pattern): boolean {
  if (name.kind === 'type') return !name.isRoot && !name.sealedName && name !== FUNCTION;
  return name.kind === 'side' && name.definition.arity === 1 && !isPureComposite(name.definition);
}

function namesOf({ params, rest = ANY, guards = [] }: Signature): Pattern[] {
  return [...namesIn([...params, rest, ...guards])].filter(mustBeNamed);
}

/** What the pattern would mean if no value had the name, where that is plain to see. */
function without(name: Pattern, pattern: Pattern): Pattern | undefined {
  if (!namesIn([pattern]).has(name)) return pattern;
  if (pattern.kind === 'type') return NOTHING;
  if (pattern.kind === 'side') {
    if (!implies(pattern.definition.positive, name)) return undefined;
    return pattern.positive ? NOTHING : ANY;
  }
  if (!('parts' in pattern)) return undefined;
  const parts = pattern.parts.map((part) => without(name, part)!);
  if (pattern.kind === 'Of' && parts[0] === NOTHING) return NOTHING;
  return parts.every(Boolean) ? pattern.withParts(parts) : undefined;
}

/** It may say no where the answer is yes, which only leaves more signatures to compare. */
function restsOn(name: Pattern, signature: Signature): boolean {
  const { params, rest = ANY, guards = [] } = signature;
  if (namesIn(guards).has(name)) return false;
  const [lessRest, ...less] = [rest, ...params].map((pattern) => without(name, pattern)!);
  if (!lessRest || !less.every(Boolean)) return false;
  try {
    return !isEquivalent(signature, { params: less, rest: signature.rest && lessRest, guards });
  } catch (error) {
    // To compare a formula with its near twin can be harder than with any real method.
    if ((error as { code?: unknown }).code === 'limit') return false;
    throw error;
  }
}

export class NameIndex<T extends Signature> {
  private readonly byName = new WeakMap<Pattern, WeakList<T>>();
  private readonly names = new WeakMap<T, Set<Pattern>>();

  constructor(items: readonly T[]) {
    for (const item of items) this.add(item);
  }

  add(item: T): void {
    const names = namesOf(item);
    this.names.set(item, new Set(names));
    for (const name of names) remembered(this.byName, name, () => new WeakList()).add(item);
  }

  /** Gives nothing if no name narrows the search to at `most` that many. */
  rivalsOf(signature: Signature, most: number): T[] | undefined {
    const crowd = (name: Pattern): number => this.byName.get(name)?.size ?? 0;
    let rivals: T[] | undefined;
    const names = namesOf(signature).sort((a, b) => crowd(a) - crowd(b));
    for (const name of names.slice(0, MOST_NAMES_TRIED)) {
      if (!rivals && crowd(name) > most) break;
      if (!restsOn(name, signature)) continue;
      rivals ??= this.byName.get(name)?.items() ?? [];
      rivals = rivals.filter((rival) => this.names.get(rival)!.has(name));
      if (rivals.length < 2) break;
    }
    return rivals;
  }
}
