// Run: node --import tsx --test samples/checkout/checkout.test.ts
import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { reify } from 'binary-traits';
import { Checkout, type Order } from './checkout';
import { PaymentProvider, Refunds, Repository, type Charge } from './traits';

const TEA: Order = { id: 'tea', cents: 450, status: 'open' };

/** A mock gives only the abstract members. The trait's own methods are the real ones. */
function ordersWith(order: Order, save: (order: Order) => Promise<void>): Repository<Order> {
  return reify(Repository<Order>, { all: async () => [order], save });
}

test('a charge that times out is tried again, with the same key', async () => {
  const save = mock.fn<(order: Order) => Promise<void>>();
  const charge = mock.fn(async (_cents: number, key: string): Promise<Charge> => ({
    reference: key,
  }));
  charge.mock.mockImplementationOnce(() => Promise.reject(new Error('timed out')));

  await new Checkout(ordersWith(TEA, save), reify(PaymentProvider, { charge })).pay('tea');

  assert.deepEqual(
    charge.mock.calls.map((call) => call.arguments),
    [
      [450, 'tea'],
      [450, 'tea'],
    ],
  );
  assert.equal(save.mock.calls[0].arguments[0].status, 'paid');
});

test('only a provider that has Refunds is asked to pay back', async () => {
  const orders = ordersWith({ ...TEA, status: 'paid', reference: 'r1' }, async () => {});
  const charge = async (): Promise<Charge> => ({ declined: 'unused' });
  const refund = mock.fn<(reference: string) => Promise<void>>();

  assert.equal(
    await new Checkout(orders, reify(Refunds, { charge, refund })).cancel('tea'),
    'refunded',
  );
  assert.equal(
    await new Checkout(orders, reify(PaymentProvider, { charge })).cancel('tea'),
    'to refund by hand',
  );
  assert.deepEqual(
    refund.mock.calls.map((call) => call.arguments),
    [['r1']],
  );
});
