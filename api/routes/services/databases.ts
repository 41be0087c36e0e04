import { z } from "zod";
import { type DatabaseTarget, parseDatabaseUrl, sealDatabaseUrl } from "../../../catalog/databases.ts";
import { invalid } from "../../../core/errors.ts";
import { DATABASES, STORED } from "../../../core/limits.ts";
import type { Sql } from "../../../db/database.ts";
import { DATABASE_ROWS, type DatabaseRow, ownDatabase } from "../../../db/services/sealed.ts";
import { route } from "../../route.ts";
import { checkName, createdAt, text, time } from "../../schemas.ts";
import { type SealedKind, sealedRoutes, storeSealed } from "./sealed-routes.ts";

const DATABASE: SealedKind<DatabaseRow> = {
  noun: "database",
  title: "Database",
  rows: DATABASE_ROWS,
  perTenant: DATABASES.perTenant,
  schema: z.object({ name: z.string(), created_at: time, updated_at: time }).meta({ id: "Database" }),
  show: (row) => ({ name: row.name, created_at: createdAt(row), updated_at: row.updatedAt }),
};

/** An early answer for the plain mistake. What holds under any spelling is the worker's check of each connection. */
async function isPlainlyOwn(sql: Sql, { host, port, database }: DatabaseTarget): Promise<boolean> {
  const own = await ownDatabase(sql);
  const address = host === "localhost" ? "127.0.0.1" : host;
  return database === own.name && port === own.port && address === own.address;
}

const put = route({
  id: "putDatabase",
  method: "PUT",
  path: "/databases/{name}",
  summary: "Register a Postgres database that scripts can query",
  description: "Its URL is never read back. Nothing connects to it until a script does.",
  access: "admin",
  body: z.strictObject({
    url: text(STORED.urlChars).describe(
      "Its `sslmode` may be `disable`, `prefer` (the default), `require` or `verify-full`.",
    ),
  }),
  example: { url: "postgres://reports:password@db.example.com/shop?sslmode=verify-full" },
  responses: { 200: ["The next run uses it.", DATABASE.schema] },
  async handle(request) {
    const { services, tenantId, params, body } = request;
    const name = checkName(params.name);
    if (await isPlainlyOwn(services.database, parseDatabaseUrl(body.url))) {
      throw invalid("url", "names Scriptyard's own database, which scripts may not query");
    }
    const sealedUrl = sealDatabaseUrl(services.catalog.keyring, tenantId, name, body.url);
    return storeSealed(DATABASE, request, () => ({ row: { tenantId, name, sealedUrl } }));
  },
});

export const databaseRoutes = [put, ...sealedRoutes(DATABASE)];
