import { invalid } from '../../errors/trait-error';
import { fullName } from '../../model/contract';
import { DeclarationLocation } from '../../model/location';
import { declare } from '../../registry/store';
import { showTypes } from '../assign/assignments';
import { rejectBare, type Decorator } from '../input/dialect';
import { callables, requireArity, toPattern, toSide } from '../input/readers';
import { addImplementations, rejectOpenContracts } from './implementations';
import { contractFinder, implementByMember, USAGE } from './members';
import type { ImplementFn } from './types';

/** Implements contracts: as a decorator on a method, or from outside a class. */
export const implement = function implement(...args: unknown[]): Decorator | undefined {
  rejectBare(USAGE, args);
  const location = new DeclarationLocation(implement);
  const [trait, types, bodies] = args;
  if (args.length === 1) return implementByMember(contractFinder(trait), location);
  const contract = callables.get(trait as object);
  if (contract?.kind === 'contract') {
    throw invalid(
      `implement from outside needs a trait, but ${fullName(contract)} is a contract`,
      `write implement(${contract.owner}, Type, { ${contract.name}(self) {…} })`,
    );
  }
  const side = toSide(trait, 'implement');
  const given = Array.isArray(types) ? types : [types];
  const target = Array.from(given, (type) => toPattern(type, 'implement'));
  requireArity(side.definition, target, 'implement');
  if (args.length === 2) {
    throw invalid(
      'implement got no functions',
      `write implement(${side}, ${showTypes(target)}, { … })`,
    );
  }
  declare(location, (add) => {
    addImplementations(add, location, side, target, bodies);
    rejectOpenContracts(side, target, 'implement');
  });
  return undefined;
} as unknown as ImplementFn;
