import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEmbeddedPostgres } from "../db/embedded/postgres.ts";

/** One Postgres for the whole run. Each test file makes a database of its own in it. */
export default async function setUp({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "scriptyard-test-"));
  chmodSync(folder, 0o755);
  const postgres = await startEmbeddedPostgres(folder);
  provide("postgresUrl", postgres.url);
  return async () => {
    await postgres.stop();
    rmSync(folder, { recursive: true, force: true });
  };
}
