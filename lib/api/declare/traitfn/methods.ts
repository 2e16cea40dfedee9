import { classIn, isGuard, nodesOf } from '../../../model/anatomy';
import type { ByTag, Method, Signature, TraitFunction } from '../../../model/declarations';
import { hasQuality, IS_NAME } from '../../../model/kinds';
import { ANY, type Pattern } from '../../../model/pattern';
import { positionsOf, positionsOfGuard } from '../../../model/signature';
import { tagsOf } from '../../../model/tags';
import { isBuiltIn, lineage, OBJECT, type AnyFunction, type Type } from '../../../model/type';
import { FEW_METHODS } from '../../../registry/listing';
import { declare } from '../../../registry/store';
import { rejectNegativeCycle } from '../../../resolve/cycles';
import { methodsKeptBy } from '../../../resolve/methods';
import { NameIndex } from '../../../resolve/name-index';
import { isEquivalent } from '../../../resolve/specificity';
import { conflict, misuse } from '../../../runtime/errors';
import { enforce, POSITIONS } from '../../../runtime/limits';
import type { DeclarationLocation } from '../../../runtime/location';
import { readMember, type Decorator } from '../../input/dialect';
import { asPattern, toNode, toPattern } from '../../input/readers';
import { say, unexpected } from '../../messages';

function toGuard(given: unknown, place: string, width: number): Pattern {
  const guard = asPattern(given);
  if (!guard) throw unexpected(place, 'a body', given, say('method', place));
  if (!isGuard(guard)) throw misuse(say('not a guard', place, guard));
  if (Math.max(...positionsOfGuard(guard)) >= width) {
    throw misuse(say('guard past the list', place, guard, width));
  }
  return guard;
}

export function readSignature(
  place: string,
  patterns: unknown,
  guards: readonly unknown[],
): Signature {
  if (!Array.isArray(patterns)) {
    throw unexpected(place, 'an array of patterns', patterns, say('patterns', place));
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

/** A formula can be equivalent to a class without naming it outright. */
function isOutright(param: Pattern): boolean {
  const { kind } = param;
  return param === ANY || hasQuality(param, IS_NAME) || kind === 'literal' || kind === 'record';
}

/** The methods that could mean the same as the signature. */
function rivalsOf(owner: TraitFunction, signature: Signature): Method[] {
  const { listed, anchoredList, byTag } = owner;
  const { params } = signature;
  const areOutright = params.every(isOutright);
  if (listed.size > FEW_METHODS) owner.byName ??= new NameIndex(listed.items());
  // A tag rules out most methods, but only those of the lists that are known to be the right ones.
  const most = !tagsOf(signature)[0] ? Infinity : areOutright ? 0 : anchoredList.size;
  const named = owner.byName?.rivalsOf(signature, most);
  if (named) return named;
  const narrow = (index: ByTag<Method>): Method[] => index.rivalsOf(signature);
  const anchored = areOutright
    ? params
        .flatMap((param) => lineage(classIn(param) ?? OBJECT))
        .flatMap((type) => methodsKeptBy(type, owner, narrow))
    : anchoredList.items();
  return anchored.concat(owner.byTrait ? owner.general : narrow(byTag));
}

/** The method that has this signature, or one that means the same. */
export function methodWith(owner: TraitFunction, signature: Signature): Method | undefined {
  return rivalsOf(owner, signature).find((rival) => isEquivalent(rival, signature));
}

export function addMethod(
  owner: TraitFunction,
  signature: Signature,
  location: DeclarationLocation,
  definition: Pick<Method, 'holder' | 'key'>,
): void {
  const first = methodWith(owner, signature);
  if (first && !location.evaluation?.replaces(first))
    throw conflict([location, first.location], say('repeated method', signature, first));
  // The class with the fewest methods is the least likely to outlive the others.
  const load = (type: Type): number =>
    (isBuiltIn(type) ? 1e9 : 0) + (owner.anchored.get(type)?.length ?? 0);
  // A tag tells methods apart better than a built-in class does, which is never collected anyway.
  const isTagged = tagsOf(signature).length > 0;
  const [storageType] = signature.params
    .flatMap((param) => classIn(param) ?? [])
    // No prototype leads to a class from the values that it claims.
    .filter((type) => !type.claim && (!isTagged || !isBuiltIn(type)))
    .sort((a, b) => load(a) - load(b));
  if (storageType && !owner.anchored.has(storageType)) owner.anchored.set(storageType, []);
  const nodes = [...signature.params, signature.rest ?? ANY].flatMap(nodesOf);
  declare(location, (add) => {
    const method = add(storageType ? owner.anchored.get(storageType)! : owner.general, {
      kind: 'method',
      owner,
      params: signature.params,
      rest: signature.rest,
      guards: signature.guards,
      ...definition,
    });
    if (owner.hasMethod) rejectNegativeCycle(owner, method);
    for (const position of positionsOf(signature)) owner.positions.add(position);
    if (storageType && !storageType.isRoot) owner.namesClasses = true;
    if (nodes.some((node) => (node as Type).claim)) owner.hasClaims = true;
    owner.variadic ||= !!signature.rest;
  });
}

export function methodDecorator(
  owner: TraitFunction,
  signature: Signature,
  location: DeclarationLocation,
): Decorator {
  const name = `${owner.name}.when`;
  return (...args) => {
    const member = readMember(name, args);
    if (!member.isStatic || member.isPrivate || member.kind !== 'method') {
      throw misuse(say('misplaced decorator', name, member));
    }
    // The method is read on each call, so that wrapping decorators and spies take effect.
    return member.whenOwned(location, ({ token }) =>
      addMethod(owner, signature, location, { holder: token as AnyFunction, key: member.key }),
    );
  };
}
