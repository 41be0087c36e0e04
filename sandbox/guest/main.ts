import { Ask, Ending, type Environment, GATE, type Invocation, Tell } from "../protocol/guest.ts";
import * as bridge from "./bridge.ts";
import { fail, forgetRejection, noteRejection, succeed } from "./ending.ts";
import type * as App from "./features/app.ts";
import { defineGlobals } from "./globals.ts";
import { apply, ask, defineGlobal, defineProperty, parse } from "./host.ts";
import { adjustLanguage } from "./language.ts";
import { feature, shareWithFeatures } from "./lazy.ts";
import { deliver, isWaiting } from "./pending.ts";
import { decode } from "./values.ts";

type Exports = Record<string, unknown>;

interface Preparation {
  environment: Environment;
  features: string[];
  isPlain: boolean;
  /** Whether a plain script's statements are its top level, run to register handlers, rather than the run itself. */
  registers: boolean;
}

let preparation: Preparation;
let program: unknown;
let exported: Exports = {};
let plainScript: (() => unknown) | undefined;
let isLoaded = false;
let whenLoaded: (() => void) | undefined;
let openGate: () => void;

function prepare(text: string): void {
  preparation = parse(text);
  for (const name of preparation.features) feature(name);
  if (Object.keys(preparation.environment).length > 0) feature<typeof App>("app").install(preparation.environment);
  if (preparation.isPlain) defineGlobal("input", undefined);
}

async function load(): Promise<void> {
  try {
    openGate();
    const value = typeof program === "function" ? { default: program } : ((await program) as Exports);
    if (preparation.isPlain) plainScript = value.default as () => unknown;
    else exported = value;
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
    return apply(plainScript, globalThis, []);
  }
  const name = invocation.kind === "export" ? invocation.name : "default";
  const callee = invocation.kind === "main" || invocation.kind === "export" ? exported[name] : undefined;
  if (typeof callee !== "function") return feature<typeof App>("app").invoke(invocation, input, exported);
  return apply(callee, undefined, invocation.kind === "export" && invocation.spread ? (input as unknown[]) : [input]);
}

async function settle(promise: unknown): Promise<void> {
  try {
    succeed(await promise);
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
  if (typeof (value as PromiseLike<unknown> | null)?.then === "function") void settle(value);
  else succeed(value);
}

function adopt(value: unknown, threw: unknown): void {
  if (threw) fail(value, Ending.syntaxError);
  program = value;
}

function checkIdle(): void {
  if (!isWaiting()) fail(new Error("The script awaits a promise that can never settle: nothing is left to run."));
}

const handlers: Record<number, (first: never, second: never) => unknown> = {
  [Tell.prepare]: prepare,
  [Tell.adopt]: adopt,
  [Tell.load]: load,
  [Tell.start]: start,
  [Tell.deliver]: deliver,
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
