import { enforce, NESTING, POSITIONS } from '../../errors/limits';
import { conflict, invalid } from '../../errors/trait-error';
import type { DeclarationLocation } from '../../model/location';
import { PositionalGuard } from '../../model/pattern';
import { positionsUpTo, Side, type Trait } from '../../model/trait';
import { isBuiltIn, lineage, OBJECT, type AnyFunction, type Type } from '../../model/type';
import { declare, declaredOn, ownerListOf } from '../../registry/store';
import { oneLine } from '../../support/text';
import { WeakList } from '../../support/weak-list';
import { addAssignments } from '../assign/assignments';
import { checkSelves } from '../contract/declare';
import { onClass, withOptions, type Usage } from '../input/dialect';
import { readOptions, type OptionRules } from '../input/options';
import { asPattern, toSide } from '../input/readers';
import { installInstanceOf } from './instance-of';
import type { TraitDecorator } from './types';

interface Options {
  prefix: string[];
  purpose: string;
  with: unknown[];
  extends: unknown[];
  when: AnyFunction;
  structural: boolean;
  arity: number;
  derive: AnyFunction;
}

const USAGE: Usage = ['trait', '@trait abstract class Fly {}'];

const RULES: OptionRules<Options> = {
  prefix: ['array', "['Is', 'Not']"],
  purpose: ['string', "'one line'"],
  with: ['array', '[Can(Fly), Can(Swim)]'],
  extends: ['array', '[Eq]'],
  when: ['function', '(type) => boolean'],
  structural: ['boolean', 'true'],
  arity: ['number', '2'],
  derive: ['function', '(type) => ({ …implementations })'],
};

function toRequirement(given: unknown, option: string, arity: number): PositionalGuard {
  const pattern = asPattern(given);
  const place = `the option ${option} of @trait`;
  const side = pattern instanceof PositionalGuard ? pattern.side : toSide(given, place);
  const own = side.definition.arity;
  const applied =
    pattern instanceof PositionalGuard ? pattern : new PositionalGuard(side, positionsUpTo(own));
  if (
    pattern instanceof PositionalGuard ? Math.max(...applied.positions) >= arity : own !== arity
  ) {
    throw invalid(
      `${place} has ${pattern}, which does not fit a trait of arity ${arity}`,
      `set the arity, or apply the side to positions from 0 to ${arity - 1} with .on(…)`,
    );
  }
  return applied;
}

function checkOptions({ prefix, arity = 1, with: parts }: Partial<Options>): void {
  const refuse = (option: keyof Options, need: string): never => {
    throw invalid(
      `the option ${option} of @trait needs ${need}`,
      `write ${option}: ${RULES[option][1]}`,
    );
  };
  const isWord = (word: unknown): unknown => typeof word === 'string' && word;
  if (prefix && (prefix.length !== 2 || !prefix.every(isWord) || prefix[0] === prefix[1])) {
    refuse('prefix', 'two different words');
  }
  if (parts && parts.length < 2) refuse('with', 'two or more parts (for one, use extends)');
  if (!Number.isInteger(arity) || arity < 1) refuse('arity', 'a whole number from 1 up');
  enforce(POSITIONS, arity);
}

function checkClass(type: Type, location: DeclarationLocation): void {
  if (type.trait && !type.trait.withdrawn) {
    throw conflict(
      `${type} is declared a trait twice`,
      [location, type.trait.location],
      'remove one',
    );
  }
  const [assigned] = declaredOn(type, 'assignment');
  if (assigned) {
    throw invalid(
      `${type} cannot be a trait: it was assigned ${assigned.side} at ${assigned.location}`,
      `for a sub-trait, write @trait({ extends: [${assigned.side}] }) in place of that`,
    );
  }
  if (isBuiltIn(type) || !Object.isExtensible(type.token)) {
    throw invalid(
      `${type} cannot be a trait: it is ${isBuiltIn(type) ? 'built in' : 'frozen'}`,
      `declare a class of your own, and call assignTo(${type}, …) with it`,
    );
  }
  const user = type.usedBy?.deref();
  if (user && !user.withdrawn) {
    throw invalid(
      `${type} cannot become a trait: ${user.location} already took it for a plain class`,
      `make that declaration after the trait's, outside its class`,
    );
  }
  const method = Reflect.ownKeys(type.proto!).find((key) => key !== 'constructor');
  if (method !== undefined) {
    const name = oneLine(method);
    throw invalid(
      `the trait ${type} has a concrete instance member, ${name}`,
      `write @provided static ${name}(self: Self) {…}, or make it abstract`,
    );
  }
}

function declareTrait(type: Type, options: Partial<Options>, location: DeclarationLocation): void {
  checkClass(type, location);
  const ancestors = lineage(type).slice(1);
  const parent = ancestors.find((ancestor) => ancestor.trait)?.trait;
  const arity = options.arity ?? parent?.arity ?? 1;
  const read = (option: string, list: unknown[] = []): PositionalGuard[] =>
    Array.from(list, (given) => toRequirement(given, option, arity));
  const parts = read('with', options.with);
  const supers = read('extends', [
    ...(parent ? [parent.positive] : []),
    ...(options.extends ?? []),
  ]);
  const depth = [...parts, ...supers].reduce(
    (most, p) => Math.max(most, p.side.definition.depth + 1),
    0,
  );
  enforce(NESTING, depth, `${type}`);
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
        prefix: (options.prefix?.map(oneLine) as [string, string]) ?? ['Can', 'Cannot'],
        purpose: options.purpose,
        category: ancestors.find((ancestor) => !ancestor.trait && ancestor !== OBJECT),
        rule: options.when,
        structural: !!options.structural,
        derive: options.derive,
        blankets: [],
        composites: new WeakList(),
      } as Omit<Trait, 'location' | 'ownerList' | 'positive' | 'negative'> as Trait);
      type.trait = Object.assign(added, {
        positive: new Side(added, true),
        negative: new Side(added, false),
      });
      // This is why a plain class that extends a trait has it.
      if (arity === 1) addAssignments(add, location, added.positive, [type]);
      installInstanceOf(added);
    });
  } finally {
    // A rejected trait was withdrawn.
    if (type.trait?.withdrawn) type.trait = previous;
  }
}

/** Declares a class to be a trait. */
export const trait = withOptions(USAGE, (given) => {
  const options = readOptions('@trait', given, RULES);
  checkOptions(options);
  return (location, args) => onClass(USAGE, args, (type) => declareTrait(type, options, location));
}) as unknown as TraitDecorator;
