import { AllOf, ambiguities, AnyOf, assignTo, check, examplesFor, hasTrait } from 'binary-traits';
import { implement, law, Rest, trait, traitfn } from 'binary-traits';
import { PAST_LIMIT } from '../../lib/runtime/limits';
import { followHelp } from '../support/help';
import { many, newTrait, pigeonholes } from '../support/traits';

const yes = () => true;
const nest = (count, wrap, start) => many(count, yes).reduce(wrap, start);

function named(pattern) {
  const Named = newTrait();
  implement(Named, pattern, {});
  return Named;
}

function checkWithExamples(count: number): boolean {
  @trait
  abstract class Wide {
    @law static holds(_a, _b, _c, _d) {
      return true;
    }
  }
  class Item {}
  assignTo(Item, Wide);
  examplesFor(Item, () => many(count, () => new Item()));
  return check(Item).ok;
}

function withMethodsOnTraits(count: number) {
  return nest(count, (fn) => fn.when([newTrait()], yes), traitfn('f'));
}

function chainOfBlankets() {
  const last = newTrait();
  assignTo(Date, last);
  return nest(300, named, last);
}

const endless = () => new Proxy({}, { getPrototypeOf: endless });

describe('past a limit', () => {
  followHelp(
    {
      'levels of nested patterns, composites or super-traits': [
        [
          'flatten the nesting',
          () => nest(101, (inner) => AllOf(inner, Object), Array),
          () => hasTrait([], AllOf(Array, ...many(101, () => Object))),
        ],
      ],
      'parts in one pattern': [
        [
          'a trait of their own',
          () => nest(20, (inner) => AnyOf(inner, inner), Array),
          () =>
            hasTrait(
              [],
              nest(20, (inner) => named(AnyOf(inner, inner)), Array),
            ),
        ],
      ],
      'arguments dispatched on': [
        [
          'use Rest',
          () =>
            traitfn('f').when(
              many(33, () => Number),
              yes,
            ),
          () => traitfn('f').when([Rest(Number)], yes)(...many(33, Number)),
        ],
      ],
      'prototypes in one chain': [
        [
          'a proxy that invents them',
          () => hasTrait(endless(), Date),
          () => hasTrait(new Proxy({}, {}), Object),
        ],
      ],
      'nested steps through traits, rules and contents': [
        [
          'assign the trait directly',
          () => hasTrait(new Date(), chainOfBlankets()),
          () => {
            const Far = chainOfBlankets();
            assignTo(Date, Far);
            return hasTrait(new Date(), Far);
          },
        ],
      ],
      'steps to compare two signatures': [
        [
          'a trait of their own',
          () =>
            traitfn('f')
              .when([pigeonholes(9)], String)
              .when([AnyOf(Date, Map)], yes),
          () =>
            traitfn('f')
              .when([named(pigeonholes(9))], String)
              .when(
                [AnyOf(Date, Map)],
                yes,
              )(new Date()),
        ],
      ],
      'combinations of examples for one law': [
        ['fewer examples', () => checkWithExamples(32), () => checkWithExamples(3)],
      ],
      'steps to search one function for ties': [
        [
          'split the function',
          () => ambiguities(withMethodsOnTraits(400)),
          () => ambiguities(withMethodsOnTraits(10)).length > 0,
        ],
      ],
    },
    Object.keys(PAST_LIMIT),
  );
});
