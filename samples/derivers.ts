// Two derivers written with the hook that Eq and Hash use.
import { ClassOf, derive, field, fieldsOf, hasTrait, implement } from 'binary-traits';
import { required, Self, trait, type SelfClass } from 'binary-traits';
import { Eq, Show } from 'binary-traits/std';

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** An instance's own properties, and what `@field` brings in, less what it leaves out. */
function entriesOf(instance: object): [string, unknown][] {
  const entries = new Map(Object.entries(instance));
  // Asking of the instance's own class covers subclasses that inherit the derived function.
  for (const { key, skip, get } of fieldsOf(Object.getPrototypeOf(instance).constructor)) {
    if (skip) entries.delete(String(key));
    else entries.set(String(key), get(instance));
  }
  return [...entries];
}

@trait({
  purpose: 'Becomes plain JSON data',
  derive: () => ({
    toJson: (self) => Object.fromEntries(entriesOf(self).map(([key, held]) => [key, encode(held)])),
  }),
})
abstract class ToJson {
  @required static toJson: (self: Self) => Json;
}

function encode(value: unknown): Json {
  if (hasTrait(value, ToJson)) return ToJson.toJson(value);
  if (value === undefined || value === null) return null;
  // Anything else is a missing-trait error, which names the type.
  return /string|number|boolean/.test(typeof value) ? (value as Json) : ToJson.toJson(value);
}

implement(ToJson, Array, { toJson: (items) => items.map(encode) });
implement(ToJson, Date, { toJson: (date) => date.toISOString() });

type Maker<C> = C extends new (...args: infer Args) => infer Made ? (...args: Args) => Made : never;

@trait({
  purpose: 'Is one case of a family, built by a plain function',
  derive(type) {
    const make = (...args: unknown[]): object => Object.freeze(Reflect.construct(type, args));
    return { makerOf: () => make };
  },
})
abstract class Variant {
  @required({ args: [ClassOf(Self)] })
  static makerOf: (type: SelfClass) => (...args: never[]) => object;
}

/** A constructor function for each variant, under the name that it is listed by. */
function makersOf<Family extends Record<string, SelfClass>>(family: Family) {
  const makers = Object.entries(family).map(([name, type]) => [name, Variant.makerOf(type)]);
  return Object.fromEntries(makers) as { [Name in keyof Family]: Maker<Family[Name]> };
}

@derive(ToJson, Eq, Show)
abstract class Payment {
  abstract readonly method: string;
}

@derive(Variant)
class Cash extends Payment {
  readonly method = 'cash';
}

@derive(Variant)
class Card extends Payment {
  readonly method = 'card';
  @field({ skip: true }) readonly number: string;

  constructor(number: string) {
    super();
    this.number = number;
  }

  @field get lastDigits(): string {
    return this.number.slice(-4);
  }
}

@derive(Variant)
class Split extends Payment {
  readonly method = 'split';

  constructor(
    readonly due: Date,
    readonly parts: readonly Payment[],
  ) {
    super();
  }
}

const { cash, card, split } = makersOf({ cash: Cash, card: Card, split: Split });

const payment = split(new Date('2030-01-02'), [cash(), card('4000000000001234')]);
console.log(JSON.stringify(ToJson.toJson(payment)));
console.log(['1111', '2222'].map(card).map(Show.show).join('\n'));
console.log(Eq.equals(cash(), cash()), Eq.equals(cash(), card('1111')));
