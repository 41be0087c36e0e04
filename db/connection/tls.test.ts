import { chmodSync, chownSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { newTenant } from "../../test/client.ts";
import { launchService, until } from "../../test/processes.ts";
import { describeWith, findProgram } from "../../test/requirements.ts";
import { issueCertificate } from "../../test/servers/certificates.ts";
import { query } from "../../test/service.ts";
import { Database } from "../database.ts";
import { startEmbeddedPostgres } from "../embedded/postgres.ts";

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
  ["sslrootcert=system&sslmode=require", /needs sslmode=verify-full/],
  ["sslrootcert=/no/such/file", /sslrootcert that cannot be read/],
])("on a server with no TLS, %j gives %s", async (parameters, outcome) => {
  expect(await connectionTo(inject("postgresUrl").replace(/\?.*/, `?${parameters}`))).toMatch(outcome);
});

describeWith(findProgram("openssl"), "openssl")("a server with a private authority's certificate", () => {
  let folder, postgres, own, other;
  const urlOf = (user, host, parameters) =>
    `postgres://${user}:secret@${host}:${new URL(postgres.url).port}/postgres?${parameters}`
      .replace("OWN", own.ca)
      .replace("OTHER", other.ca)
      .replace("CLIENT", `sslcert=${other.cert}&sslkey=${other.key}`);

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "scriptyard-tls-"));
    chmodSync(folder, 0o755);
    [own, other] = [issueCertificate(folder), issueCertificate(folder, "certified")];
    postgres = await startEmbeddedPostgres(join(folder, "data"));
    const admin = (text) => query(postgres.url, text);
    const [{ hba_file: rules }] = await admin("show hba_file");
    chownSync(own.key, statSync(rules).uid, statSync(rules).gid);
    const lines = [
      "hostssl all only_tls all scram-sha-256",
      "hostnossl all only_clear all scram-sha-256",
      "hostssl all certified all cert",
      "host all unbound all password",
      "host all either all scram-sha-256",
      "host all scriptyard all scram-sha-256",
    ];
    writeFileSync(rules, `${lines.join("\n")}\n`);
    for (const role of ["only_tls", "only_clear", "certified", "unbound", "either"]) {
      await admin(`create role ${role} login superuser password 'secret'`);
    }
    const settings = { ssl_key_file: own.key, ssl_cert_file: own.cert, ssl_ca_file: other.ca, ssl: "on" };
    for (const [name, value] of Object.entries(settings)) await admin(`alter system set ${name} = '${value}'`);
    await admin("select pg_reload_conf()");
    await until(async () => (await admin("show ssl"))[0].ssl === "on");
  });

  afterAll(async () => {
    await postgres?.stop();
    rmSync(folder, { recursive: true, force: true });
  });

  const UNTRUSTED = /unable to verify|self.signed/;
  test.each([
    ["either", "127.0.0.1", "", /^tls/],
    ["either", "127.0.0.1", "sslmode=disable", /^clear/],
    ["only_tls", "127.0.0.1", "sslmode=disable", /no pg_hba.conf entry/],
    ["either", "127.0.0.1", "sslmode=allow", /^clear/],
    ["only_tls", "127.0.0.1", "sslmode=allow", /^tls/],
    ["only_clear", "127.0.0.1", "sslmode=prefer", /^clear/],
    ["either", "127.0.0.1", "sslmode=prefer&sslrootcert=OTHER", /^clear/],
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
    ["either", "127.0.0.1", "ssl=true", /^tls/],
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
