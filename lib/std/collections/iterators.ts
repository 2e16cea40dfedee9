import { wrongReceiver } from '../errors';
import type { Slot } from './slots';

const ITERATOR_PROTOTYPE: object = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

/** A generator would not do: it has `return`, so that leaving a loop would end it for good. */
class SlotIterator<K, V, Item> {
  readonly #slots: Iterator<Slot<K, V>>;
  readonly #itemOf: (slot: Slot<K, V>) => Item;

  constructor(slots: Iterable<Slot<K, V>>, itemOf: (slot: Slot<K, V>) => Item) {
    this.#slots = slots[Symbol.iterator]();
    this.#itemOf = itemOf;
  }

  next(): IteratorResult<Item, undefined> {
    if (!(#slots in Object(this))) throw wrongReceiver('an iterator');
    const step = this.#slots.next();
    return step.done ? step : { value: this.#itemOf(step.value), done: false };
  }
}
Object.setPrototypeOf(SlotIterator.prototype, ITERATOR_PROTOTYPE);

/** The engine's iterator helpers, where it has them, are inherited. */
export function iterate<K, V, Item>(
  slots: Iterable<Slot<K, V>>,
  itemOf: (slot: Slot<K, V>) => Item,
): MapIterator<Item> & SetIterator<Item> {
  return new SlotIterator(slots, itemOf) as unknown as MapIterator<Item> & SetIterator<Item>;
}
