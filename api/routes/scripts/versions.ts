import { z } from "zod";
import { APP } from "../../../catalog/apps.ts";
import type { Change } from "../../../catalog/catalog.ts";
import { openGrants } from "../../../catalog/open-grants.ts";
import { versionOf } from "../../../catalog/scripts.ts";
import { ApiError, type Problem } from "../../../core/errors.ts";
import { OPERATOR_ID } from "../../../core/ids.ts";
import { raw } from "../../../core/json.ts";
import { STORED } from "../../../core/limits.ts";
import { readPerson } from "../../../core/person.ts";
import type { Sql } from "../../../db/database.ts";
import { findScript, type ScriptRow, updateScript } from "../../../db/scripts/scripts.ts";
import {
  findUploaded,
  findVersion,
  insertVersion,
  listVersions,
  refOf,
  type VersionRow,
} from "../../../db/scripts/versions.ts";
import { storedForms } from "../../../manifest/app/check.ts";
import { idleHandlers } from "../../../manifest/script/idle-handlers.ts";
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
import { buildVersion, sentManifest } from "./build-version.ts";
import { grant, showGrant } from "./grants.ts";
import { checkConfig, configProblems, missingGrants, missingResources, released, requireVersion } from "./releasing.ts";
import { addScript, findScriptEtag, refuseInstall, requireScript } from "./scripts.ts";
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

async function scriptToDeploy({ sql, tenant }: Change, name: string): Promise<ScriptRow> {
  const script = await findScript(sql, tenant.id, name);
  return script ? refuseInstall(script) : addScript(sql, tenant.id, name);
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

type Content = Pick<VersionRow, "hash" | "requests" | "exports" | "handlers" | "snapshot">;

/** The hash leaves out what a version takes from its app's manifest and its config, which may have changed since. */
const contentOf = ({ hash, requests, exports, handlers, snapshot }: Content): string =>
  JSON.stringify([hash, requests, exports, handlers, snapshot]);

async function latestIfSame(sql: Sql, script: ScriptRow, content: Content): Promise<VersionRow | undefined> {
  const latest = await findVersion(sql, refOf(script, script.latestVersion));
  return latest && contentOf(latest) === contentOf(content) ? latest : undefined;
}

const deployment = z
  .object({
    ...versionFields,
    unchanged: z.boolean().describe("Whether `skip_unchanged` found the latest version to be the same."),
    warnings: z.array(problem),
    grants: z.array(grant),
  })
  .meta({ id: "Deployment" });

const deploy = route({
  id: "deployScript",
  etagOf: findScriptEtag,
  method: "POST",
  path: "/scripts/{name}/versions",
  summary: "Deploy a new version of a script",
  description:
    "It opens a pending grant for each capability, URL pattern and secret that is asked for and not yet decided.",
  access: "developer",
  isShared: true,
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
    skip_unchanged: z
      .boolean()
      .optional()
      .describe(
        "If the latest version has the same files, manifest, app and libraries, deploy that one and make no other. It keeps its `message` and `commit`. If it is the canary, it is released only with `release`.",
      ),
  }),
  opaque: ["manifest"],
  example: { files: { "index.ts": "export default (order: { total: number }) => order.total * 0.9;" } },
  responses: {
    200: ["With `skip_unchanged`: the latest version, which is the same.", deployment],
    201: ["The new version.", deployment],
  },
  async handle(request) {
    const { services, tenantId, caller, body } = request;
    const scriptName = checkName(request.params.name);
    const { requests, ...built } = await buildVersion(request, {
      name: scriptName,
      files: body.files,
      manifest: await sentManifest(request),
      app: body.app ?? undefined,
    });
    const app = built.app === null ? undefined : await services.catalog.get(APP, tenantId, built.app);
    if (app) built.warnings.push(...idleHandlers(built.handlers ?? [], built.manifest, app.manifest));

    await services.catalog.storage.check(caller.tenant, request.text.length + built.program.code.length);
    const { script, row, grants, notes, unchanged } = await services.catalog.change(
      tenantId,
      caller,
      async (change) => {
        const { sql, audit } = change;
        const before = await scriptToDeploy(change, scriptName);
        checkBase(before, body.base_version);
        const stored = {
          ...built,
          ...storedForms(built),
          requests: requests.map(({ capability, resource }) => ({ capability, resource })),
        };
        const same = body.skip_unchanged ? await latestIfSame(sql, before, stored) : undefined;
        const number = same?.version ?? before.latestVersion + 1;
        const row =
          same ??
          (await insertVersion(sql, {
            ...stored,
            tenantId,
            scriptId: before.id,
            version: number,
            message: body.message ?? null,
            commit: body.commit ?? null,
            createdBy: caller.actor,
            creator: caller.person,
          }));
        const version = versionOf(row);
        if (body.release) checkConfig(before, version);
        // A shared script holds no grants, config or secrets. Each of its installs has its own.
        const isShared = tenantId === OPERATOR_ID;
        const grants = isShared ? [] : await openGrants(change, before, version, requests);
        const unset = configProblems(before, version);
        const isReady = unset.length === 0 && !grants.some((each) => each.status === "pending");
        // A deploy that changes nothing must not end a canary, nor warn that the released version is held back.
        const isInUse = before.version === number || before.canary?.version === number;
        const isReleased =
          before.version !== number && (body.release ?? (!isInUse && (before.version === null || isReady)));
        const notes: Problem[] = [
          ...unset,
          ...(await missingResources(sql, tenantId, version)),
          ...(isReleased && before.version !== null && !isShared ? missingGrants(grants, version) : []),
        ];
        if (!isReleased && !isInUse && body.release === undefined) {
          const message = `Version ${before.version} stays released while grants or config are missing. Then: PUT /scripts/${scriptName}/release.`;
          notes.push({ path: "release", message });
        }
        const outcome = { row, grants, notes, unchanged: same !== undefined };
        if (same && !isReleased) return { ...outcome, script: before };
        audit(
          "script.deployed",
          {
            version: number,
            hash: built.hash,
            app: built.app,
            released: isReleased,
            commit: body.commit,
            unchanged: same && true,
          },
          { script: scriptName },
        );
        const after = await updateScript(sql, before, {
          latestVersion: number,
          ...(isReleased && released(before, number)),
        });
        return { ...outcome, script: after };
      },
    );
    const shown = await Promise.all(grants.map((each) => showGrant(request, each, { isListed: true })));
    return json(
      { ...show(script, row), unchanged, warnings: [...built.warnings, ...notes], grants: shown },
      unchanged ? 200 : 201,
    );
  },
});

const list = route({
  id: "listVersions",
  method: "GET",
  path: "/scripts/{name}/versions",
  summary: "List a script's versions",
  access: "developer",
  isShared: true,
  scope: "param",
  query: z.strictObject(pagingByNumber),
  responses: { 200: ["Newest first.", listOf(z.object(versionFields).meta({ id: "VersionSummary" }))] },
  async handle({ services: { database }, tenantId, params, query }) {
    const script = await requireScript(database, tenantId, params.name);
    return page(
      await listVersions(database, script, query),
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
  isShared: true,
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
