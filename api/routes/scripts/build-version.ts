// From a deploy's request to a version that is ready to store. Nothing is written here.

import { APP, type App } from "../../../catalog/apps.ts";
import { compileFor } from "../../../catalog/libraries.ts";
import { SCRIPT } from "../../../catalog/scripts.ts";
import { codeFrame } from "../../../compiler/maps/code-frame.ts";
import { isSourceFile } from "../../../compiler/read/files.ts";
import type { Compilation } from "../../../compiler/source.ts";
import type { Findings, Inspection } from "../../../core/check.ts";
import { invalid, type Problem, refuseWith } from "../../../core/errors.ts";
import type { ExecutionError } from "../../../core/execution.ts";
import { type ScriptFiles, textIfAny } from "../../../core/files.ts";
import { sha256 } from "../../../core/hash.ts";
import { parseJson } from "../../../core/json.ts";
import { measureJson } from "../../../core/json-measure.ts";
import { REQUEST, type RunLimits } from "../../../core/limits.ts";
import type { Program } from "../../../core/program.ts";
import { packageAt } from "../../../core/script/packages.ts";
import { getOwn } from "../../../manifest/checking/json.ts";
import { checkFragmentSources } from "../../../manifest/fragments/declarations.ts";
import { checkScriptManifest, crossCheck, entryPaths, type ScriptManifest } from "../../../manifest/script/check.ts";
import { baseInFiles, manifestInFiles, missingTransforms } from "../../../manifest/script/from-files.ts";
import { type GrantRequest, grantRequests } from "../../../manifest/script/requests.ts";
import { loadBases } from "../../bases.ts";
import { loweredLimits } from "../../ceilings.ts";
import type { Request } from "../../route.ts";
import { refuseRepeatedKey } from "../../validation.ts";
import { checkedFiles } from "./uploaded-files.ts";

type Deploying = Request<unknown, unknown, never>;

export interface Upload {
  name: string;
  files: Record<string, unknown>;
  manifest: unknown;
  app: string | undefined;
}

export interface Built {
  hash: string;
  app: string | null;
  manifest: ScriptManifest;
  declared: ScriptManifest;
  files: ScriptFiles;
  program: Program;
  libraries: string[];
  requests: GrantRequest[];
  exports: string[];
  handlers: string[] | null;
  snapshot: boolean;
  warnings: Problem[];
}

const REGISTRATION = /(?<![.\w$])(hooks\.[\w$.]{1,300}|events\.(on|subscribe))\(/;
const INSPECTION_MS = 20_000;
/** A bext plugin with no `export` only declares these. */
const BEXT_FUNCTION = /\bfunction\s\s*(onRequest|onRequestComplete|onServerStart|cleanup)\b/g;

/** The `manifest` of a request's body. */
export async function sentManifest({ tenantId, raw }: Deploying): Promise<unknown> {
  const text = raw("manifest");
  if (text === undefined) return undefined;
  if ((await measureJson(text, 0, tenantId)).values > REQUEST.parsedValues)
    throw invalid("manifest", `has more than ${REQUEST.parsedValues} values`);
  refuseRepeatedKey(text, "manifest");
  return parseJson(text);
}

async function readManifest(request: Deploying, files: ScriptFiles, sent: unknown, app: App | undefined) {
  const given = sent === undefined ? manifestInFiles(files) : undefined;
  if (given && !given.ok) throw refuseWith("invalid_manifest", given.errors);
  const document = sent ?? given?.manifest ?? {};
  const bases = await loadBases(request.services.database, request.tenantId, document, (name) => {
    const base = baseInFiles(files, name);
    if (base && !base.ok) throw refuseWith("invalid_manifest", base.errors);
    return base?.manifest;
  });
  const checked = checkScriptManifest(document, bases);
  if (!checked.ok) throw refuseWith("invalid_manifest", checked.errors);
  const { manifest, declared } = checked;
  const crossed = crossCheck(manifest, app?.manifest);
  if (crossed.errors.length > 0) throw refuseWith("invalid_manifest", crossed.errors);
  const markup = checkFragmentSources(manifest, files);
  if (markup.errors.length > 0) throw refuseWith("invalid_manifest", markup.errors);
  const missing = missingTransforms(manifest, files);
  if (missing.length > 0) throw refuseWith("invalid_manifest", missing);
  const lowered = loweredLimits(manifest.limits, request.caller.tenant.limits);
  return {
    manifest,
    declared,
    warnings: [...(given?.warnings ?? []), ...checked.warnings, ...crossed.warnings, ...markup.warnings, ...lowered],
  };
}

export async function compileFiles(
  { services, tenantId }: Deploying,
  files: ScriptFiles,
  manifest: ScriptManifest,
): Promise<Compilation> {
  const entries = entryPaths(manifest);
  // A mod may be markup alone.
  const isCodeless = !entries && (manifest.fills || manifest.fragments) && !Object.keys(files).some(isSourceFile);
  const source = isCodeless ? { files: { "index.js": "" } } : { files, ...(entries && { entries }) };
  const compiled = await compileFor(services.catalog, services.compiler, tenantId, source);
  if (compiled.ok) return compiled;
  const framed = compiled.errors.map((error, index) => {
    const text = index < 10 && error.file ? textIfAny(getOwn(files, error.file)) : undefined;
    const frame = text && codeFrame(text, error.line ?? 1, error.column ?? 1);
    return frame ? { ...error, frame } : error;
  });
  throw refuseWith("compile_error", framed);
}

export function inspectionLimits({ limits }: ScriptManifest): Partial<RunLimits> {
  const stated = limits?.timeout_ms;
  return { ...limits, ...(stated && { timeout_ms: Math.min(stated, INSPECTION_MS) }) };
}

/** Has a worker load the program. Gives what it found, or how the top level failed. */
async function inspect(request: Deploying, inspection: Inspection, manifest: ScriptManifest, app: App | undefined) {
  const check = { kind: "inspect", inspection, app: app?.name, limits: inspectionLimits(manifest) } as const;
  const answer = await request.services.runCheck(request.tenantId, check);
  return "error" in answer ? answer.error : (JSON.parse(answer.value) as Findings);
}

/** The package that the innermost frame is in, if it is in one. */
function packageIn({ stack }: ExecutionError): string {
  const frame = stack
    ?.split("\n")
    .findLast((line, at, lines) => line.startsWith("    at ") && !lines[at - 1]?.startsWith("    at "));
  const name = packageAt(frame ?? "");
  return name ? ` of the package "${name}"` : "";
}

type Learnt = Pick<Built, "exports" | "handlers" | "snapshot" | "warnings">;

/** The service for a deploy, and the author's machine for `scriptyard validate`. */
interface Inspector {
  /** JSON text. */
  storedConfig(): Promise<string | null | undefined>;
  inspect(inspection: Inspection): Promise<Findings | ExecutionError>;
}

export async function learn(
  compiled: Compilation,
  manifest: ScriptManifest,
  app: App | undefined,
  inspector: Inspector,
): Promise<Learnt> {
  const { program } = compiled;
  const isModule = !program.format.startsWith("plain");
  const mayRegister = /\b(hooks|events|xript)\b/.test(program.code);
  const declared =
    manifest.bext && !isModule ? Array.from(program.code.matchAll(BEXT_FUNCTION), ([, name = ""]) => name) : [];
  const known: Learnt = {
    exports: [...new Set([...compiled.exports, ...declared])],
    handlers: mayRegister ? null : [],
    snapshot: false,
    warnings: [],
  };
  // A plain script's statements are its run, which needs an input.
  if (!isModule && !mayRegister) return known;

  const stored = manifest.config ? undefined : await inspector.storedConfig();
  const env = {
    config: Object.keys(manifest.config ?? JSON.parse(stored ?? "{}")),
    secrets: manifest.permissions?.secrets ?? [],
  };
  const asksForEval = grantRequests(manifest, app?.manifest).some(({ capability }) => capability === "platform.eval");
  const found = await inspector.inspect({ program, manifest: JSON.stringify(manifest), env, asksForEval });
  if ("code" in found) {
    const { file, line, column, frame } = found;
    const problem: Problem = {
      path: `files.${file ?? program.entry}`,
      message: `The top level${packageIn(found)} failed: ${found.name}: ${found.message}`,
      file: file ?? program.entry,
      line: line ?? 1,
      column: column ?? 1,
      ...(frame && { frame }),
    };
    if (isModule || (app && !/\binputs?\b/.test(program.code))) throw refuseWith("compile_error", [problem]);
    // It needs an input, which no hook gives it. Unless it looks like a mod, it only has a variable of such a name.
    return REGISTRATION.test(program.code) ? known : { ...known, handlers: [] };
  }
  // The grant is not there yet. Once it is, such a top level is snapshotted like any other.
  if (found.impurity === "eval") return { ...known, snapshot: true };
  if (found.impurity) {
    // Importing it by name is a use at the top level, wherever the name is read.
    const advice =
      found.impurity === "config"
        ? "Read `scriptyard.config` in a function, with no import,"
        : "Move that into a function";
    const message = `The top level uses ${found.impurity}, so it runs with every execution. ${advice} to skip it.`;
    return { ...known, warnings: [{ path: `files.${program.entry}`, message }] };
  }
  const exports = [...new Set([...compiled.exports, ...found.exports])].sort();
  return { exports, handlers: found.handlers, snapshot: true, warnings: [] };
}

/** The files, the app and the manifest, each checked. */
export async function readUpload(request: Deploying, upload: Omit<Upload, "name">) {
  const files = checkedFiles(upload.files);
  const app =
    upload.app === undefined ? undefined : await request.services.catalog.get(APP, request.tenantId, upload.app);
  if (upload.app !== undefined && !app) throw invalid("app", `there is no manifest "${upload.app}"; store it first`);
  return { files, app, ...(await readManifest(request, files, upload.manifest, app)) };
}

export async function buildVersion(request: Deploying, upload: Upload): Promise<Built> {
  const { files, app, manifest, declared, warnings } = await readUpload(request, upload);
  const compiled = await compileFiles(request, files, manifest);
  const learnt = await learn(compiled, manifest, app, {
    storedConfig: async () => (await request.services.catalog.get(SCRIPT, request.tenantId, upload.name))?.config,
    inspect: (inspection) => inspect(request, inspection, manifest, app),
  });
  const { program, libraries } = compiled;
  const sorted = Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    ...learnt,
    // Workers share a program between versions with one hash, so it covers what the manifest means as well as what it says.
    hash: sha256(JSON.stringify([sorted, declared, manifest, app?.name ?? null, program.code])),
    app: app?.name ?? null,
    manifest,
    declared,
    files,
    program,
    libraries,
    requests: grantRequests(manifest, app?.manifest),
    warnings: [...warnings, ...compiled.warnings, ...learnt.warnings],
  };
}
