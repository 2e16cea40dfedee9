// What the shop needs of its storage and of a payment provider, with the behaviour that all share.
import { law, trait } from 'binary-traits';

export interface Entity {
  readonly id: string;
}

@trait({ abstractMembers: ['all', 'save'], purpose: 'Keeps entities of one kind' })
export abstract class Repository<T extends Entity> {
  abstract all(): Promise<readonly T[]>;
  abstract save(entity: T): Promise<void>;

  async find(id: string): Promise<T | undefined> {
    return (await this.all()).find((entity) => entity.id === id);
  }

  async get(id: string): Promise<T> {
    const entity = await this.find(id);
    if (!entity) throw new Error(`there is no ${id}`);
    return entity;
  }
}

export type Charge = { readonly reference: string } | { readonly declined: string };

@trait({ abstractMembers: ['charge'], purpose: 'Takes money from a customer' })
export abstract class PaymentProvider {
  /** Charges once for each `key`, however often it is asked. It throws if it cannot be reached. */
  abstract charge(cents: number, key: string): Promise<Charge>;

  async chargeWithRetries(cents: number, key: string, retries = 2): Promise<Charge> {
    try {
      return await this.charge(cents, key);
    } catch (error) {
      if (retries === 0) throw error;
      return this.chargeWithRetries(cents, key, retries - 1);
    }
  }

  @law static async chargesOnce(provider: PaymentProvider): Promise<boolean> {
    const charges = [await provider.charge(100, 'law'), await provider.charge(100, 'law')];
    return JSON.stringify(charges[0]) === JSON.stringify(charges[1]);
  }
}

@trait({ abstractMembers: ['refund'], purpose: 'Can also pay money back' })
export abstract class Refunds extends PaymentProvider {
  abstract refund(reference: string): Promise<void>;
}

@trait({ purpose: 'Keeps a trail of what it did' })
export abstract class Audited {
  readonly trail: string[] = [];

  protected audit(event: string): void {
    this.trail.push(`${this.constructor.name} ${event}`);
  }
}
