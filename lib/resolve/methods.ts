import type { Method, TraitFunction } from '../model/declarations';
import type { AnyFunction } from '../model/type';
import { appliesTo } from './matches';
import { mostSpecific } from './specificity';
import { lineages, argumentAt, type Argument } from './argument';

export function bodyOf({ holder, key }: Method): AnyFunction {
  return key === undefined ? holder : Reflect.get(holder, key);
}

export function applicableMethods(fn: TraitFunction, args: readonly Argument[]): Method[] {
  const candidates: Method[] = [];
  for (const type of lineages(Array.from(fn.positions, (position) => argumentAt(args, position)))) {
    for (const method of fn.anchored.get(type) ?? []) candidates.push(method);
  }
  return candidates.concat(fn.general).filter((method) => appliesTo(method, args));
}

/** One method if the call has a winner, several if they tie, and none if none applies. */
export function bestMethods(fn: TraitFunction, args: readonly Argument[]): Method[] {
  return mostSpecific(applicableMethods(fn, args), args.length);
}
