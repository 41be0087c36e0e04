import { describe, expect, test } from "vitest";
import { client } from "../../../test/client.ts";
import { openService, until } from "../../../test/service.ts";
import { newShop, openShopBackend, refusalOf } from "../../../test/shop.ts";

const service = await openService();
const { operator } = service;
const backend = await openShopBackend();
const admin = await newShop(service, backend);
await admin.install("mine", "export default () => echo(1)");
await admin.install("other", "export default () => 2");
const tokenOf = async (maker, body, headers) => client(service.url, (await maker.post("/tokens", body, headers)).token);
const statusOf = async (caller) => (await caller.send("GET", "/me")).status;

describe("a key", () => {
  test("is shown once, and is neither stored nor logged", async () => {
    const { id, key } = await admin.post("/keys", { name: "till", role: "runner" });
    await client(service.url, key).run({ code: "1" });
    const kept = [
      await admin.get(`/keys/${id}`),
      await admin.get("/keys"),
      await admin.get("/audit"),
      await service.sql("select * from keys"),
    ];
    for (const each of kept) expect(JSON.stringify(each)).toContain(id);
    expect(JSON.stringify(kept) + service.output).not.toContain(key);
  });

  test("takes its tokens with it when it is deleted", async () => {
    const { id, key } = await admin.post("/keys", { name: "brief", role: "developer" });
    const callers = [client(service.url, key), await tokenOf(client(service.url, key))];
    expect(await Promise.all(callers.map(statusOf))).toEqual([200, 200]);
    await admin.delete(`/keys/${id}`);
    expect(await Promise.all(callers.map(statusOf))).toEqual([401, 401]);
  });

  test.each([" ", "a\nb", "\u0001", `${"a".repeat(2e6)}\n\n`])(
    "is refused a blank, unprintable or long name (%#)",
    async (name) => {
      expect((await admin.send("POST", "/keys", { name, role: "runner" })).status).toBe(422);
    },
  );
});

describe("a token", () => {
  test("is a runner for an hour, a day at most, and never more than its maker", async () => {
    const { token, expires_at } = await admin.post("/tokens");
    expect(Math.round((Date.parse(expires_at) - Date.now()) / 600_000)).toBe(6);
    expect((await client(service.url, token).get("/me")).role).toBe("runner");
    expect((await admin.send("POST", "/tokens", { ttl_seconds: 86_401 })).status).toBe(422);
    expect((await (await admin.as("developer")).send("POST", "/tokens", { role: "admin" })).status).toBe(403);
    expect(
      (await operator.send("POST", "/tokens", { role: "developer" }, { "scriptyard-tenant": admin.id })).status,
    ).toBe(403);
  });

  test("expires, and says so", async () => {
    const token = await tokenOf(admin, { ttl_seconds: 1 });
    await until(async () => (await statusOf(token)) === 401);
    expect((await refusalOf(token.send("GET", "/me"))).message).toMatch(/expired/);
  });

  test("is refused once its claims are edited", async () => {
    const [header, payload, signature] = (await admin.post("/tokens")).token.split(".");
    const edited = Buffer.from(Buffer.from(payload, "base64url").toString().replace('"runner"', '"admin"')).toString(
      "base64url",
    );
    const unsigned = Buffer.from('{"alg":"none"}').toString("base64url");
    for (const token of [`${header}.${edited}.${signature}`, `${unsigned}.${edited}.`])
      expect(await statusOf(client(service.url, token))).toBe(401);
  });

  test.each(Object.entries({ context: null, bindings: {}, app: "shop", version: 1, callback_url: backend.url }))(
    "may not send %s",
    async (field, value) => {
      const token = await tokenOf(admin, { role: "admin" });
      const refusal = await refusalOf(token.send("POST", "/execute", { script: "mine", [field]: value }));
      expect(refusal).toMatchObject({ status: 403, message: expect.stringContaining(field) });
    },
  );

  test("with scripts reaches only those and their executions", async () => {
    const token = await tokenOf(admin, { scripts: ["mine"] });
    const [own, foreign] = [await token.execute({ script: "mine" }), await admin.execute({ script: "other" })];
    expect((await token.get(`/executions/${own.id}`)).value).toBe(1);
    expect((await token.send("GET", `/executions/${foreign.id}`)).status).toBe(404);
    for (const body of [{ script: "other" }, { code: "1" }])
      expect((await token.send("POST", "/execute", body)).status).toBe(403);
  });

  test("carries a context that its holder cannot read, and that keeps holders' repeats apart", async () => {
    const [ann, bob] = await Promise.all(
      ["ann-4711", "bob"].map((user) => tokenOf(operator, { context: { user } }, { "scriptyard-tenant": admin.name })),
    );
    const { id } = await ann.execute({ script: "mine" }, { "idempotency-key": "1" });
    expect(backend.callsOf(id)).toMatchObject([
      { context: { user: "ann-4711" }, caller: "operator", tenant: admin.id },
    ]);
    expect(
      Buffer.from(ann.key.split(".")[1], "base64url") + JSON.stringify(await ann.get(`/executions/${id}`)),
    ).not.toContain("ann-4711");
    expect((await bob.send("POST", "/execute", { script: "mine" }, { "idempotency-key": "1" })).status).toBe(409);
  });
});

describe("a tenant", () => {
  test("has a name of its own, which a header can carry as UTF-8", async () => {
    const { id } = await operator.post("/tenants", { name: "Café Noir" });
    expect((await operator.send("POST", "/tenants", { name: "Café Noir" })).status).toBe(409);
    expect((await operator.send("PATCH", `/tenants/${admin.id}`, { name: "Café Noir" })).status).toBe(409);
    const asTenant = (bytes) =>
      operator.send("GET", "/me", undefined, { "scriptyard-tenant": bytes.toString("latin1") });
    expect((await asTenant(Buffer.from("Café Noir"))).body.tenant.id).toBe(id);
    expect((await asTenant(Buffer.from("Café Noir", "latin1"))).body.error.message).toContain("not valid UTF-8");
    expect((await operator.send("GET", "/me", undefined, { "scriptyard-tenant": "" })).status).toBe(404);
  });

  test("is held to new ceilings at once, and keeps the others", async () => {
    const tenant = await service.newTenant({ memory_mb: 32 });
    const body = { code: "1", limits: { timeout_ms: 400_000 } };
    expect((await tenant.send("POST", "/execute", body)).status).toBe(422);
    const { limits } = await operator.patch(`/tenants/${tenant.id}`, { limits: { timeout_ms: 400_000 } });
    expect([await tenant.run(body), limits.memory_mb]).toEqual([1, 32]);
    expect((await tenant.execute({ code: "new Uint8Array(5e7).length" })).error.code).toBe("memory_limit");
  });

  test("sees in its audit log a key that the operator made", async () => {
    const { id, key } = await operator.post(`/tenants/${admin.id}/keys`);
    const { data } = await client(service.url, key).get("/audit?limit=1");
    expect(data).toMatchObject([{ actor: "operator", action: "key.created", details: { id } }]);
  });

  test("leaves no row and no working key when it is deleted", async () => {
    const tenant = await newShop(service, backend);
    await tenant.install("s", "export default () => orders.get('1')", { capabilities: ["orders"] });
    await tenant.execute({ script: "s" }, { "idempotency-key": "k" });
    await tenant.get("/audit/verify");
    await operator.delete(`/tenants/${tenant.name}`);
    expect(await statusOf(tenant)).toBe(401);
    for (const { table_name } of await service.sql(
      "select table_name from information_schema.columns where column_name = 'tenant_id' and table_schema = 'public'",
    ))
      expect(await service.sql(`select * from ${table_name} where tenant_id = $1`, [tenant.id])).toEqual([]);
    expect((await operator.post("/tenants", { name: tenant.name })).id).not.toBe(tenant.id);
  });
});
