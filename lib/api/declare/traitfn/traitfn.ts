import { createCallable } from '../../../dispatch/callables';
import { targetOfFunction, winningMethod } from '../../../dispatch/selector';
import type { Method } from '../../../model/declarations';
import { indexByTag } from '../../../model/tags';
import { untilChange } from '../../../registry/changes';
import { declare } from '../../../registry/store';
import { bodyOf } from '../../../resolve/methods';
import { misuse } from '../../../runtime/errors';
import { DeclarationLocation } from '../../../runtime/location';
import { oneLine } from '../../../support/text';
import { WeakList } from '../../../support/weak-list';
import { retrieve, store, type WeakTable } from '../../../support/weak-table';
import { asPattern, toSupposed } from '../../input/readers';
import { say } from '../../messages';
import type { AnyFunction } from '../../typing/basics';
import { addMethod, methodDecorator, readSignature } from './methods';
import { addPreference } from './preferences';
import type { TraitFn } from './types';

/**
 * Creates a trait function: a function that chooses one of its methods by the types and traits of
 * its arguments. Add methods with `when`. The name is for messages and reports.
 *
 * @example
 * const tickle = traitfn<(animal: unknown) => string>('tickle')
 *   .when([Can(Fly)], () => 'flies off')
 *   .when([Any], () => 'laughs');
 * tickle(new Duck()); // 'flies off'
 */
export function traitfn<F extends AnyFunction = (...args: unknown[]) => unknown>(
  name: string,
): TraitFn<F>;
export function traitfn(given: unknown): unknown {
  if (typeof given !== 'string' || !given) throw misuse(say('nameless function'));
  const name = oneLine(given);
  const location = new DeclarationLocation(traitfn);
  const owner = createCallable(name, targetOfFunction, (fn) =>
    declare(location, (add) =>
      add([], {
        kind: 'function',
        name,
        fn,
        anchored: new WeakMap(),
        anchoredList: new WeakList<Method>(),
        anchoredByTag: new WeakMap(),
        general: [],
        byTag: indexByTag<Method>(),
        preferences: [],
        listed: new WeakList<Method>(),
        positions: new Set<number>(),
        variadic: false,
      }),
    ),
  );

  function when(patterns: unknown, ...guards: unknown[]): unknown {
    const last = guards.at(-1);
    const body = typeof last === 'function' && asPattern(last)?.kind !== 'side' && guards.pop();
    const signature = readSignature(`${name}.when`, patterns, guards);
    if (!body) return methodDecorator(owner, signature, new DeclarationLocation(when));
    addMethod(owner, signature, new DeclarationLocation(when), {
      holder: body as Method['holder'],
      key: undefined,
    });
    return owner.fn;
  }

  function prefer(winner: unknown, loser: unknown): unknown {
    addPreference(owner, [winner, loser], new DeclarationLocation(prefer));
    return owner.fn;
  }

  // Bodies call this on each of their own calls, so it remembers.
  const found = untilChange((): WeakTable<Method> => new WeakMap());
  function methodFor(...types: object[]): AnyFunction {
    const table = found();
    const keys = [...types, table];
    let method = retrieve(table, keys);
    if (!method) {
      method = winningMethod(owner, toSupposed(types, `${name}.methodFor`), methodFor);
      // A literal is no weak key, and a record can be changed.
      if (types.every(asPattern)) store(table, keys, method);
    }
    return bodyOf(method);
  }

  return Object.defineProperties(owner.fn, {
    when: { value: when },
    methodFor: { value: methodFor },
    prefer: { value: prefer },
  });
}
