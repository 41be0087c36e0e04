// One execution of a script on disk, planned and run as a worker would do it.

import type { App } from "../../catalog/apps.ts";
import { ContractChecker } from "../../catalog/checker/checker.ts";
import { quotaBytesOf } from "../../catalog/kv.ts";
import { declarationOf, limitsFor, type Plan } from "../../catalog/plan.ts";
import type { Script, Version } from "../../catalog/scripts.ts";
import type { Tenant } from "../../catalog/tenants.ts";
import type { Compilation } from "../../compiler/source.ts";
import type { Problem } from "../../core/errors.ts";
import { type Execution, newExecution, type Spec, type Target } from "../../core/execution.ts";
import { withFailedCall } from "../../core/failed-call.ts";
import { writeJson } from "../../core/json.ts";
import { DEFAULT_RUN_LIMITS, DEFAULT_TENANT_LIMITS, MB, RUN, type RunLimits } from "../../core/limits.ts";
import { flattenBindings } from "../../manifest/app/bindings.ts";
import type { AppManifest } from "../../manifest/app/check.ts";
import { didYouMean } from "../../manifest/checking/spelling.ts";
import { hasTransforms } from "../../manifest/script/config.ts";
import { resolveConfig } from "../../manifest/script/config-values.ts";
import { grantRequests } from "../../manifest/script/requests.ts";
import { loadAssets } from "../../sandbox/protocol/assets.ts";
import { sourceOf } from "../../sandbox/protocol/runner.ts";
import { Pool } from "../../sandbox/scheduler/pool.ts";
import { poolSize } from "../../sandbox/scheduler/size.ts";
import { transformConfig } from "../../worker/execution/config-transforms.ts";
import { environmentOf } from "../../worker/execution/environment.ts";
import { CannotRun } from "../../worker/execution/errors.ts";
import { waitingFor } from "../../worker/execution/next-state.ts";
import { registers } from "../../worker/execution/programs.ts";
import { fail } from "../../worker/execution/result.ts";
import { runSegment, type Segment } from "../../worker/execution/segment.ts";
import { Variants } from "../../worker/execution/variants.ts";
import { findCallee } from "../../worker/host/bindings/call.ts";
import type { Gate, GateOptions } from "../../worker/host/gate.ts";
import { SERVICES } from "../../worker/host/services/index.ts";
import { Run } from "../../worker/run/run.ts";
import { Failure, misuse } from "../failure.ts";
import { build } from "../project/build.ts";
import { checkAgainst, loadProject, localApp, type Project } from "../project/project.ts";
import { withProgress } from "../terminal/progress.ts";
import { type Answers, type Live, localGate, type MadeCall } from "./host.ts";
import type { LocalStore } from "./local-store.ts";
import { LocalWaitStore, localKeeper } from "./wait-store.ts";

export interface LocalScript {
  project: Project;
  app: App | undefined;
  compiled: Compilation;
  warnings: Problem[];
}

export interface LocalRequest extends Answers {
  /** JSON text. With `isSpread`, a list of arguments. */
  input: string | null;
  isSpread: boolean;
  export?: string | undefined;
  hook?: string | undefined;
  phase?: string | undefined;
  event?: string | undefined;
  config?: Record<string, unknown> | undefined;
  capabilities?: string[] | undefined;
  limits?: Partial<RunLimits> | undefined;
  live?: Live | undefined;
}

export const LOCAL = "local";

// Its threads start only when they are needed, and do not keep the command from ending.
const checker = new ContractChecker();

export async function withSandbox<T>(work: (pool: Pool) => Promise<T>): Promise<T> {
  const pool = new Pool(await loadAssets(), poolSize({ quickThreads: 1 }));
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}

function asApp(manifest: AppManifest): App {
  const bindings = flattenBindings(manifest);
  return { id: LOCAL, name: manifest.name, revision: 1, ownerId: LOCAL, endpoint: null, manifest, bindings, bytes: 0 };
}

export async function loadScript(path: string, appPath: string | undefined): Promise<LocalScript> {
  const project = loadProject(path);
  const app = localApp(project, appPath);
  const crossed = checkAgainst(project, app);
  const compiled = await withProgress("Compiling", build(project));
  return {
    project,
    app: app && asApp(app),
    compiled,
    warnings: [...project.warnings, ...crossed, ...compiled.warnings],
  };
}

function targetOf({ hook, phase, event }: LocalRequest, app: App | undefined): Target | undefined {
  if (hook !== undefined && event !== undefined) throw misuse("Give a hook or an event, not both.");
  if (phase !== undefined && hook === undefined) throw misuse("A phase goes with a hook.");
  const name = hook ?? event;
  if (name === undefined) return undefined;
  const target: Target = hook === undefined ? { kind: "event", name } : { kind: "hook", name, ...(phase && { phase }) };
  if (!app) throw misuse(`A ${target.kind} is an app's. Name the app's manifest with --app.`);
  const { hooks = {}, events = [] } = app.manifest;
  if (!declarationOf(app, target)) {
    const known = hook === undefined ? events.map(({ id }) => id) : Object.keys(hooks);
    throw misuse(
      `The app "${app.name}" has no ${target.kind} ${JSON.stringify(name)}${didYouMean(name, known) || "."}`,
    );
  }
  const phases: string[] = (hook !== undefined && hooks[hook]?.phases) || [];
  if (phase === undefined ? phases.length === 0 : phases.includes(phase)) return target;
  throw misuse(
    `The hook "${name}" has ${phases.length > 0 ? `the phases ${phases.join(", ")}. Give one.` : "no phases."}`,
  );
}

/** The names of the bindings that have answers. A misspelt one is refused. */
function answered({ bindings, failures }: Answers, app: App | undefined): string[] {
  const names = Object.keys({ ...bindings, ...failures }).filter((name) => !SERVICES.has(name));
  const unknown = app && names.find((name) => !findCallee(app, name));
  if (app && unknown !== undefined) {
    const hint = didYouMean(unknown, [...app.bindings.keys(), ...SERVICES.keys()]) || ".";
    throw misuse(`${JSON.stringify(unknown)} is not a binding of "${app.name}"${hint}`);
  }
  return names;
}

function specOf(request: LocalRequest, app: App | undefined): Spec {
  const { bindings = {}, isSpread, limits } = request;
  const target = targetOf(request, app);
  if (target && request.input !== null && !isSpread)
    throw misuse(`A ${target.kind} takes a list of args, not an input.`);
  return {
    caller: "developer",
    actor: LOCAL,
    bindings: Object.entries(bindings).map(([name, value]) => [name, writeJson(value)]),
    ...(request.export !== undefined && request.export !== "default" && { export: request.export }),
    ...(isSpread && { spread: true }),
    ...(target && { target }),
    ...(request.caller && { http: { mode: "wait", streams: true } }),
    ...(limits && { limits }),
  };
}

/** As if it were deployed, with all that it asks for approved. Only the fields that a run reads are filled in. */
function planOf(
  { project: { name, manifest }, app, compiled }: LocalScript,
  spec: Spec,
  narrowed: string[] | undefined,
): Plan {
  const requests = grantRequests(manifest, app?.manifest);
  const version = {
    version: 1,
    app: app?.name ?? null,
    manifest,
    requests,
    exports: compiled.exports,
  } as unknown as Version;
  return {
    epoch: 0,
    tenant: { id: LOCAL, limits: DEFAULT_TENANT_LIMITS } as Tenant,
    script: { id: LOCAL, tenantId: LOCAL, name, grants: [] } as unknown as Script,
    version,
    app,
    rights: { held: requests.map((request) => ({ ...request, grantId: null })), narrowed },
    limits: limitsFor(DEFAULT_TENANT_LIMITS, spec, version, app),
  };
}

export interface Staged {
  row: Execution;
  plan: Plan;
  /** The calls that have passed a gate, in order. */
  calls: MadeCall[];
  openGate(options?: GateOptions): Gate;
  waitStore: LocalWaitStore;
  environment: ReturnType<typeof environmentOf>;
}

/** All that a run of the script has around it. */
export function stage(script: LocalScript, request: LocalRequest, store: LocalStore): Staged {
  const { project, app } = script;
  const environment = environmentOf(app?.manifest, project.manifest, answered(request, app));
  const spec = specOf(request, app);
  const trigger = spec.target ? (spec.target.kind as "hook" | "event") : "request";
  const row = newExecution(LOCAL, trigger, null, spec, request.input ?? (spec.target ? "[]" : null));
  const plan = planOf(script, spec, request.capabilities);
  store.quotaBytes = quotaBytesOf(project.manifest);
  const waitStore = new LocalWaitStore(spec, request.signals);
  const calls: MadeCall[] = [];
  const surroundings = { ...request, store, files: project.folder.files, calls };
  return {
    row,
    plan,
    environment,
    waitStore,
    calls,
    openGate: (options) => localGate(row, plan, surroundings, options),
  };
}

function transformed(runner: Pool, { project }: LocalScript, config: string): Promise<string> | string {
  const { config: fields } = project.manifest;
  if (!fields || !hasTransforms(fields)) return config;
  const compile = (entry: string) => build(project, { files: project.folder.files, entries: [entry] });
  return transformConfig({ runner, tenantId: LOCAL, limits: DEFAULT_RUN_LIMITS, compile }, fields, config);
}

/** Throws where the service would refuse the request. */
export async function executeLocally(
  pool: Pool,
  script: LocalScript,
  request: LocalRequest,
  store: LocalStore,
): Promise<Staged> {
  const staged = stage(script, request, store);
  const { row, plan, waitStore, environment, openGate } = staged;
  const { spec, input } = row;
  const { manifest } = script.project;
  if (Buffer.byteLength(input ?? "") > RUN.inputBytes)
    throw new Failure("too_large", `The input is larger than the limit of ${RUN.inputBytes / MB} MB.`);
  const problems = await checker.inputProblems(plan, spec, input);
  if (problems.length > 0)
    throw new Failure("invalid_request", "The input does not fit the script's manifest.", problems);
  const config = resolveConfig(manifest.config, request.config ?? {});
  if (!config.ok) throw new Failure("invalid_request", "The config does not fit the script's manifest.", config.errors);

  const { program, libraries } = script.compiled;
  const variants = new Variants(sourceOf(program, environment, registers(spec)));
  const startAheadMs = store.aheadMs;
  row.attempt = 1;
  try {
    const segment: Segment = {
      row,
      plan,
      firstPlan: plan,
      runnable: { ok: true, hash: "", program, libraries, variants },
      input,
      config: await transformed(pool, script, writeJson(config.values)),
      earlier: undefined,
      keeper: localKeeper(),
      waitStore: variants.mayWait ? (carried) => Object.assign(waitStore, { carried }) : undefined,
      engineId: LOCAL,
      checker,
      openGate,
      run: (request) => new Run(pool, { tenantId: LOCAL, limits: plan.limits, ...request }).outcome,
    };
    for (let result = await runSegment(segment); result; result = await runSegment(segment)) {
      const { parked, recording, fault } = result.outcome;
      if (fault) throw fault;
      if (row.error) row.error = withFailedCall(row.error, recording.calls);
      if (!parked || !result.record) break;
      row.waitingFor = JSON.stringify(waitingFor(parked));
      if (!waitStore.skip(result.record, parked, result.saved)) return staged;
      segment.earlier = waitStore.earlier;
      segment.keeper = localKeeper(waitStore.earlier?.record);
      store.aheadMs = startAheadMs + waitStore.aheadMs;
    }
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    fail(row, error.error);
  }
  row.finishedAt = new Date();
  return staged;
}
