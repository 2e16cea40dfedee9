import type { Pattern } from '../../../model/pattern';
import { misuse } from '../../../runtime/errors';
import { DeclarationLocation } from '../../../runtime/location';
import { asPattern, toType } from '../../input/readers';
import { say } from '../../messages';
import type { Problem } from '../../typing/basics';
import type { NoPredicate } from '../../typing/predicates';
import { perform, readRequest } from './request';
import type {
  Assignee,
  AssigneeOrRecord,
  AssignOptions,
  NoRecord,
  Shaped,
  Shaping,
  Sides,
} from './types';

function toTarget(given: unknown): Pattern {
  const pattern = asPattern(given);
  if (!pattern || pattern.kind === 'type') return toType(given, 'assignTo');
  if (pattern.kind === 'Of') return pattern;
  throw misuse(say('pattern as type', pattern));
}

/**
 * Says which traits a type has, or does not have. Use it for a type that you cannot decorate, or to
 * assign a relation (a trait of several types) to a list of types. With `abstract: true`, the
 * subclasses must implement the contracts, and the base need not.
 *
 * @example
 * assignTo(Date, Can(Swim));
 * hasTrait(new Date(), Swim); // true
 * assignTo([Dog, Duck], Can(Chase)); // a relation
 * assignTo(Bird, Can(Fly), { abstract: true });
 */
export function assignTo<
  Type extends Assignee,
  List extends Sides,
  const Options extends AssignOptions,
>(type: Type & NoInfer<Shaped<Type, Shaping<List, Options>>>, ...sides: [...List, Options]): void;
export function assignTo<Type extends AssigneeOrRecord, List extends Sides, Result = unknown>(
  type: Type &
    NoPredicate<Result> &
    NoInfer<Assignee | Problem<NoRecord>> &
    NoInfer<Shaped<Type, List[number]>>,
  ...sides: List
): void;
export function assignTo(target: unknown, ...args: unknown[]): void {
  const given = Array.isArray(target) && target.length > 0 ? target : [target];
  const params = Array.from(given, toTarget);
  perform('assignTo', new DeclarationLocation(assignTo), readRequest('assignTo', args), params);
}
