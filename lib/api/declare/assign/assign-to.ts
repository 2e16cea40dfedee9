import type { Pattern } from '../../../model/pattern';
import { misuse } from '../../../runtime/errors';
import { DeclarationLocation } from '../../../runtime/location';
import { asPattern, toType } from '../../input/readers';
import { say } from '../../messages';
import type { NoPredicate } from '../../typing/predicates';
import { perform, readRequest } from './request';
import type { Assignee, AssignOptions, Shaped, Shaping, Sides } from './types';

function toTarget(given: unknown): Pattern {
  const pattern = asPattern(given);
  if (!pattern || pattern.kind === 'type') return toType(given, 'assignTo');
  if (pattern.kind === 'Of') return pattern;
  throw misuse(say('pattern as type', pattern));
}

/**
 * The type of `assignTo`.
 *
 * @example const give: AssignToFn = assignTo;
 */
export interface AssignToFn {
  /**
   * Assigns traits to a base class. With `abstract: true`, its subclasses must implement the
   * contracts, and it need not.
   *
   * @example assignTo(Bird, Can(Fly), { abstract: true });
   */
  <Type extends Assignee, List extends Sides, const Options extends AssignOptions>(
    type: Type & NoInfer<Shaped<Type, Shaping<List, Options>>>,
    ...sides: [...List, Options]
  ): void;
  /**
   * Says which traits a type has, or does not have. Use it for a type that you cannot decorate, or
   * to assign a relation (a trait of several types) to a list of types.
   *
   * @example
   * assignTo(Date, Can(Swim));
   * hasTrait(new Date(), Swim); // true
   * assignTo([Dog, Duck], Can(Chase)); // a relation
   */
  <Type extends Assignee, List extends Sides, Result = unknown>(
    type: Type & NoPredicate<Result> & NoInfer<Shaped<Type, List[number]>>,
    ...sides: List
  ): void;
}

/**
 * Says which traits a type has, or does not have. Use it for a type that you cannot decorate, or to
 * assign a relation (a trait of several types) to a list of types.
 *
 * @example
 * assignTo(Date, Can(Swim));
 * hasTrait(new Date(), Swim); // true
 * assignTo([Dog, Duck], Can(Chase)); // a relation
 */
export const assignTo = function assignTo(target: unknown, ...args: unknown[]): void {
  const given = Array.isArray(target) && target.length > 0 ? target : [target];
  const params = Array.from(given, toTarget);
  perform('assignTo', new DeclarationLocation(assignTo), readRequest('assignTo', args), params);
} as unknown as AssignToFn;
