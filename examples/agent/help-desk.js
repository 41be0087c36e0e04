// A backend with two bindings. Each refund needs a person's approval.

import { once } from "node:events";
import { createServer } from "node:http";
import { createBindingHandler } from "scriptyard/sdk";
import { yard } from "../shop/connect.js";

const manifest = {
  xript: "0.7",
  name: "help-desk",
  capabilities: {
    orders: { description: "Read orders" },
    refunds: { description: "Pay money back", risk: "high", approval: "each_call" },
  },
  types: {
    Order: {
      description: "One purchase",
      fields: { id: { type: "string" }, cents: { type: "number" }, damaged: { type: "boolean" } },
    },
  },
  bindings: {
    orders: {
      description: "The shop's orders",
      members: {
        list: { description: "Lists the orders", async: true, capability: "read:orders", returns: { array: "Order" } },
        refund: {
          description: "Refunds an order",
          async: true,
          capability: "refunds",
          params: [
            { name: "id", type: "string" },
            { name: "cents", type: "number" },
          ],
          returns: "string",
        },
      },
    },
  },
};

const orders = {
  list: () => [
    { id: "A-1", cents: 4_000, damaged: false },
    { id: "A-2", cents: 2_500, damaged: true },
  ],
  refund: (id, cents) => `Refunded ${cents} cents for ${id}`,
};

/** Listens on loopback, and tells Scriptyard what it offers and where. */
export async function startHelpDesk() {
  const { secret } = await yard.request("GET", "/signing-secret");
  const server = createServer(createBindingHandler({ manifest, secret, bindings: { orders } }).node);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const [params, url] = [{ name: manifest.name }, `http://127.0.0.1:${server.address().port}`];
  await yard.request("PUT", "/manifests/{name}", { params, body: manifest });
  await yard.request("PUT", "/manifests/{name}/endpoint", { params, body: { url } });
  return server;
}
