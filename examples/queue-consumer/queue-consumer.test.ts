import { expect, test } from "vitest";
import { follow } from "../../test/event-stream.ts";
import { deployExample } from "../../test/example.ts";
import { sharedService, until } from "../../test/service.ts";

const admin = await (await sharedService()).newTenant();
await deployExample(admin, "queue-consumer");
await admin.put("/queues/orders", { consumer: "queue-consumer", max_attempts: 3, backoff_ms: 0 });

test("an order becomes an invoice, which is announced", async () => {
  const stream = await follow(admin, "invoice.ready");
  await admin.post("/queues/orders/push", { body: { id: "A-17", items: [{ cents: 250, quantity: 4 }] } });
  expect(await stream.values(1)).toEqual([{ order: "A-17", cents: 1_000 }]);
  expect((await admin.get("/scripts/queue-consumer/kv/invoices/A-17")).value).toEqual({ cents: 1_000 });
});

test("an order with no items becomes a dead letter, whose run says why", async () => {
  await admin.post("/queues/orders/push", { body: { id: "A-18" } });
  const dead = await until(async () => (await admin.get("/queues/orders/messages?status=dead")).data[0]);
  expect(dead).toMatchObject({ body: { id: "A-18" }, attempts: 3 });
  expect((await admin.finished(dead.execution_id)).error.message).toContain("items");
});
