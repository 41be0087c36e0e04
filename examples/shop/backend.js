// The shop's web server. It calls scripts, and scripts call it back at /scriptyard.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createBindingHandler } from "scriptyard/sdk";
import { yard } from "./connect.js";
import { orderPage } from "./page.js";
import { getOrder, orders, stockLevel, Voucher } from "./shop.js";

function readManifest() {
  try {
    // TextDecoder drops the byte-order mark that some editors add.
    return JSON.parse(new TextDecoder().decode(readFileSync(new URL("app-manifest.json", import.meta.url))));
  } catch (error) {
    throw new Error(`app-manifest.json must be JSON, saved as UTF-8: ${error.message}`);
  }
}

async function showOrder(order) {
  const listCents = order.lines.reduce((sum, { quantity, cents }) => sum + quantity * cents, 0);
  // The shop goes on selling, at the list price, where the script is missing or fails.
  const run = await yard.execute({ script: "discount", input: { order: order.id } }).catch(() => undefined);
  const cents = Number.isInteger(run?.value?.cents) && run.value.cents >= 0 ? run.value.cents : listCents;
  const data = { order, price: { cents, saved: listCents - cents } };
  const { fragments } = await yard.renderSlot("shop", "order.side", { data });
  return orderPage(order, cents, fragments);
}

async function checkOut(order) {
  const results = await yard.fireHook("shop", "checkout", { args: [order] });
  const verdicts = results.filter(({ status, value }) => status === "succeeded" && value).map(({ value }) => value);
  return { ok: verdicts.every(({ ok }) => ok !== false), messages: verdicts.flatMap(({ message }) => message ?? []) };
}

async function answer({ method, url }) {
  const [, id, action] = /^\/orders\/([^/]+)(\/checkout)?$/.exec(url) ?? [];
  const order = orders.find((each) => each.id === id);
  if (order && method === "GET" && !action) return [200, "text/html", await showOrder(order)];
  if (order && method === "POST" && action) return [200, "application/json", JSON.stringify(await checkOut(order))];
  return [404, "text/plain", "Try /orders/A-1\n"];
}

/** Listens on loopback, and tells Scriptyard what the shop offers and where. */
export async function startShop(port) {
  const manifest = readManifest();
  const { secret } = await yard.request("GET", "/signing-secret");
  const handler = createBindingHandler({
    manifest,
    secret,
    bindings: { orders: { get: getOrder }, stock: { level: stockLevel } },
    classes: { Voucher },
  });

  const server = createServer(async (request, response) => {
    if (request.url === "/scriptyard") return handler.node(request, response);
    const [status, type, body] = await answer(request).catch((error) => [502, "text/plain", error.message]);
    response.writeHead(status, { "content-type": `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}`;

  const params = { name: "shop" };
  await yard.request("PUT", "/manifests/{name}", { params, body: manifest });
  await yard.request("PUT", "/manifests/{name}/endpoint", { params, body: { url: `${url}/scriptyard` } });
  return { url, close: () => server.close() };
}
