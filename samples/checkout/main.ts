// A shop's checkout, over any repository and any payment provider. Run: npx tsx samples/checkout/main.ts
import { checkAsync } from 'binary-traits';
import { GiftCard, InMemory, Invoice } from './adapters';
import { Checkout, type Order } from './checkout';

async function main(): Promise<void> {
  const orders = new InMemory<Order>();
  await orders.save({ id: 'tea', cents: 450, status: 'open' });
  await orders.save({ id: 'kettle', cents: 3900, status: 'open' });

  const card = new GiftCard(1000);
  const [byCard, byInvoice] = [card, new Invoice()].map(
    (payments) => new Checkout(orders, payments),
  );
  console.log('tea by card:', await byCard.pay('tea'));
  console.log('kettle by card:', await byCard.pay('kettle'));
  console.log('kettle by invoice:', await byInvoice.pay('kettle'));
  console.log('cancelled:', await byCard.cancel('tea'), 'and', await byInvoice.cancel('kettle'));

  console.log(`\n${card.trail.join('\n')}\n\n${await checkAsync(GiftCard)}`);
}

void main();
