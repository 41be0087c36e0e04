// The host calls of a local run. They pass through a worker's own gate, and only the last step, which would leave the
// process, is answered here.

import { randomUUID } from "node:crypto";
import { STATUS_CODES } from "node:http";
import type { Plan } from "../../catalog/plan.ts";
import { needsApproval } from "../../catalog/rights.ts";
import { newPlaceholder } from "../../catalog/secrets.ts";
import type { Execution } from "../../core/execution.ts";
import type { ScriptFiles } from "../../core/files.ts";
import { isRecord, writeJson } from "../../core/json.ts";
import type { Carried } from "../../core/record.ts";
import { getOwn } from "../../manifest/checking/json.ts";
import { ANSWER_EARLY, ANSWER_PART, EMIT, HAS_BINDING, READ_EXECUTION } from "../../sandbox/protocol/guest.ts";
import { argumentsOf, type CallWrites, Gate, type GateOptions } from "../../worker/host/gate.ts";
import { bindingError, CallError, type HostDependencies } from "../../worker/host/operation.ts";
import { FileTree } from "../../worker/host/services/file-tree.ts";
import { SERVICES } from "../../worker/host/services/index.ts";
import type { LocalStore } from "./local-store.ts";

/** What stands in for the world outside. */
export interface Answers {
  /** Makes the input a request to the script's URL. The caller gets an answer that comes before the run's end. */
  caller?: Pick<CallWrites, "answerEarly" | "sendPart"> | undefined;
  /** By a binding's name, or a service's, such as `platform.db.query`. */
  bindings?: Record<string, unknown> | undefined;
  /** Likewise, for calls that are to fail: a message, or `{message, code, data}`. */
  failures?: Record<string, unknown> | undefined;
  /** By URL, or by method and URL: `{status, headers, body}`. */
  responses?: Record<string, unknown> | undefined;
  /** Data by name, or a list of `{name, data, after}`. */
  signals?: unknown;
}

/** With --live, what it takes to make some calls for real. */
export interface Live {
  dependencies: HostDependencies;
  /** Returns the execution and the plan as the service would have them, with the backend's address. */
  adapt(row: Execution, plan: Plan): [Execution, Plan];
  isPerformed(call: MadeCall, answers: Answers): boolean;
}

export interface Surroundings extends Answers {
  store: LocalStore;
  files: ScriptFiles;
  live?: Live | undefined;
  /** Each call that passes the gate is added to this list. */
  calls: MadeCall[];
}

export interface MadeCall {
  name: string;
  args: unknown[];
  /** On the service it would wait for a person. Here it is taken as approved. */
  needs_approval?: true;
}

/** These never leave the process, so they are always performed. */
const isInternal = (name: string): boolean =>
  [ANSWER_EARLY, ANSWER_PART, HAS_BINDING, READ_EXECUTION, "platform.cache.tag"].includes(name) ||
  (name.startsWith("platform.blobs.") && name !== "platform.blobs.url");
const RESPONSE_KEYS = ["status", "headers", "body"];

export const givenResponse = (responses: Record<string, unknown>, { url, method }: Record<string, unknown>): unknown =>
  getOwn(responses, `${method} ${url}`) ?? getOwn(responses, String(url));

function respond(responses: Record<string, unknown>, { url, method }: { url: string; method: string }): object {
  const given = givenResponse(responses, { url, method });
  const isResponse = isRecord(given) && Object.keys(given).every((key) => RESPONSE_KEYS.includes(key));
  if (!isResponse) {
    const problem = given === undefined ? "no response was given" : "a response has only status, headers and body";
    const message = `fetch failed: ${problem} for ${url}. No request leaves this machine: give one in "responses".`;
    throw new CallError({ name: "TypeError", message, binding: "fetch", code: "E_IO" }, "binding_error");
  }
  const { status = 200, headers, body = "" } = given;
  const isText = typeof body === "string";
  const typed = { "content-type": isText ? "text/plain" : "application/json" };
  const named = Object.entries(isRecord(headers) ? headers : {}).map(([name, value]) => [
    name.toLowerCase(),
    String(value),
  ]);
  return {
    status,
    statusText: STATUS_CODES[Number(status)] ?? "",
    url,
    redirected: false,
    headers: Object.entries({ ...typed, ...Object.fromEntries(named) }),
    text: isText ? body : writeJson(body),
  };
}

function standIns(
  { store, files, responses = {} }: Surroundings,
  carried: Carried,
): Record<string, (...args: never[]) => unknown> {
  const tree = new FileTree(files);
  return {
    "platform.kv.get": store.get.bind(store),
    "platform.kv.set": store.set.bind(store),
    "platform.kv.increment": store.increment.bind(store),
    "platform.kv.delete": store.delete.bind(store),
    "platform.kv.list": store.list.bind(store),
    "platform.files.exists": (path: string) => tree.exists(path),
    "platform.files.readDir": (path: string) => tree.readDir(path),
    "platform.files.readFile": (path: string, form?: string) => tree.readFile(path, form),
    "platform.files.size": (path: string) => tree.size(path),
    "platform.fetch": (request: { url: string; method: string }) => respond(responses, request),
    // No other script is here to listen.
    [EMIT]: () => [],
    "platform.metric": () => undefined,
    "platform.publish": () => randomUUID(),
    "platform.queue.push": () => randomUUID(),
    "platform.blobs.url": (key: string) => `https://scriptyard.invalid/b/${encodeURIComponent(key)}`,
    "platform.signalUrl": (name: string) => `https://scriptyard.invalid/s/${name}`,
    "platform.secret": (name: string) => {
      const placeholders = new Map(carried.placeholders);
      if (!placeholders.has(name)) carried.placeholders = [...placeholders.set(name, newPlaceholder())];
      return placeholders.get(name);
    },
  };
}

function asError(name: string, failure: unknown): CallError {
  const {
    message = "it failed",
    code,
    data,
  } = isRecord(failure) ? failure : ({ message: failure } as Record<string, unknown>);
  return bindingError(name, String(message), code as string | undefined, data);
}

export function localGate(row: Execution, plan: Plan, surroundings: Surroundings, options: GateOptions = {}): Gate {
  const { bindings = {}, failures = {}, live, calls } = surroundings;
  const { carried = {} } = options;
  const services = standIns(surroundings, carried);
  const writes: CallWrites = {
    audit() {},
    flush: async () => {},
    beforeEffect: async () => {},
    receiptFor: () => undefined,
    answerEarly: async () => {},
    sendPart: async () => true,
    ...surroundings.caller,
    tagResult: async () => {},
  };
  const perform: GateOptions["perform"] = async (call, operation, signal) => {
    const { name } = call;
    const made: MadeCall = { name, args: argumentsOf(call) };
    const { need } = operation;
    if (need && plan.app && needsApproval(plan.rights, plan.app.manifest, need)) made.needs_approval = true;
    calls.push(made);
    if (Object.hasOwn(failures, name)) throw asError(operation.name, failures[name]);
    // A binding's own operation finds its given answer, and turns the instances in it into handles.
    if (Object.hasOwn(bindings, name)) return SERVICES.has(name) ? bindings[name] : operation.perform(signal);
    if (isInternal(name) || live?.isPerformed(made, surroundings)) {
      await operation.prepare?.();
      return operation.perform(signal);
    }
    const standIn = getOwn(services, name);
    if (standIn) return standIn(...(made.args as never[]));
    const reason = `no answer was given, and a local run does not make this call: put ${JSON.stringify(name)} in "bindings"`;
    throw bindingError(operation.name, reason, "E_INVALID_STATE");
  };
  // Without --live, nothing that needs a database or a socket is ever performed.
  const local = { ...options, carried, perform, blobs: surroundings.store.blobs };
  if (!live) return new Gate({} as HostDependencies, row, plan, writes, local);
  return new Gate(live.dependencies, ...live.adapt(row, plan), writes, local);
}
