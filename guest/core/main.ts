import { Ask, Ending, GATE, type Invocation, type Preparation, Tell } from "../../sandbox/protocol/guest.ts";
import type * as Rustyscript from "../compat/rustyscript.ts";
import type * as Process from "../node/process.ts";
import type * as Require from "../node/require.ts";
import type * as App from "../scriptyard/app.ts";
import type * as Fetch from "../web/fetch.ts";
import * as bridge from "./bridge.ts";
import { fail, finishIfDone, forgetRejection, noteRejection, reportRejections, succeed } from "./ending.ts";
import { defineGlobals } from "./globals.ts";
import { apply, ask, defineGlobal, defineProperty, parse, prepared } from "./host.ts";
import { adjustLanguage, removeEval } from "./language.ts";
import { feature, loadedFeature, shareWithFeatures } from "./lazy.ts";
import { deliver, isWaiting, runWhenIdle } from "./pending.ts";
import { decode } from "./values.ts";

type Exports = Record<string, unknown>;

let preparation: Preparation;
let program: unknown;
let exported: Exports = {};
let plainScript: (() => unknown) | undefined;
let isLoaded = false;
let whenLoaded: (() => void) | undefined;
let openGate: () => void;

const isPlain = (): boolean => preparation.format.startsWith("plain");

const entrypoint = () => loadedFeature<typeof Rustyscript>("rustyscript")?.registered.entrypoint;

function prepare(text: string): void {
  preparation = parse(text);
  prepared.env = preparation.env;
  if (preparation.evaluation !== "granted") removeEval(preparation);
  for (const name of preparation.features) feature(name);
  for (const name of preparation.modules) feature<typeof Require>("node:require").require(name);
  if (Object.keys(preparation.environment).length > 0) feature<typeof App>("app").install(preparation.environment);
  if (isPlain()) defineGlobal("input", undefined);
}

async function load(): Promise<void> {
  try {
    openGate();
    const value = typeof program === "function" ? { default: program } : ((await program) as Exports);
    if (isPlain()) plainScript = value.default as () => unknown;
    else
      exported =
        preparation.format === "commonjs" ? feature<typeof Require>("node:require").exportsOf(value.default) : value;
    if (preparation.registers) await apply(plainScript as () => unknown, globalThis, []);
    isLoaded = true;
    ask(Ask.loaded);
    whenLoaded?.();
  } catch (error) {
    fail(error);
  }
}

function invoke(invocation: Invocation, input: unknown): unknown {
  if (preparation.environment.inputPorts) feature<typeof App>("app").setPorts(input);
  if (invocation.kind === "main" && plainScript) {
    defineGlobal("input", input);
    const value = apply(plainScript, globalThis, []);
    if (!loadedFeature("rustyscript")) return value;
    return Promise.resolve(value).then((completion) => (entrypoint() ? entrypoint()?.(input) : completion));
  }
  const name = invocation.kind === "export" ? invocation.name : "default";
  const callee =
    invocation.kind === "main" || invocation.kind === "export"
      ? (name === "default" && entrypoint()) || exported[name]
      : undefined;
  if (typeof callee !== "function") return feature<typeof App>("app").invoke(invocation, input, exported);
  return apply(callee, undefined, invocation.kind === "export" && invocation.spread ? (input as unknown[]) : [input]);
}

async function settle(promise: unknown): Promise<void> {
  try {
    const value = await promise;
    const fetch = loadedFeature<typeof Fetch>("fetch");
    succeed(fetch && value instanceof fetch.Response ? await fetch.answerOf(value) : value);
  } catch (error) {
    fail(error);
  }
}

function start(invocation: string | undefined, input: string | undefined): void {
  if (!isLoaded) {
    whenLoaded = () => start(invocation, input);
    return;
  }
  const value = invoke(invocation ? parse(invocation) : { kind: "main" }, input && decode(input));
  const fetch = loadedFeature<typeof Fetch>("fetch");
  const isPromise = typeof (value as PromiseLike<unknown> | null)?.then === "function";
  if (isPromise || (fetch && value instanceof fetch.Response)) void settle(value);
  else succeed(value);
}

function adopt(value: unknown, threw: unknown): void {
  if (threw) fail(value, Ending.syntaxError);
  program = value;
}

/** As in Node, the ticks that a timer's or an immediate's callback has added come before its promise jobs. */
const runTicks = (): void => loadedFeature<typeof Process>("node:process")?.runTicksAfterCallback();

function wake(id: number, answer: string): void {
  deliver(id, answer);
  runTicks();
}

/** No promise job is left. */
function checkIdle(): void {
  if (reportRejections() || runWhenIdle()) {
    runTicks();
    return void ask(Ask.again);
  }
  finishIfDone();
  if (!isWaiting()) fail(new Error("The script awaits a promise that can never settle: nothing is left to run."));
}

const handlers: Record<number, (first: never, second: never) => unknown> = {
  [Tell.prepare]: prepare,
  [Tell.adopt]: adopt,
  [Tell.load]: load,
  [Tell.start]: start,
  [Tell.deliver]: wake,
  [Tell.idle]: checkIdle,
  [Tell.throw]: (error) => fail(error),
};

export function enter(op: number, first: never, second: never): void {
  if (op === Tell.rejected) noteRejection(first, second);
  else if (op === Tell.handled) forgetRejection(first);
  else {
    try {
      handlers[op]?.(first, second);
    } catch (error) {
      fail(error);
    }
  }
}

defineProperty(globalThis, GATE, {
  configurable: true,
  get() {
    Reflect.deleteProperty(globalThis, GATE);
    return new Promise<void>((resolve) => {
      openGate = resolve;
    });
  },
});
shareWithFeatures(bridge);
adjustLanguage();
defineGlobals();
