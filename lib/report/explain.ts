import { toCallable } from '../model/arguments';
import { fullName, sideOfContract } from '../model/contract';
import type { Contract, TraitFunction } from '../model/declarations';
import { anchorOf } from '../model/pattern';
import { showSignature } from '../model/signature';
import { columns, indent } from '../model/text';
import { isPureComposite } from '../model/trait';
import type { TypeLike } from '../model/typing';
import { contractFailure, markMismatches, settlement } from '../resolve/failures';
import { isSource, resolveContract } from '../resolve/implementations';
import { appliesTo } from '../resolve/matches';
import { applicableMethods, bestMethods } from '../resolve/methods';
import { nearestGrant } from '../resolve/sides';
import { beats } from '../resolve/specificity';
import { showSubjects, showTarget, toSubjects, type Subject } from '../resolve/subject';
import { showOutcome } from './selection';

function explainFunction(fn: TraitFunction, subjects: Subject[]): string[] {
  const applicable = applicableMethods(fn, subjects);
  const best = bestMethods(fn, subjects);
  const rows = fn.listed.items().map((method): [number, string[]] => {
    const row = [fn.name + markMismatches(method, subjects).text, `${method.site}`];
    if (best.includes(method)) return [0, [...row, best[1] ? 'ties' : 'wins']];
    if (!applicable.includes(method)) return [2, [...row, 'does not match']];
    const better = [...best, ...applicable].find((other) => beats(other, method, subjects.length))!;
    return [1, [...row, `less specific than ${showSignature(better)}`]];
  });
  const verdict = best[1]
    ? 'is ambiguous'
    : best[0]
      ? `selects ${showSignature(best[0])}`
      : 'has no method';
  return [
    `${fn.name}(${showSubjects(subjects)}) ${verdict}`,
    ...indent(columns(rows.sort(([a], [b]) => a - b).map(([, row]) => row))),
    ...(best[1] ? [`  help: ${settlement(fn, best, subjects.length).help}`] : []),
  ];
}

function explainContract(contract: Contract, subjects: Subject[]): string[] {
  const outcome = resolveContract(contract, subjects);
  if (!isSource(outcome)) return [contractFailure(contract, outcome, subjects).message];
  const { selves } = outcome;
  const side = sideOfContract(contract);
  const trait = side.definition;
  const assigned = isPureComposite(trait) ? undefined : nearestGrant(trait, selves);
  const grant = assigned ?? trait.blankets.find((blanket) => appliesTo(blanket, selves));
  const winner = outcome.kind === 'outside' ? outcome.implementation : undefined;
  const losers = contract.listed
    .items()
    .filter((other) => other !== winner && appliesTo(other, selves))
    .map((other) => [
      showSignature(other),
      `${other.site}`,
      other.params.every(anchorOf) ? 'for a type further up' : 'a less specific blanket',
    ]);
  if (contract.fallback && outcome.kind !== 'default') {
    losers.push(['the default', `${contract.site}`, 'overridden']);
  }
  const [what, where = ''] = showOutcome(contract, outcome);
  return [
    `${fullName(contract)}(${showSubjects(subjects)}) selects ${what}`,
    `  ${showTarget(selves)} has ${side} ${grant ? `from ${showSignature(grant)} at ${grant.site}` : `by its definition at ${trait.site}`}`,
    ...indent(columns([[what, where, 'wins'], ...losers])),
  ];
}

/** Says which method a call on values of these types selects, and why each other one lost. */
export function explain(fn: (...args: never[]) => unknown, ...types: TypeLike[]): string {
  const callable = toCallable(fn, 'explain');
  const subjects = toSubjects(types, 'explain');
  const lines =
    callable.kind === 'function'
      ? explainFunction(callable, subjects)
      : explainContract(callable, subjects);
  return lines.join('\n');
}
