import { afterAll, beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { newTenant } from "../../test/client.ts";
import { launchService, until } from "../../test/processes.ts";
import { describeWith, findProgram } from "../../test/requirements.ts";
import { startTlsPostgres } from "../../test/servers/tls-postgres.ts";
import { query } from "../../test/service.ts";
import { Database } from "../database.ts";

/** "tls", "clear", or why there was no connection. */
async function connectionTo(url) {
  let database;
  try {
    database = new Database(url, { connections: 1 });
    const [{ ssl }] = await database.rows("select ssl from pg_stat_ssl where pid = pg_backend_pid()");
    return ssl ? "tls" : "clear";
  } catch (error) {
    return (error.cause ?? error).message;
  } finally {
    await database?.close();
  }
}

test.each([
  ["", /^clear/],
  ["sslmode=allow", /^clear/],
  ["sslmode=prefer", /^clear/],
  ["sslmode=require", /does not support SSL/],
  ["sslmode=requried", /one of these as its sslmode/],
  ["sslmode=", /one of these as its sslmode/],
  ["sslMode=verify-full", /cannot have the parameter "sslMode". Write "sslmode"/],
  ["ssl-mode=require", /cannot have the parameter "ssl-mode"/],
  ["sslmode=require&sslmode=disable", /two values for "sslmode"/],
  ["ssl=yes", /one of these as its ssl:/],
  ["ssl=true&sslmode=prefer", /contradicts/],
  ["channel_binding=required", /one of these as its channel_binding/],
  ["channel_binding=require", /does not support SSL/],
  ["channel_binding=require&sslmode=disable", /needs TLS/],
  ["hostaddr=127.0.0.1", /"hostaddr"/],
  ["require_auth=scram-sha-256", /"require_auth"/],
  ["gssencmode=require", /one of these as its gssencmode/],
  ["connect_timeout=soon", /connect_timeout/],
  ["application_name=yard&target_session_attrs=read-write&keepalives=1", /^clear/],
  ["sslrootcert=system&sslmode=require", /needs sslmode=verify-full/],
  ["sslrootcert=/no/such/file", /sslrootcert that cannot be read/],
])("on a server with no TLS, %j gives %s", async (parameters, outcome) => {
  expect(await connectionTo(inject("postgresUrl").replace(/\?.*/, `?${parameters}`))).toMatch(outcome);
});

describeWith(findProgram("openssl"), "openssl")("a server with a private authority's certificate", () => {
  let postgres, own, other;
  const urlOf = (user, host, parameters) =>
    `postgres://${user}:secret@${host}:${new URL(postgres.url).port}/postgres?${parameters}`
      .replace("OWN", own.ca)
      .replace("OTHER", other.ca)
      .replace("CLIENT", `sslcert=${other.cert}&sslkey=${other.key}`);

  beforeAll(async () => {
    postgres = await startTlsPostgres();
    ({ own, other } = postgres);
  });

  afterAll(() => postgres?.stop());

  const UNTRUSTED = /unable to verify|self.signed/;
  test.each([
    ["either", "127.0.0.1", "", /^tls/],
    ["either", "127.0.0.1", "sslmode=disable", /^clear/],
    ["only_tls", "127.0.0.1", "sslmode=disable", /no pg_hba.conf entry/],
    ["either", "127.0.0.1", "sslmode=allow", /^clear/],
    ["only_tls", "127.0.0.1", "sslmode=allow", /^tls/],
    ["only_clear", "127.0.0.1", "sslmode=prefer", /^clear/],
    ["either", "127.0.0.1", "sslmode=prefer&sslrootcert=OTHER", UNTRUSTED],
    ["either", "127.0.0.1", "sslmode=allow&sslrootcert=OTHER", UNTRUSTED],
    ["only_clear", "127.0.0.1", "sslmode=prefer&sslrootcert=OWN", /no pg_hba.conf entry/],
    ["only_clear", "127.0.0.1", "sslmode=require", /no pg_hba.conf entry/],
    ["either", "127.0.0.1", "sslmode=require", /^tls/],
    ["either", "127.0.0.1", "sslmode=require&sslrootcert=OWN", /^tls/],
    ["either", "127.0.0.1", "sslmode=require&sslrootcert=OTHER", UNTRUSTED],
    ["either", "127.0.0.1", "sslrootcert=OTHER", UNTRUSTED],
    ["either", "127.0.0.1", "sslmode=verify-ca&sslrootcert=OWN", /^tls/],
    ["either", "localhost", "sslmode=verify-ca", UNTRUSTED],
    ["either", "localhost", "sslmode=verify-full&sslrootcert=OWN", /^tls/],
    ["either", "127.0.0.1", "sslmode=verify-full&sslrootcert=OWN", /does not match/],
    ["either", "localhost", "sslrootcert=system", UNTRUSTED],
    ["either", "127.0.0.1", "sslmode=no-verify", /^tls/],
    ["either", "127.0.0.1", "ssl=true", UNTRUSTED],
    ["either", "localhost", "ssl=true&sslrootcert=OWN", /^tls/],
    ["unbound", "localhost", "sslrootcert=OWN&channel_binding=require", /channel_binding is required/],
    ["unbound", "localhost", "sslmode=no-verify&channel_binding=require", /channel_binding is required/],
    ["certified", "127.0.0.1", "sslmode=require&CLIENT", /^tls/],
    ["certified", "127.0.0.1", "sslmode=require", /requires a valid client certificate/],
    ["either", "127.0.0.1", "sslmode=require&channel_binding=require", /^tls/],
    ["unbound", "127.0.0.1", "sslmode=require&channel_binding=require", /channel_binding is required/],
  ])("%s at %s with %j gives %s", async (user, host, parameters, outcome) => {
    expect(await connectionTo(urlOf(user, host, parameters))).toMatch(outcome);
  });

  test.each([
    ["sslmode=allow", () => ({})],
    ["sslrootcert=system", () => ({ SSL_CERT_FILE: own.ca })],
    ["sslmode=verify-full", () => ({ NODE_EXTRA_CA_CERTS: own.ca })],
  ])("with %s, the service and its queue connect", async (parameters, env) => {
    const service = launchService({ DATABASE_URL: urlOf("only_tls", "localhost", parameters), ...env() });
    onTestFinished(() => service.stop());
    const tenant = await newTenant(await service.ready);
    expect((await tenant.finished((await tenant.execute({ code: "1", async: true })).id)).value).toBe(1);
    await until(
      async () => (await query(postgres.url, "select from pg_stat_activity where application_name = 'turns'")).length,
    );
    expect(service.output).not.toMatch(/trouble|WARNING/);
  });
});
