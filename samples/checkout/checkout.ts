import { PaymentProvider, Refunds, Repository } from './traits';

export interface Order {
  readonly id: string;
  readonly cents: number;
  readonly status: 'open' | 'paid' | 'refunded' | 'to refund by hand';
  readonly reference?: string;
}

/** The traits are its parameters' types, so the compiler holds every caller to them. */
export class Checkout {
  constructor(
    private readonly orders: Repository<Order>,
    private readonly payments: PaymentProvider,
  ) {}

  async pay(id: string): Promise<string> {
    const order = await this.orders.get(id);
    const charge = await this.payments.chargeWithRetries(order.cents, id);
    if ('declined' in charge) return `declined: ${charge.declined}`;
    await this.orders.save({ ...order, status: 'paid', reference: charge.reference });
    return 'paid';
  }

  async cancel(id: string): Promise<Order['status']> {
    const order = await this.orders.get(id);
    if (order.status !== 'paid') return order.status;
    // Unlike an interface, a trait can be asked about at run time.
    if (this.payments instanceof Refunds) await this.payments.refund(order.reference!);
    const status = this.payments instanceof Refunds ? 'refunded' : 'to refund by hand';
    await this.orders.save({ ...order, status });
    return status;
  }
}
