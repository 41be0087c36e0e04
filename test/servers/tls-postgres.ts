import { chmodSync, chownSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEmbeddedPostgres } from "../../db/embedded/postgres.ts";
import { query, until } from "../service.ts";
import { issueCertificate } from "./certificates.ts";

/** By role, how it may log in. Each has the password "secret". */
const RULES = {
  only_tls: "hostssl all only_tls all scram-sha-256",
  only_clear: "hostnossl all only_clear all scram-sha-256",
  certified: "hostssl all certified all cert",
  unbound: "host all unbound all password",
  trusted: "host all trusted all trust",
  either: "host all either all scram-sha-256",
};

/** A Postgres on loopback. The authority `own` has certified it as localhost, and `other` certifies its clients. */
export async function startTlsPostgres() {
  const folder = mkdtempSync(join(tmpdir(), "scriptyard-tls-"));
  chmodSync(folder, 0o755);
  const [own, other] = [issueCertificate(folder), issueCertificate(folder, "certified")];
  const postgres = await startEmbeddedPostgres(join(folder, "data"));
  const admin = (text: string) => query(postgres.url, text);
  const [{ hba_file: rules }] = await admin("show hba_file");
  chownSync(own.key, statSync(rules).uid, statSync(rules).gid);
  writeFileSync(rules, `${Object.values(RULES).join("\n")}\nhost all scriptyard all scram-sha-256\n`);
  for (const role of Object.keys(RULES)) await admin(`create role ${role} login superuser password 'secret'`);
  const settings = { ssl_key_file: own.key, ssl_cert_file: own.cert, ssl_ca_file: other.ca, ssl: "on" };
  for (const [name, value] of Object.entries(settings)) await admin(`alter system set ${name} = '${value}'`);
  await admin("select pg_reload_conf()");
  await until(async () => (await admin("show ssl"))[0].ssl === "on");
  async function stop(): Promise<void> {
    await postgres.stop();
    rmSync(folder, { recursive: true, force: true });
  }
  return { url: postgres.url, own, other, stop };
}
