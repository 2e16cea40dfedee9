import type { Method, TraitFunction } from '../model/declarations';
import { lineage } from '../model/type';
import { appliesTo } from './matches';
import { mostSpecific } from './specificity';
import { subjectAt, type Subject } from './subject';

export function applicableMethods(fn: TraitFunction, subjects: readonly Subject[]): Method[] {
  const types = [...fn.positions].flatMap((position) =>
    lineage(subjectAt(subjects, position).type),
  );
  return [...new Set(types)]
    .flatMap((type) => fn.anchored.get(type) ?? [])
    .concat(fn.general)
    .filter((method) => appliesTo(method, subjects));
}

/** One method if the call has a winner, several if they tie, and none if none applies. */
export function bestMethods(fn: TraitFunction, subjects: readonly Subject[]): Method[] {
  return mostSpecific(applicableMethods(fn, subjects), subjects.length);
}
