import { LATEST_SCHEMA_VERSION, runMigrations } from "bullmq";
import { PostgresClient } from "../../db/connection/client.ts";
import type { ConnectionConfig } from "../../db/connection/url.ts";
import { findHomeSchema } from "../../db/migrate.ts";

const BESIDE_PUBLIC = "scriptyard_queue";
/** Among our tables, BullMQ's `metrics` needs another name. It stays empty, since its metrics are off. */
const RENAMED_METRICS = "queue_metrics";
/** The only names that BullMQ takes. */
const PLAIN_NAME = /^[A-Za-z_][\w$]*$/;

/**
 * Gives the schema of BullMQ's tables, which are then up to date. Left to itself, BullMQ would at every start ask for
 * CREATE on the database, and for a lock that a running pg_dump holds up.
 */
export async function prepareQueueSchema(config: ConnectionConfig, namespace: string): Promise<string> {
  const client = new PostgresClient(config);
  const rows = async <T>(text: string, values?: unknown[]): Promise<T[]> => (await client.query(text, values)).rows;
  const holds = async (condition: string, ...values: string[]): Promise<boolean> =>
    (await rows(`select where ${condition}`, values)).length > 0;
  const exists = (schema: string) => holds("to_regnamespace(quote_ident($1)) is not null", schema);

  await client.connect();
  try {
    const home = await findHomeSchema({ rows });
    const mayUseOwn =
      home === "public" &&
      (await holds("to_regclass($1) is null", `public.${RENAMED_METRICS}`)) &&
      ((await exists(BESIDE_PUBLIC)) || (await holds("has_database_privilege(current_database(), 'create')")));
    const schema = mayUseOwn ? BESIDE_PUBLIC : PLAIN_NAME.test(home) ? home : namespace.replaceAll("-", "_");
    const ledger = `"${schema}".migration`;
    const isCurrent =
      (await holds("to_regclass($1) is not null", ledger)) &&
      (await holds(`(select max(version) from ${ledger}) >= ${LATEST_SCHEMA_VERSION}`));
    if (isCurrent) return schema;
    const isThere = await exists(schema);
    const adapt = (text: string): string => {
      // Postgres checks the right to create a schema before it looks whether there is one.
      if (isThere && text.startsWith("CREATE SCHEMA")) return "select";
      return schema === home ? text.replace(/\bmetrics\b/g, RENAMED_METRICS) : text;
    };
    const query = async <T>(text: string, values: readonly unknown[] = []) => ({
      rows: await rows<T>(adapt(text), [...values]),
    });
    await runMigrations({ query }, schema);
    return schema;
  } finally {
    await client.end();
  }
}
