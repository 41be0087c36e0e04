import { describe, expect, test } from "vitest";
import { openService, until } from "../../../test/service.ts";
import { newShop, openShopBackend, SHOP } from "../../../test/shop.ts";

const service = await openService();
const backend = await openShopBackend();
const admin = await newShop(service, backend);
const developer = await admin.as("developer");

/** Gives the names of the calls that were let through. */
const PROBE = `export default async () => {
  const calls = { get: () => orders.get("1"), add: () => orders.add({ sku: "a" }), refund: () => orders.refund("1") };
  const passed = [];
  for (const name in calls) try { await calls[name](); passed.push(name); } catch (e) { if (!(e instanceof CapabilityDeniedError)) throw e; }
  return passed.join();
}`;
const deploy = (name, capabilities, more) =>
  developer.deploy(name, PROBE, { app: "shop", manifest: { capabilities }, ...more });
const probe = (script, more) => developer.run({ script, ...more });

test("a script is denied until an admin approves, and again after a revocation", async () => {
  const source = 'export default () => orders.get("7")';
  const { grants } = await developer.deploy("story", source, {
    app: "shop",
    manifest: { capabilities: ["read:orders"] },
  });
  expect(grants).toMatchObject([
    {
      status: "pending",
      risk: "high",
      is_new: true,
      unlocks: expect.arrayContaining([{ kind: "binding", name: "orders.get" }]),
    },
  ]);
  const path = `/grants/${grants[0].id}`;
  const denied = await developer.execute({ script: "story" });
  expect(denied.error).toMatchObject({
    code: "capability_denied",
    line: 1,
    message: expect.stringMatching(`read:orders.*${path}/approve`),
  });
  expect(backend.callsOf(denied.id)).toEqual([]);
  expect((await admin.send("POST", `${path}/revoke`)).status).toBe(409);
  expect(await admin.post(`${path}/approve`, { note: "Fine" })).toMatchObject({ status: "approved", note: "Fine" });
  expect(await probe("story")).toBe("7");
  await admin.post(`${path}/revoke`);
  expect((await developer.execute({ script: "story" })).error.message).toMatch(/revoked/);
  const { data } = await admin.get("/audit?script=story");
  expect(data.map(({ action }) => action).reverse()).toEqual([
    "grant.requested",
    "script.deployed",
    "call.denied",
    "grant.approved",
    "call.allowed",
    "grant.revoked",
    "call.denied",
  ]);
});

test.each([
  ["read:orders", "get"],
  ["orders.refunds", "refund"],
  ["write:orders", "get,add,refund"],
])("%s lets through %s", async (capability, passed) => {
  const name = capability.replace(":", "-");
  await admin.install(name, PROBE, { capabilities: [capability] });
  expect(await probe(name)).toBe(passed);
  expect(await admin.run({ app: "shop", code: PROBE, capabilities: [capability] })).toBe(passed);
});

describe("nothing widens a script's rights:", () => {
  test("not a request, which can only narrow them", async () => {
    await admin.install("narrow", PROBE, { capabilities: ["read:orders", "orders.refunds"] });
    expect(await admin.run({ script: "narrow", capabilities: ["orders"] })).toBe("get,refund");
    expect(await probe("narrow", { capabilities: ["read:orders"] })).toBe("get");
    expect(await probe("narrow", { capabilities: [] })).toBe("");
    expect(await probe("narrow", { bindings: { "orders.add": 1 } })).toBe("get,refund");
  });

  test("not a new version, which waits for its grants and holds only what it asks for", async () => {
    await admin.install("grows", PROBE, { capabilities: ["read:orders"] });
    const { released, grants } = await deploy("grows", ["read:orders", "orders"]);
    expect([released, ...grants.map(({ status, is_new }) => [status, is_new])]).toEqual([
      false,
      ["approved", false],
      ["pending", true],
    ]);
    expect((await developer.put("/scripts/grows/release", { version: 2 })).warnings).toMatchObject([
      { message: expect.stringContaining("pending") },
    ]);
    expect(await probe("grows")).toBe("get");
    await admin.post(`/grants/${grants[1].id}/deny`);
    expect((await deploy("grows", ["orders"])).grants).toMatchObject([{ id: grants[1].id, status: "denied" }]);
    expect(await probe("grows")).toBe("");
  });

  test("not another app, nor a new script of the same name", async () => {
    await admin.put("/manifests/outlet", SHOP);
    await admin.put("/manifests/outlet/endpoint", { url: backend.url });
    const { grants } = await admin.install("moves", PROBE, { capabilities: ["orders"] });
    await deploy("moves", ["orders"], { app: "outlet", release: true });
    expect(await probe("moves")).toBe("");
    await developer.delete("/scripts/moves");
    await deploy("moves", ["orders"]);
    expect([await probe("moves"), (await admin.send("GET", `/grants/${grants[0].id}`)).status]).toEqual(["", 404]);
  });
});

test("a pinned grant holds for its version alone", async () => {
  const { grants } = await deploy("pinned", ["read:orders"]);
  expect((await admin.send("POST", `/grants/${grants[0].id}/approve`, { pin_version: 2 })).status).toBe(422);
  await admin.post(`/grants/${grants[0].id}/approve`, { pin_version: 1 });
  expect(await deploy("pinned", ["read:orders"])).toMatchObject({ released: false, grants: [{ status: "pending" }] });
  expect([await probe("pinned"), await probe("pinned", { version: 2 })]).toEqual(["get", ""]);
});

test("a grant expires by itself, and the next version asks again", async () => {
  const { grants } = await deploy("brief", ["read:orders"]);
  const approve = (ms) =>
    admin.send("POST", `/grants/${grants[0].id}/approve`, { expires_at: new Date(Date.now() + ms) });
  expect((await approve(-1_000)).status).toBe(422);
  expect(
    (await admin.send("POST", `/grants/${grants[0].id}/approve`, { expires_at: "9999-12-31T23:59:59-01:00" })).status,
  ).toBe(422);
  const endless = { expires_at: `2999-01-31T12:00:00.${"0".repeat(5e6)}Z` };
  expect((await admin.send("POST", `/grants/${grants[0].id}/approve`, endless)).text).toContain("must be a time");
  await approve(600_000);
  expect(await probe("brief")).toBe("get");
  await until(async () => (await approve(500)).status === 200);
  await until(async () => (await probe("brief")) === "");
  expect((await admin.get("/grants?script=brief&status=expired")).data).toHaveLength(1);
  expect((await deploy("brief", ["read:orders"])).grants).toMatchObject([{ status: "pending" }]);
});

test("a revocation and a release hold at once in a second process", async () => {
  const second = await service.cluster.start();
  const there = developer.at(second.url);
  const { grants } = await admin.install("far", PROBE, { capabilities: ["read:orders"] });
  await deploy("far", ["read:orders"]);
  for (let round = 0; round < 6; round++) {
    await admin.post(`/grants/${grants[0].id}/${round % 2 ? "revoke" : "approve"}`);
    expect(await there.run({ script: "far" })).toBe(round % 2 ? "" : "get");
    await admin.put("/scripts/far/release", { version: 1 + (round % 2) });
    expect((await there.execute({ script: "far" })).version).toBe(1 + (round % 2));
  }
  await second.stop("SIGTERM");
});

describe("what waits in the queue", () => {
  /** A tenant whose one place is taken until `free` is called. */
  async function blocked(prepare) {
    const tenant = await newShop(service, backend, SHOP, { max_concurrency: 1 });
    const prepared = await prepare(tenant);
    const { id } = await tenant.execute({
      app: "shop",
      code: "later(0, -1)",
      async: true,
      limits: { timeout_ms: 50_000 },
    });
    await until(() => backend.callsOf(id).length > 0);
    return { tenant, prepared, free: () => tenant.post(`/executions/${id}/cancel`) };
  }

  test("runs under the grants and the release of its start", async () => {
    const { tenant, prepared, free } = await blocked(async (tenant) => {
      await tenant.install("s", PROBE, { capabilities: ["orders"] });
      return tenant.install("s", PROBE, { capabilities: ["orders"] });
    });
    const { id } = await tenant.execute({ script: "s", async: true });
    await tenant.post(`/grants/${prepared.grants[0].id}/revoke`);
    await tenant.post("/scripts/s/rollback");
    await free();
    expect(await tenant.finished(id)).toMatchObject({ version: 1, value: "" });
  });

  test("does not bring a gated event to a version that has left the app", async () => {
    const listener = 'events.on("order.flagged", (secret) => secret)';
    const { tenant, free } = await blocked(async (tenant) => {
      await tenant.install("s", listener);
      await tenant.deploy("s", listener, { release: false });
    });
    const firing = tenant.post("/manifests/shop/events/order.flagged", { args: ["private"] });
    await until(async () => (await tenant.get("/executions?status=queued")).data.length > 0);
    await tenant.put("/scripts/s/release", { version: 2 });
    await free();
    expect((await firing).results).toMatchObject([{ status: "failed", value: null }]);
  });
});
