import { createCallable } from '../dispatch/callables';
import { winningMethod } from '../dispatch/plan';
import { asPattern, toNode, toPattern } from '../model/arguments';
import { isGuard, methodPatterns } from '../model/builders';
import type { Method, TraitFunction } from '../model/declarations';
import { conflict, invalid, unexpected } from '../model/errors';
import { enforce, POSITIONS } from '../model/limits';
import { Site } from '../model/location';
import { anchorOf, ANY, type Pattern } from '../model/pattern';
import { positionsOf, positionsOfGuard, showSignature, type Signature } from '../model/signature';
import { oneLine } from '../model/text';
import type { AnyFunction } from '../model/type';
import { WeakList } from '../model/weak-list';
import { declare, keeperOf } from '../registry/store';
import { rejectNegativeCycle } from '../resolve/cycles';
import { isEquivalent } from '../resolve/specificity';
import { toSubjects } from '../resolve/subject';
import { describeMember, misplaced, readMember, type Decorator, type Usage } from './dialect';

function toGuard(given: unknown, place: string, width: number): Pattern {
  const guard = asPattern(given);
  if (!guard) throw unexpected(place, 'a body', given, `write ${place}([…], (value) => result)`);
  if (!isGuard(guard)) {
    throw invalid(
      `${place} has ${guard} after its list, but that names no positions`,
      'move it into the list, or write a guard such as Is(Relation).on(0, 1)',
    );
  }
  if (Math.max(...positionsOfGuard(guard)) >= width) {
    throw invalid(
      `${guard} names a position past the ${width} pattern(s) of ${place}`,
      'count positions from 0, and list a pattern for each: Any will do',
    );
  }
  return guard;
}

function readSignature(place: string, patterns: unknown, guards: readonly unknown[]): Signature {
  if (!Array.isArray(patterns)) {
    throw unexpected(place, 'an array of patterns', patterns, `write ${place}([Can(Fly)], body)`);
  }
  const last = patterns.length > 0 ? toNode(patterns.at(-1), place) : ANY;
  const rest = last.kind === 'Rest' ? last.parts[0] : undefined;
  const params = Array.from(rest ? patterns.slice(0, -1) : patterns, (p) => toPattern(p, place));
  enforce(POSITIONS, params.length);
  return {
    params,
    // Arguments past the end of a list match anything already.
    rest: rest === ANY ? undefined : rest,
    guards: guards.map((guard) => toGuard(guard, place, params.length)),
  };
}

function rejectEquivalent(owner: TraitFunction, signature: Signature, site: Site): void {
  const { params } = signature;
  // A formula can be equivalent to a class without naming it outright.
  const rivals = params.every((param) => param === ANY || /type|side/.test(param.kind))
    ? params.flatMap((param) => owner.anchored.get(anchorOf(param)!) ?? []).concat(owner.general)
    : owner.listed.items();
  const first = rivals.find((rival) => isEquivalent(rival, signature));
  if (first) {
    throw conflict(
      `${owner.name}${showSignature(signature)} repeats the method ${owner.name}${showSignature(first)}`,
      [site, first.site],
      'remove one of them, or make one more specific',
    );
  }
}

function addMethod(
  owner: TraitFunction,
  signature: Signature,
  site: Site,
  body: () => unknown,
): void {
  rejectEquivalent(owner, signature, site);
  const keeper = keeperOf(signature.params);
  if (keeper && !owner.anchored.has(keeper)) owner.anchored.set(keeper, []);
  declare(site, (add) => {
    const method = add(keeper ? owner.anchored.get(keeper)! : owner.general, {
      kind: 'method',
      owner,
      params: signature.params,
      rest: signature.rest,
      guards: signature.guards,
      body: body as () => AnyFunction,
    });
    if (methodPatterns.has(owner)) rejectNegativeCycle(owner, method);
    for (const position of positionsOf(signature)) owner.positions.add(position);
    owner.variadic ||= !!signature.rest;
  });
}

function methodDecorator(owner: TraitFunction, signature: Signature, site: Site): Decorator {
  const usage: Usage = [`${owner.name}.when`, `@${owner.name}.when([…]) static method(…) {…}`];
  return (...args) => {
    const member = readMember(usage, args);
    if (!member.isStatic || member.isPrivate || member.kind !== 'method') {
      throw misplaced(usage, describeMember(member));
    }
    // The method is read late, so that a decorator that wraps it counts in either order.
    return member.whenOwned(site, ({ token }) =>
      addMethod(owner, signature, site, () => Reflect.get(token!, member.key)),
    );
  };
}

export function traitfn(given: unknown): AnyFunction {
  if (typeof given !== 'string' || !given) {
    throw invalid('traitfn needs a name', "write traitfn('tickle')");
  }
  const name = oneLine(given);
  const site = new Site(traitfn);
  const owner = createCallable(name, (fn) =>
    declare(site, (add) =>
      add([], {
        kind: 'function',
        name,
        fn,
        anchored: new WeakMap(),
        general: [],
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
    if (!body) return methodDecorator(owner, signature, new Site(when));
    addMethod(owner, signature, new Site(when), () => body);
    return owner.fn;
  }

  const methodFor = (...types: unknown[]): AnyFunction =>
    winningMethod(owner, toSubjects(types, `${name}.methodFor`)).body();
  return Object.defineProperties(owner.fn, {
    when: { value: when },
    methodFor: { value: methodFor },
  });
}
