import { assign, examples, mixin } from 'binary-traits';
import { EventEmitter } from 'node:events';
import { Audited, PaymentProvider, Refunds, Repository } from './traits';
import type { Charge, Entity } from './traits';

// A generic class cannot pass its `T` to `mixin`, so it takes the decorator and an interface.
/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type */
export interface InMemory<T extends Entity> extends Repository<T> {}

@assign(Repository)
export class InMemory<T extends Entity> {
  private readonly rows = new Map<string, T>();

  async all(): Promise<T[]> {
    return [...this.rows.values()];
  }

  async save(entity: T): Promise<void> {
    this.rows.set(entity.id, entity);
  }

  /** Faster than the trait's, and the trait's `get` uses it. */
  async find(id: string): Promise<T | undefined> {
    return this.rows.get(id);
  }
}

@examples(() => [new GiftCard(500)])
export class GiftCard extends mixin(EventEmitter, Refunds, Audited) {
  private readonly charged = new Map<string, number>();

  constructor(public balance: number) {
    super();
  }

  async charge(cents: number, key: string): Promise<Charge> {
    if (this.charged.has(key)) return { reference: key };
    if (cents > this.balance) return { declined: `only ${this.balance} cents are left` };
    this.charged.set(key, cents);
    this.adjust(-cents, key);
    return { reference: key };
  }

  async refund(reference: string): Promise<void> {
    this.adjust(this.charged.get(reference) ?? 0, reference);
    this.charged.delete(reference);
  }

  private adjust(cents: number, reference: string): void {
    this.balance += cents;
    this.audit(`${cents < 0 ? 'paid' : 'got back'} ${Math.abs(cents)} for ${reference}`);
    this.emit('balance', this.balance);
  }
}

@examples(() => [new Invoice()])
export class Invoice extends PaymentProvider {
  async charge(_cents: number, key: string): Promise<Charge> {
    return { reference: `invoice-${key}` };
  }
}
