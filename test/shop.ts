// A small app for tests to deploy scripts under.

import { afterAll } from "vitest";
import { startBackend } from "./servers/backend.ts";

const described = (members) =>
  Object.fromEntries(
    Object.entries(members).map(([name, member]) => [name, { description: `The ${name}.`, ...member }]),
  );
const text = (name) => ({ name, type: "string" });

export const SHOP = {
  xript: "0.7",
  name: "shop",
  capabilities: described({ orders: { risk: "high" }, "orders.refunds": {}, ui: {}, carts: {} }),
  types: described({ Line: { fields: { sku: { type: "string" }, note: { type: "string", optional: true } } } }),
  bindings: described({
    echo: { params: [{ name: "value", type: "any" }] },
    later: {
      params: [
        { name: "value", type: "any" },
        { name: "ms", type: "number", default: 0 },
      ],
      async: true,
    },
    orders: {
      members: described({
        get: { params: [text("id")], capability: "read:orders" },
        add: {
          params: [
            { name: "line", type: "Line" },
            { name: "count", type: "number", default: 1 },
          ],
          capability: "orders",
        },
        refund: { params: [text("id")], capability: "orders.refunds", async: true },
      }),
    },
  }),
  hooks: described({
    checkout: {},
    save: { phases: ["pre", "post"] },
    refunded: { capability: "orders" },
    hurried: { limits: { timeout_ms: 1_000 } },
  }),
  events: [
    { id: "order.paid", description: "Paid." },
    { id: "order.flagged", description: "Flagged.", capability: "read:orders" },
  ],
  slots: [
    { id: "side", accepts: ["text/html"], multiple: true },
    { id: "banner", accepts: ["text/html"], capability: "ui" },
  ],
};

/** Each binding answers with its first argument: `later` after that many milliseconds, or never if they are negative. */
export async function openShopBackend() {
  const backend = await startBackend(({ binding, args: [value, ms] }) => {
    if (binding !== "later") return { value };
    return new Promise((resolve) => ms >= 0 && setTimeout(resolve, ms, { value }));
  });
  afterAll(() => backend.close());
  return backend;
}

/** The admin of a new tenant that has the app as "shop". */
export async function newShop(service, backend, manifest = SHOP, limits = undefined) {
  const admin = await service.newTenant(limits);
  await admin.put("/manifests/shop", manifest);
  if (backend) await admin.put("/manifests/shop/endpoint", { url: backend.url });
  return Object.assign(admin, {
    /** Deploys under the app, with all that it asks for approved. */
    async install(name, source, manifest, more) {
      const version = await admin.deploy(name, source, { app: "shop", manifest, ...more });
      for (const { id, status } of version.grants) if (status === "pending") await admin.post(`/grants/${id}/approve`);
      return version;
    },
  });
}

/** An answer's status and error, for `toMatchObject`. */
export async function refusalOf(answer) {
  const { status, body } = await answer;
  return { status, ...body?.error };
}
