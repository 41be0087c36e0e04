// One test file, in the sandbox. Each of its tests is a run of its own, and each `run()` in it a run of the script.

import { readFileSync } from "node:fs";
import { type ExecutionError, writeExecution } from "../../core/execution.ts";
import { isRecord, RawJson, writeJson } from "../../core/json.ts";
import { DEFAULT_TENANT_LIMITS, RUN_LIMIT_NAMES } from "../../core/limits.ts";
import { packagePath } from "../../core/paths.ts";
import type { Program } from "../../core/program.ts";
import { didYouMean } from "../../manifest/checking/spelling.ts";
import { resolveConfig } from "../../manifest/script/config-values.ts";
import type { Environment } from "../../sandbox/protocol/guest.ts";
import { sourceOf } from "../../sandbox/protocol/runner.ts";
import type { Pool } from "../../sandbox/scheduler/pool.ts";
import { locatedError, locatedLogs } from "../../worker/execution/errors.ts";
import { Variants } from "../../worker/execution/variants.ts";
import { argumentsOf } from "../../worker/host/gate.ts";
import type { Host } from "../../worker/run/host-calls.ts";
import { Run } from "../../worker/run/run.ts";
import { asFailure, misuse } from "../failure.ts";
import { executeLocally, type LocalRequest, type LocalScript, stage } from "../local/execution.ts";
import { LocalStore } from "../local/local-store.ts";
import { build } from "../project/build.ts";
import { Folder } from "../project/folder.ts";
import type { LogLine } from "../terminal/execution.ts";

export interface Ending {
  /** JSON text. */
  value: string | null;
  error: ExecutionError | null;
  /** Of the test's last run of the script, which is often why it failed. */
  scriptError: string | null;
  logs: LogLine[];
  durationMs: number;
}

const RUN_SCRIPT = "$runScript";
const RUN_NOW = "$runScriptNow";
const BEXT_GLOBALS = "(bext).js";
const OWN_FRAMES = /\n +at [^\n]*(scriptyard\/test|\((?:tests|bext)\)\.js):\d+:\d+\)?/g;
const ENTRY = "(tests).js";
const isText = (value: unknown): boolean => typeof value === "string";
const isLimits = (value: unknown): boolean =>
  isRecord(value) &&
  Object.entries(value).every(
    ([name, limit]) => RUN_LIMIT_NAMES.includes(name as never) && Number.isInteger(limit) && Number(limit) > 0,
  );

const OPTIONS: Record<string, (value: unknown) => boolean> = {
  input: () => true,
  args: Array.isArray,
  capabilities: (value) => Array.isArray(value) && value.every(isText),
  limits: isLimits,
  blobs: (value) => isRecord(value) && Object.values(value).every(isText),
  signals: (value) => Array.isArray(value) || isRecord(value),
  ...Object.fromEntries(["export", "hook", "phase", "event"].map((name) => [name, isText])),
  ...Object.fromEntries(["bindings", "failures", "responses", "config", "kv"].map((name) => [name, isRecord])),
};

function readOptions(given: unknown): LocalRequest & { kv?: Record<string, unknown>; blobs?: Record<string, string> } {
  if (!isRecord(given)) throw misuse("It takes an object, such as { input: 1 }.");
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(OPTIONS, name))
      throw misuse(
        `There is no option "${name}"${didYouMean(name, Object.keys(OPTIONS), 2) || '. The script\'s input goes under "input".'}`,
      );
    if (!OPTIONS[name]?.(value)) throw misuse(`"${name}" cannot be ${writeJson(value).slice(0, 100)}.`);
  }
  const { input, args, ...rest } = given;
  if (input !== undefined && args !== undefined) throw misuse('Give "input" or "args", not both.');
  const sent = args ?? input;
  return { ...rest, input: sent === undefined ? null : writeJson(sent), isSpread: args !== undefined };
}

export async function compileTests(script: LocalScript, path: string): Promise<Program> {
  const folder = new Folder(script.project.folder.root);
  folder.addSettings();
  folder.addWithImports(path);
  const isBext = script.project.manifest.bext !== undefined;
  const globals = isBext && {
    [BEXT_GLOBALS]: 'import { $defineBextGlobals } from "scriptyard/test";\n$defineBextGlobals();',
  };
  const entry = `${isBext ? `import "./${BEXT_GLOBALS}";\n` : ""}import ${JSON.stringify(`./${path}`)};\nexport { $list, $perform } from "scriptyard/test";`;
  const libraries = { "scriptyard/test": readFileSync(packagePath("dist", "cli", "test-library.js"), "utf8") };
  return (
    await build(script.project, { files: { ...folder.files, ...globals, [ENTRY]: entry }, entries: [ENTRY], libraries })
  ).program;
}

/** Calls one of the test library's exports, with fresh state and an empty store. */
export async function callTests(
  pool: Pool,
  script: LocalScript,
  program: Program,
  [name, input]: [string, number?],
  timeoutMs: number,
): Promise<Ending> {
  const store = new LocalStore();
  const logs: LogLine[] = [];
  let scriptError: string | null = null;

  async function runScript(options: unknown): Promise<object> {
    try {
      const { kv = {}, blobs = {}, ...request } = readOptions(options);
      store.fill(kv);
      await store.blobs.fill(Object.entries(blobs));
      const { row, calls, waitStore } = await executeLocally(pool, script, request, store);
      const texts = Object.fromEntries(store.blobs.contents.map(([key, bytes]) => [key, bytes.toString()]));
      scriptError = row.error;
      logs.push(...JSON.parse(row.logs ?? "[]"));
      return {
        value: new RawJson(
          writeExecution(
            row,
            `,"calls":${writeJson(calls)},"kv":${writeJson(store.contents)},"blobs":${writeJson(texts)},"waited_ms":${waitStore.aheadMs}`,
          ),
        ),
      };
    } catch (error) {
      const { message, details = [] } = asFailure(error);
      const reasons = details.map((problem) => ` ${problem.path}: ${problem.message}`).join(";");
      return {
        error: {
          name: "TypeError",
          message: `run(): ${message}${reasons}`,
          data: details.length > 0 ? details : undefined,
        },
      };
    }
  }

  // The script's modules, where a test imports them, find the globals and services that they would in a run.
  const direct = stage(script, { input: null, isSpread: false }, store);
  const gate = direct.openGate();
  const host: Host = async (call, signal) =>
    call.name === RUN_SCRIPT || call.name === RUN_NOW
      ? { text: writeJson(await runScript(argumentsOf(call)[0])) }
      : gate.answer(call, signal);
  const { inputPorts, bindings = [], ...shared } = direct.environment;
  const environment: Environment = { ...shared, bindings: [...bindings, [[RUN_SCRIPT], true], [[RUN_NOW], false]] };
  const defaults = resolveConfig(script.project.manifest.config, {});
  const config = writeJson(defaults.ok ? defaults.values : {});
  const variants = new Variants(sourceOf(program, environment, true));
  const outcome = await new Run(pool, {
    tenantId: "tests",
    source: variants.get(variants.choose(direct.plan, config)),
    limits: { ...DEFAULT_TENANT_LIMITS, timeout_ms: timeoutMs },
    invocation: { kind: "export", name, spread: false },
    input: writeJson(input),
    config,
    host,
  }).outcome;
  const { value, failure, durationMs } = outcome;
  const error = failure && locatedError(program, failure);
  if (error?.stack) error.stack = error.stack.replace(OWN_FRAMES, "");
  return { value, error, scriptError, logs: [...logs, ...locatedLogs(program, outcome.logs)], durationMs };
}
