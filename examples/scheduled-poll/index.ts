import { kv, queue, secret } from "scriptyard";

interface Order {
  /** Rises with each new order. */
  number: number;
}

export default async function poll() {
  const after = (await kv.get<number>("after")) ?? 0;
  const response = await fetch(`https://api.example.com/orders?after=${after}`, {
    headers: { authorization: `Bearer ${secret("shop")}` },
  });
  if (!response.ok) throw new Error(`The shop answered with HTTP ${response.status}.`);

  const orders = (await response.json()) as Order[];
  for (const order of orders) {
    // In this order, a run that is cut short repeats one order at worst, and loses none.
    await queue.push("orders", order);
    await kv.set("after", order.number);
  }
  return { found: orders.length };
}
