import { describe, expect, test } from "vitest";
import { client } from "../../../test/client.ts";
import { sharedService } from "../../../test/service.ts";
import { newShop, refusalOf, SHOP } from "../../../test/shop.ts";

const service = await sharedService();
const admin = await newShop(service);
const tokenOf = async (maker, body) => client(service.url, (await maker.post("/tokens", body)).token);

/** Deploys a version that asks for "orders", and gives that grant. */
const ask = async (caller, name, more = {}) =>
  (await caller.deploy(name, "1", { app: "shop", manifest: { capabilities: ["orders"] }, ...more })).grants[0];
const approve = (caller, { id }, body = {}, headers = {}) =>
  caller.send("POST", `/grants/${id}/approve`, body, headers);

describe("an approval", () => {
  test("of a version that a later one has overtaken is refused, and records nothing", async () => {
    const grant = await ask(admin, "overtaken");
    await ask(admin, "overtaken");
    const refusal = await refusalOf(approve(admin, grant, { version: 1 }, { "if-match": grant.etag }));
    expect(refusal).toMatchObject({ status: 409, message: expect.stringMatching(/Version 2/) });
    expect((await approve(admin, grant, { version: 3 })).status).toBe(422);
    expect(await admin.get(`/grants/${grant.id}`)).toMatchObject({ status: "pending", last_approved_version: null });
    expect((await approve(admin, grant, { version: 2 })).body.last_approved_version).toBe(2);
  });

  test("that lifts a pin is refused if a later version has asked meanwhile", async () => {
    const grant = await ask(admin, "pinned");
    await approve(admin, grant, { pin_version: 1 });
    expect((await ask(admin, "pinned")).id).not.toBe(grant.id);
    expect((await approve(admin, grant, { version: 1 })).status).toBe(409);
    expect((await approve(admin, grant, { version: 1, pin_version: 1, note: "Still" })).status).toBe(200);
    expect((await approve(admin, grant, { version: 2 })).body).toMatchObject({ version: 2, last_approved_version: 2 });
  });

  test("from a page that was left open does not undo a revocation", async () => {
    const { body: seen } = await approve(admin, await ask(admin, "revoked"));
    await (await admin.as("admin")).post(`/grants/${seen.id}/revoke`);
    const terms = { version: 1, expires_at: "2100-01-01T00:00:00Z" };
    expect((await approve(admin, seen, terms, { "if-match": seen.etag })).status).toBe(412);
    expect((await admin.get(`/grants/${seen.id}`)).status).toBe("revoked");
  });

  test("that changes the terms keeps the note, and is no review of later versions", async () => {
    const grant = await ask(admin, "changed");
    await approve(admin, grant, { note: "Asked finance" });
    await ask(admin, "changed");
    const { body } = await approve(admin, grant, { version: 2, expires_at: "2100-01-01T00:00:00Z" });
    expect(body).toMatchObject({ note: "Asked finance", last_approved_version: 1 });
  });
});

describe("the two-person rule", async () => {
  const first = await newShop(service);
  const [second, third] = [await first.as("admin"), await first.as("admin")];
  await first.patch("/settings", { two_person: true });
  const statusOf = async (caller, grant, body) => (await approve(caller, grant, body)).status;

  test("counts a key and its tokens that name nobody as one person", async () => {
    const token = await tokenOf(first, { role: "admin" });
    for (const [name, asker] of Object.entries({ "by-key": first, "by-token": token })) {
      const grant = await ask(asker, name);
      expect([await statusOf(first, grant), await statusOf(token, grant)]).toEqual([403, 403]);
      expect(await statusOf(second, grant)).toBe(200);
    }
  });

  test("counts a subject as one person, whichever key made the token", async () => {
    const as = (maker, id) => tokenOf(maker, { role: "admin", subject: { id } });
    const grant = await ask(await as(first, "ada"), "by-subject");
    const refusal = await refusalOf(approve(await as(second, "ada"), grant));
    expect(refusal).toMatchObject({ status: 403, message: expect.stringMatching(/two-person/) });
    expect(await statusOf(await as(first, "bo"), grant)).toBe(200);
  });

  test("refuses whoever deployed the latest version, the pinned one or one that runs", async () => {
    const developer = await first.as("developer");
    const grant = await ask(developer, "shared");
    await ask(first, "shared", { release: true });
    await ask(second, "shared");
    await ask(third, "shared");
    expect(await statusOf(third, grant)).toBe(403);
    expect(await statusOf(second, grant, { pin_version: 3 })).toBe(403);
    expect(await statusOf(first, grant)).toBe(403);
    await first.put("/scripts/shared/release", { version: 1, canary: { version: 3, percent: 10 } });
    expect(await statusOf(second, grant)).toBe(403);
    expect(await statusOf(first, grant)).toBe(200);
  });

  test("refuses to lift another's pin for a version of one's own", async () => {
    const grant = await ask(second, "lifted");
    expect(await statusOf(first, grant, { pin_version: true })).toBe(200);
    await ask(first, "lifted");
    expect(await statusOf(first, grant)).toBe(403);
    expect(await statusOf(third, grant)).toBe(200);
  });

  test("lets the asker deny and revoke, and is audited when it changes", async () => {
    const grant = await ask(first, "refused");
    await first.post(`/grants/${grant.id}/deny`);
    await second.post(`/grants/${grant.id}/approve`);
    await first.post(`/grants/${grant.id}/revoke`);
    expect(await statusOf(first, grant)).toBe(403);
    expect((await first.get("/audit?action=tenant.updated")).data).toMatchObject([{ details: { two_person: true } }]);
  });
});

describe("the inbox", () => {
  const listed = async (script, status) =>
    (await admin.get(`/grants?script=${script}&status=${status}`)).data.map(({ id }) => id);

  test("shows the risk and the description that the manifest has now", async () => {
    const own = await newShop(service);
    const { id, risk } = await ask(own, "risky");
    const orders = { description: "Reads the till.", risk: "low" };
    await own.put("/manifests/shop", {
      ...SHOP,
      capabilities: { ...SHOP.capabilities, orders, "orders.refunds": orders },
    });
    const now = { risk: "low", description: expect.stringContaining(orders.description) };
    expect([risk, await own.get(`/grants/${id}`)]).toMatchObject(["high", now]);
    expect((await own.get("/grants?status=pending")).data).toMatchObject([now]);
  });

  test("shows whether a secret exists, and to an admin where it may be sent", async () => {
    const { grants } = await admin.deploy("secretive", "1", { manifest: { permissions: { secrets: ["TOKEN"] } } });
    expect(grants[0].secret).toEqual({ exists: false, urls: null, sign: false });
    const urls = ["https://api.example.com/*"];
    await admin.put("/secrets/TOKEN", { value: "a-long-enough-value", urls });
    const secretFor = async (caller) => (await caller.get(`/grants/${grants[0].id}`)).secret;
    expect(await secretFor(admin)).toEqual({ exists: true, urls, sign: false });
    expect(await secretFor(await admin.as("viewer"))).toEqual({ exists: true, urls: null, sign: false });
  });

  test("drops a request once neither the latest version nor one that runs makes it", async () => {
    const { id } = await ask(admin, "dropped");
    await admin.deploy("dropped", "2", { app: "shop", release: false });
    expect(await listed("dropped", "pending")).toEqual([id]);
    await admin.put("/scripts/dropped/release", { version: 2, canary: { version: 1, percent: 10 } });
    expect(await listed("dropped", "pending")).toEqual([id]);
    await admin.put("/scripts/dropped/release", { version: 2, canary: null });
    expect([await listed("dropped", "pending"), await listed("dropped", "withdrawn")]).toEqual([[], [id]]);
    await admin.post("/scripts/dropped/rollback");
    expect(await listed("dropped", "pending")).toEqual([id]);
  });

  test("has a withdrawn request as new when a later version makes it again", async () => {
    const { id } = await ask(admin, "again");
    await admin.deploy("again", "2", { app: "shop" });
    const grant = await ask(await tokenOf(admin, { role: "developer", subject: { id: "bo" } }), "again");
    expect(grant).toMatchObject({ id, status: "pending", is_new: true, version: 3, subject: { id: "bo" } });
    expect((await admin.get("/audit?action=grant.requested&script=again")).data).toHaveLength(2);
  });
});
