// How a method ranks if it matches because a class claims an argument, by `Symbol.hasInstance`.
import { classIn, isFormula } from '../model/anatomy';
import type { Method } from '../model/declarations';
import { ANY, Compound, type Pattern } from '../model/pattern';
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
 * A claim ranks as a test on the value. But where it only says that the value's own class counts as a
 * subclass, a method for one of that value's classes is the nearer.
 */
function ranked(pattern: Pattern, argument: Argument, rivals: readonly Pattern[]): Pattern {
  if (isFormula(pattern) && pattern.kind !== 'Not' && pattern !== ANY)
    return pattern.withParts(pattern.parts.map((part) => ranked(part, argument, rivals)));
  if (pattern.kind !== 'type' || !pattern.claim || descendsFrom(argument.type, pattern))
    return pattern;
  const isNearer = (rival: Type | undefined): boolean =>
    !!rival &&
    descendsFrom(argument.type, rival) &&
    !descendsFrom(pattern, rival) &&
    (!!rival.claim || hasCopiedMethods(argument.type, pattern));
  const claims = lineage(pattern).flatMap(({ claim }) => claim ?? []);
  return rivals.map(classIn).some(isNearer) ? ANY : new Compound('AllOf', claims);
}

/** The methods that apply to some arguments, each with the patterns that it ranks by. */
export function asRanked(applicable: readonly Method[], args: readonly Argument[]): Method[] {
  return applicable.map((method) => ({
    ...method,
    written: method,
    params: method.params.map((param, position) =>
      ranked(
        param,
        argumentAt(args, position),
        applicable.map(({ params }) => params[position] ?? ANY),
      ),
    ),
  }));
}
