import { callables } from '../../../dispatch/callables';
import { Dispatcher } from '../../../dispatch/dispatcher';
import { anchorOf } from '../../../model/anatomy';
import { fullName, traitOfContract } from '../../../model/contract';
import type { Contract } from '../../../model/declarations';
import { consultUnknown, type Cache } from '../../../model/grounds';
import type { AnyFunction } from '../../../model/type';
import { ofType, ofValue, type Argument } from '../../../resolve/argument';
import { resolveSelves, type Outcome } from '../../../resolve/implementations';
import { declaredAlong } from '../../../resolve/sides';
import { methodKeys } from '../../../runtime/hints';
import { shared } from '../../../runtime/shared';
import { remembered } from '../../../support/maps';
import { say, unexpected } from '../../messages';
import type { TypeLike } from '../../typing/patterns';
import type { Resolution } from './types';

function isBorrowed(contract: Contract, outcome: Outcome): boolean {
  if (outcome.kind !== 'member' || outcome.decorated) return false;
  return !declaredAlong([ofType(outcome.owner)], 'assignment').some(
    ({ side, params, isByAuthor }) =>
      side.definition === traitOfContract(contract) && (isByAuthor || anchorOf(params[0])!.trait),
  );
}

function resolutionOf(contract: Contract, argument: Argument): Resolution {
  const outcome = resolveSelves(contract, [argument]);
  const resolution: Resolution = {
    type: argument.type.token as TypeLike | undefined,
    hasTrait: outcome.kind !== 'missing-trait',
    isImplemented: !outcome.kind.startsWith('missing'),
    implementation: outcome.kind === 'outside' ? outcome.implementation.source : undefined,
    ...(isBorrowed(contract, outcome) && { isBorrowed: true }),
    holdsForType: !argument.dependsOnValue,
  };
  if (outcome.kind === 'member') methodKeys.set(resolution, outcome.key);
  return resolution;
}

const resolvers = shared('resolvers', () => new WeakMap<Contract, AnyFunction>());

/** Once a variant has the trait, a walk asks about every plain object, so those answers are kept. */
function resolverFor(contract: Contract): AnyFunction {
  return new Dispatcher('resolve', {
    name: () => `derive.resolve(${fullName(contract)}, value)`,
    resolve([argument]) {
      const resolution = Object.freeze(resolutionOf(contract, argument));
      return { run: () => resolution };
    },
  }).entry;
}

export function resolveOn(contract: Contract, value: unknown): Resolution {
  if (!traitOfContract(contract).onVariants) return resolutionOf(contract, ofValue(value));
  // That dispatcher keeps the grounds of its answers to itself.
  consultUnknown();
  return remembered(resolvers, contract, () => resolverFor(contract))(value) as Resolution;
}

export function toUnaryContract(given: unknown): Contract {
  const contract = callables.get(given as object);
  if (contract?.kind === 'contract' && traitOfContract(contract).arity === 1) return contract;
  throw unexpected('derive.resolve', 'a contract on one type', given, say('resolve'));
}

export function toCache(cache: Cache, place: string): Cache {
  if (typeof cache?.forget === 'function') return cache;
  throw unexpected(place, 'a cache', cache, say('cache'));
}
