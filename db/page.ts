import { lt, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";

/** Rows before the cursor, newest first. A query gives one more than `limit`, to show whether any follow. */
export interface Page {
  cursor?: string | undefined;
  limit: number;
}

export function before(column: PgColumn, { cursor }: Page): SQL | undefined {
  return cursor === undefined ? undefined : lt(column, cursor);
}
