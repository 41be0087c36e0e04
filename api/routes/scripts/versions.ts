import { z } from "zod";
import { APP } from "../../../catalog/apps.ts";
import type { Change } from "../../../catalog/catalog.ts";
import { grantFor } from "../../../catalog/rights.ts";
import { type Version, versionOf } from "../../../catalog/scripts.ts";
import { ApiError, invalid, type Problem } from "../../../core/errors.ts";
import { parseJson, raw } from "../../../core/json.ts";
import { measureJson } from "../../../core/json-measure.ts";
import { REQUEST, STORED } from "../../../core/limits.ts";
import { readPerson } from "../../../core/person.ts";
import { raiseAlert } from "../../../db/alerts/events.ts";
import { grantsOf, insertGrants, type NamedGrant, statusOf, updateGrants } from "../../../db/scripts/grants.ts";
import { countScripts, findScript, insertScript, type ScriptRow, updateScript } from "../../../db/scripts/scripts.ts";
import { findUploaded, insertVersion, listVersions, type VersionRow } from "../../../db/scripts/versions.ts";
import { storedForms } from "../../../manifest/app/check.ts";
import { idleHandlers } from "../../../manifest/script/idle-handlers.ts";
import type { GrantRequest } from "../../../manifest/script/requests.ts";
import { json, page, route } from "../../route.ts";
import {
  anyObject,
  checkName,
  listOf,
  name,
  pagingByNumber,
  personFields,
  problem,
  text,
  time,
} from "../../schemas.ts";
import { refuseRepeatedKey } from "../../validation.ts";
import { buildVersion } from "./build-version.ts";
import { grant, showGrant } from "./grants.ts";
import { checkConfig, configProblems, missingGrants, missingResources, released, requireVersion } from "./releasing.ts";
import { findScriptEtag, requireScript } from "./scripts.ts";
import { files } from "./uploaded-files.ts";

const versionFields = {
  script: z.string(),
  version: z.int(),
  hash: z.string().describe("Of its files, manifest, app and libraries."),
  app: z.string().nullable(),
  released: z.boolean(),
  exports: z.array(z.string()),
  handlers: z.array(z.string()).nullable().describe("What it registers for. Null where only running it can tell."),
  libraries: z.array(z.string()),
  snapshot: z.boolean().describe("Whether runs start after its top level, from a snapshot."),
  message: z.string().nullable(),
  commit: z.string().nullable(),
  created_by: z.string(),
  ...personFields,
  created_at: time,
};

function show(script: ScriptRow, row: Omit<VersionRow, "manifest" | "warnings">): object {
  const { version, hash, app, exports, handlers, libraries, snapshot } = row;
  const made = {
    message: row.message,
    commit: row.commit,
    created_by: row.createdBy,
    ...readPerson(row.creator),
    created_at: row.createdAt,
  };
  return {
    script: script.name,
    version,
    hash,
    app,
    released: script.version === version,
    exports,
    handlers,
    libraries,
    snapshot,
    ...made,
  };
}

/**
 * Opens a pending grant for each request that nothing decides yet, and gives the grant of each request. A request that
 * had been withdrawn keeps its grant, but is announced again and is now this version's.
 */
async function openGrants(
  { sql, audit }: Change,
  script: ScriptRow,
  version: Version,
  requests: GrantRequest[],
): Promise<NamedGrant[]> {
  const { tenantId, id: scriptId } = script;
  const existing = await grantsOf(sql, tenantId, scriptId);
  const deciding = requests.map((request) => grantFor(existing, version, request));
  const kept = deciding.filter((row) => row !== undefined && statusOf(row) !== "expired") as NamedGrant[];
  await updateGrants(
    sql,
    tenantId,
    kept.map((row) => row.id),
    { lastVersion: version.version },
  );
  const asker = { requestedBy: version.createdBy, requester: version.creator, firstVersion: version.version };
  const revived = kept.filter((row) => row.isWithdrawn);
  await updateGrants(
    sql,
    tenantId,
    revived.map((row) => row.id),
    asker,
  );
  const asked = { ...asker, tenantId, scriptId, app: version.app, status: "pending" as const };
  const opened = await insertGrants(
    sql,
    requests
      .filter((_, index) => !kept.includes(deciding[index] as NamedGrant))
      .map((request) => ({ ...request, ...asked, lastVersion: version.version })),
  );
  for (const { id, capability, resource, app } of [...revived, ...opened]) {
    const data = { grant_id: id, app, capability, resource: resource || undefined, version: version.version };
    audit("grant.requested", data, { script: script.name });
    await raiseAlert(sql, tenantId, { type: "grant.requested", script: script.name, data });
  }
  const ids = new Set([...kept, ...opened].map((row) => row.id));
  return ids.size === 0 ? [] : (await grantsOf(sql, tenantId, scriptId)).filter((row) => ids.has(row.id));
}

async function scriptToDeploy({ sql, tenant }: Change, name: string): Promise<ScriptRow> {
  const script = await findScript(sql, tenant.id, name);
  if (script) return script;
  if ((await countScripts(sql, tenant.id)) < STORED.scripts) return insertScript(sql, tenant.id, name);
  throw new ApiError("conflict", `A tenant may have ${STORED.scripts} scripts. Delete one first.`);
}

function checkBase({ name, latestVersion }: ScriptRow, base = latestVersion): void {
  if (base === latestVersion) return;
  const present = latestVersion === 0 ? "does not exist" : `is at version ${latestVersion}`;
  const made = base === 0 ? "This deploy is for a new script" : `This deploy was made from version ${base}`;
  throw new ApiError(
    "conflict",
    `${made}, but "${name}" ${present}, so nothing was stored. Take in what has changed first.`,
  );
}

async function manifestOf(tenantId: string, text: string | undefined): Promise<unknown> {
  if (text === undefined) return undefined;
  if ((await measureJson(text, 0, tenantId)).values > REQUEST.parsedValues)
    throw invalid("manifest", `has more than ${REQUEST.parsedValues} values`);
  refuseRepeatedKey(text, "manifest");
  return parseJson(text);
}

const deploy = route({
  id: "deployScript",
  etagOf: findScriptEtag,
  method: "POST",
  path: "/scripts/{name}/versions",
  summary: "Deploy a new version of a script",
  description:
    "It opens a pending grant for each capability, URL pattern and secret that is asked for and not yet decided.",
  access: "developer",
  scope: "param",
  body: z.strictObject({
    files,
    manifest: anyObject.optional().describe("Or send it as the file `mod-manifest.json` or `plugin.toml`."),
    app: name.nullish().describe("The manifest whose bindings it gets."),
    base_version: z
      .int32()
      .min(0)
      .optional()
      .describe(
        "The version that this one was made from, or 0 for a new script. If that is not the latest, the answer is 409.",
      ),
    message: text(STORED.noteChars).optional().describe("What has changed."),
    commit: text(STORED.commitChars).optional().describe("Where the source is in your version control."),
    release: z
      .boolean()
      .optional()
      .describe("By default it is released, unless it would replace another while grants or config are missing."),
  }),
  opaque: ["manifest"],
  example: { files: { "index.ts": "export default (order: { total: number }) => order.total * 0.9;" } },
  responses: {
    201: [
      "The version.",
      z.object({ ...versionFields, warnings: z.array(problem), grants: z.array(grant) }).meta({ id: "Deployment" }),
    ],
  },
  async handle(request) {
    const { services, tenantId, caller, body } = request;
    const scriptName = checkName(request.params.name);
    const { requests, ...built } = await buildVersion(request, {
      name: scriptName,
      files: body.files,
      manifest: await manifestOf(tenantId, request.raw("manifest")),
      app: body.app ?? undefined,
    });
    const app = built.app === null ? undefined : await services.catalog.get(APP, tenantId, built.app);
    if (app) built.warnings.push(...idleHandlers(built.handlers ?? [], built.manifest, app.manifest));

    await services.catalog.storage.check(caller.tenant, request.text.length + built.program.code.length);
    const [script, row, grants, notes] = await services.catalog.change(tenantId, caller, async (change) => {
      const { sql, audit } = change;
      const before = await scriptToDeploy(change, scriptName);
      checkBase(before, body.base_version);
      const number = before.latestVersion + 1;
      const stored = {
        ...built,
        ...storedForms(built),
        requests: requests.map(({ capability, resource }) => ({ capability, resource })),
      };
      const inserted = await insertVersion(sql, {
        ...stored,
        tenantId,
        scriptId: before.id,
        version: number,
        message: body.message ?? null,
        commit: body.commit ?? null,
        createdBy: caller.actor,
        creator: caller.person,
      });
      const version = versionOf(inserted);
      if (body.release) checkConfig(before, version);
      const grants = await openGrants(change, before, version, requests);
      const unset = configProblems(before, version);
      const isReady = unset.length === 0 && !grants.some((each) => each.status === "pending");
      const isReleased = body.release ?? (before.version === null || isReady);
      const notes: Problem[] = [
        ...unset,
        ...(await missingResources(sql, tenantId, version)),
        ...(isReleased && before.version !== null ? missingGrants(grants, version) : []),
      ];
      if (!isReleased && body.release === undefined) {
        const message = `Version ${before.version} stays released while grants or config are missing. Then: PUT /scripts/${scriptName}/release.`;
        notes.push({ path: "release", message });
      }
      audit(
        "script.deployed",
        { version: number, hash: built.hash, app: built.app, released: isReleased, commit: body.commit },
        { script: scriptName },
      );
      const after = await updateScript(sql, before, {
        latestVersion: number,
        ...(isReleased && released(before, number)),
      });
      return [after, inserted, grants, notes] as const;
    });
    const shown = await Promise.all(grants.map((each) => showGrant(request, each, { isListed: true })));
    return json({ ...show(script, row), warnings: [...row.warnings, ...notes], grants: shown }, 201);
  },
});

const list = route({
  id: "listVersions",
  method: "GET",
  path: "/scripts/{name}/versions",
  summary: "List a script's versions",
  access: "developer",
  scope: "param",
  query: z.strictObject(pagingByNumber),
  responses: { 200: ["Newest first.", listOf(z.object(versionFields).meta({ id: "VersionSummary" }))] },
  async handle({ services: { database }, tenantId, params, query }) {
    const script = await requireScript(database, tenantId, params.name);
    return page(
      await listVersions(database, tenantId, script.id, query),
      query.limit,
      (row) => show(script, row),
      (row) => row.version,
    );
  },
});

const get = route({
  id: "getVersion",
  method: "GET",
  path: "/scripts/{name}/versions/{version}",
  summary: "Read a version, with its source",
  access: "developer",
  scope: "param",
  responses: {
    200: [
      "The version.",
      z.object({ ...versionFields, manifest: anyObject, files, warnings: z.array(problem) }).meta({ id: "Version" }),
    ],
  },
  async handle({ services: { database }, tenantId, params }) {
    const script = await requireScript(database, tenantId, params.name);
    const version = await requireVersion(database, script, Number(params.version));
    const uploaded = await findUploaded(database, version);
    const { files = {}, manifest = "{}" } = uploaded ?? {};
    return json({ ...show(script, version), manifest: raw(manifest), files, warnings: version.warnings });
  },
});

export const versionRoutes = [deploy, list, get];
