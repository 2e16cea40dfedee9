import { PositionalGuard } from '../../../model/pattern';
import { positionsUpTo, Side, type Trait } from '../../../model/trait';
import { isBuiltIn, lineage, OBJECT, type AnyFunction, type Type } from '../../../model/type';
import { declare, declaredOn, ownerListOf } from '../../../registry/store';
import { conflict, misuse } from '../../../runtime/errors';
import { enforce, NESTING, POSITIONS } from '../../../runtime/limits';
import { DeclarationLocation } from '../../../runtime/location';
import type { Key } from '../../../support/reflection';
import { oneLine } from '../../../support/text';
import { WeakList } from '../../../support/weak-list';
import { isBare, onClass, withOptions } from '../../input/dialect';
import { readOptions, type OptionRules } from '../../input/options';
import { asPattern, toSide } from '../../input/readers';
import { say } from '../../messages';
import type { ClassContext } from '../../typing/members';
import type { TraitClass } from '../../typing/patterns';
import { addAssignments } from '../assign/assignments';
import { checkSelves } from '../contract/declare';
import { withMembers } from '../members/request';
import { checkAbstractMembers, readMembers, rejectOpenTrait } from './instance-members';
import { installInstanceOf } from './instance-of';
import type { ListingTraitDeclarer, TraitDeclarer, TraitOptions } from './types';

interface Options {
  prefix: string[];
  purpose: string;
  with: unknown[];
  extends: unknown[];
  when: AnyFunction;
  structural: boolean;
  arity: number;
  derive: AnyFunction;
  otherwise: AnyFunction;
  abstractMembers: Key[];
}

const RULES: OptionRules<Options> = {
  prefix: 'array',
  purpose: 'string',
  with: 'array',
  extends: 'array',
  when: 'function',
  structural: 'boolean',
  arity: 'number',
  derive: 'function',
  otherwise: 'function',
  abstractMembers: 'array',
};

function toRequirement(given: unknown, option: string, arity: number): PositionalGuard {
  const pattern = asPattern(given);
  const place = `the option ${option} of @trait`;
  const isGuard = pattern?.kind === 'on';
  const side = isGuard ? pattern.side : toSide(given, place);
  const own = side.definition.arity;
  const applied = isGuard ? pattern : new PositionalGuard(side, positionsUpTo(own));
  if (isGuard ? Math.max(...applied.positions) >= arity : own !== arity) {
    throw misuse(say('part of another arity', place, pattern!, arity));
  }
  return applied;
}

function checkOptions({
  prefix,
  arity = 1,
  with: parts,
  abstractMembers = [],
}: Partial<Options>): void {
  const isWord = (word: unknown): unknown => typeof word === 'string' && word;
  if (prefix && (prefix.length !== 2 || !prefix.every(isWord) || prefix[0] === prefix[1])) {
    throw misuse(say('bad prefix'));
  }
  if (parts && parts.length < 2) throw misuse(say('too few parts'));
  if (!Number.isInteger(arity) || arity < 1) throw misuse(say('bad arity'));
  enforce(POSITIONS, arity);
  checkAbstractMembers(abstractMembers);
}

function checkClass(type: Type, location: DeclarationLocation): void {
  if (type.trait && !type.trait.withdrawn) {
    throw conflict([location, type.trait.location], say('trait declared twice', type));
  }
  const [assigned] = declaredOn(type, 'assignment');
  if (assigned) throw misuse(say('assigned class as trait', type, assigned));
  if (isBuiltIn(type) || !Object.isExtensible(type.token)) {
    throw misuse(say('fixed class as trait', type));
  }
  const user = type.usedBy?.deref();
  if (user && !user.withdrawn) throw misuse(say('used class as trait', type, user));
}

function declareTrait(type: Type, options: Partial<Options>, location: DeclarationLocation): void {
  checkClass(type, location);
  const ancestors = lineage(type).slice(1);
  const parent = ancestors.find((ancestor) => ancestor.trait)?.trait;
  const arity = options.arity ?? parent?.arity ?? 1;
  const read = (option: string, list: unknown[] = []): PositionalGuard[] =>
    Array.from(list, (given) => toRequirement(given, option, arity));
  const parts = read('with', options.with);
  const written = ancestors.findIndex(({ mixedIn }) => !mixedIn);
  const supers = read('extends', [
    ...(parent ? [parent.positive] : []),
    ...ancestors
      .slice(0, written)
      .reverse()
      .flatMap(({ mixedIn }) => mixedIn),
    ...(options.extends ?? []),
  ]);
  const depth = [...parts, ...supers].reduce(
    (most, p) => Math.max(most, p.side.definition.depth + 1),
    0,
  );
  enforce(NESTING, depth, `${type}`);
  if (options.otherwise && (arity > 1 || parts[0])) throw misuse(say('misplaced otherwise'));
  for (const contract of declaredOn(type, 'contract')) checkSelves(contract, arity);

  const previous = type.trait;
  try {
    declare(location, (add) => {
      const added: Trait = add(ownerListOf(type), {
        kind: 'trait',
        name: `${type}`,
        type,
        arity,
        parts,
        supers,
        depth,
        ...readMembers(type, options.abstractMembers ?? [], supers, arity),
        prefix: (options.prefix?.map(oneLine) as [string, string]) ?? ['Can', 'Cannot'],
        purpose: options.purpose,
        category: ancestors.find(
          (ancestor) => !ancestor.trait && !ancestor.mixedIn && ancestor !== OBJECT,
        ),
        rule: options.when,
        structural: !!options.structural,
        derive: options.derive,
        otherwise: options.otherwise,
        blankets: [],
        composites: new WeakList(),
      } as Omit<Trait, 'location' | 'ownerList' | 'positive' | 'negative'> as Trait);
      type.trait = Object.assign(added, {
        positive: new Side(added, true),
        negative: new Side(added, false),
      });
      rejectOpenTrait(added);
      // This is why a plain class that extends a trait has it.
      const { positive } = added;
      const assignSide = (): void => addAssignments(add, location, positive, [type]);
      if (arity === 1) withMembers(add, type, [positive], assignSide);
      installInstanceOf(added);
    });
  } finally {
    // A rejected trait was withdrawn.
    if (type.trait?.withdrawn) type.trait = previous;
  }
}

// Options are taken both first and last. The first makes a mistake in them one error, and not two.
// The last is the only overload by which TypeScript 7 explains a failure.
/**
 * Declares a class to be a trait: like an interface, but it exists at run time and can be given to
 * any type. It can have instance members for your own classes, and static contracts for any type.
 * Without decorator syntax: `trait(Walk)`, or `trait(options)(FlySwim)`.
 *
 * @example
 * ```@trait abstract class Walk { abstract legs: number; walk() { return 'step'; } }```
 *
 * ```@trait abstract class Call { @required static sound: (self: Self) => string; }```
 *
 * ```@trait({ with: [Can(Fly), Can(Swim)] }) abstract class FlySwim {}```
 */
export function trait<Member extends string | symbol = never>(
  options?: TraitOptions<Member> & { readonly prototype?: never },
): [Member] extends [never] ? TraitDeclarer : ListingTraitDeclarer<Member>;
export function trait(target: TraitClass, context?: ClassContext): void;
/**
 * Declares a class to be a trait, with options.
 *
 * @example
 * ```ts
 * const options: TraitOptions = { purpose: 'Breaks easily' };
 * ```
 * ```@trait(options) abstract class Fragile {}```
 */
export function trait(options?: TraitOptions): TraitDeclarer;
export function trait(...args: unknown[]): unknown {
  const location = new DeclarationLocation(trait, isBare(args));
  return withOptions('trait', args, (given) => {
    const options = readOptions('@trait', given, RULES);
    checkOptions(options);
    return (applied) => onClass('trait', applied, (type) => declareTrait(type, options, location));
  });
}
