// What an app's manifest and a script's add to the globals, and the calls that reach a script's handlers.

import type { Environment, Invocation } from "../../sandbox/protocol/guest.ts";
import type * as Bext from "../compat/bext.ts";
import type * as Bus from "../compat/xript-bus.ts";
import { defineGlobal, feature } from "../core/bridge.ts";
import type * as Fetch from "../web/fetch.ts";
import { defineBindings, defineClass, has } from "./app/bindings.ts";
import { runFragment } from "./app/fragments.ts";
import { addHooks, exportsApi, hooks, missingExport, namedFunction, runHandlers, targets } from "./app/handlers.ts";

export { addHandler, events, handlersOf, hooks, PASS } from "./app/handlers.ts";

export const xript = Object.freeze({ exports: exportsApi, has });

let installed: Environment = {};
let ports: Record<string, unknown> = {};

export function install(environment: Environment): void {
  installed = environment;
  addHooks(environment.hooks ?? []);
  Object.freeze(hooks);
  if (environment.inputPorts) {
    const readers = environment.inputPorts.map((name) => [
      name,
      () => (Object.hasOwn(ports, name) ? ports[name] : null),
    ]);
    defineGlobal("inputs", Object.freeze(Object.fromEntries(readers)));
  }
  if (environment.bext) defineGlobal("bext", feature<typeof Bext>("bext").bext);
  if (environment.bus) feature<typeof Bus>("xript-bus").install(environment.bus);
  for (const shape of environment.classes ?? []) defineClass(shape);
  defineBindings(environment.bindings ?? [], environment.optional ?? []);
}

export function setPorts(input: unknown): void {
  ports = Object(input);
}

/** An export that is no function is the run's value, unless it is a table of functions, which JSON would empty. */
function isResult(name: string, exported: Record<string, unknown>): boolean {
  return (
    Object.hasOwn(exported, name) &&
    !Object.values(Object(exported[name])).some((member) => typeof member === "function")
  );
}

/** bext starts each plugin with its own config, which whoever fires the hook does not have. */
function argumentsFor(target: string, given: unknown[]): unknown[] {
  const isStart = installed.bext && target === "hook:onServerStart" && given.length === 0;
  return isStart ? [feature<typeof Bext>("bext").bext.config] : given;
}

export function invoke(invocation: Invocation, input: unknown, exported: Record<string, unknown>): unknown {
  switch (invocation.kind) {
    case "describe":
      return targets(exported);
    case "http":
      return feature<typeof Fetch>("fetch").serveUrl(exported.default, input, invocation);
    case "handlers":
      return runHandlers(
        invocation.target,
        invocation.exports,
        argumentsFor(invocation.target, input as unknown[]),
        exported,
      );
    case "fragment":
      return runFragment(invocation.id, invocation.lifecycle, input, installed.falseRemoves === true);
    default: {
      const name = invocation.kind === "export" ? invocation.name : "default";
      const callee = namedFunction(name, exported);
      const handler = exported[name] as Fetch.Handler | undefined;
      if (!callee && typeof handler?.fetch === "function") return feature<typeof Fetch>("fetch").serve(handler, input);
      if (!callee && isResult(name, exported)) return exported[name];
      if (!callee) throw missingExport(name, exported);
      return invocation.kind === "export" && invocation.spread ? callee(...(input as unknown[])) : callee(input);
    }
  }
}
