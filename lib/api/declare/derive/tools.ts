import { callables } from '../../../dispatch/callables';
import { Dispatcher } from '../../../dispatch/dispatcher';
import { anchorOf } from '../../../model/anatomy';
import { fullName, traitOfContract } from '../../../model/contract';
import type { Contract } from '../../../model/declarations';
import type { FieldInfo } from '../../../model/field-info';
import { asking, consultUnknown, type Cache } from '../../../model/grounds';
import type { AnyFunction } from '../../../model/type';
import { forgetOnChange, track } from '../../../registry/changes';
import { ofType, ofValue, ON_TYPE, type Argument } from '../../../resolve/argument';
import { resolveSelves, type Outcome } from '../../../resolve/implementations';
import { declaredAlong } from '../../../resolve/sides';
import { shared } from '../../../runtime/shared';
import { toFunction, toSide, toType } from '../../input/readers';
import { say, unexpected } from '../../messages';
import { fieldsFor } from '../../query/fields-of';
import type { TypeLike } from '../../typing/patterns';
import type { DeriveDecorator } from './types';

function isBorrowed(contract: Contract, outcome: Outcome): boolean {
  if (outcome.kind !== 'member' || outcome.decorated) return false;
  return !declaredAlong([ofType(outcome.owner)], 'assignment').some(
    ({ side, params, isByAuthor }) =>
      side.definition === traitOfContract(contract) && (isByAuthor || anchorOf(params[0])!.trait),
  );
}

type Resolution = ReturnType<DeriveDecorator['resolve']>;

function resolutionOf(contract: Contract, argument: Argument): Resolution {
  const outcome = resolveSelves(contract, [argument]);
  return {
    type: argument.type.token as TypeLike | undefined,
    hasTrait: outcome.kind !== 'missing-trait',
    isImplemented: !outcome.kind.startsWith('missing'),
    implementation: outcome.kind === 'outside' ? outcome.implementation.source : undefined,
    ...(isBorrowed(contract, outcome) && { isBorrowed: true }),
    holdsForType: argument.dependsOn === ON_TYPE,
  };
}

const resolvers = shared('resolvers', () => new WeakMap<Contract, AnyFunction>());

/** Once a variant has the trait, a walk asks about every plain object, so those answers are kept. */
function resolverFor(contract: Contract): AnyFunction {
  if (!resolvers.has(contract)) {
    const dispatcher = new Dispatcher('resolve');
    dispatcher.selector = {
      name: () => `derive.resolve(${fullName(contract)}, value)`,
      positions: () => [0],
      resolve([argument]) {
        const resolution = Object.freeze(resolutionOf(contract, argument));
        return { run: () => resolution };
      },
    };
    resolvers.set(contract, dispatcher.entry);
  }
  return resolvers.get(contract)!;
}

export function resolve(given: unknown, value: unknown): Resolution {
  const contract = callables.get(given as object);
  if (contract?.kind !== 'contract' || traitOfContract(contract).arity > 1) {
    throw unexpected('derive.resolve', 'a contract on one type', given, say('resolve'));
  }
  if (!traitOfContract(contract).onVariants) return resolutionOf(contract, ofValue(value));
  // That dispatcher keeps the grounds of its answers to itself.
  consultUnknown();
  return resolverFor(contract)(value) as Resolution;
}

export function fieldsSeenBy(trait: unknown, type: unknown): FieldInfo[] {
  const place = 'derive.fieldsOf';
  return fieldsFor(toSide(trait, place).definition, toType(type, place));
}

function toCache(cache: Cache, place: string): Cache {
  if (typeof cache?.forget === 'function') return cache;
  throw unexpected(place, 'a cache', cache, say('cache'));
}

export function forgetCacheOnChange(cache: Cache): void {
  forgetOnChange(toCache(cache, 'derive.forgetOnChange')).isLast = true;
}

export function trackCache(cache: Cache, ask: unknown): unknown {
  const place = 'derive.track';
  // A cache that is asking around this one does not see what this one consults.
  if (asking.grounds?.cache !== cache) consultUnknown();
  return track(toCache(cache, place), toFunction(ask, place, say('track')));
}
