import { describe, expect, test } from "vitest";
import { openService } from "../../../test/service.ts";
import { newShop, refusalOf, SHOP } from "../../../test/shop.ts";

const service = await openService();
const { operator } = service;
const app = (name, more) => ({ xript: "0.7", name, ...more });
const binding = (capability) => ({ description: "Does it.", capability });

describe("a manifest", () => {
  test("gets a revision for each change, and none for a repeat", async () => {
    const admin = await newShop(service);
    expect((await admin.put("/manifests/shop", JSON.stringify(SHOP, null, 2))).revision).toBe(1);
    const second = await admin.put("/manifests/shop", { ...SHOP, future: [1] });
    expect(second).toMatchObject({ revision: 2, manifest: { future: [1] }, warnings: [{ path: "future" }] });
    expect((await admin.get("/manifests/shop?revision=1")).manifest).toEqual(SHOP);
    const { data, next_cursor } = await admin.get("/manifests/shop/revisions?limit=1");
    const rest = await admin.get(`/manifests/shop/revisions?cursor=${next_cursor}`);
    expect([...data, ...rest.data].map(({ revision }) => revision)).toEqual([2, 1]);
  });

  test("is refused with all its errors, a misspelt gate among them", async () => {
    const admin = await newShop(service);
    const wrong = app("shop", {
      limits: { timeout_ms: "1" },
      bindings: { pay: { description: "Pays.", capabilty: "orders" } },
    });
    const { code, details } = await refusalOf(admin.send("PUT", "/manifests/shop", wrong));
    expect([code, ...details.map(({ path }) => path).sort()]).toEqual([
      "invalid_manifest",
      "bindings.pay.capabilty",
      "limits.timeout_ms",
    ]);
    expect((await admin.get("/manifests/shop")).revision).toBe(1);
  });

  test("extends stored ones, but not in a circle or over their bindings", async () => {
    const admin = await newShop(service);
    await admin.put("/manifests/outlet", app("outlet", { extends: "./shop.json", bindings: { clear: binding() } }));
    const body = { app: "outlet", code: "[echo(0), clear()]", bindings: { echo: 1, clear: 2 } };
    expect(await admin.run(body)).toEqual([1, 2]);
    for (const [name, more] of [
      ["shop", { extends: "outlet" }],
      ["clash", { extends: "shop", bindings: { echo: binding() } }],
      ["orphan", { extends: "absent" }],
    ])
      expect((await refusalOf(admin.send("PUT", `/manifests/${name}`, app(name, more)))).code).toBe("invalid_manifest");
  });

  test("shows and audits what an approved grant now reaches, and the next run has it", async () => {
    const admin = await newShop(service);
    await admin.install("report", "export default () => typeof wipe", { capabilities: ["orders"] });
    await admin.deploy("waiting", "export default () => 1", { app: "shop", manifest: { capabilities: ["orders"] } });
    expect(await admin.run({ script: "report" })).toBe("undefined");
    const { changes } = await admin.put("/manifests/shop", {
      ...SHOP,
      bindings: { ...SHOP.bindings, wipe: binding("orders") },
    });
    const change = { capability: "orders", added: [{ kind: "binding", name: "wipe" }], removed: [] };
    expect(changes).toMatchObject([{ script: "report", ...change }]);
    expect((await admin.get("/audit?action=grant.reach_changed")).data).toMatchObject([
      { script: "report", details: change },
    ]);
    expect(await admin.run({ script: "report" })).toBe("function");
  });

  test("has a grant's reach cut short and counted wherever many grants are shown, and whole for one", async () => {
    const admin = await newShop(service);
    const store = (bindings) => admin.put("/manifests/shop", { ...SHOP, bindings });
    const deploy = () => admin.deploy("wide", "1", { app: "shop", manifest: { capabilities: ["orders"] } });
    await store({});
    await deploy();
    await admin.approveAll("wide");
    const many = Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`b${index}`, binding("orders")]));
    const [grown] = (await store(many)).changes;
    const [audited] = (await admin.get("/audit?action=grant.reach_changed")).data;
    for (const { added, added_count } of [grown, audited.details])
      expect([added.length, added_count]).toEqual([100, 150]);

    const [listed] = (await admin.get("/grants")).data;
    const whole = await admin.get(`/grants/${listed.id}`);
    expect(whole.unlocks).toContainEqual({ kind: "binding", name: "b149" });
    for (const grant of [listed, ...(await deploy()).grants])
      expect(grant).toMatchObject({ unlocks: whole.unlocks.slice(0, 100), unlocks_count: whole.unlocks.length });
    const [{ removed, removed_count }] = (await store({})).changes;
    expect([removed.length, removed_count]).toEqual([100, 150]);
  });

  test("gives types and docs that name each binding's capability", async () => {
    const admin = await newShop(service);
    for (const kind of ["types", "docs"])
      expect(await admin.get(`/manifests/shop/${kind}`)).toMatch(/(?=.*refund\()(?=.*orders\.refunds)/s);
  });

  test("has its limits lowered to the ceiling, and the lowest that is stated applies", async () => {
    const admin = await service.newTenant({ fuel: 90_000 });
    const { warnings } = await admin.put("/manifests/tight", app("tight", { limits: { fuel: 1e9 } }));
    expect(warnings).toMatchObject([{ path: "limits.fuel" }]);
    await admin.deploy("spin", "export default () => { while (1); }", {
      app: "tight",
      manifest: { limits: { fuel: 80_000 } },
    });
    const limitOf = async (body) => (await admin.execute(body)).error.message.match(/\d[\d,]+/)[0].replace(",", "");
    expect(await limitOf({ app: "tight", code: "while (1);" })).toBe("90000");
    expect(await limitOf({ script: "spin", limits: { fuel: 85_000 } })).toBe("80000");
    expect(await limitOf({ script: "spin", limits: { fuel: 70_000 } })).toBe("70000");
  });

  test("cannot be deleted from under a released script or a canary", async () => {
    const admin = await newShop(service);
    await admin.install("user", "export default () => 1");
    expect(await refusalOf(admin.send("DELETE", "/manifests/shop"))).toMatchObject({
      status: 409,
      message: expect.stringContaining("user"),
    });
    await admin.deploy("user", "export default () => 2");
    await admin.put("/scripts/user/release", { canary: { version: 1, percent: 5 } });
    expect((await admin.send("DELETE", "/manifests/shop")).status).toBe(409);
    await admin.delete("/scripts/user");
    await admin.delete("/manifests/shop");
    expect((await admin.send("POST", "/execute", { code: "1", app: "shop" })).status).toBe(404);
  });
});

describe("the operator's manifest", () => {
  test("is every tenant's to use and extend, and none's to change", async () => {
    const admin = await service.newTenant();
    await operator.put("/manifests/common", { ...SHOP, name: "common" });
    await operator.put("/manifests/common/endpoint", { url: `${service.url}/private` });
    expect(await admin.get("/manifests/common")).toMatchObject({ shared: true, endpoint: null });
    for (const [method, path, body] of [
      ["PUT", "", SHOP],
      ["PUT", "/endpoint", { url: service.url }],
      ["DELETE", ""],
    ])
      expect((await admin.send(method, `/manifests/common${path}`, body)).status).toBe(403);
    await admin.put("/manifests/mine", app("mine", { extends: "common" }));
    expect((await admin.execute({ app: "mine", code: "echo(1)" })).error.message).toMatch(/no endpoint/);
  });

  test("reaches tenants' next runs and their audit logs when it changes", async () => {
    const admin = await service.newTenant();
    const { capabilities } = SHOP;
    await operator.put("/manifests/growing", app("growing", { capabilities }));
    await admin.deploy("s", "export default () => typeof added", {
      app: "growing",
      manifest: { capabilities: ["ui"] },
    });
    await admin.approveAll("s");
    expect(await admin.run({ script: "s" })).toBe("undefined");
    await operator.put("/manifests/growing", app("growing", { capabilities, bindings: { added: binding("ui") } }));
    expect(await admin.run({ script: "s" })).toBe("function");
    expect((await admin.get("/audit?limit=1")).data).toMatchObject([
      { actor: "operator", action: "grant.reach_changed" },
    ]);
    expect((await operator.send("DELETE", "/manifests/growing")).status).toBe(409);
  });

  test("does not displace a tenant's earlier one of that name, nor wait on its scripts", async () => {
    const admin = await service.newTenant();
    await admin.put("/manifests/twin", app("twin", { bindings: { own: binding() } }));
    await admin.deploy("s", "export default () => typeof own", { app: "twin" });
    await operator.put("/manifests/twin", app("twin"));
    expect(await admin.run({ script: "s" })).toBe("function");
    await operator.delete("/manifests/twin");
    expect((await admin.get("/manifests/twin")).shared).toBe(false);
  });
});

test("the audit log keeps only the origin of an endpoint", async () => {
  const admin = await service.newTenant();
  await admin.put("/manifests/hooked", { xript: "0.7", name: "hooked" });
  await admin.put("/manifests/hooked/endpoint", { url: `${service.url}/hooks/made-up-token?key=made-up-key` });
  const { text } = await admin.send("GET", "/audit?action=manifest.endpoint_set");
  expect([text.includes(service.url), text.includes("made-up")]).toEqual([true, false]);
});
