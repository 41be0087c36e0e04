import { blobs, execution, secret, sleep } from "scriptyard";

interface Page {
  orders: { number: number; customer: string; note: string; cents: number }[];
  next: string | null;
}

/** A spreadsheet would run a cell that starts like a formula, so such a cell gets an apostrophe. */
const cell = (text: string): string => `"${text.replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`;

export default async function exportOrders() {
  const key = `orders-${execution.id}.csv`;
  await blobs.put(key, "number,customer,note,cents\r\n", { type: "text/csv", ttl: 7 * 86_400 });

  let count = 0;
  for (let cursor: string | null = ""; cursor !== null; ) {
    const response = await fetch(`https://api.example.com/orders?cursor=${encodeURIComponent(cursor)}`, {
      headers: { authorization: `Bearer ${secret("shop")}` },
    });
    if (!response.ok) throw new Error(`The shop answered with HTTP ${response.status}.`);
    const { orders, next } = (await response.json()) as Page;
    const rows = orders.map(
      ({ number, customer, note, cents }) => `${number},${cell(customer)},${cell(note)},${cents}\r\n`,
    );
    await blobs.append(key, rows.join(""));
    count += orders.length;
    cursor = next;
    // This spares the shop. The run is parked meanwhile, and wakes with fresh limits.
    if (cursor !== null) await sleep("1s");
  }

  const file = await blobs.get(key);
  const upload = await fetch(`https://api.example.com/exports/${key}`, {
    method: "PUT",
    // With this header, the upload is sent again if a crash interrupts it.
    headers: { authorization: `Bearer ${secret("shop")}`, "content-type": "text/csv", "idempotency-key": key },
    body: file?.body ?? null,
  });
  if (!upload.ok) throw new Error(`The upload was answered with HTTP ${upload.status}.`);
  return { count, url: await blobs.url(key, { ttl: 86_400 }) };
}
