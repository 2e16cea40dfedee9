import { asPattern } from '../../api/input/readers';
import { classIn } from '../../model/anatomy';
import { argsOf, returnsOf, selfPositions } from '../../model/contract';
import type { Contract } from '../../model/declarations';
import { ANY, Compound, SELF, type Pattern } from '../../model/pattern';
import { NULL, OBJECT, UNDEFINED, type Type } from '../../model/type';
import { ofEmpty, ofValue } from '../../resolve/argument';
import { implies, isSatisfiable } from '../../resolve/entailment';
import { memberHolder } from '../../resolve/implementations';
import { matches } from '../../resolve/matches';
import type { Miss } from './review';

/** The compiler emits `Object` or `undefined` for whatever it cannot name. */
function known(emitted: unknown): Pattern | undefined {
  const pattern = asPattern(emitted);
  return pattern === OBJECT || pattern === UNDEFINED ? undefined : pattern;
}

/** Whether values of `from` can stand where `to` is wanted, as far as emitted types can tell. */
function fits(from: Pattern, to: Pattern): boolean {
  if (implies(from, to)) return true;
  const type = classIn(from);
  // An emitted `Function` says nothing of which class it is.
  if (to.kind === 'ClassOf') return isSatisfiable([from, to].map((p) => [p, ['0'], true]));
  return !!type && matches(to, [ofEmpty(type)]);
}

/** Compares a method's `design:*` metadata, where there is any, with the contract's terms. */
export function compareEmittedTypes(
  contract: Contract,
  owner: Type,
  key: string | symbol,
): Pick<Miss, 'reason' | 'detail'> | undefined {
  const holder = memberHolder(contract, owner);
  if (!holder) return undefined;
  const emitted = (name: string): unknown => Reflect.getOwnMetadata(`design:${name}`, holder, key);
  const [receiver] = selfPositions(contract);
  const args = argsOf(contract).filter((_, position) => position !== receiver);
  const isRelation = contract.owner.trait!.arity > 1;
  for (const [index, param] of ((emitted('paramtypes') as unknown[]) ?? []).entries()) {
    const taken = known(param);
    const arg = args[index]?.kind === 'Rest' ? args[index].parts[0] : args[index];
    const passed = arg === SELF ? !isRelation && owner : arg;
    // An optional or nullable parameter is emitted as its other type alone.
    const accepted = taken && new Compound('AnyOf', [taken, NULL, UNDEFINED]);
    if (
      accepted &&
      passed &&
      passed !== ANY &&
      !fits(passed, taken) &&
      !implies(passed, accepted)
    ) {
      const detail = `parameter ${index + 1} takes ${taken}, but the contract passes ${passed}`;
      return { reason: 'Improper argument type', detail };
    }
  }
  const returns = returnsOf(contract);
  const given = known(emitted('returntype'));
  if (!given || returns === undefined) return undefined;
  const wanted =
    returns === SELF ? owner : typeof returns === 'object' ? returns : ofValue(returns).type;
  const detail = `it returns ${given}, but the contract promises ${wanted}`;
  return fits(given, wanted) ? undefined : { reason: 'Improper return type', detail };
}
