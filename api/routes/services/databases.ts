import { createHash } from "node:crypto";
import { z } from "zod";
import {
  checkRegistration,
  type DatabaseTarget,
  registrationOf,
  sealRegistration,
} from "../../../catalog/databases.ts";
import { invalid } from "../../../core/errors.ts";
import { DATABASES, STORED } from "../../../core/limits.ts";
import type { Sql } from "../../../db/database.ts";
import { DATABASE_ROWS, type DatabaseRow, ownDatabase } from "../../../db/services/sealed.ts";
import { etag } from "../../etags.ts";
import { route } from "../../route.ts";
import { checkName, createdAt, text, time } from "../../schemas.ts";
import { applyChanges, changesTo, KEEPS_OMITTED } from "../../settings.ts";
import { findSealedEtag, type SealedKind, sealedRoutes, storeSealed } from "./sealed-routes.ts";

const DATABASE: SealedKind<DatabaseRow> = {
  noun: "database",
  title: "Database",
  sealed: "URL",
  rows: DATABASE_ROWS,
  perTenant: DATABASES.perTenant,
  schema: z
    .object({
      name: z.string(),
      has_ca: z.boolean().describe("Whether it has certificate authorities of its own."),
      created_at: time,
      updated_at: time,
      etag,
    })
    .meta({ id: "Database" }),
  show: (row, keyring) => ({
    name: row.name,
    has_ca: registrationOf(keyring, row).ca !== undefined,
    created_at: createdAt(row),
    updated_at: row.updatedAt,
  }),
};

/** An early answer for the plain mistake. What holds under any spelling is the worker's check of each connection. */
async function isPlainlyOwn(sql: Sql, { host, port, database }: DatabaseTarget): Promise<boolean> {
  const own = await ownDatabase(sql);
  const address = host === "localhost" ? "127.0.0.1" : host;
  return database === own.name && port === own.port && address === own.address;
}

const settings = z.strictObject({
  url: text(STORED.urlChars).describe(
    "It may have `sslmode` and `channel_binding`, as in libpq. With no `sslmode`, the connection uses TLS and checks the certificate, unless the operator has listed the address in `SCRIPTYARD_EGRESS_ALLOW`.",
  ),
  ca: text(DATABASES.caChars)
    .optional()
    .describe("The certificate authorities to trust for this database, as PEM text. Without it, the public ones."),
});

const put = route({
  id: "putDatabase",
  etagOf: findSealedEtag(DATABASE),
  method: "PUT",
  path: "/databases/{name}",
  summary: "Register a Postgres database that scripts can query",
  description: `Its URL is never read back. Nothing connects to it until a script does. ${KEEPS_OMITTED}`,
  access: "admin",
  body: changesTo(settings),
  example: { url: "postgres://reports:password@db.example.com/shop?sslmode=verify-full" },
  responses: { 200: ["The next run uses it.", DATABASE.schema] },
  async handle(request) {
    const { services, tenantId, params, body } = request;
    const name = checkName(params.name);
    const { keyring } = services.catalog;
    const { url } = body;
    if (url !== undefined && (await isPlainlyOwn(services.database, checkRegistration({ url })))) {
      throw invalid("url", "names Scriptyard's own database, which scripts may not query");
    }
    return storeSealed(DATABASE, request, (old) => {
      const registration = applyChanges(settings, old && registrationOf(keyring, old), body);
      checkRegistration(registration);
      const { ca } = registration;
      return {
        row: { tenantId, name, sealedUrl: sealRegistration(keyring, tenantId, name, registration) },
        details: { ca_sha256: ca === undefined ? null : createHash("sha256").update(ca).digest("hex") },
      };
    });
  },
});

export const databaseRoutes = [put, ...sealedRoutes(DATABASE)];
