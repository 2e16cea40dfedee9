import { ADVICE } from '../../advice/advice';
import { markMismatches, tieHelp } from '../../advice/candidates';
import { contractFailure } from '../../advice/failures';
import { toCallable, toSupposed } from '../../api/input/readers';
import type { Matchable } from '../../api/typing/patterns';
import { anchorOf, looksAtValues } from '../../model/anatomy';
import { fullName, sideOfContract } from '../../model/contract';
import type { Contract, Method, TraitFunction } from '../../model/declarations';
import type { Pattern } from '../../model/pattern';
import { forCount, positionsOfGuard, showSignature } from '../../model/signature';
import { isPureComposite } from '../../model/trait';
import { lineage, writtenClass, type Type } from '../../model/type';
import { marksOn } from '../../registry/store';
import { argumentAt, showArguments, showTarget, type Argument } from '../../resolve/argument';
import { isSatisfiable } from '../../resolve/entailment';
import {
  isSource,
  memberHolder,
  resolveContract,
  type Source,
} from '../../resolve/implementations';
import { isUntyped } from '../../resolve/known';
import { appliesTo } from '../../resolve/matches';
import { originOf } from '../../resolve/members';
import { applicableMethods, bestMethods } from '../../resolve/methods';
import { partsMet } from '../../resolve/mismatches';
import { nearestAssignment } from '../../resolve/sides';
import { beats, claimsOf, settlingSignature, wins } from '../../resolve/specificity';
import { ownValue } from '../../support/reflection';
import { columns, indent } from '../../support/text';
import { showOutcome } from './selection';

const FURTHER_UP = 'for a type further up';

/** Whether a method that misses the arguments could match values that they stand for. */
function dependsOnValue(method: Method, args: readonly Argument[]): boolean {
  const { params, guards = [] } = forCount(method, args.length);
  const isOpenAt = (position: number, param: Pattern): boolean => {
    const argument = argumentAt(args, position);
    return !('value' in argument) && (isUntyped(argument) || looksAtValues(param));
  };
  const isOpen = [
    ...params.map((param, position) => isOpenAt(position, param)),
    ...guards.map((guard) => positionsOfGuard(guard).some((at) => isOpenAt(at, guard))),
  ];
  const known = args.map((argument) => argument.known ?? argument.tag ?? argument.type);
  return (
    partsMet({ params, guards }, args).every((isMet, index) => isMet || isOpen[index]) &&
    isSatisfiable([...claimsOf({ params: known }), ...claimsOf({ params, guards })])
  );
}

function explainFunction(fn: TraitFunction, args: Argument[]): string[] {
  const applicable = applicableMethods(fn, args);
  const best = bestMethods(fn, args);
  const rows = fn.listed.items().map((method): [number, string[]] => {
    const row = [fn.name + markMismatches(method, partsMet(method, args)), `${method.location}`];
    if (best.includes(method)) return [0, [...row, best[1] ? 'ties' : 'wins']];
    if (!applicable.includes(method)) {
      return dependsOnValue(method, args)
        ? [2, [...row, 'depends on the value']]
        : [3, [...row, 'does not match']];
    }
    const better = [...best, ...applicable].find((other) => wins(other, method, args.length))!;
    const reason = beats(better, method, args.length)
      ? 'less specific than'
      : 'yields by preference to';
    return [1, [...row, `${reason} ${showSignature(better)}`]];
  });
  const verdict = best[1]
    ? 'is ambiguous'
    : best[0]
      ? `selects ${showSignature(best[0])}`
      : 'has no method';
  return [
    `${fn.name}(${showArguments(args)}) ${verdict}`,
    ...indent(columns(rows.sort(([a], [b]) => a - b).map(([, row]) => row))),
    ...(best[1]
      ? [`  help: ${tieHelp(fn, best, settlingSignature(best, args.length), args.length)}`]
      : []),
  ];
}

/** The methods of the type's own that stand for the contract: the decorated, then the named. */
function membersOf(contract: Contract, owner: Type): Source[] {
  const { key } = contract;
  const decoratedMembers = marksOn(owner, 'memberImplementation');
  const decorated = decoratedMembers.find((found) => found.contract === contract);
  const members: Source[] = decorated
    ? [{ kind: 'member', owner, key: decorated.key, decorated }]
    : [];
  const isTaken = decoratedMembers.some((found) => found.key === key);
  const named = !isTaken && ownValue(memberHolder(contract, owner) ?? {}, key);
  return typeof named === 'function' ? [...members, { kind: 'member', owner, key }] : members;
}

/** The other implementations that apply to the types, each with the reason that it lost. */
function losers(contract: Contract, winner: Source, selves: Argument[]): string[][] {
  const rows: string[][] = [];
  const [{ type }] = selves;
  const members = lineage(type).flatMap((holder) =>
    membersOf(contract, holder).map((member) => ({
      ...member,
      owner: writtenClass(holder, type),
      holder,
    })),
  );
  const won = winner.kind === 'member' && members.find(({ owner }) => owner === winner.owner);
  for (const member of members) {
    if (member === won) continue;
    const isNearest = member.holder === (won ? won.holder : winner.owner);
    // A copy from a trait is known by that trait, since its class has a member of the same name.
    const owner = originOf(member.holder, contract.key)[1]?.[0].type ?? member.owner;
    const shown = showOutcome(contract, member.holder.mixedIn ? { ...member, owner } : member);
    rows.push([...(shown as string[]), isNearest ? 'not explicit' : FURTHER_UP]);
  }
  for (const other of contract.listed.items()) {
    if (!appliesTo(other, selves) || (winner.kind === 'outside' && other === winner.implementation))
      continue;
    const reason = other.params.every(anchorOf) ? FURTHER_UP : 'a less specific blanket';
    rows.push([showSignature(other), `${other.location}`, reason]);
  }
  if (contract.fallback && winner.kind !== 'default') {
    rows.push(['the default', `${contract.location}`, 'overridden']);
  }
  return rows;
}

function explainContract(contract: Contract, args: Argument[]): string[] {
  const outcome = resolveContract(contract, args);
  if (!isSource(outcome)) {
    // An explanation is whole in a production bundle too.
    const lines = ADVICE.contract(contract, outcome, args);
    return [contractFailure(contract, outcome, args, lines).message];
  }
  const { selves } = outcome;
  const side = sideOfContract(contract);
  const trait = side.definition;
  const assigned = isPureComposite(trait) ? undefined : nearestAssignment(trait, selves);
  const assignment = assigned ?? trait.blankets.find((blanket) => appliesTo(blanket, selves));
  const [what, where = ''] = showOutcome(contract, outcome);
  const params = assignment?.params.map((param, position) =>
    param.kind === 'type' ? writtenClass(param, selves[position].type) : param,
  );
  const origin = assignment
    ? `from ${showSignature({ params: params! })} at ${assignment.location}`
    : `by its definition at ${trait.location}`;
  return [
    `${fullName(contract)}(${showArguments(args)}) selects ${what}`,
    `  ${showTarget(selves)} has ${side} ${origin}`,
    ...indent(columns([[what, where, 'wins'], ...losers(contract, outcome, selves)])),
  ];
}

/**
 * Returns text that says which method a call would select for arguments of these types or patterns,
 * and why each other method lost.
 *
 * @example
 * greet.when([Bird], () => 'tweet').when([Any], () => 'hello');
 * console.log(explain(greet, Duck)); // greet(Duck) selects (Bird) …
 */
export function explain(fn: (...args: never[]) => unknown, ...types: Matchable[]): string {
  const callable = toCallable(fn, 'explain');
  const args = toSupposed(types, 'explain');
  const lines =
    callable.kind === 'function'
      ? explainFunction(callable, args)
      : explainContract(callable, args);
  return lines.join('\n');
}
