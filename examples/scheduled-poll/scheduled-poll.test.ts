import { expect, onTestFinished, test } from "vitest";
import { deployExample } from "../../test/example.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { sharedService, until } from "../../test/service.ts";

const TOKEN = "the-token-of-the-shop";
const admin = await (await sharedService()).newTenant();

test("each order is queued once, also after a poll that failed", async () => {
  const orders = [{ number: 1 }, { number: 2 }, { number: 3 }];
  const shop = await startBackend((_, response, { url, headers }) => {
    if (shop.requests.length === 1 || headers.authorization !== `Bearer ${TOKEN}`) response.writeHead(503).end();
    else return orders.slice(Number(url.split("=")[1])).slice(0, 2);
  });
  onTestFinished(shop.close);
  await admin.put("/secrets/shop", { value: TOKEN, urls: [`${shop.url}/*`] });
  await deployExample(admin, "scheduled-poll", (text) => text.replaceAll("https://api.example.com", shop.url));
  await admin.put("/schedules/orders", { script: "scheduled-poll", cron: "* * * * * *", overlap: "skip" });

  await until(() => shop.requests.some(({ url }) => url === "/orders?after=3"));
  expect((await admin.get("/queues/orders/messages")).data.map(({ body }) => body).reverse()).toEqual(orders);
  const polls = (await admin.get("/executions?metadata[schedule]=orders")).data.reverse();
  expect(polls.slice(0, 3)).toMatchObject([{ status: "failed" }, { value: { found: 2 } }, { value: { found: 1 } }]);
});
