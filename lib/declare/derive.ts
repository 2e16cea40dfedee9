import { compile } from '../dispatch/codegen';
import { requireArity, toSide } from '../model/arguments';
import { traitOfContract } from '../model/contract';
import { invalid } from '../model/errors';
import { Site } from '../model/location';
import type { Trait } from '../model/trait';
import type { Type } from '../model/type';
import type { DeriveTools, TypeLike } from '../model/typing';
import { declare } from '../registry/store';
import { rejectTraitAsType } from './assign';
import { onClass, rejectBare, type Decorator, type Usage } from './dialect';
import { fieldsOf } from './field';
import { addImplementations, openContracts, rejectOpenContracts } from './implementations';
import { readOptions, splitOptions } from './options';

const USAGE: Usage = ['derive', '@derive(Eq, Hash) class Point {}'];

function toDerivable(given: unknown): Trait {
  const side = toSide(given, '@derive');
  const trait = side.definition;
  requireArity(trait, [given], '@derive');
  if (side.positive && trait.derive) return trait;
  throw invalid(
    `${side.positive ? trait.name : side} cannot be derived`,
    `use @assign(${side}), or give ${trait.name} a deriver: @trait({ derive: (type) => ({ … }) })`,
  );
}

function deriveFor(type: Type, named: Trait[], options: DeriveTools['options'], site: Site): void {
  rejectTraitAsType(type, '@derive');
  const tools: DeriveTools = {
    options,
    fields: fieldsOf(type.token as TypeLike),
    compile: (source, bindings) => compile(source, bindings, site),
  };
  declare(site, (add) => {
    const traits = new Set(named);
    // A super-trait that would be left open is derived too, where it can be.
    for (const trait of traits) {
      addImplementations(add, site, trait.positive, [type], trait.derive!(type.token, tools));
      for (const [contract] of openContracts(trait.positive, [type])) {
        if (traitOfContract(contract).derive) traits.add(traitOfContract(contract));
      }
    }
    for (const trait of traits) rejectOpenContracts(trait.positive, [type], '@derive');
  });
}

export function derive(...args: unknown[]): Decorator {
  const [given, rest] = splitOptions(args);
  rejectBare(USAGE, given.length > 0 ? args : given);
  const site = new Site(derive);
  const options = readOptions<{ empty: boolean }>('@derive', rest, { empty: ['boolean', 'true'] });
  const traits = given.map(toDerivable);
  return (...applied) => onClass(USAGE, applied, (type) => deriveFor(type, traits, options, site));
}
