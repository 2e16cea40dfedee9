import { because, misuse } from '../../errors/misuse';
import { DeclarationLocation } from '../../model/location';
import type { Pattern } from '../../model/pattern';
import { asPattern, toType } from '../input/readers';
import type { NoPredicate } from '../typing/predicates';
import { perform, readRequest } from './request';
import type { Assignee, AssignOptions, Shaped, Shaping, Sides } from './types';

function toTarget(given: unknown): Pattern {
  const pattern = asPattern(given);
  if (!pattern || pattern.kind === 'type') return toType(given, 'assignTo');
  if (pattern.kind === 'Of') return pattern;
  throw misuse(because('pattern as type', pattern));
}

/** The type of `assignTo`. */
export interface AssignToFn {
  /** Assigns sides to a base class, which leaves the contracts to its subclasses. */
  <Type extends Assignee, List extends Sides, const Options extends AssignOptions>(
    type: Type & NoInfer<Shaped<Type, Shaping<List, Options>>>,
    ...sides: [...List, Options]
  ): void;
  /**
   * Assigns sides to a type that you cannot decorate, or a relation to a list of types.
   *
   * @example
   * assignTo(String, Has(Length));
   * assignTo([Number, String], Is(BelongTogether));
   */
  <Type extends Assignee, List extends Sides, Result = unknown>(
    type: Type & NoPredicate<Result> & NoInfer<Shaped<Type, List[number]>>,
    ...sides: List
  ): void;
}

/** Gives any type, or the types of a relation, some sides of traits. */
export const assignTo = function assignTo(target: unknown, ...args: unknown[]): void {
  const given = Array.isArray(target) && target.length > 0 ? target : [target];
  const params = Array.from(given, toTarget);
  perform('assignTo', new DeclarationLocation(assignTo), readRequest('assignTo', args), params);
} as unknown as AssignToFn;
