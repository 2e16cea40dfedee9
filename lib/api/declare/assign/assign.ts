import { misuse } from '../../../runtime/errors';
import { DeclarationLocation } from '../../../runtime/location';
import { onClass, rejectBare } from '../../input/dialect';
import { asPattern } from '../../input/readers';
import { say } from '../../messages';
import { rejectTraitAsType } from './assignments';
import { perform, readRequest } from './request';
import type { Assigner, AssignOptions, Shaping, Sides } from './types';

/**
 * Says which traits a class and its subclasses have, or do not have. The compiler checks the
 * traits' abstract members, and every method that is named like a contract. The class gets the
 * traits' own methods. To tell the compiler about those, add an interface with the class's name:
 * `interface Swift extends Fly {}`.
 *
 * @example
 * ```@assign(Can(Fly), Cannot(Swim)) class Swift { fly() { return 'darts'; } }```
 *
 * ```hasTrait(new Swift(), Fly); // true```
 */
export function assign<List extends Sides>(...sides: List): Assigner<List[number]>;
/**
 * Assigns traits to a base class. With `abstract: true`, its subclasses must implement the
 * contracts, and it need not.
 *
 * @example
 * ```@assign(Can(Fly), { abstract: true }) abstract class Insect {}```
 */
export function assign<List extends Sides, const Options extends AssignOptions>(
  ...sides: [...List, Options]
): Assigner<List[number], Shaping<List, Options>>;
export function assign(...args: unknown[]): unknown {
  rejectBare('assign', args);
  // This is also what a legacy decorator gets when it is written bare.
  const first = asPattern(args[0]);
  if (first?.kind === 'type') throw misuse(say('class as side', first));
  const location = new DeclarationLocation(assign);
  const request = readRequest('@assign', args);
  return (...applied: unknown[]) =>
    onClass('assign', applied, (type, written) => {
      rejectTraitAsType(type, '@assign');
      perform('@assign', location, { ...request, written }, [type]);
    });
}
