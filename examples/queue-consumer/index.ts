import { kv, publish } from "scriptyard";

interface Order {
  id: string;
  items: { cents: number; quantity: number }[];
}

/** A message can come twice, so each step is safe to repeat. Whatever this throws brings the message back. */
export default async function invoice({ id, items }: Order) {
  const cents = items.reduce((sum, item) => sum + item.cents * item.quantity, 0);
  await kv.set(`invoices/${id}`, { cents });
  await publish("invoice.ready", { order: id, cents });
  return cents;
}
