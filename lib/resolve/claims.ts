// How a method ranks if it matches because a class claims an argument, by `Symbol.hasInstance`.
import { nodesOf } from '../model/anatomy';
import type { Method } from '../model/declarations';
import { hasQuality, JOINS_PARTS } from '../model/kinds';
import { ANY, Compound, type Pattern, type RecordPattern } from '../model/pattern';
import { descendsFrom, lineage, type Type } from '../model/type';
import { ownValue } from '../support/reflection';
import { argumentAt, type Argument } from './argument';

/** As Node's `Duplex` has those of `Writable`, which it cannot extend as well. */
function hasCopiedMethods(type: Type, { proto }: Type): boolean {
  return Reflect.ownKeys(proto!).some((key) => {
    const method = ownValue(proto!, key);
    const isCopy = (owner: Type): boolean => ownValue(owner.proto ?? {}, key) === method;
    return typeof method === 'function' && lineage(type).some(isCopy);
  });
}

/**
 * A claim ranks as a test on the value, and so above the value's classes. But where it only says that
 * one of those counts as a subclass, a method for that one is the nearer. `rivals` are what other methods name.
 */
function ranked(
  pattern: Pattern,
  argument: Argument | undefined,
  rivals: readonly Pattern[],
): Pattern {
  if (!argument) return pattern;
  const { keys } = pattern as Partial<RecordPattern>;
  if (pattern !== ANY && 'parts' in pattern && (keys || hasQuality(pattern, JOINS_PARTS))) {
    const inner = (index: number): Argument | undefined =>
      keys ? argument.properties?.get(keys[index]) : argument;
    return pattern.withParts(pattern.parts.map((part, n) => ranked(part, inner(n), rivals)));
  }
  if (pattern.kind !== 'type' || !pattern.claim || descendsFrom(argument.type, pattern))
    return pattern;
  const isNearer = (rival: Pattern): boolean =>
    rival.kind === 'type' &&
    descendsFrom(argument.type, rival) &&
    !descendsFrom(pattern, rival) &&
    (!!rival.claim || hasCopiedMethods(argument.type, pattern));
  const claims = lineage(pattern).flatMap(({ claim }) => claim ?? []);
  return rivals.some(isNearer) ? ANY : new Compound('AllOf', [argument.type, ...claims]);
}

/** The methods that apply to some arguments, each with the patterns that it ranks by. */
export function asRanked(applicable: readonly Method[], args: readonly Argument[]): Method[] {
  const at = (position: number, pattern: Pattern): Pattern =>
    ranked(
      pattern,
      argumentAt(args, position),
      applicable.flatMap(({ params, rest = ANY }) => nodesOf(params[position] ?? rest)),
    );
  return applicable.map((method) => ({
    ...method,
    written: method,
    params: method.params.map((param, position) => at(position, param)),
    rest: method.rest && at(method.params.length, method.rest),
  }));
}
