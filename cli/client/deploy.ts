import { statSync } from "node:fs";
import { fileSize } from "../../core/file-bytes.ts";
import { KB } from "../../core/limits.ts";
import type { AppManifest } from "../../manifest/app/check.ts";
import type { Schemas } from "../../sdk/index.ts";
import type { GlobalFlags } from "../command.ts";
import { GRANT_COLUMNS } from "../commands/grants.ts";
import { Failure, misuse } from "../failure.ts";
import { readApp } from "../project/manifests.ts";
import { loadProject, localApp, type Project } from "../project/project.ts";
import { prepareUpload, type Upload } from "../project/upload.ts";
import { answer, counted, done, indent, note, paint, warn } from "../terminal/output.ts";
import { describePerson } from "../terminal/people.ts";
import { showWarnings } from "../terminal/problems.ts";
import { withProgress } from "../terminal/progress.ts";
import { clipped, shortTime, table } from "../terminal/table.ts";
import { commitOf } from "./commit.ts";
import { type Client, connect, ifFound, isOperator } from "./connect.ts";
import { theScript } from "./edited.ts";
import { take } from "./listing.ts";

export interface DeployFlags extends GlobalFlags {
  name?: string;
  app?: string | false;
  release?: boolean;
  dryRun?: boolean;
  secrets?: string;
  message?: string;
  commit?: string | false;
  baseVersion?: number;
  force?: boolean;
  operator?: boolean;
}

const size = (bytes: number): string => (bytes < KB ? `${bytes} B` : `${(bytes / KB).toFixed(1)} KB`);
const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() === true;

function listFiles({ files }: Upload): { path: string; bytes: number }[] {
  return Object.entries(files).map(([path, file]) => ({ path, bytes: fileSize(file) }));
}

/** The app that is named, else the one nearby, else the one that the script already has. */
export function appNameOf(
  project: Project,
  { app }: Pick<DeployFlags, "app">,
  script: Schemas["Script"] | undefined,
): string | null {
  if (app === false) return null;
  if (app !== undefined) return isFile(app) ? readApp(app).name : app;
  return localApp(project, undefined)?.name ?? script?.app ?? null;
}

const SHOWN_VERSIONS = 10;

/** Says which versions a refused deploy would have overwritten. Gives nothing if it was refused for another reason. */
async function overtaken({ paginate }: Client, name: string, base: number): Promise<Failure | undefined> {
  const listed = paginate("/scripts/{name}/versions", { params: { name }, query: { limit: SHOWN_VERSIONS } });
  const since = ((await ifFound(take(listed, SHOWN_VERSIONS))) ?? []).filter(({ version }) => version > base);
  if (!since[0]) return undefined;
  const latest = since[0].version;
  const details = since.map((row) => ({
    path: `v${row.version}`,
    message: `by ${describePerson(row, row.created_by)} at ${shortTime(row.created_at)}${row.message ? `: ${clipped(row.message)}` : ""}`,
  }));
  const made = base === 0 ? "is for a new script" : `was made from v${base}`;
  const advice = `Take in what has changed, and deploy again with --base-version ${latest}`;
  return new Failure(
    "conflict",
    `This deploy ${made}, but ${name} is at v${latest}, so nothing was stored.\n${advice}`,
    details,
  );
}

export async function storedApp(client: Client, name: string): Promise<AppManifest> {
  const stored = await ifFound(client.request("GET", "/manifests/{name}", { params: { name } }));
  if (stored) return stored.manifest as unknown as AppManifest;
  throw misuse(`The service has no app "${name}". An admin can store it: scriptyard manifests push FILE`);
}

/** `release` is what to add if this deploy has released the version. */
function headline({ unchanged }: Schemas["Deployment"], what: string, url: string, release: string | false): string {
  return done(
    `${unchanged ? `Nothing has changed, so kept ${what} at` : `Deployed ${what} to`} ${url}${release || ""}`,
  );
}

function describe(
  deployment: Schemas["Deployment"],
  url: string,
  own: string | null,
  isNewlyReleased: boolean,
): string {
  const { script, version, released, grants } = deployment;
  const waiting = grants.filter(({ status }) => status !== "approved");
  const blocks = [
    headline(deployment, paint("bold", `${script} v${version}`), url, isNewlyReleased && ", and released it"),
  ];
  if (own) blocks.push(`Its URL: ${own}`);
  if (waiting.length > 0) {
    const { id, capability, risk, status, description } = GRANT_COLUMNS;
    blocks.push(
      `It asks for what it does not hold yet:\n${indent(table(waiting, { id, capability, risk, status, description }))}`,
    );
  }
  const steps = [
    waiting.some(({ status }) => status === "pending") &&
      `scriptyard grants approve --script ${script} --version ${version}`,
    !own && grants.some(({ capability }) => capability === "platform.http") && `scriptyard urls set ${script}`,
    !released && `scriptyard release ${script} ${version}`,
    released && (own ? `curl ${own}` : `scriptyard execute ${script}`),
  ];
  blocks.push(`${released ? "Next:" : "It is not released. Next:"}\n${indent(steps.filter(Boolean).join("\n"))}`);
  return blocks.join("\n\n");
}

function describeShared(
  deployment: Schemas["Deployment"],
  url: string,
  flags: DeployFlags,
  isNewlyReleased: boolean,
): string {
  const { script, version, released } = deployment;
  const as = flags.operator ? " --operator" : "";
  const steps = released
    ? [`scriptyard install ${script} --tenant TENANT`, `scriptyard installs list ${script}`]
    : [`scriptyard compare ${script} ${version}${as}`, `scriptyard release ${script} ${version}${as}`];
  const what = `the shared script ${paint("bold", `${script} v${version}`)}`;
  return [
    headline(deployment, what, url, isNewlyReleased && ", and released it to its installs"),
    `${released ? "Next:" : "It is not released. Next:"}\n${indent(steps.join("\n"))}`,
  ].join("\n\n");
}

/** Gives false if the version was meant to be released, and is not. */
export async function deploy(target: string, flags: DeployFlags): Promise<boolean> {
  const project = loadProject(target);
  const name = flags.name ?? project.name;
  if (!name) throw misuse("The folder's name cannot be a script's. Give it one with --name.");
  if (flags.force && flags.baseVersion !== undefined) throw misuse("Give either --base-version or --force.");
  const client = flags.dryRun ? undefined : await connect(flags);
  const script = client && (await ifFound(theScript(client, name).read()));
  const app = appNameOf(project, flags, script);
  const offered = app === null ? undefined : client ? await storedApp(client, app) : localApp(project, undefined);
  const upload = await withProgress("Bundling", prepareUpload(project, offered, flags.secrets));
  const files = listFiles(upload);
  const { packages } = upload;
  if (packages.length > 0) note(`Bundled ${packages.join(", ")}`);

  if (!client) {
    const warnings = [...new Set([...project.folder.warnings, ...project.warnings])];
    showWarnings(warnings);
    answer({ script: name, app, files, packages, warnings }, () =>
      table(files, { file: ({ path }) => path, size: ({ bytes }) => size(bytes) }),
    );
    note("Nothing was uploaded.");
    return true;
  }
  showWarnings(project.folder.warnings);
  note(`Uploading ${counted(files.length, "file")}, ${size(files.reduce((sum, { bytes }) => sum + bytes, 0))}`);
  const isShared = await isOperator(client);
  const { release, message, commit = commitOf(project.folder.root, Object.keys(upload.files)) } = flags;
  const base = flags.force ? undefined : (flags.baseVersion ?? script?.latest_version ?? 0);
  const body = {
    files: upload.files,
    manifest: { ...upload.manifest },
    app,
    release,
    message,
    commit: commit || undefined,
    base_version: base,
    skip_unchanged: true,
  };
  const deployment = await client.deploy(name, body).catch(async (error) => {
    throw (error.code === "conflict" && base !== undefined && (await overtaken(client, name, base))) || error;
  });
  showWarnings(deployment.warnings);
  const warnings = [...project.folder.warnings, ...deployment.warnings];
  const mayHaveUrl = deployment.grants.some(({ capability }) => capability === "platform.http");
  const found = mayHaveUrl
    ? await ifFound(client.request("GET", "/scripts/{name}/url", { params: { name } }))
    : undefined;
  const url = found?.url ?? null;
  const { version, released } = deployment;
  const isNewlyReleased = released && script?.version !== version;
  answer({ ...deployment, warnings, url }, () =>
    isShared
      ? describeShared(deployment, client.target.url, flags, isNewlyReleased)
      : describe(deployment, client.target.url, url, isNewlyReleased),
  );
  const isHeldBack = !released && release !== false && script?.canary?.version !== version;
  if (isHeldBack)
    warn(
      `The deploy is incomplete: v${version} is stored, but not released. Deploy again once it has its grants and config.`,
    );
  return !isHeldBack;
}
