import { feature, loadedFeature, log } from "../core/bridge.ts";
import type * as Console from "../web/console.ts";
import type * as Scope from "../web/scope.ts";
import { INSPECT } from "../web/shared/interface.ts";
import type * as Process from "./process.ts";
import { coded, requireFunction } from "./shared/errors.ts";
import { lazily } from "./shared/lazily.ts";
import type * as Timers from "./timers.ts";
import { deepEqual } from "./util/deep-equal.ts";
import { types } from "./util/types.ts";

export { deepEqual, types };

type Callable = (...args: unknown[]) => unknown;

const PROMISIFIED = Symbol.for("nodejs.util.promisify.custom");

// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's escapes are made of them
const ESCAPES = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b][^\x07\x1b]*(?:\x07|\x1b\\)/g;

const printing = (): typeof Console => feature("console");

export function inspect(value: unknown, options?: unknown, depth?: number | null, colors?: boolean): string {
  const given = typeof options === "boolean" ? { showHidden: options } : (options as Console.InspectOptions);
  return printing().inspect(value, { depth, colors, ...given });
}

lazily(Object.assign(inspect, { custom: INSPECT }), { console: ["colors", "styles"] });
Object.defineProperty(inspect, "defaultOptions", {
  get: () => printing().defaultOptions,
  set: (options) => Object.assign(printing().defaultOptions, options),
});

function promisify(given: unknown): unknown {
  const original = requireFunction(given, "original");
  const own = Reflect.get(original, PROMISIFIED);
  if (own) return own;
  if (original === loadedFeature<typeof Scope>("scope")?.setImmediate)
    return feature<typeof Timers>("node:timers").promises.setImmediate;
  function promised(this: unknown, ...args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      original.call(this, ...args, (error: unknown, value: unknown) => (error ? reject(error) : resolve(value)));
    });
  }
  return Object.defineProperties(promised, { name: { value: original.name }, [PROMISIFIED]: { value: promised } });
}

function callbackify(given: unknown): Callable {
  const original = requireFunction(given, "original");
  const { nextTick } = feature<typeof Process>("node:process").process;
  const falsy = (reason: unknown): Error =>
    coded(new Error("Promise was rejected with falsy value"), "ERR_FALSY_VALUE_REJECTION", { reason });
  return function (this: unknown, ...args) {
    const done = requireFunction(args.pop(), "last").bind(this);
    (original.apply(this, args) as Promise<unknown>).then(
      (value) => nextTick(done, null, value),
      (reason) => nextTick(done, reason || falsy(reason)),
    );
  };
}

function inherits(child: Callable, parent: Callable): void {
  Object.defineProperty(requireFunction(child, "ctor"), "super_", {
    value: parent,
    writable: true,
    configurable: true,
  });
  Object.setPrototypeOf(child.prototype, requireFunction(parent, "superCtor").prototype);
}

function deprecate(original: Callable, message: string): Callable {
  let hasWarned = false;
  function deprecated(this: unknown, ...args: unknown[]): unknown {
    if (!hasWarned) log("warn", () => `DeprecationWarning: ${message}`);
    hasWarned = true;
    return new.target ? Reflect.construct(original, args, new.target) : original.apply(this, args);
  }
  return Object.assign(
    Object.setPrototypeOf(deprecated, original),
    original.prototype && { prototype: original.prototype },
  );
}

/** As in Node with no NODE_DEBUG. */
const debuglog = (): Callable => Object.assign(() => {}, { enabled: false });

const typeTests = ["boolean", "number", "string", "symbol", "function", "undefined"].map((type) => [
  `is${type.charAt(0).toUpperCase()}${type.slice(1)}`,
  (value: unknown) => typeof value === type,
]);

export default lazily(
  {
    types,
    inspect,
    format: (...args: unknown[]): string => printing().format(args),
    formatWithOptions: (options: Console.InspectOptions, ...args: unknown[]): string =>
      printing().format(args, options),
    promisify: Object.assign(promisify, { custom: PROMISIFIED }),
    callbackify,
    inherits,
    deprecate,
    debuglog,
    debug: debuglog,
    isDeepStrictEqual: (a: unknown, b: unknown): boolean => deepEqual(a, b, true),
    toUSVString: (text: unknown): string => `${text}`.toWellFormed(),
    stripVTControlCharacters: (text: string): string => text.replace(ESCAPES, ""),
    // As in Node where the output is no terminal.
    styleText: (_: unknown, text: string): string => text,
    // Deprecated in Node, and alive in packages.
    ...Object.fromEntries(typeTests),
    isArray: Array.isArray,
    isDate: types.isDate,
    isRegExp: types.isRegExp,
    isError: (value: unknown): boolean => value instanceof Error,
    isNull: (value: unknown): boolean => value === null,
    isNullOrUndefined: (value: unknown): boolean => value === null || value === undefined,
    isObject: (value: unknown): boolean => typeof value === "object" && value !== null,
    isPrimitive: (value: unknown): boolean => Object(value) !== value,
    isBuffer: (value: unknown): boolean => Reflect.get(Object(value), "_isBuffer") === true,
    _extend: Object.assign,
  },
  { encoding: ["TextEncoder", "TextDecoder"], "node:mime": ["MIMEType", "MIMEParams"] },
);
