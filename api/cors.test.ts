import { expect, test } from "vitest";
import { client } from "../test/client.ts";
import { openService } from "../test/service.ts";

// These names are only ever sent as the header Origin.
const origin = "https://app.example.com";
const service = await openService({ SCRIPTYARD_CORS_ORIGINS: `${origin}, https://*.shops.example.com` });
const admin = await service.newTenant();
const { token } = await admin.post("/tokens", { role: "developer" });
const allowed = ({ headers }) => headers.get("access-control-allow-origin");

const preflight = (from, path = "/execute", method = "POST") =>
  fetch(service.url + path, { method: "OPTIONS", headers: { origin: from, "access-control-request-method": method } });

test("a preflight from a listed origin needs no key, and allows the API's methods and headers", async () => {
  for (const [path, method] of [
    ["/execute", "POST"],
    ["/scripts/a/config", "PUT"],
    ["/events/orders", "GET"],
  ]) {
    const answer = await preflight(origin, path, method);
    expect([answer.status, allowed(answer)]).toEqual([204, origin]);
    expect(answer.headers.get("access-control-allow-methods")).toContain(method);
    expect(answer.headers.get("access-control-allow-headers")).toMatch(/authorization.*idempotency-key.*if-match/);
    expect(answer.headers.has("access-control-allow-credentials")).toBe(false);
  }
  expect((await preflight("https://a.shops.example.com")).status).toBe(204);
});

test.each([
  "https://other.example.com",
  "http://app.example.com",
  "https://app.example.com:8443",
  "https://shops.example.com",
  "https://notshops.example.com",
  "null",
])("%s is refused a preflight, and can read no answer", async (from) => {
  const answer = await preflight(from);
  expect([answer.status, allowed(answer)]).toEqual([403, null]);
  expect((await answer.json()).error.message).toContain("SCRIPTYARD_CORS_ORIGINS");
  expect(allowed(await client(service.url, token, { origin: from }).send("GET", "/me"))).toBe(null);
});

test("a listed page can read results, refusals, ETags and streams", async () => {
  const page = client(service.url, token, { origin });
  const answers = [
    await page.send("POST", "/execute", { code: "1" }),
    await page.send("GET", "/settings"),
    await page.send("GET", "/absent"),
    await client(service.url, "wrong", { origin }).send("GET", "/me"),
    await fetch(`${service.url}/events/orders`, { headers: { origin, authorization: `Bearer ${token}` } }),
  ];
  await answers.at(-1).body.cancel();
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 404, 401, 200]);
  for (const answer of answers) {
    expect([allowed(answer), answer.headers.get("vary")]).toEqual([origin, expect.stringMatching(/origin/)]);
    expect(answer.headers.get("access-control-expose-headers")).toMatch(/etag.*request-id.*retry-after/);
  }
});

test("a key is refused from another origin's page, but not from the service's own", async () => {
  const from = (site) => client(service.url, admin.key, { origin, "sec-fetch-site": site }).send("GET", "/me");
  const refused = await from("cross-site");
  expect([refused.status, allowed(refused), refused.text]).toEqual([403, origin, expect.stringMatching(/token/)]);
  expect((await from("same-origin")).status).toBe(200);
});
