import { assign, implement, Is, TraitError } from 'binary-traits';
import { is, List, OrderedMap } from 'immutable';
import './built-ins';
import { COLLECTIONS } from './collections';
import { deserialize, Serializable, serialize } from './serializer';

@assign(Is(Serializable))
class Money {
  constructor(
    readonly cents: bigint,
    readonly currency: string,
  ) {}

  @implement(Serializable) static tag(): string {
    return 'Money';
  }

  @implement(Serializable) pack(): unknown[] {
    return [this.cents, this.currency];
  }

  @implement(Serializable) static unpack([cents, currency]: unknown[]): Money {
    return new Money(BigInt(String(cents)), String(currency));
  }
}

const order = {
  placed: new Date('2030-01-02T03:04:05Z'),
  total: new Money(1999n, 'EUR'),
  notes: new Map([['gift', new Set(['wrap'])]]),
};
const stock = OrderedMap({ tea: List([3, Infinity]) });
const allowed = [Array, Number, BigInt, Date, Map, Set, Money, ...Object.values(COLLECTIONS)];

console.log(serialize(order));
console.log(deserialize(serialize(order), allowed));

console.log(`\n${serialize(stock)}`);
console.log('Comes back equal:', is(deserialize(serialize(stock), allowed), stock));

// JSON.stringify would write {} for this, and lose it without a word.
try {
  serialize({ filter: /tea/ });
} catch (error) {
  if (!(error instanceof TraitError)) throw error;
  console.log(`\n${error}`);
}
