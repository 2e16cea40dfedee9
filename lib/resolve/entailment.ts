import { ANY, Compound, Literal } from '../model/pattern';
import type { Pattern, RecordPattern, WherePattern } from '../model/pattern';
import { isPureComposite, requirementsOf } from '../model/trait';
import {
  BOOLEAN,
  descendsFrom,
  FUNCTION,
  OBJECT,
  PLAIN_OBJECT,
  ROOTS,
  type Type,
} from '../model/type';
import { COMPARISON, enforce } from '../runtime/limits';
import { shared } from '../runtime/shared';
import { remembered } from '../support/maps';
import type { Key } from '../support/reflection';

// Implication is decided by searching for a value that matches one pattern and not the other.
// Assignments play no part: a subclass can opt out of any of them.

/** The claim that the values in `slots` do, or do not, match a pattern. */
export type Claim = readonly [pattern: Pattern, slots: readonly string[], truth: boolean];

/** A claim that cannot be taken apart. `about` is a type, a trait, or some other marker. */
interface Fact {
  readonly about: object;
  readonly slot: string;
  readonly truth: boolean;
}

type Goal = Claim | Fact;

interface Search {
  steps: number;
  /** The keys met, whose indexes name the slots of properties. */
  readonly keys: Key[];
}

/** No declaration changes these answers. */
const implications = shared(
  'implications',
  () => new WeakMap<Pattern, WeakMap<Pattern, boolean>>(),
);

const IS_CLASS = {};
const EITHER_BOOLEAN = new Compound('AnyOf', [new Literal(true), new Literal(false)]);

function slotOf(slot: string, key: Key, { keys }: Search): string {
  if (!keys.includes(key)) keys.push(key);
  return `${slot}.${keys.indexOf(key)}`;
}

/** The goals that make up a claim, and whether it takes all of them or any one. */
function expand([pattern, slots, truth]: Claim, budget: Search): [Goal[], all: boolean] {
  const [slot] = slots;
  const fact = (about: object, at = slot): Fact => ({ about, slot: at, truth });
  const claim = (part: Pattern, at = slots): Claim => [part, at, truth];
  switch (pattern.kind) {
    case 'side': {
      const trait = pattern.definition;
      const has = truth === pattern.positive;
      const own = isPureComposite(trait) ? [] : [{ about: trait, slot: `${slots}`, truth: has }];
      return [[...own, ...requirementsOf(trait).map((part): Claim => [part, slots, has])], has];
    }
    case 'on':
    case 'tested': {
      const chosen = pattern.positions.map((position) => slots[position] ?? `${position}`);
      return [
        [pattern.kind === 'on' ? claim(pattern.side, chosen) : fact(pattern.test, `${chosen}`)],
        true,
      ];
    }
    case 'type':
      if (pattern.variant) return [[fact(PLAIN_OBJECT), claim(pattern.variant)], truth];
      return [
        [fact(pattern), ...(truth && pattern === BOOLEAN ? [claim(EITHER_BOOLEAN)] : [])],
        true,
      ];
    case 'literal':
      return [[...(truth ? [fact(pattern.type)] : []), fact(pattern)], true];
    case 'record': {
      const { keys, parts } = pattern as RecordPattern;
      const properties = parts.map((part, n) => claim(part, [slotOf(slot, keys[n], budget)]));
      return [[fact(OBJECT), ...properties], truth];
    }
    case 'Where':
      return [[claim(pattern.parts[0]), fact((pattern as WherePattern).test)], truth];
    case 'AllOf':
    case 'AnyOf':
      return [pattern.parts.map((part) => claim(part)), truth === (pattern.kind === 'AllOf')];
    case 'Not':
      return [[[pattern.parts[0], slots, !truth]], true];
    case 'ClassOf':
      return [[fact(FUNCTION), fact(IS_CLASS), claim(pattern.parts[0], [`${slot}.class`])], truth];
    case 'Of':
      return [[fact(pattern.parts[0]), fact(pattern)], truth];
    default:
      return [[fact(pattern)], true];
  }
}

function isType(about: object): about is Type {
  return (about as Pattern).kind === 'type';
}

function contradicts(a: Fact, b: Fact): boolean {
  if (a.slot !== b.slot) return false;
  const [ours, theirs] = [a.about, b.about] as Pattern[];
  if (ours.kind === 'literal' && theirs.kind === 'literal') {
    return ours.has(theirs.value) ? a.truth !== b.truth : a.truth && b.truth;
  }
  if (!isType(a.about) || !isType(b.about)) {
    return a.about === b.about && a.truth !== b.truth;
  }
  const [down, up] = [descendsFrom(a.about, b.about), descendsFrom(b.about, a.about)];
  return a.truth ? (b.truth ? !down && !up : down) : b.truth && up;
}

/** Checks what no pair of facts shows: that some type is left, and that contents can be found. */
function isRealisable(facts: readonly Fact[], budget: Search): boolean {
  const isAboutContents = ({ about }: Fact): boolean => (about as Pattern).kind === 'Of';
  return facts.every((fact) => {
    if (fact.truth || (fact.about !== ROOTS[0] && !isAboutContents(fact))) return true;
    const here = facts.filter(({ slot }) => slot === fact.slot);
    if (fact.about === ROOTS[0]) {
      const absent = here.flatMap(({ about, truth }) => (truth ? [] : (about as Pattern)));
      const isAbsent = (value: boolean): boolean =>
        absent.some((one) => one.kind === 'literal' && one.has(value));
      return !ROOTS.every(
        (root) => absent.includes(root) || (root === BOOLEAN && isAbsent(true) && isAbsent(false)),
      );
    }
    const item = here
      .filter((other) => other === fact || (other.truth && isAboutContents(other)))
      .map(({ about, truth }): Claim => [(about as Compound).parts[1], ['item'], truth]);
    return search(item, [], [], budget);
  });
}

function search(goals: Goal[], facts: Fact[], choices: Goal[][], budget: Search): boolean {
  const expanded = new Map<Pattern, Set<string>>();
  for (const goal of goals) {
    enforce(COMPARISON, (budget.steps += 1 + (facts.length >> 4)));
    if ('about' in goal) {
      if (facts.some((fact) => contradicts(fact, goal))) return false;
      facts.push(goal);
      continue;
    }
    // Composites that share parts would otherwise be unfolded once for each path to them.
    const seen = expanded.get(goal[0]) ?? new Set();
    if (seen.has(`${goal.slice(1)}`)) continue;
    expanded.set(goal[0], seen.add(`${goal.slice(1)}`));
    const [parts, all] = expand(goal, budget);
    if (all || parts.length === 1) goals.push(...parts);
    else choices.push(parts);
  }
  enforce(COMPARISON, (budget.steps += 2 * choices.length));
  const [shortest, ...others] = choices.sort((a, b) => a.length - b.length);
  return shortest
    ? shortest.some((option) => search([option], [...facts], [...others], budget))
    : isRealisable(facts, budget);
}

/** Whether some values could meet all of `claims`, and one claim from each of `choices`. */
export function isSatisfiable(claims: readonly Claim[], choices: Claim[][] = []): boolean {
  return search([...claims], [], choices, { steps: 0, keys: [] });
}

function isBare(pattern: Pattern): boolean {
  return pattern.kind === 'side' && pattern.definition.depth === 0;
}

/** Whether every value that could ever match `narrow` matches `wide`. */
export function implies(narrow: Pattern, wide: Pattern): boolean {
  if (narrow === wide || wide === ANY) return true;
  if (narrow.kind === 'type' && wide.kind === 'type' && !wide.variant)
    return descendsFrom(narrow, wide);
  if (isBare(narrow) && isBare(wide)) return false;
  // Two `ClassOf`s, or two `Of`s of one container, differ only in their last parts.
  if (narrow.kind === wide.kind && (narrow.kind === 'ClassOf' || narrow.kind === 'Of')) {
    const [ours, theirs] = [narrow.parts, (wide as Compound).parts];
    if (!ours[1] || ours[0] === theirs[0]) return implies(ours.at(-1)!, theirs.at(-1)!);
  }
  const known = remembered(implications, narrow, () => new WeakMap());
  const claimOn = (pattern: Pattern, truth: boolean): Claim => [pattern, ['0'], truth];
  return remembered(
    known,
    wide,
    () => !isSatisfiable([claimOn(narrow, true), claimOn(wide, false)]),
  );
}
