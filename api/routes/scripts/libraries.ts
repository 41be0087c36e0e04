import { z } from "zod";
import { compileFor } from "../../../catalog/libraries.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError, invalid, type Problem, refuseWith } from "../../../core/errors.ts";
import { sha256 } from "../../../core/hash.ts";
import { OPERATOR_ID } from "../../../core/ids.ts";
import { STORED } from "../../../core/limits.ts";
import type { Sql } from "../../../db/database.ts";
import {
  countLibraries,
  deleteLibrary,
  findLibrary,
  type LibraryInfo,
  listLibraries,
  putLibrary,
} from "../../../db/scripts/libraries.ts";
import { forbidden } from "../../auth.ts";
import { etag, etagOf, type FindEtag } from "../../etags.ts";
import { json, NO_CONTENT, page, type Request, route } from "../../route.ts";
import { label, listOf, paging, problem, time } from "../../schemas.ts";
import { checkSize } from "../../submission.ts";

const SPECIFIER = /^(?=.{1,214}$)(@[a-z0-9~-][\w.~-]*\/)?[A-Za-z0-9~-][\w.~-]*(\/[\w~-][\w.~-]*)*$/;

const fields = {
  specifier: z.string(),
  version: z.string(),
  hash: z.string(),
  bytes: z.int(),
  shared: z.boolean().describe("The operator's: every tenant can use it, and none can change it."),
  updated_at: time,
  etag,
};

function show({ specifier, version, hash, bytes, tenantId, updatedAt }: LibraryInfo): object {
  return {
    specifier,
    version,
    hash,
    bytes,
    shared: tenantId === OPERATOR_ID,
    updated_at: updatedAt,
    etag: etagOf(version, hash),
  };
}

const findEtag: FindEtag<"specifier"> = async (sql, { tenantId, params }) => {
  const row = await findLibrary(sql, tenantId, params.specifier);
  return row && etagOf(row.version, row.hash);
};

async function isOwn(sql: Sql, tenantId: string, specifier: string): Promise<boolean> {
  const row = await findLibrary(sql, tenantId, specifier);
  if (row && row.tenantId !== tenantId)
    throw forbidden(`"${specifier}" is the operator's, and shared by all tenants. Use another name.`);
  return row !== undefined;
}

/** Compiles a script that imports all of it. Another library that it imports may be stored later. */
async function tryImport(
  { services, tenantId }: Request<unknown, unknown, never>,
  specifier: string,
  source: string,
): Promise<Problem[]> {
  const files = { "index.js": `import * as library from ${JSON.stringify(specifier)}; export default library;` };
  const compiled = await compileFor(services.catalog, services.compiler, tenantId, {
    files,
    libraries: { [specifier]: source },
  });
  if (compiled.ok) return [];
  if (compiled.code === "syntax_error" || compiled.missing.length === 0)
    throw refuseWith("compile_error", compiled.errors);
  return compiled.missing.map((name) => ({ path: "source", message: `imports "${name}", which is not stored yet` }));
}

const at = { path: "/libraries/{specifier}", isShared: true, isGreedy: true } as const;

const put = route({
  ...at,
  id: "putLibrary",
  etagOf: findEtag,
  method: "PUT",
  summary: "Store a library that scripts can import",
  description: "A version that is already deployed keeps the bytes that it was built with.",
  access: "admin",
  body: z.strictObject({ version: label, source: z.string().describe("One bundled ES module.") }),
  example: { version: "1.0.0", source: "export const double = (n) => 2 * n;" },
  responses: { 200: ["The library.", z.object({ ...fields, warnings: z.array(problem) })] },
  async handle(request) {
    const { services, tenantId, caller, params, body } = request;
    const { specifier } = params;
    if (!SPECIFIER.test(specifier) || specifier.split("/")[0] === "scriptyard") {
      throw invalid(
        "specifier",
        'must be a name such as "zod", "@scope/name" or "react-dom/server", and not "scriptyard"',
      );
    }
    const source = checkSize("source", body.source, STORED.libraryBytes);
    const warnings = await tryImport(request, specifier, source);
    const library = {
      tenantId,
      specifier,
      version: body.version,
      source,
      hash: sha256(source),
      bytes: Buffer.byteLength(source),
    };
    await services.catalog.storage.check(caller.tenant, library.bytes);
    return services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      if (!(await isOwn(sql, tenantId, specifier)) && (await countLibraries(sql, tenantId)) >= STORED.libraries) {
        throw new ApiError("conflict", `A tenant may have ${STORED.libraries} libraries. Delete one first.`);
      }
      audit("library.stored", { specifier, version: body.version, hash: library.hash });
      return json({ ...show(await putLibrary(sql, library)), warnings });
    });
  },
});

const list = route({
  id: "listLibraries",
  method: "GET",
  path: "/libraries",
  summary: "List libraries, shared ones included",
  access: "developer",
  isShared: true,
  query: z.strictObject(paging),
  responses: { 200: ["Newest first.", listOf(z.object(fields).meta({ id: "Library" }))] },
  handle: async ({ services, tenantId, query }) =>
    page(await listLibraries(services.database, tenantId, query), query.limit, show, (row) => row.id),
});

const get = route({
  ...at,
  id: "getLibrary",
  method: "GET",
  summary: "Read a library",
  access: "developer",
  responses: { 200: ["The library, with its source.", z.object({ ...fields, source: z.string() })] },
  async handle({ services, tenantId, params }) {
    const row = await findLibrary(services.database, tenantId, params.specifier);
    if (!row) throw noSuch("library", params.specifier);
    return json({ ...show(row), source: row.source });
  },
});

const remove = route({
  ...at,
  id: "deleteLibrary",
  etagOf: findEtag,
  method: "DELETE",
  summary: "Delete a library",
  access: "admin",
  responses: { 204: ["Deployed versions keep their copy.", null] },
  handle: ({ services, tenantId, caller, params: { specifier } }) =>
    services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      if (!(await isOwn(sql, tenantId, specifier))) throw noSuch("library", specifier);
      await deleteLibrary(sql, tenantId, specifier);
      audit("library.deleted", { specifier });
      return NO_CONTENT;
    }),
});

export const libraryRoutes = [put, list, get, remove];
