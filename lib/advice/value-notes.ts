// What advice can say of a value that tags and variants are about.
import { nodesOf } from '../model/anatomy';
import type { ByTag, Signature, TraitFunction, VariantDeclaration } from '../model/declarations';
import { Literal } from '../model/pattern';
import type { Trait } from '../model/trait';
import { PLAIN_OBJECT, type Type } from '../model/type';
import { variants } from '../registry/variants';
import { ofType, type Argument } from '../resolve/argument';
import { matches } from '../resolve/matches';
import { allByTag, fewOnTags } from '../resolve/mismatches';
import { nearestAssignment } from '../resolve/sides';
import { unbeaten } from '../resolve/specificity';
import { argumentOn, candidatesIn } from '../resolve/values';
import { isObject } from '../support/reflection';
import { nearestAmong } from '../support/spelling';
import { MOST_CHARACTERS, shownTag } from './tags';

function hasRecordOf({ variant }: Type, argument: Argument): boolean {
  try {
    return !!variant && 'value' in argument && matches(variant, [argument]);
  } catch {
    return false; // Dispatch never read this getter, so it is not the call's fault.
  }
}

function variantsNear(argument: Argument): VariantDeclaration[] {
  try {
    return candidatesIn(variants, [argument]);
  } catch {
    return variants.items; // The getter of one tag threw, and others may not.
  }
}

/** A plain object as the variant that decides its side of the trait, or else as its nearest one. */
export function asVariant(trait: Trait, argument: Argument): Argument {
  if (argument.type !== PLAIN_OBJECT || trait.arity > 1) return argument;
  const own = variantsNear(argument)
    .filter(({ owner }) => hasRecordOf(owner, argument))
    .map(({ owner }) => ({ params: [owner] }));
  const assigned = own[0] && nearestAssignment(trait, [argument])?.params[0];
  const nearest = own.find(({ params }) => params[0] === assigned) ?? unbeaten(own, 1)[0];
  return nearest ? ofType(nearest.params[0]) : argument;
}

/** For an instance of a class that has the record of a variant that the signatures name. */
export function variantNotes(
  index: ByTag<Signature> | undefined,
  args: readonly Argument[],
): string[] {
  const instances = args.filter(({ type, value }) => type !== PLAIN_OBJECT && isObject(value));
  const missed = (instances[0] && index ? fewOnTags(index, args) : [])
    .flatMap(({ params }) => params.flatMap(nodesOf))
    .filter((node) => node.kind === 'type')
    .find((type) => instances.some((instance) => hasRecordOf(type, instance)));
  return missed
    ? [`${missed} is a variant, so it matches only plain objects; ${missed.variant} matches any`]
    : [];
}

/** For a tag that no method has, but that is nearly one of theirs. */
export function tagSpellingNotes(fn: TraitFunction, args: readonly Argument[]): string[] {
  return args.flatMap(({ tag }, position) => {
    const main = tag && shownTag(allByTag(fn), position);
    const given = main && argumentOn(main.path, args)?.value;
    if (!main || typeof given !== 'string' || main.byLiteral.has(given)) return [];
    const near =
      given.length > 4 && given.length <= MOST_CHARACTERS && nearestAmong(main.byLiteral, given);
    return near ? `the nearest tag that has a method is ${new Literal(near)}` : [];
  });
}
