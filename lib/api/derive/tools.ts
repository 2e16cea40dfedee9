import { help } from '../../errors/help';
import { unexpected } from '../../errors/invalid';
import { traitOfContract } from '../../model/contract';
import { forgetOnChange, type Cache } from '../../registry/changes';
import { ofValue, ON_TYPE } from '../../resolve/argument';
import { resolveSelves } from '../../resolve/implementations';
import { state } from '../../state';
import type { TypeLike } from '../typing/patterns';
import type { DeriveDecorator } from './types';

export function resolve(given: unknown, value: unknown): ReturnType<DeriveDecorator['resolve']> {
  const contract = state.callables.get(given as object);
  if (contract?.kind !== 'contract' || traitOfContract(contract).arity > 1) {
    throw unexpected('derive.resolve', 'a contract on one type', given, help('resolve'));
  }
  const argument = ofValue(value);
  const outcome = resolveSelves(contract, [argument]);
  return {
    type: argument.type.token as TypeLike | undefined,
    hasTrait: outcome.kind !== 'missing-trait',
    isImplemented: !outcome.kind.startsWith('missing'),
    implementation: outcome.kind === 'outside' ? outcome.implementation.source : undefined,
    holdsForType: argument.dependsOn === ON_TYPE,
  };
}

export function forgetCacheOnChange(cache: Cache): void {
  if (typeof cache?.forget !== 'function') {
    throw unexpected('derive.forgetOnChange', 'a cache', cache, help('cache'));
  }
  forgetOnChange(cache);
}
