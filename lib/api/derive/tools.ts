import { help } from '../../errors/help';
import { unexpected } from '../../errors/invalid';
import { traitOfContract } from '../../model/contract';
import type { Contract } from '../../model/declarations';
import type { FieldInfo } from '../../model/field-info';
import { anchorOf } from '../../model/pattern';
import { forgetOnChange, type Cache } from '../../registry/changes';
import { ofType, ofValue, ON_TYPE } from '../../resolve/argument';
import { resolveSelves, type Outcome } from '../../resolve/implementations';
import { declaredAlong } from '../../resolve/sides';
import { state } from '../../state';
import { fieldsFor } from '../fields-of';
import { toSide, toType } from '../input/readers';
import type { TypeLike } from '../typing/patterns';
import type { DeriveDecorator } from './types';

function isBorrowed(contract: Contract, outcome: Outcome): boolean {
  if (outcome.kind !== 'member' || outcome.decorated) return false;
  return !declaredAlong([ofType(outcome.owner)], 'assignment').some(
    ({ side, params, isByAuthor }) =>
      side.definition === traitOfContract(contract) && (isByAuthor || anchorOf(params[0])!.trait),
  );
}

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
    ...(isBorrowed(contract, outcome) && { isBorrowed: true }),
    holdsForType: argument.dependsOn === ON_TYPE,
  };
}

export function fieldsSeenBy(trait: unknown, type: unknown): FieldInfo[] {
  const place = 'derive.fieldsOf';
  return fieldsFor(toSide(trait, place).definition, toType(type, place));
}

export function forgetCacheOnChange(cache: Cache): void {
  if (typeof cache?.forget !== 'function') {
    throw unexpected('derive.forgetOnChange', 'a cache', cache, help('cache'));
  }
  forgetOnChange(cache);
}
