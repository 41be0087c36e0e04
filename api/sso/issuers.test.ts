import { UnsecuredJWT } from "jose";
import { describe, expect, onTestFinished, test } from "vitest";
import { client } from "../../test/client.ts";
import { newSigningKey, startIssuer } from "../../test/servers/issuer.ts";
import { openService, until } from "../../test/service.ts";
import { refusalOf } from "../../test/shop.ts";

const service = await openService();
const { operator } = service;
const admin = await service.newTenant();
let count = 0;

/** A provider of the test's own, trusted for the tenant. */
async function trusted(more = {}) {
  const provider = await startIssuer();
  onTestFinished(provider.close);
  const name = `company-${count++}`;
  const path = `/issuers/${name}`;
  await operator.put(path, { ...provider.settings, tenant: admin.name, ...more });
  const as = async (claims, key) => client(service.url, await provider.sign(claims, key));
  return { ...provider, name, path, as, me: async (claims, key) => (await as(claims, key)).send("GET", "/me") };
}

describe("an issuer's JWT", () => {
  test("acts in the tenant as its subject", async () => {
    const { as, name } = await trusted();
    const subject = { id: "ada", name: "Ada", email: "ada@example.com" };
    const ada = await as({ name: "Ada", email: "ada@example.com", aud: ["other", "scriptyard"] });
    const person = { actor: `issuer:${name}`, subject, key_name: null };
    expect(await ada.get("/me")).toMatchObject({ ...person, role: "developer", tenant: { id: admin.id } });
    expect((await ada.deploy("hers", "1")).subject).toEqual(subject);
    expect((await ada.execute({ script: "hers" })).subject).toEqual(subject);
    expect((await admin.get("/audit?subject=ada&action=script.deployed")).data).toMatchObject([person]);
  });

  test("gets the highest role that its claim maps to, and 403 with none", async () => {
    const { me } = await trusted();
    const roleOf = async (groups) => (await me({ groups })).body.role;
    expect(await roleOf("viewer")).toBe("viewer");
    expect(await roleOf(["runner", "admin", "sales", "viewer"])).toBe("admin");
    expect(await roleOf([7, null, "runner"])).toBe("runner");
    for (const groups of [undefined, [], "sales", ["constructor", "__proto__"], { admin: true }, true])
      expect(await refusalOf(me({ groups }))).toMatchObject({ status: 403, message: expect.stringMatching(/groups/) });
  });

  test("may have its role in a nested claim, or in one named by a URL", async () => {
    const nested = await trusted({ role_claim: "realm_access.roles" });
    expect((await nested.me({ realm_access: { roles: ["admin"] } })).body.role).toBe("admin");
    const named = await trusted({ role_claim: "https://example.com/roles" });
    expect((await named.me({ "https://example.com/roles": "viewer" })).body.role).toBe("viewer");
  });

  test("names its tenant by id or name with tenant_claim, and never the operator", async () => {
    const { me } = await trusted({ tenant: null, tenant_claim: "org" });
    const other = await service.newTenant();
    expect((await me({ org: admin.name })).body.tenant.id).toBe(admin.id);
    expect((await me({ org: other.id })).body.tenant.id).toBe(other.id);
    const operatorId = "00000000-0000-0000-0000-000000000000";
    for (const org of [undefined, "", "absent", "a\0b", 7, [admin.name], operatorId, "operator"])
      expect((await me({ org, groups: "admin" })).status, String(org)).toBe(403);
  });

  test("does not follow a deleted tenant's name to a new tenant", async () => {
    const gone = await service.newTenant();
    const ada = await (await trusted({ tenant: gone.name })).as();
    await ada.get("/me");
    await operator.delete(`/tenants/${gone.id}`);
    await operator.post("/tenants", { name: gone.name });
    expect((await ada.send("GET", "/me")).status).toBe(403);
  });

  test("sees only its own executions, if it is a runner's", async () => {
    const { as } = await trusted();
    const [ada, bo] = [await as({ groups: "runner" }), await as({ groups: "runner", sub: "bo" })];
    const { id } = await ada.execute({ code: "1" });
    expect((await ada.send("GET", `/executions/${id}`)).status).toBe(200);
    expect((await bo.send("GET", `/executions/${id}`)).status).toBe(404);
  });

  test("gets 401 with the wrong audience, issuer, times, subject or signature", async () => {
    const { me, sign, url } = await trusted();
    const now = Math.floor(Date.now() / 1_000);
    for (const [claims, why] of [
      [{ aud: "another" }, /aud/],
      [{ aud: undefined }, /aud/],
      [{ iss: `${url}/other` }, /not valid/],
      [{ exp: now - 1 }, /expired/],
      [{ exp: now - 3_600 }, /expired/],
      [{ exp: undefined }, /exp/],
      [{ nbf: now + 3_600 }, /nbf/],
      [{ sub: undefined }, /sub/],
      [{ sub: 7 }, /sub/],
      [{ sub: "x".repeat(300) }, /sub/],
    ])
      expect.soft(await refusalOf(me(claims))).toMatchObject({ status: 401, message: expect.stringMatching(why) });

    const [header, , signature] = (await sign()).split(".");
    const altered = [header, (await sign({ groups: "admin" })).split(".")[1], signature].join(".");
    const claims = { iss: url, aud: "scriptyard", sub: "ada", groups: "admin", exp: now + 600 };
    for (const jwt of [altered, new UnsecuredJWT(claims).encode(), await sign({}, await newSigningKey())])
      expect.soft((await client(service.url, jwt).send("GET", "/me")).status).toBe(401);
  });

  test("stops working when it expires, though it has been accepted", async () => {
    const { as, me } = await trusted();
    await me();
    const ada = await as({ exp: Date.now() / 1_000 + 1.5 });
    await ada.get("/me");
    await until(async () => (await ada.send("GET", "/me")).status === 401);
  });

  test("works with a new key at once, and then not with the withdrawn one", async () => {
    const { me, as, rotate } = await trusted();
    const [used, unused] = [await as(), await as()];
    await used.get("/me");
    await rotate();
    expect((await me()).status).toBe(200);
    expect((await unused.send("GET", "/me")).status).toBe(401);
  });

  test("costs the provider no request once its keys are known, so an outage goes unnoticed", async () => {
    const { me, requests, faults } = await trusted();
    await Promise.all([me(), me(), me()]);
    faults.down = ["/"];
    expect((await me()).status).toBe(200);
    expect(requests.map(({ url }) => url)).toEqual(["/.well-known/openid-configuration", "/jwks"]);
  });

  test.each(["/.well-known", "/jwks"])("gets 503 while %s is down, and works once it is back", async (path) => {
    const { me, faults } = await trusted();
    faults.down = [path];
    expect(await refusalOf(me())).toMatchObject({ status: 503, message: expect.stringMatching(/identity provider/) });
    faults.down = [];
    await until(async () => (await me()).status === 200);
  });

  test("gets 503 where the provider has gone, or its metadata is another's or has no keys", async () => {
    const [gone, wrong, keyless] = [await trusted(), await trusted(), await trusted()];
    gone.close();
    wrong.faults.metadata = { issuer: `${wrong.url}/other` };
    keyless.faults.metadata = { jwks_uri: undefined };
    for (const { me } of [gone, wrong]) expect((await me()).status).toBe(503);
    expect(await refusalOf(keyless.me())).toMatchObject({ status: 503, message: expect.stringMatching(/jwks_uri/) });
  });

  test("follows a change of the issuer's roles, and ends with the issuer", async () => {
    const { as, path } = await trusted();
    const ada = await as();
    await ada.get("/me");
    await operator.put(path, { roles: { developer: "viewer" } });
    expect((await ada.get("/me")).role).toBe("viewer");
    await operator.delete(path);
    expect((await ada.send("GET", "/me")).status).toBe(401);
  });

  test("goes to the tenant whose groups it has, where a provider is trusted twice", async () => {
    const { me, settings } = await trusted();
    const other = await service.newTenant();
    await operator.put("/issuers/second", { ...settings, tenant: other.id, roles: { sales: "viewer" } });
    expect((await me()).body.tenant.id).toBe(admin.id);
    expect((await me({ groups: "sales" })).body.tenant.id).toBe(other.id);
    expect((await me({ groups: ["sales", "admin"] })).status).toBe(403);
  });
});

describe("an issuer", () => {
  test("never shows its client secret, and keeps it through other changes", async () => {
    const { path } = await trusted({ client_id: "console", client_secret: "HUSH-HUSH" });
    const changed = await operator.put(path, { audience: "other" });
    expect(changed).toMatchObject({ has_client_secret: true, client_id: "console", tenant: admin.id });
    const shown = [changed, await service.sql("select * from issuers"), service.output];
    for (const each of [path, "/issuers", "/audit", "/audit/export", "/sign-in"]) shown.push(await operator.get(each));
    expect(JSON.stringify(shown)).not.toContain("HUSH");
    expect((await operator.put(path, { client_secret: null })).has_client_secret).toBe(false);
  });

  // Storing an issuer sends no request, and none of these is stored.
  test.each([
    [{ issuer: "http://login.example.com" }, /issuer.*https/],
    [{ issuer: "http://127.0.0.1.example.com" }, /issuer.*https/],
    [{ issuer: "login.example.com" }, /issuer/],
    [{ issuer: "https://login.example.com?realm=1" }, /issuer.*query/],
    [{ issuer: "https://login.example.com/.well-known/openid-configuration" }, /issuer.*well-known/],
    [{ audience: undefined }, /audience.*required/],
    [{ tenant: "absent" }, /tenant/],
    [{ tenant: undefined }, /exactly one/],
    [{ tenant_claim: "org" }, /exactly one/],
    [{ roles: { staff: "operator" } }, /roles\.staff/],
    [{ client_secret: "alone" }, /client_id/],
  ])("is refused with %j", async (change, why) => {
    const good = { issuer: "https://login.example.com", audience: "a", tenant: admin.id, role_claim: "g", roles: {} };
    const refusal = await refusalOf(operator.send("PUT", "/issuers/bad", { ...good, ...change }));
    expect(refusal).toMatchObject({ status: 422, message: expect.stringMatching(why) });
  });
});
