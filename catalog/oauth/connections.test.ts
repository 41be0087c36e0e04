import { describe, expect, onTestFinished, test } from "vitest";
import { client } from "../../test/client.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { CLIENT, startProvider } from "../../test/servers/oauth-provider.ts";
import { newCluster, openService, until } from "../../test/service.ts";

const service = await openService({ SCRIPTYARD_EMBED_ORIGINS: "https://app.example.com" });

/** A tenant with a provider "crm", and a script that calls the provider's API with the connection "crm". */
async function setUp(options, settings, on = service) {
  const [provider, admin] = [await startProvider(options), await on.newTenant()];
  onTestFinished(provider.close);
  await admin.put("/providers/crm", { ...provider.settings, ...settings });
  const source = `export default async (url) => {
    const response = await fetch(url ?? "${provider.url}/api/me", { headers: { authorization: "Bearer " + await scriptyard.secret("crm") } });
    return [response.status, await response.text()];
  }`;
  await admin.deploy("call", source, {
    manifest: { permissions: { allowed_urls: [`${provider.url}/*`], secrets: ["crm"] } },
  });
  await admin.approveAll("call");
  const authorize = async (more) => (await admin.post("/connections/crm/authorize", { provider: "crm", ...more })).url;
  const consent = async (more) => (await fetch(await authorize(more), { redirect: "manual" })).headers.get("location");
  async function call(caller = admin, input) {
    const { value, error } = await caller.execute({ script: "call", input });
    return value?.[0] ?? error.message;
  }
  return {
    provider,
    admin,
    authorize,
    consent,
    call,
    connect: async () => expect((await fetch(await consent())).status).toBe(200),
    status: async () => (await admin.get("/connections/crm")).status,
    expire: (sql = service.sql) =>
      sql("update secrets set refresh_at = now() - interval '1 s' where tenant_id = $1", [admin.id]),
    refreshes: () => provider.grants.filter(({ grant_type }) => grant_type === "refresh_token").length,
  };
}

test("a person consents once, scripts use the token, and no token is ever shown", async () => {
  const { provider, admin, consent, call, status, expire, refreshes } = await setUp();
  expect(await call()).toContain("POST /connections/crm/authorize");
  const callback = await consent({ return_to: "https://app.example.com/done?tab=1" });
  expect([await status(), await call()]).toEqual(["pending", expect.stringContaining("Nobody has given consent")]);
  const back = await fetch(callback, { redirect: "manual" });
  expect(back.headers.get("location")).toBe("https://app.example.com/done?tab=1&connection=crm&status=connected");
  expect((await fetch(callback, { redirect: "manual" })).status).toBe(400);
  expect([await status(), await call(), refreshes()]).toEqual(["connected", 200, 0]);
  expect(await call(admin, `${provider.url}/elsewhere`)).toContain('"crm"');

  await expire();
  const run = await admin.execute({ script: "call" });
  expect([run.value[0], refreshes()]).toEqual([200, 1]);
  expect(await admin.post(`/executions/${run.id}/replay`)).toMatchObject({ same: true });
  provider.refreshTokens.clear();
  await expire();
  expect(await call()).toContain("invalid_grant");
  const paths = ["/connections", "/providers", "/secrets", "/audit", "/executions", `/executions/${run.id}/calls`];
  const stored = await service.sql("select * from secrets, providers where secrets.tenant_id = $1", [admin.id]);
  const shown = JSON.stringify([await Promise.all(paths.map((path) => admin.get(path))), stored, service.output]);
  for (const secret of [...provider.issued, CLIENT.client_secret]) expect(shown).not.toContain(secret);
});

test.each([
  "https://evil.example.com/",
  "//evil.example.com",
  "/\\evil.example.com",
  "javascript:alert(1)",
  "https://app.example.com@evil.example.com",
])("return_to cannot be %s", async (return_to) => {
  const { admin } = await setUp();
  expect((await admin.send("POST", "/connections/crm/authorize", { provider: "crm", return_to })).status).toBe(422);
});

test("a refusal or a wrong state connects nothing, and a connection works on while it is made again", async () => {
  const { admin, authorize, connect, call } = await setUp();
  await fetch(
    `${service.url}/oauth/callback?error=access_denied&state=${new URL(await authorize()).searchParams.get("state")}`,
  );
  expect(await admin.get("/connections/crm")).toMatchObject({
    status: "pending",
    problem: expect.stringContaining("access_denied"),
  });
  await connect();
  const [first, second] = [await authorize(), await authorize()].map((url) => new URL(url).searchParams.get("state"));
  const finish = (query) => client(service.url).send("GET", `/oauth/callback?${new URLSearchParams(query)}`);
  for (const state of [first, "", `${admin.id}.x`, "\0"])
    expect((await finish({ state, code: "c" })).text).toContain("has been used");
  expect((await finish({ state: second, error: "access_denied" })).text).toContain('"access_denied"');
  expect(await call()).toBe(200);
});

test("after a 401 the token is refreshed once, and the request is repeated once", async () => {
  const { provider, connect, call, refreshes } = await setUp();
  await connect();
  provider.accessTokens.clear();
  expect([await call(), refreshes()]).toEqual([200, 1]);
  provider.shape = (status, body) => [provider.accessTokens.clear() ?? status, body];
  provider.accessTokens.clear();
  expect([await call(), refreshes()]).toEqual([401, 2]);
});

test("an outage breaks nothing, but a dead grant does, and raises one alert", async () => {
  const { provider, admin, connect, call, status, expire } = await setUp();
  const receiver = await startBackend(() => ({}));
  onTestFinished(receiver.close);
  await admin.put("/alerts/ops", { url: receiver.url, on: ["connection.broken"] });
  await connect();
  await expire();
  provider.isDown = true;
  expect([await call(), await status()]).toEqual([expect.stringContaining("503"), "connected"]);
  provider.isDown = false;
  expect(await call()).toBe(200);

  provider.refreshTokens.clear();
  await expire();
  for (const message of [await call(), await call()]) expect(message).toContain("must connect it again");
  expect(await status()).toBe("broken");
  await until(() => receiver.requests.length > 0);
  expect(receiver.requests).toMatchObject([
    { call: { type: "connection.broken", data: { connection: "crm", count: 1 } } },
  ]);
  await connect();
  expect([await status(), await call()]).toEqual(["connected", 200]);
});

describe("a provider like", () => {
  test.each([
    ["GitHub, which refuses with 200", (status, body) => [200, status === 200 ? body : { error: "bad_refresh_token" }]],
    [
      "Slack, which says ok: false",
      (status, body) => [
        200,
        status === 200 ? { ...body, ok: true, token_type: "bot" } : { ok: false, error: "invalid_refresh_token" },
      ],
    ],
  ])("%s", async (_, shape) => {
    const { provider, connect, call, status, expire } = await setUp({ shape });
    await connect();
    await expire();
    expect(await call()).toBe(200);
    provider.refreshTokens.clear();
    await expire();
    expect([await call(), await status()]).toEqual([expect.stringContaining("_refresh_token"), "broken"]);
  });

  test("Google, which gives no new refresh token", async () => {
    const { provider, connect, call, expire, refreshes } = await setUp();
    await connect();
    provider.shape = (status, { refresh_token, ...body }, grant) => {
      provider.refreshTokens.add(grant.refresh_token);
      return [status, body];
    };
    for (const count of [1, 2]) expect([await expire().then(() => call()), refreshes()]).toEqual([200, count]);
  });

  test("Salesforce, which gives no expires_in", async () => {
    const { provider, connect, call, refreshes } = await setUp({
      shape: (status, { expires_in, ...body }) => [status, body],
    });
    await connect();
    expect([await call(), await call(), refreshes()]).toEqual([200, 200, 0]);
    provider.accessTokens.clear();
    expect([await call(), refreshes()]).toEqual([200, 1]);
  });

  test.each([{}, { client_auth: "basic" }])(
    "one that wants the client's secret in a header, with %j",
    async (settings) => {
      const { connect, call, expire } = await setUp({ takes: "basic" }, settings);
      await connect();
      await expire();
      expect(await call()).toBe(200);
    },
  );
});

test("client credentials need no person, and the operator's provider serves every tenant", async () => {
  const { provider, admin, call } = await setUp();
  await service.operator.put("/providers/ours", {
    ...provider.settings,
    authorize_url: null,
    scopes: ["read", "write"],
  });
  expect((await admin.get("/providers")).data).toMatchObject([{ name: "ours", shared: true }, { shared: false }]);
  await admin.put("/connections/crm", { provider: "ours" });
  expect([await call(), await call()]).toEqual([200, 200]);
  expect(provider.grants).toMatchObject([{ grant_type: "client_credentials", scope: "read write" }]);
  expect((await admin.send("DELETE", "/providers/ours")).status).toBe(404);
  expect((await service.operator.send("DELETE", "/providers/ours")).status).toBe(409);
  await admin.delete("/connections/crm");
  await service.operator.delete("/providers/ours");
});

test("a connection and a secret cannot have one name", async () => {
  const { admin } = await setUp();
  const [secret, connection] = [
    { value: "a-long-enough-value", urls: [] },
    { provider: "crm", refresh_token: "r" },
  ];
  await Promise.all([admin.put("/secrets/a", secret), admin.put("/connections/b", connection)]);
  expect((await admin.send("PUT", "/connections/a", connection)).status).toBe(409);
  expect((await admin.send("PUT", "/secrets/b", secret)).status).toBe(409);
  expect((await admin.send("DELETE", "/secrets/b")).status).toBe(404);
});

test("many runs in two processes share one refresh, and one that has died is taken over", async () => {
  const cluster = await newCluster({ redis: true });
  onTestFinished(() => cluster.close());
  const processes = await Promise.all([cluster.start(), cluster.start()]);
  const { provider, admin, call, expire, refreshes } = await setUp({}, {}, processes[0]);
  provider.refreshTokens.add("brought");
  await admin.put("/connections/crm", { provider: "crm", refresh_token: "brought" });
  provider.delayMs = 300;
  const together = () => Promise.all(Array.from({ length: 12 }, (_, n) => call(admin.at(processes[n % 2].url))));
  expect([new Set(await together()), refreshes()]).toEqual([new Set([200]), 1]);
  provider.accessTokens.clear();
  expect([new Set(await together()), refreshes()]).toEqual([new Set([200]), 2]);
  await expire(cluster.sql);
  await cluster.sql("update secrets set refreshing_until = now() + interval '500 ms'");
  expect([new Set(await together()), refreshes()]).toEqual([new Set([200]), 3]);
});
