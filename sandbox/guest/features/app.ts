// What an app's manifest and a script's add to the globals, and the calls that reach a script's handlers.

import type { Environment, Invocation } from "../../protocol/guest.ts";
import { defineGlobal, feature } from "../bridge.ts";
import type * as Fetch from "../web/fetch.ts";
import { bext } from "./app/bext.ts";
import { defineBindings, defineClass } from "./app/bindings.ts";
import { runFragment } from "./app/fragments.ts";
import { addHooks, hooks, missingExport, namedFunction, runHandlers, targets } from "./app/handlers.ts";

export { events, hooks, xript } from "./app/handlers.ts";

let ports: Record<string, unknown> = {};

export function install(environment: Environment): void {
  addHooks(environment.hooks ?? []);
  Object.freeze(hooks);
  if (environment.inputPorts) {
    const readers = environment.inputPorts.map((name) => [
      name,
      () => (Object.hasOwn(ports, name) ? ports[name] : null),
    ]);
    defineGlobal("inputs", Object.freeze(Object.fromEntries(readers)));
  }
  if (environment.bext) defineGlobal("bext", bext);
  for (const shape of environment.classes ?? []) defineClass(shape);
  defineBindings(environment.bindings ?? []);
}

export function setPorts(input: unknown): void {
  ports = Object(input);
}

/** A default export that is no function is the run's value, unless it is a table of functions, which JSON would empty. */
function isResult(exported: Record<string, unknown>): boolean {
  return (
    "default" in exported && !Object.values(Object(exported.default)).some((member) => typeof member === "function")
  );
}

export function invoke(invocation: Invocation, input: unknown, exported: Record<string, unknown>): unknown {
  switch (invocation.kind) {
    case "describe":
      return targets(exported);
    case "http":
      return feature<typeof Fetch>("fetch").serveUrl(exported.default, input, invocation.isAwaited);
    case "handlers":
      return runHandlers(invocation.target, invocation.exports, input as unknown[], exported);
    case "fragment":
      return runFragment(invocation.id, invocation.lifecycle, input);
    default: {
      const name = invocation.kind === "export" ? invocation.name : "default";
      const callee = namedFunction(name, exported);
      const handler = exported[name] as Fetch.Handler | undefined;
      if (!callee && typeof handler?.fetch === "function") return feature<typeof Fetch>("fetch").serve(handler, input);
      if (!callee && name === "default" && isResult(exported)) return exported.default;
      if (!callee) throw missingExport(name, exported);
      return invocation.kind === "export" && invocation.spread ? callee(...(input as unknown[])) : callee(input);
    }
  }
}
