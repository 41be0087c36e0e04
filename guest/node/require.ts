import { nodeModuleOf } from "../../core/script/node-modules.ts";
import { NODE_FEATURES, type NodeExports } from "../../sandbox/protocol/node-modules.ts";
import { feature } from "../core/bridge.ts";
import { NO_SOCKETS, unavailable } from "../web/shared/unavailable.ts";
import type * as Others from "./others.ts";
import { coded } from "./shared/errors.ts";

const ADVICE: Record<string, string> = {
  ...Object.fromEntries(["net", "tls", "dgram", "dns", "http", "https", "http2"].map((name) => [name, NO_SOCKETS])),
  fs: "A script can only read its own files. Keep state in kv.",
  vm: 'With the capability "platform.eval", use eval or Function.',
};

const modules = new Map<string, object>();

/** With a stand-in for each function of Node's that it lacks. */
function load(name: string): object {
  const [file, exported] = NODE_FEATURES[name] ?? [];
  const module = (
    file ? feature(file)[exported as string] : feature<typeof Others>("node:others").moduleOf(name)
  ) as object;
  const { functions, tables } = feature<NodeExports>(`exports:${name}`);
  const advice = ADVICE[name.replace(/\/.*/, "")];
  for (const key of functions)
    if (!(key in module)) Reflect.set(module, key, unavailable(`node:${name}.${key}`, advice));
  for (const [key, table] of Object.entries(tables)) if (!(key in module)) Reflect.set(module, key, table);
  modules.set(name, module);
  return module;
}

export function findModule(specifier: string): object | undefined {
  const name = nodeModuleOf(`${specifier}`);
  return name === undefined ? undefined : (modules.get(name) ?? load(name));
}

function notFound(specifier: string): Error {
  const why = "It was not there when the script was compiled, or was not named by a string literal.";
  return coded(new Error(`Cannot find module '${specifier}'. ${why}`), "MODULE_NOT_FOUND");
}

/** All that is left to it is what the compiler did not link: Node's modules, and what is missing. */
export function require(specifier: string): unknown {
  const module = specifier === "scriptyard" ? Reflect.get(globalThis, specifier) : findModule(specifier);
  if (!module) throw notFound(specifier);
  return module;
}

require.cache = {};
require.resolve = (specifier: string): string => {
  if (nodeModuleOf(specifier) === undefined) throw notFound(specifier);
  return specifier;
};

export { require as "scriptyard:require" };

/** A CommonJS entry's `module.exports`, as a module's exports. An object of functions is those, and has no default. */
export function exportsOf(value: unknown): Record<string, unknown> {
  const members: Record<string, unknown> = Object(value) === value ? { ...(value as object) } : {};
  if (typeof value === "function" || typeof (value as { fetch?: unknown } | null)?.fetch === "function") {
    return { ...members, default: value };
  }
  const isTable = "default" in members || Object.values(members).some((member) => typeof member === "function");
  return isTable ? members : { default: value };
}
