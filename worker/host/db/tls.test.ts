import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { checkRegistration, sealRegistration, targetOf } from "../../../catalog/databases.ts";
import { describeWith, findProgram } from "../../../test/requirements.ts";
import { startTlsPostgres } from "../../../test/servers/tls-postgres.ts";
import { newCluster } from "../../../test/service.ts";
import { Connection } from "./connection.ts";
import { explain } from "./errors.ts";

const HOW = "select case when ssl then 'tls' else 'clear' end how from pg_stat_ssl where pid = pg_backend_pid()";
const UNTRUSTED = /certificate was not accepted \((UNABLE_TO_VERIFY|SELF_SIGNED)/;

describeWith(findProgram("openssl"), "openssl")("a tenant's database with a private authority's certificate", () => {
  let postgres, cluster, admin, authorities;
  const urlOf = (user, host, parameters) =>
    `postgres://${user}:secret@${host}:${new URL(postgres.url).port}/postgres?${parameters}`;

  beforeAll(async () => {
    postgres = await startTlsPostgres();
    const [own, other] = [postgres.own, postgres.other].map(({ ca }) => readFileSync(ca, "utf8"));
    authorities = { own, other, both: `# A bundle\n${other}${own}`, none: null };
    // The operator's variables are for DATABASE_URL, and must not make a tenant's connection trust anyone.
    cluster = await newCluster({ PGSSLROOTCERT: postgres.own.ca, PGSSLMODE: "disable" });
    admin = await (await cluster.start()).newTenant();
  });

  afterAll(async () => {
    await cluster?.close();
    await postgres?.stop();
  });

  const code = `scriptyard.db.query("shop", input).then(({ rows }) => rows[0].how, (error) => error.message)`;
  const run = (input = HOW, tenant = admin) => tenant.run({ code, input, capabilities: ["platform.db.shop"] });

  test.each([
    ["either", "127.0.0.1", "", "none", /^tls/],
    ["only_clear", "127.0.0.1", "", "none", /^clear/],
    ["either", "127.0.0.1", "sslmode=require", "none", /^tls/],
    ["either", "localhost", "sslmode=verify-full", "none", UNTRUSTED],
    ["either", "localhost", "ssl=true", "none", UNTRUSTED],
    ["either", "localhost", "sslmode=verify-full", "own", /^tls/],
    ["either", "localhost", "sslmode=verify-full", "both", /^tls/],
    ["either", "127.0.0.1", "sslmode=verify-full", "own", /ALTNAME_INVALID/],
    ["either", "127.0.0.1", "sslmode=verify-ca", "own", /^tls/],
    ["either", "localhost", "", "other", UNTRUSTED],
    ["either", "localhost", "sslmode=prefer", "other", UNTRUSTED],
    ["either", "localhost", "sslmode=require", "other", UNTRUSTED],
    ["either", "localhost", "sslmode=require&channel_binding=require", "none", /^tls/],
    ["unbound", "localhost", "sslmode=require&channel_binding=require", "none", /channel_binding is required/],
    ["trusted", "localhost", "channel_binding=require", "own", /channel_binding is required/],
  ])("%s at %s with %j and the authority %s gives %s", async (user, host, parameters, authority, outcome) => {
    await admin.put("/databases/shop", { url: urlOf(user, host, parameters), ca: authorities[authority] });
    expect(await run()).toMatch(outcome);
  });

  test("the limit on bytes holds inside TLS", async () => {
    await admin.put("/databases/shop", { url: urlOf("only_tls", "localhost", ""), ca: null });
    expect(await run("select repeat('x', 20000000)")).toContain("larger than the limit");
  });

  test("the machine's authorities are trusted where none is given", async () => {
    const trusting = await newCluster({ NODE_EXTRA_CA_CERTS: postgres.own.ca });
    try {
      const tenant = await (await trusting.start()).newTenant();
      await tenant.put("/databases/shop", { url: urlOf("either", "localhost", "sslmode=verify-full") });
      expect(await run(HOW, tenant)).toBe("tls");
    } finally {
      await trusting.close();
    }
  });

  test("with no sslmode, an address that the operator has not listed gets verified TLS", async () => {
    const unlisted = { address: "127.0.0.1", isListed: false };
    const outcomeOf = (url, ca) =>
      Connection.open("tenant", checkRegistration({ url, ca }), unlisted, new AbortController().signal).then(
        (connection) => connection.close() ?? "connected",
        (error) => explain(error).message,
      );
    expect(await outcomeOf(urlOf("either", "localhost", ""))).toMatch(UNTRUSTED);
    expect(await outcomeOf(urlOf("either", "127.0.0.1", ""), authorities.own)).toMatch(/ALTNAME_INVALID/);
    expect(await outcomeOf(urlOf("either", "localhost", ""), authorities.own)).toBe("connected");
    expect(await outcomeOf(inject("postgresUrl").replace(/\?.*/, ""))).toMatch(/does not support TLS/);
  });

  test("a field that is left out keeps its value, null forgets the authority, and both are audited", async () => {
    const url = urlOf("either", "localhost", "sslmode=verify-full");
    await admin.put("/databases/shop", { url, ca: authorities.other });
    await admin.put("/databases/shop", { ca: authorities.own });
    expect((await admin.put("/databases/shop", { url })).has_ca).toBe(true);
    expect(await run()).toBe("tls");
    expect((await admin.put("/databases/shop", { ca: null })).has_ca).toBe(false);
    expect(await run()).toMatch(UNTRUSTED);
    const { data } = await admin.get("/audit?action=database.stored&limit=2");
    const hash = createHash("sha256").update(authorities.own).digest("hex");
    expect(data.map(({ details }) => details.ca_sha256)).toEqual([null, hash]);
  });

  test("an authority that is no certificate, or that would not be used, is refused", async () => {
    const refusalOf = async (parameters, ca) =>
      (await admin.send("PUT", "/databases/bad", { url: urlOf("either", "localhost", parameters), ca })).body.error
        .message;
    const key = readFileSync(postgres.other.key, "utf8");
    for (const ca of ["", postgres.own.ca, authorities.own + key, authorities.own.slice(0, 200)]) {
      expect(await refusalOf("", ca)).toContain("must be PEM text");
    }
    expect(await refusalOf("sslmode=disable", authorities.own)).toContain("never be used");
    expect(await refusalOf("", "x".repeat(300_000))).toMatch(/^ca: /);
    expect((await admin.send("PUT", "/databases/bad", {})).body.error.message).toContain("required");
  });
});

test.each([
  ["sslmode=REQUIRE&channel_binding=required", { sslMode: "require", channelBinding: "prefer" }],
  ["sslmode=disable&channel_binding=require", { sslMode: "disable", channelBinding: "prefer" }],
  ["sslmode=require&sslmode=other&channel_binding=require", { sslMode: "require", channelBinding: "require" }],
])("a stored URL with %s opens, though a new one is refused", (parameters, expected) => {
  const [keyring, url] = [{ sealing: Buffer.alloc(32) }, `postgres://me@127.0.0.1/shop?${parameters}`];
  const row = { tenantId: "tenant", name: "shop", sealedUrl: sealRegistration(keyring, "tenant", "shop", { url }) };
  expect(targetOf(keyring, row)).toMatchObject(expected);
  expect(() => checkRegistration({ url })).toThrow(/channel_binding|sslmode/);
});
