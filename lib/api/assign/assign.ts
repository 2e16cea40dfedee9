import { because, misuse } from '../../errors/misuse';
import { DeclarationLocation } from '../../model/location';
import { onClass, rejectBare, type Decorator } from '../input/dialect';
import { asPattern } from '../input/readers';
import { rejectTraitAsType } from './assignments';
import { perform, readRequest } from './request';
import type { Assigner, AssignOptions, Shaping, Sides } from './types';

/** The type of `assign`. */
export interface AssignDecorator {
  /**
   * Assigns sides to a class and its subclasses. The compiler checks the traits' abstract members,
   * and every method that is named like a contract. The class gets the traits' own methods, which an
   * interface of its name must tell the compiler of: `interface Swift extends Fly {}`.
   *
   * @example
   * ```ts
   * @assign(Can(Fly), Cannot(Swim))
   * class Swift {}
   * ```
   */
  <List extends Sides>(...sides: List): Assigner<List[number]>;
  /**
   * Assigns sides to a base class, which leaves the contracts to its subclasses.
   *
   * @example
   * ```ts
   * @assign(Can(Fly), { abstract: true })
   * abstract class Bird {}
   * ```
   */
  <List extends Sides, const Options extends AssignOptions>(
    ...sides: [...List, Options]
  ): Assigner<List[number], Shaping<List, Options>>;
}

/** Gives a class some sides of traits. */
export const assign = function assign(...args: unknown[]): Decorator {
  rejectBare('assign', args);
  // This is also what a legacy decorator gets when it is written bare.
  const first = asPattern(args[0]);
  if (first?.kind === 'type') throw misuse(because('class as side', first));
  const location = new DeclarationLocation(assign);
  const request = readRequest('@assign', args);
  return (...applied) =>
    onClass('assign', applied, (type, written) => {
      rejectTraitAsType(type, '@assign');
      perform('@assign', location, { ...request, written }, [type]);
    });
} as unknown as AssignDecorator;
