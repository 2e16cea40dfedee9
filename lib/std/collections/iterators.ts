import { wrongReceiver } from '../../errors/std';
import { keyIn, valueIn, type HashTable } from './hash-table';

const ITERATOR_PROTOTYPE: object = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

/** A generator would not do: it has `return`, so that leaving a loop would end it for good. */
class TableIterator<K, V, Item> {
  readonly #entries: ReturnType<HashTable<K, V>['entries']['entries']>;
  readonly #itemOf: (key: K, value: V) => Item;

  constructor({ entries }: HashTable<K, V>, itemOf: (key: K, value: V) => Item) {
    this.#entries = entries.entries();
    this.#itemOf = itemOf;
  }

  next(): IteratorResult<Item, undefined> {
    if (!(#entries in Object(this))) throw wrongReceiver('an iterator');
    const step = this.#entries.next();
    if (step.done) return step;
    const [held, value] = step.value;
    return { value: this.#itemOf(keyIn(held), valueIn(held, value)), done: false };
  }
}
Object.setPrototypeOf(TableIterator.prototype, ITERATOR_PROTOTYPE);

/** The engine's iterator helpers, where it has them, are inherited. */
export function iterate<K, V, Item>(
  table: HashTable<K, V>,
  itemOf: (key: K, value: V) => Item,
): MapIterator<Item> & SetIterator<Item> {
  return new TableIterator(table, itemOf) as unknown as MapIterator<Item> & SetIterator<Item>;
}
