import { z } from "zod";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError } from "../../../core/errors.ts";
import type { SealedTable } from "../../../db/services/sealed.ts";
import type { Keyring } from "../../../db/tenants/installation.ts";
import { json, NO_CONTENT, page, type Reply, type Request, type Route, route } from "../../route.ts";
import { listOf, paging } from "../../schemas.ts";

/** Something that an admin stores under a name, and whose value nobody reads back. */
export interface SealedKind<Row> {
  noun: "secret" | "database";
  title: "Secret" | "Database";
  rows: SealedTable<Row>;
  perTenant: number;
  schema: z.ZodType;
  show(row: Row, keyring: Keyring): object;
}

interface Stored<Row> {
  row: Omit<Row, "id" | "updatedAt">;
  /** For the audit log. */
  details?: object;
}

/** `make` gets the row that is replaced, as it stands in the same transaction. */
export function storeSealed<Row>(
  { noun, rows, perTenant, show }: SealedKind<Row>,
  { services, tenantId, caller, params: { name } }: Request<unknown, unknown, "name">,
  make: (old: Row | undefined) => Stored<Row>,
): Promise<Reply> {
  return services.catalog.change(tenantId, caller.actor, async ({ sql, audit }) => {
    const old = await rows.find(sql, tenantId, name);
    const { row, details } = make(old);
    if (!old && (await rows.count(sql, tenantId)) >= perTenant) {
      throw new ApiError("conflict", `A tenant may have ${perTenant} ${noun}s. Delete one first.`);
    }
    audit(`${noun}.stored`, { name, ...details });
    return json(show(await rows.put(sql, row), services.catalog.keyring));
  });
}

/** Its list, its `GET` and its `DELETE`. */
export function sealedRoutes<Row extends { id: string }>({
  noun,
  title,
  rows,
  schema,
  show,
}: SealedKind<Row>): Route[] {
  const one = { path: `/${noun}s/{name}`, access: "admin" } as const;
  const list = route({
    id: `list${title}s`,
    method: "GET",
    path: `/${noun}s`,
    summary: `List ${noun}s`,
    access: "admin",
    query: z.strictObject(paging),
    responses: { 200: ["Newest first.", listOf(schema)] },
    handle: async ({ services, tenantId, query }) =>
      page(
        await rows.list(services.database, tenantId, query),
        query.limit,
        (row) => show(row, services.catalog.keyring),
        (row) => row.id,
      ),
  });
  const get = route({
    ...one,
    id: `get${title}`,
    method: "GET",
    summary: `Read a ${noun}, without its ${noun === "secret" ? "value" : "URL"}`,
    responses: { 200: [`The ${noun}.`, schema] },
    async handle({ services, tenantId, params: { name } }) {
      const row = await rows.find(services.database, tenantId, name);
      if (!row) throw noSuch(noun, name);
      return json(show(row, services.catalog.keyring));
    },
  });
  const remove = route({
    ...one,
    id: `delete${title}`,
    method: "DELETE",
    summary: `Delete a ${noun}`,
    responses: { 204: ["No run that starts from now on can use it. Its grants stay.", null] },
    handle: ({ services, tenantId, caller, params: { name } }) =>
      services.catalog.change(tenantId, caller.actor, async ({ sql, audit }) => {
        if (!(await rows.delete(sql, tenantId, name))) throw noSuch(noun, name);
        audit(`${noun}.deleted`, { name });
        return NO_CONTENT;
      }),
  });
  return [list, get, remove];
}
