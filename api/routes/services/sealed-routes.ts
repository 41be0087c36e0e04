import { z } from "zod";
import type { Editor } from "../../../catalog/catalog.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError } from "../../../core/errors.ts";
import type { Sql } from "../../../db/database.ts";
import type { NewRow, SealedTable } from "../../../db/services/sealed.ts";
import type { Keyring } from "../../../db/tenants/installation.ts";
import { etagOf, type FindEtag } from "../../etags.ts";
import { json, NO_CONTENT, page, type Reply, type Request, type Route, route } from "../../route.ts";
import { listOf, paging } from "../../schemas.ts";

type Kept = { id: string; updatedAt: Date };

/** Something that an admin stores under a name, and whose value nobody reads back. */
export interface SealedKind<Row> {
  noun: string;
  title: string;
  /** What is never read back. */
  sealed: string;
  /** By default, a tenant's admin. */
  who?: Pick<Route, "access" | "isShared">;
  /** What a `DELETE` has done. */
  deleted?: string;
  rows: SealedTable<Row>;
  perTenant: number;
  schema: z.ZodType;
  show(row: Row, keyring: Keyring): object;
  /** Refuses to store or to delete one. */
  checkPut?(sql: Sql, tenantId: string, name: string): Promise<void>;
  checkDelete?(sql: Sql, row: Row): Promise<void>;
}

/** Of what people have stored. A connection's refresh changes its row, but not this. */
const etagOfRow = ({ id, updatedAt }: Kept): string => etagOf(id, updatedAt);

const shown = <Row extends Kept>({ show }: SealedKind<Row>, row: Row, keyring: Keyring): object => ({
  ...show(row, keyring),
  etag: etagOfRow(row),
});

export const findSealedEtag =
  <Row extends Kept>({ rows }: SealedKind<Row>): FindEtag<"name"> =>
  async (sql, { tenantId, params }) => {
    const row = await rows.find(sql, tenantId, params.name);
    return row && etagOfRow(row);
  };

interface Stored<Row> {
  row: NewRow<Row>;
  /** For the audit log. */
  details?: object;
  /** In place of `stored`. */
  action?: string;
}

/** `make` gets the row that is replaced, as it stands in the same transaction. */
export function storeSealed<Row extends Kept>(
  kind: SealedKind<Row>,
  {
    services,
    tenantId,
    caller,
    params: { name },
  }: Pick<Request<unknown, unknown, "name">, "services" | "tenantId" | "params"> & { caller: Editor },
  make: (old: Row | undefined) => Stored<Row>,
): Promise<Reply> {
  const { noun, rows, perTenant } = kind;
  return services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
    await kind.checkPut?.(sql, tenantId, name);
    const old = await rows.lock(sql, tenantId, name);
    const { row, details, action = "stored" } = make(old);
    if (!old && (await rows.count(sql, tenantId)) >= perTenant) {
      throw new ApiError("conflict", `There may be ${perTenant} ${noun}s. Delete one first.`);
    }
    audit(`${noun}.${action}`, { name, ...details });
    return json(shown(kind, await rows.put(sql, row), services.catalog.keyring));
  });
}

/** Its list, its `GET` and its `DELETE`. */
export function sealedRoutes<Row extends Kept>(kind: SealedKind<Row>): Route[] {
  const { noun, title, rows, schema, sealed, who = { access: "admin" } } = kind;
  const one = { path: `/${noun}s/{name}`, ...who } as const;
  const list = route({
    id: `list${title}s`,
    method: "GET",
    path: `/${noun}s`,
    summary: `List ${noun}s`,
    ...who,
    query: z.strictObject(paging),
    responses: { 200: ["Newest first.", listOf(schema)] },
    handle: async ({ services, tenantId, query }) =>
      page(
        await rows.list(services.database, tenantId, query),
        query.limit,
        (row) => shown(kind, row, services.catalog.keyring),
        (row) => row.id,
      ),
  });
  const get = route({
    ...one,
    id: `get${title}`,
    method: "GET",
    summary: `Read one ${noun}, without its ${sealed}`,
    responses: { 200: [`The ${noun}.`, schema] },
    async handle({ services, tenantId, params: { name } }) {
      const row = await rows.find(services.database, tenantId, name);
      if (!row) throw noSuch(noun, name);
      return json(shown(kind, row, services.catalog.keyring));
    },
  });
  const remove = route({
    ...one,
    id: `delete${title}`,
    method: "DELETE",
    summary: `Delete one ${noun}`,
    etagOf: findSealedEtag(kind),
    responses: { 204: [kind.deleted ?? "No run that starts from now on can use it. Its grants stay.", null] },
    handle: ({ services, tenantId, caller, params: { name } }) =>
      services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
        const row = await rows.find(sql, tenantId, name);
        if (!row) throw noSuch(noun, name);
        await kind.checkDelete?.(sql, row);
        await rows.delete(sql, tenantId, name);
        audit(`${noun}.deleted`, { name });
        return NO_CONTENT;
      }),
  });
  return [list, get, remove];
}
