import { describe, expect, test } from "vitest";
import { client } from "../../../test/client.ts";
import { sharedService } from "../../../test/service.ts";
import { newShop, openShopBackend, refusalOf } from "../../../test/shop.ts";

const service = await sharedService();
const backend = await openShopBackend();
const admin = await newShop(service, backend);
const tokenOf = async (body, maker = admin) => client(service.url, (await maker.post("/tokens", body)).token);

describe("a token with an app and capabilities", async () => {
  const terms = { app: "shop", capabilities: ["read:orders"] };
  const holder = await tokenOf(terms);
  const [READ, WRITE] = ['orders.get("1")', 'orders.add({ sku: "a" })'];
  const errorOf = async (caller, body) => (await caller.execute(body)).error?.name;

  test("gives its inline code those and no others, whatever its role", async () => {
    for (const caller of [holder, await tokenOf({ ...terms, role: "admin" })]) {
      expect(await caller.run({ code: READ })).toBe("1");
      expect((await caller.post("/execute/batch", { code: READ, inputs: [1] })).data[0].value).toBe("1");
      expect(await errorOf(caller, { code: WRITE })).toBe("CapabilityDeniedError");
      for (const more of [{ capabilities: ["orders"] }, { capabilities: ["ui"] }, { app: "shop" }])
        expect((await caller.send("POST", "/execute", { code: WRITE, ...more })).status).toBe(403);
    }
  });

  test("may narrow them for one run", async () => {
    const wide = await tokenOf({ app: "shop", capabilities: ["orders"] });
    expect(await errorOf(wide, { code: WRITE })).toBe(undefined);
    expect(await errorOf(wide, { code: WRITE, capabilities: ["read:orders"] })).toBe("CapabilityDeniedError");
    expect(await errorOf(wide, { code: READ, capabilities: [] })).toBe("CapabilityDeniedError");
  });

  test("lends them to no deployed script", async () => {
    await admin.deploy("unapproved", READ, { app: "shop", manifest: { capabilities: ["read:orders"] } });
    expect(await errorOf(holder, { script: "unapproved" })).toBe("CapabilityDeniedError");
  });

  test("is audited when it is made, and ends with its key", async () => {
    const { id, key } = await admin.post("/keys", { name: "agent", role: "admin" });
    const token = await tokenOf(terms, client(service.url, key));
    await token.run({ code: READ });
    await admin.delete(`/keys/${id}`);
    expect((await token.send("POST", "/execute", { code: READ })).status).toBe(401);
    expect((await admin.get("/audit?action=token.created")).data[0]).toMatchObject({
      key_name: "agent",
      details: terms,
    });
  });

  test("is made only by an admin, for an app and capabilities that exist", async () => {
    expect((await (await admin.as("developer")).send("POST", "/tokens", terms)).status).toBe(403);
    for (const [body, status, why] of [
      [{ capabilities: ["orders"] }, 422, /app/],
      [{ app: "absent" }, 404, /absent/],
      [{ app: "shop", capabilities: ["ordres"] }, 422, /ordres/],
      [{ ...terms, scripts: ["a"] }, 422, /scripts/],
      [{ ...terms, embed: true }, 422, /embed/],
      [{ ...terms, role: "viewer" }, 422, /viewer/],
    ]) {
      const refusal = await refusalOf(admin.send("POST", "/tokens", body));
      expect.soft(refusal).toMatchObject({ status, message: expect.stringMatching(why) });
    }
  });
});

describe("a token with topics", () => {
  async function follow({ key }, topic) {
    const response = await fetch(`${service.url}/events/${topic}`, { headers: { authorization: `Bearer ${key}` } });
    await response.body.cancel();
    return response.status;
  }

  test("follows only those, and publishes to none", async () => {
    for (const more of [{}, { scripts: ["a"] }, { role: "viewer" }]) {
      const token = await tokenOf({ topics: ["orders"], ...more });
      const statuses = await Promise.all(["orders", "orders.paid", "other"].map((topic) => follow(token, topic)));
      expect(statuses).toEqual([200, 403, 403]);
      expect((await token.send("POST", "/events/orders", { data: 1 })).status).toBe(403);
    }
  });

  test("follows nothing if the list is empty", async () => {
    const refusal = await refusalOf((await tokenOf({ topics: [] })).send("GET", "/events/orders"));
    expect(refusal).toMatchObject({ status: 403, message: expect.stringMatching(/no topic/) });
  });

  test("is refused where it could follow nothing that it names", async () => {
    for (const body of [{ topics: ["a b"] }, { topics: ["orders"], embed: true }]) {
      const refusal = await refusalOf(admin.send("POST", "/tokens", body));
      expect(refusal).toMatchObject({ status: 422, message: expect.stringMatching(/topics/) });
    }
  });
});

test("a viewer's token is made by a developer, and not by a runner or a viewer", async () => {
  const statusFor = async (role) => (await (await admin.as(role)).send("POST", "/tokens", { role: "viewer" })).status;
  expect(await Promise.all(["developer", "runner", "viewer"].map(statusFor))).toEqual([201, 403, 403]);
});
