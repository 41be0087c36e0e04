import { chmodSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "yaml";
import { packagePath } from "../../core/paths.ts";
import { Database } from "../../db/database.ts";
import { startEmbeddedPostgres } from "../../db/embedded/postgres.ts";
import { migrate } from "../../db/migrate.ts";

/** A database that has had every migration, for services' databases to be copied from. */
async function makeTemplate(serverUrl) {
  const server = new Database(serverUrl, { connections: 1 });
  await server.rows("create database migrated");
  // Autovacuum would visit each of the tests' hundreds of databases every minute, long after their tests have ended.
  await server.rows("alter system set autovacuum = off");
  await server.rows("select pg_reload_conf()");
  await server.close();
  const template = new Database(new URL("/migrated", serverUrl).href, { connections: 1 });
  await migrate(template);
  await template.close();
}

/** One Postgres for the whole run. Each test file makes a database of its own in it. */
export default async function setUp({ provide }) {
  // Parsing it takes half a second, which every test file would spend again.
  provide("openapiJson", JSON.stringify(parse(readFileSync(packagePath("openapi.yaml"), "utf8"))));
  const folder = mkdtempSync(join(tmpdir(), "scriptyard-test-"));
  chmodSync(folder, 0o755);
  const postgres = await startEmbeddedPostgres(folder);
  await makeTemplate(postgres.url);
  provide("postgresUrl", postgres.url);
  return async () => {
    await postgres.stop();
    rmSync(folder, { recursive: true, force: true });
  };
}
