import { writeExecution } from "../../core/execution.ts";
import { writeJson } from "../../core/json.ts";
import type { Pool } from "../../sandbox/scheduler/pool.ts";
import { environmentOf } from "../../worker/execution/environment.ts";
import { type CallFlags, limitsOf } from "../commands/flags.ts";
import { misuse } from "../failure.ts";
import { jsonObject, jsonValue, readInput } from "../input.ts";
import { locateProject } from "../project/project.ts";
import { showExecution } from "../terminal/execution.ts";
import { note, warn } from "../terminal/output.ts";
import { showWarnings } from "../terminal/problems.ts";
import { withProgress } from "../terminal/progress.ts";
import { loadBlobs, saveBlobs } from "./blob-folder.ts";
import { executeLocally, type LocalRequest, type LocalScript, loadScript, withSandbox } from "./execution.ts";
import type { LiveFlags } from "./live.ts";
import { LocalStore } from "./local-store.ts";
import { secretsFileOf } from "./secret-values.ts";
import { serveScript } from "./serve-script.ts";
import { onEverySave } from "./watch.ts";

export interface RunFlags extends CallFlags, LiveFlags {
  hook?: string;
  phase?: string;
  event?: string;
  app?: string;
  config?: string;
  kv?: string;
  blobs?: string;
  responses?: string;
  signals?: string;
  port?: number;
}

const jsonFlagsOf = ({ input, args, bindings, config, kv, responses, signals, context }: RunFlags) => [
  input,
  args,
  bindings,
  config,
  kv,
  responses,
  signals,
  context,
];

async function storeOf({ kv, blobs }: RunFlags): Promise<LocalStore> {
  const store = new LocalStore();
  store.fill((await jsonObject("--kv", kv)) ?? {});
  if (blobs) await loadBlobs(store.blobs, blobs);
  return store;
}

function refuseStrayLiveFlags({ live, endpoint, context, secrets, egressAllow }: RunFlags): void {
  const given = Object.entries({ endpoint, context, secrets, "egress-allow": egressAllow });
  const [stray] = given.find(([, value]) => value !== undefined) ?? [];
  if (stray && !live) throw misuse(`--${stray} goes with --live. Without that, no call leaves this machine.`);
  if (context !== undefined && endpoint === undefined) throw misuse("--context goes with --endpoint.");
}

async function surroundingsOf(script: LocalScript, flags: RunFlags): Promise<Omit<LocalRequest, "input" | "isSpread">> {
  return {
    export: flags.export,
    hook: flags.hook,
    phase: flags.phase,
    event: flags.event,
    capabilities: flags.capability,
    limits: limitsOf(flags),
    config: await jsonObject("--config", flags.config),
    bindings: await jsonObject("--bindings", flags.bindings),
    responses: await jsonObject("--responses", flags.responses),
    signals: await jsonValue("--signals", flags.signals),
    live: flags.live ? await (await import("./live.ts")).liveCalls(script, flags) : undefined,
  };
}

/** Gives what loads the script anew. A request waits for that, and fails as it does. */
async function startServing(
  pool: Pool,
  path: string,
  flags: RunFlags,
  store: LocalStore,
): Promise<() => Promise<void>> {
  const stray = (["input", "inputFile", "args", "export", "hook", "event"] as const).find(
    (name) => flags[name] !== undefined,
  );
  if (stray) throw misuse(`With --port, each request is the input. Leave --${stray.replace("F", "-f")} out.`);
  const load = async () => {
    const script = await loadScript(path, flags.app);
    return [script, await surroundingsOf(script, flags)] as const;
  };
  let loaded: ReturnType<typeof load> | undefined;
  const url = await serveScript(flags.port ?? 0, store.blobs, async (input, caller) => {
    const [script, surroundings] = await (loaded ?? load());
    const { row } = await executeLocally(pool, script, { ...surroundings, input, isSpread: false, caller }, store);
    if (flags.blobs) saveBlobs(store.blobs, flags.blobs);
    return row;
  });
  return async () => {
    loaded = load();
    const [{ warnings, project }] = await loaded;
    const asks = environmentOf(undefined, project.manifest, []).http;
    const unasked = { path: "capabilities", message: 'lacks "platform.http", which a deployed script needs for a URL' };
    showWarnings(asks ? warnings : [...warnings, unasked]);
    note(`Serving at ${url}`);
  };
}

async function runOnce(
  pool: Pool,
  path: string,
  flags: RunFlags,
  store: LocalStore,
  mayBePiped: boolean,
): Promise<boolean> {
  const script = await loadScript(path, flags.app);
  showWarnings(script.warnings);
  const { text, isSpread } = await readInput(flags, mayBePiped);
  const request = { ...(await surroundingsOf(script, flags)), input: text, isSpread };
  const { row, calls } = await withProgress("Running", executeLocally(pool, script, request, store));
  if (flags.blobs) saveBlobs(store.blobs, flags.blobs);
  for (const name of new Set(calls.filter((call) => call.needs_approval).map((call) => call.name)))
    warn(`On the service, each call of ${name}() waits for a person's approval. Here it was taken as approved.`);
  return showExecution(writeExecution(row, `,"calls":${writeJson(calls)}`), { hasId: false });
}

export function run(path: string, flags: RunFlags): Promise<boolean> {
  refuseStrayLiveFlags(flags);
  const mayBePiped = !jsonFlagsOf(flags).includes("-");
  return withSandbox(async (pool) => runOnce(pool, path, flags, await storeOf(flags), mayBePiped));
}

export async function dev(path: string, flags: RunFlags): Promise<void> {
  refuseStrayLiveFlags(flags);
  const given = [...jsonFlagsOf(flags), flags.inputFile];
  if (given.includes("-"))
    throw misuse("Standard input can be read only once. Name a file, which is then watched too.");
  const files = [
    flags.app,
    flags.inputFile,
    flags.live ? secretsFileOf(locateProject(path).root, flags.secrets) : undefined,
    ...given.map((text) => (text?.startsWith("@") ? text.slice(1) : undefined)),
  ];
  const store = await storeOf(flags);
  await withSandbox(async (pool) => {
    const runAgain = () => runOnce(pool, path, flags, store, false);
    return onEverySave(path, files, flags.port ? await startServing(pool, path, flags, store) : runAgain);
  });
}
