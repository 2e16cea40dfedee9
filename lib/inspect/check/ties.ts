import { atomsOf, classIn, hasTests, recordOf } from '../../model/anatomy';
import { callableName, traitOfContract } from '../../model/contract';
import type { ByTag, Callable, Implementation, Method, Signature } from '../../model/declarations';
import { hasQuality, IS_NARROW } from '../../model/kinds';
import { ANY, type Pattern, type PositionalGuard } from '../../model/pattern';
import { forCount } from '../../model/signature';
import { indexByTag } from '../../model/tags';
import { positionsUpTo } from '../../model/trait';
import { descendsFrom, lineage, type Type } from '../../model/type';
import { ofType, type Argument } from '../../resolve/argument';
import { attempt } from '../../resolve/attempt';
import { isSatisfiable, type Claim } from '../../resolve/entailment';
import { resolveSelves } from '../../resolve/implementations';
import {
  concatenate,
  distinct,
  isConcrete,
  product,
  type KnownTypes,
} from '../../resolve/known-types';
import { matches } from '../../resolve/matches';
import { bestMethods } from '../../resolve/methods';
import { claimsOf, overlapOf, wins } from '../../resolve/specificity';
import { AMBIGUITY_SEARCH, enforce } from '../../runtime/limits';
import { remembered } from '../../support/maps';

export type Candidate = Method | Implementation;

export interface FoundTie {
  readonly tied: readonly Candidate[];
  readonly count: number;
  /** Known types that hit the tie. */
  readonly witness?: readonly Argument[];
}

const FEW_COMBINATIONS = 1000;
const FEW_SUBCLASSES = 8;
const STEPS_PER_CALL = 20;

function areClassesDisjoint(a: Signature, b: Signature): boolean {
  return a.params.some((param, position) => {
    const [ours, theirs] = [classIn(param), classIn(b.params[position] ?? ANY)];
    return ours && theirs && !descendsFrom(ours, theirs) && !descendsFrom(theirs, ours);
  });
}

/** Each candidate's class at the position where their classes differ the most. */
function mostTellingClasses(candidates: readonly Candidate[]): (Type | undefined)[] {
  const width = candidates.reduce((most, { params }) => Math.max(most, params.length), 1);
  return positionsUpTo(width)
    .map((position) => candidates.map(({ params }) => classIn(params[position] ?? ANY)))
    .reduce((best, classes) => (new Set(classes).size > new Set(best).size ? classes : best));
}

/** The pairs that their tags, or their classes at one position, do not already keep apart. */
function* rivalPairs(byTag: ByTag<Candidate>): Generator<[Candidate, Candidate]> {
  const candidates = byTag.items;
  const classes = mostTellingClasses(candidates);
  if ((byTag.mainTag()?.byLiteral.size ?? 0) > new Set(classes).size) {
    const earlier = indexByTag<Candidate>();
    for (const candidate of candidates) {
      for (const rival of earlier.rivalsOf(candidate)) yield [rival, candidate];
      earlier.add(candidate);
    }
    return;
  }
  const byClass = new Map<Type | undefined, number[]>();
  classes.forEach((type, index) => byClass.get(type)?.push(index) ?? byClass.set(type, [index]));
  for (const [index, type] of classes.entries()) {
    for (const group of [...(type ? lineage(type) : []), undefined]) {
      for (const other of byClass.get(group) ?? []) {
        if (group === type && other >= index) break;
        yield [candidates[Math.min(index, other)], candidates[Math.max(index, other)]];
      }
    }
  }
}

/** Whether only the types that a pattern speaks of can match it. */
function isNarrow(pattern: Pattern): boolean {
  if (pattern.kind === 'side') return pattern.positive;
  if (pattern.kind === 'AllOf') return pattern.parts.some(isNarrow);
  if (pattern.kind === 'AnyOf' || pattern.kind === 'ClassOf') return pattern.parts.every(isNarrow);
  return hasQuality(pattern, IS_NARROW);
}

function claimsFor(signature: Signature, count: number): Claim[] {
  return claimsOf(forCount(signature, count));
}

/** Whether some call could meet both, and none of the methods that would settle their tie. */
function canEscape(
  a: Signature,
  b: Signature,
  count: number,
  settlers: readonly Signature[],
): boolean {
  const escapes = settlers.map((settler) =>
    claimsFor(settler, count).map(([pattern, slots]): Claim => [pattern, slots, false]),
  );
  return isSatisfiable([...claimsFor(a, count), ...claimsFor(b, count)], escapes);
}

/** Whether some call could meet both, with neither the winner, and none of `others` to settle it. */
export function canTie(
  a: Signature,
  b: Signature,
  count: number,
  others: readonly Signature[],
): boolean {
  if (wins(a, b, count) || wins(b, a, count)) return false;
  const settlers = others.filter((other) => wins(other, a, count) && wins(other, b, count));
  return canEscape(a, b, count, settlers);
}

/** One callable's search for ties, within one budget of steps. */
export class TieSearch {
  private steps = 0;
  private readonly all: Candidate[];
  /** What would otherwise be worked out again for each pair. */
  private readonly found = new Map<string, unknown>();
  private readonly ids = new Map<object, number>();

  constructor(
    private readonly callable: Callable,
    private readonly knownTypes: () => KnownTypes,
  ) {
    this.all = callable.listed.items();
  }

  *ties(): Generator<FoundTie> {
    for (const candidates of this.groups().map((group) => indexByTag(group))) {
      for (const [a, b] of rivalPairs(candidates)) {
        this.spend(1);
        if (areClassesDisjoint(a, b)) continue;
        const width = Math.max(a.params.length, b.params.length);
        // With a `Rest`, fewer arguments are not the same as `undefined` ones.
        const counts = a.rest || b.rest ? positionsUpTo(width + 2).reverse() : [width];
        const found = counts
          .filter((count) => this.canTie(a, b, count, candidates))
          .flatMap(
            (count) =>
              this.witnessed(a, b, count) ?? (count < width ? [] : { tied: [a, b], count }),
          );
        if (found[0]) yield found.find(({ witness }) => witness) ?? found[0];
      }
    }
  }

  /** A contract's blankets compete only with each other, and a nearer type never ties. */
  private groups(): Candidate[][] {
    const { callable, all } = this;
    if (callable.kind === 'function') return [all];
    const anchored = all.filter(
      ({ ownerList, params }) =>
        ownerList !== callable.blankets &&
        (params[1] || params[0].kind === 'Of' || recordOf(params[0])),
    );
    return [callable.blankets, anchored];
  }

  private spend(steps: number): void {
    enforce(AMBIGUITY_SEARCH, (this.steps += steps), callableName(this.callable));
  }

  private canTie(a: Candidate, b: Candidate, count: number, others: ByTag<Candidate>): boolean {
    if (wins(a, b, count) || wins(b, a, count)) return false;
    this.spend(STEPS_PER_CALL);
    if (!isSatisfiable([...claimsFor(a, count), ...claimsFor(b, count)])) return false;
    const winners = this.once(`winners ${count}`, [a], () => {
      const rivals = others.rivalsOf(a);
      this.spend(rivals.length);
      return rivals.filter((other) => wins(other, a, count));
    });
    this.spend(winners.length);
    return canEscape(
      a,
      b,
      count,
      winners.filter((other) => wins(other, b, count)),
    );
  }

  private once<Answer>(question: string, about: readonly object[], ask: () => Answer): Answer {
    const ids = about.map((one) => remembered(this.ids, one, () => this.ids.size));
    return remembered(this.found, `${question} ${ids}`, ask) as Answer;
  }

  private patternsAt(position: number, count: number): Pattern[] {
    return [...new Set(this.all.map((one) => forCount(one, count).params[position] ?? ANY))];
  }

  private poolAt({ params, guards = [] }: Signature, position: number, count: number): Argument[] {
    const knownTypes = this.knownTypes();
    const pattern = params[position];
    const related = guards.flatMap(atomsOf).flatMap((atom) => {
      const index = atom.kind === 'on' ? atom.positions.indexOf(position) : -1;
      return atom.kind === 'on' && index >= 0 ? knownTypes.concernedAt(atom.side, index) : [];
    });
    const named = this.once(`classes ${position} ${count}`, [], () =>
      this.patternsAt(position, count)
        .flatMap(atomsOf)
        .filter((atom) => atom.kind === 'type')
        .filter(isConcrete),
    );
    // A value is known if one method names it, and not if only the overlap of two describes it.
    const isKnown = ({ known }: Argument): boolean =>
      !known || (known.kind !== 'AllOf' && !hasTests(known));
    const others = isNarrow(pattern) ? [] : knownTypes.types;
    return distinct([
      ...related,
      ...knownTypes.concernedBy(pattern),
      ...[...named, ...others].map(ofType),
    ]).filter((argument) => isKnown(argument) && attempt(() => matches(pattern, [argument])));
  }

  /** Keeps one of each set of types that no method's pattern tells apart. */
  private thinned(pool: Argument[], position: number, count: number): Argument[] {
    const patterns = this.patternsAt(position, count);
    this.spend((pool.length * patterns.length) / STEPS_PER_CALL);
    const verdicts = (argument: Argument): string =>
      `${patterns.map((pattern) => attempt(() => +matches(pattern, [argument])))}`;
    return [...new Map(pool.reverse().map((argument) => [verdicts(argument), argument])).values()];
  }

  private tiedOn(args: Argument[]): readonly Candidate[] {
    const { callable } = this;
    if (callable.kind === 'function') return bestMethods(callable, args);
    const outcome = resolveSelves(callable, args.slice(0, traitOfContract(callable).arity));
    return outcome.kind === 'ambiguous' ? outcome.tied : [];
  }

  /** A call for each assignment that could make the guard hold. */
  private assignedCalls(
    { side, positions }: PositionalGuard,
    pools: readonly Argument[][],
  ): Argument[][] {
    const knownTypes = this.knownTypes();
    return side.assignments
      .items()
      .flatMap(({ params }) => [
        ...product(
          pools.map((pool, position) =>
            positions.includes(position)
              ? knownTypes.concernedBy(params[positions.indexOf(position)]).slice(0, FEW_SUBCLASSES)
              : pool,
          ),
        ),
      ]);
  }

  private witnessed(a: Candidate, b: Candidate, count: number): FoundTie | undefined {
    const overlap = overlapOf([a, b], count);
    let pools = positionsUpTo(count).map((position) => this.poolAt(overlap, position, count));
    const related: Argument[][] = [];
    if (pools.reduce((total, { length }) => total * length, 1) > FEW_COMBINATIONS) {
      const kept = overlap.guards!.length > 0 ? FEW_SUBCLASSES : 0;
      pools = pools.map((pool, position) =>
        distinct([...pool.slice(0, kept), ...this.thinned(pool, position, count)]),
      );
      // A relation tells apart types that no pattern does, so each of its assignments is tried.
      for (const atom of overlap.guards!.flatMap(atomsOf)) {
        if (atom.kind === 'on') related.push(...this.assignedCalls(atom, pools));
      }
    }
    for (const witness of concatenate(related, product(pools))) {
      this.spend(STEPS_PER_CALL);
      const ask = (): readonly Candidate[] | undefined => attempt(() => this.tiedOn(witness));
      const areTypes = witness.every((one) => !(one.known ?? one.contents ?? one.instances));
      const tied = areTypes
        ? this.once(
            'tied',
            witness.map(({ type }) => type),
            ask,
          )
        : ask();
      if (tied?.includes(a) && tied.includes(b)) return { tied, count, witness };
    }
    return undefined;
  }
}
