export const SHOP = {
  xript: "0.7",
  name: "shop",
  capabilities: {
    orders: { description: "See and change orders.", risk: "medium" },
    refunds: { description: "Send money back to a customer.", risk: "high" },
  },
  bindings: {
    orders: {
      description: "The shop's orders.",
      members: {
        get: {
          description: "Finds an order.",
          params: [{ name: "id", type: "string" }],
          returns: "any",
          capability: "read:orders",
        },
        refund: { description: "Refunds an order.", params: [{ name: "id", type: "string" }], capability: "refunds" },
      },
    },
  },
};

const source = (more) => `import { kv, metric } from "scriptyard";

export default async function ({ id, note }) {
  const order = orders.get(id);
  console.log("Checking", note);
  await kv.set(note, order);
  metric("total", order.total, { note });
  if (id === "lost") throw new Error(note);${more}
  return { total: order.total, note };
}
`;

/** A new tenant whose app is served by `backend`. */
export async function newShop(service, backend) {
  const admin = await service.newTenant();
  await admin.put("/manifests/shop", SHOP);
  await admin.put("/manifests/shop/endpoint", { url: backend.url });
  return admin;
}

/** Gives every view something to show, with `note` wherever a tenant may write freely. Gives the views' paths. */
export async function stock(admin, note) {
  const config = {
    greeting: { type: "string", label: note, description: note, defaultValue: note },
    percent: { type: "number", label: "Percent", defaultValue: 10 },
    notify: { type: "checkbox", label: "Notify" },
    size: {
      type: "select",
      label: "Size",
      options: [
        { value: 1, label: note },
        { value: 2, label: "Large" },
      ],
    },
    rules: { type: "json", label: "Rules" },
  };
  const capabilities = ["read:orders", "platform.kv", "platform.http"];
  await admin.deploy("returns", source(""), { app: "shop", manifest: { capabilities, config } });
  await admin.approveAll("returns");
  const run = (id) => admin.execute({ script: "returns", input: { id, note }, metadata: { note } });
  const [good, bad] = [await run("1001"), await run("lost")];
  const manifest = {
    capabilities: [...capabilities, "refunds"],
    config,
    permissions: { allowed_urls: ["https://example.com/*"] },
  };
  const { grants } = await admin.deploy("returns", source(`\n  orders.refund(id); // ${note}`), {
    app: "shop",
    manifest,
  });
  await admin.post("/keys", { name: note, role: "runner" });
  await admin.put("/secrets/carrier", { value: "example-token", urls: ["https://example.com/*"] });
  await admin.put("/schedules/yearly", { script: "returns", cron: "0 9 1 1 *", input: { note } });
  await admin.put("/libraries/@shop/tax", { version: note, source: `export default ${JSON.stringify(note)};` });
  await admin.put("/databases/reports", { url: "postgres://reader@127.0.0.1:1/shop" });
  await admin.put("/alerts/team", { url: "http://127.0.0.1:1/alerts", on: ["canary.withdrawn", "schedule.skipped"] });
  await admin.put("/queues/parcels", { max_attempts: 1 });
  const { id } = await admin.post("/queues/parcels/push", { body: note });
  await admin.post("/queues/parcels/pull");
  await admin.post("/queues/parcels/nack", { id });
  await fetch(`${(await admin.put("/scripts/returns/url")).url}/orders?from=web`);
  return [
    ...[
      "overview",
      "playground",
      "executions",
      "executions?view=failures",
      `executions/${good.id}`,
      `executions/${bad.id}`,
      "scripts",
    ],
    ...["versions", "versions/2?from=1", "grants", "config", "schedules", "storage", "metrics", "url"].map(
      (tab) => `scripts/returns/${tab}`,
    ),
    ...["approvals", `approvals/${grants.find(({ capability }) => capability === "refunds").id}`],
    ...["queues", "queues/parcels", "libraries", "libraries/%40shop%2Ftax", "databases", "alerts"],
    ...["manifests", "manifests/shop", "secrets", "keys", "settings", "audit"],
  ].map((path) => `/console/${path}`);
}
