import { describeThrown, encode, loadedFeature, succeedWith } from "../../core/bridge.ts";
import type * as Fetch from "../../web/fetch.ts";

export type Handler = (...args: unknown[]) => unknown;
type Exports = Record<string, unknown>;

/** By target: `hook:save`, `hook:save:pre`, `event:order.paid` or `fragment:update:panel`. */
const registered = new Map<string, Handler[]>();
const registeredExports = new Map<string, Handler>();

function checked(handler: unknown, what: string): Handler {
  if (typeof handler !== "function") throw new TypeError(`${what} takes a function.`);
  return handler as Handler;
}

/** What a handler gives that has chosen not to take part. */
export const PASS = Symbol("pass");

/** Gives what removes it again. */
export function addHandler(target: string, handler: Handler): () => void {
  const handlers = registered.get(target) ?? [];
  handlers.push(handler);
  registered.set(target, handlers);
  return () => void handlers.splice(handlers.indexOf(handler), 1);
}

function register(target: string, handler: unknown, what: string): void {
  addHandler(target, checked(handler, what));
}

/** A copy, since a handler may register another. */
export const handlersOf = (target: string): Handler[] => [...(registered.get(target) ?? [])];

const lifecycles = ["mount", "unmount", "update", "suspend", "resume"].map((name) => [
  name,
  (id: string, handler: unknown) => register(`fragment:${name}:${id}`, handler, `hooks.fragment.${name}()`),
]);

export const hooks: Record<string, unknown> = { fragment: Object.freeze(Object.fromEntries(lifecycles)) };

export function addHooks(declared: [string, string[]][]): void {
  for (const [name, phases] of declared) {
    const hook = (handler: unknown): void => register(`hook:${name}`, handler, `hooks.${name}()`);
    const byPhase = phases.map((phase) => [
      phase,
      (handler: unknown) => register(`hook:${name}:${phase}`, handler, `hooks.${name}.${phase}()`),
    ]);
    const value = Object.freeze(
      Object.assign(hook, Object.fromEntries(byPhase), name === "fragment" && hooks.fragment),
    );
    Object.defineProperty(hooks, name, { value, enumerable: true });
  }
}

const on = (id: string, handler: unknown): void => register(`event:${id}`, handler, "events.on()");
export const events = Object.freeze({ on, subscribe: on });

export const exportsApi = Object.freeze({
  register: (name: string, handler: unknown): void =>
    void registeredExports.set(String(name), checked(handler, "xript.exports.register()")),
});

/** The functions that a plain script declares are put on the global object, as no built-in one is: enumerable. */
function declaredFunctions(): string[] {
  return Object.keys(globalThis).filter((name) => typeof (globalThis as Exports)[name] === "function");
}

export function namedFunction(name: string, exported: Exports): Handler | undefined {
  const declared = declaredFunctions().includes(name) ? (globalThis as Exports)[name] : undefined;
  const found = (Object.hasOwn(exported, name) ? exported[name] : undefined) ?? registeredExports.get(name) ?? declared;
  return typeof found === "function" ? (found as Handler) : undefined;
}

function exportNames(exported: Exports): string[] {
  const own = Object.keys(exported).filter((name) => typeof exported[name] === "function");
  return [...new Set([...own, ...registeredExports.keys(), ...declaredFunctions()])].sort();
}

export function missingExport(name: string, exported: Exports): TypeError {
  const others = exportNames(exported).slice(0, 50).join(", ");
  const problem = Object.hasOwn(exported, name)
    ? `The export "${name}" is not a function.`
    : `There is no export "${name}".`;
  return new TypeError(
    `${problem} ${others ? `Set "export" to one of: ${others}.` : "The script exports no function."}`,
  );
}

export function targets(exported: Exports): { exports: string[]; handlers: string[] } {
  return { exports: exportNames(exported), handlers: [...registered.keys()] };
}

/** Runs each handler in turn, whatever the one before did. The value is a list of `{value}` and `{error}`. */
export async function runHandlers(target: string, names: string[], args: unknown[], exported: Exports): Promise<void> {
  const named = names.map(
    (name): Handler =>
      namedFunction(name, exported) ??
      (() => {
        throw missingExport(name, exported);
      }),
  );
  const rows: string[] = [];
  for (const handler of [...handlersOf(target), ...named]) {
    try {
      const value = await handler(...args);
      if (value === PASS) continue;
      const fetch = loadedFeature<typeof Fetch>("fetch");
      rows.push(`{"value":${encode(fetch && value instanceof fetch.Response ? await fetch.answerOf(value) : value)}}`);
    } catch (error) {
      rows.push(`{"error":${describeThrown(error)}}`);
    }
  }
  succeedWith(`[${rows.join(",")}]`);
}
