import { integer, pgTable, text, uniqueIndex } from "drizzle-orm/pg-core";
import type { Retry } from "../../core/execution.ts";
import { jsonText, timeNow } from "./columns.ts";
import { scriptId } from "./scripts.ts";
import { tenantId } from "./tenancy.ts";

export const SIGNATURE_SCHEMES = ["standard-webhooks", "stripe", "github", "slack", "shopify"] as const;
export type SignatureScheme = (typeof SIGNATURE_SCHEMES)[number];

export const scriptUrls = pgTable(
  "script_urls",
  {
    scriptId: scriptId().primaryKey(),
    tenantId: tenantId(),
    /** What follows `/u/`. */
    token: text().notNull(),
    mode: text().$type<"wait" | "queue">().notNull(),
    /** `secret` is a name. */
    verify: jsonText<{ scheme: SignatureScheme; secret: string }>(),
    idempotencyHeader: text(),
    retry: jsonText<Retry>(),
    requestsPerMinute: integer().notNull(),
    updatedAt: timeNow(),
  },
  (table) => [uniqueIndex().on(table.token)],
);
