import { writeExecution } from "../../core/execution.ts";
import { writeJson } from "../../core/json.ts";
import type { Pool } from "../../sandbox/pool/pool.ts";
import { type CallFlags, limitsOf } from "../commands/flags.ts";
import { misuse } from "../failure.ts";
import { jsonObject, readInput } from "../input.ts";
import { showExecution } from "../terminal/execution.ts";
import { showWarnings } from "../terminal/problems.ts";
import { withProgress } from "../terminal/progress.ts";
import { executeLocally, loadScript, withSandbox } from "./execution.ts";
import { MemoryStore } from "./memory-store.ts";
import { onEverySave } from "./watch.ts";

export interface RunFlags extends CallFlags {
  hook?: string;
  phase?: string;
  event?: string;
  app?: string;
  config?: string;
  kv?: string;
  responses?: string;
}

const jsonFlagsOf = ({ input, args, bindings, config, kv, responses }: RunFlags) => [
  input,
  args,
  bindings,
  config,
  kv,
  responses,
];

async function storeOf({ kv }: RunFlags): Promise<MemoryStore> {
  const store = new MemoryStore();
  store.fill((await jsonObject("--kv", kv)) ?? {});
  return store;
}

async function runOnce(
  pool: Pool,
  path: string,
  flags: RunFlags,
  store: MemoryStore,
  mayBePiped: boolean,
): Promise<boolean> {
  const script = await loadScript(path, flags.app);
  showWarnings(script.warnings);
  const { text, isSpread } = await readInput(flags, mayBePiped);
  const request = {
    input: text,
    isSpread,
    export: flags.export,
    hook: flags.hook,
    phase: flags.phase,
    event: flags.event,
    capabilities: flags.capability,
    limits: limitsOf(flags),
    config: await jsonObject("--config", flags.config),
    bindings: await jsonObject("--bindings", flags.bindings),
    responses: await jsonObject("--responses", flags.responses),
  };
  const { row, host } = await withProgress("Running", executeLocally(pool, script, request, store));
  return showExecution(writeExecution(row, `,"calls":${writeJson(host.calls)}`), { hasId: false });
}

export function run(path: string, flags: RunFlags): Promise<boolean> {
  const mayBePiped = !jsonFlagsOf(flags).includes("-");
  return withSandbox(async (pool) => runOnce(pool, path, flags, await storeOf(flags), mayBePiped));
}

export async function dev(path: string, flags: RunFlags): Promise<void> {
  const given = [...jsonFlagsOf(flags), flags.inputFile];
  if (given.includes("-"))
    throw misuse("Standard input can be read only once. Name a file, which is then watched too.");
  const files = [
    flags.app,
    flags.inputFile,
    ...given.map((text) => (text?.startsWith("@") ? text.slice(1) : undefined)),
  ];
  const store = await storeOf(flags);
  await withSandbox((pool) => onEverySave(path, files, () => runOnce(pool, path, flags, store, false)));
}
