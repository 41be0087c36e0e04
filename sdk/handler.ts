// The endpoint of an app: it serves the manifest's bindings and classes from plain functions and classes.

import { BindingError } from "./binding-error.ts";
import {
  accessorAt,
  type Declared,
  declarationsOf,
  declaredArguments,
  functionAt,
  isServed,
  memberOf,
  type Offered,
} from "./declared.ts";
import { type IncomingRequest, type VerificationCode, VerificationError } from "./incoming.ts";
import { type Handle, Instances } from "./instances.ts";
import { NotJsonError, stringifyJson } from "./json.ts";
import { createVerifier, type SignatureOptions } from "./signature.ts";

/** Who is calling, and for what. The service signs it, and a script can change none of it. */
export interface BindingCall<Context = unknown> {
  binding: string;
  /** As it was sent with the execution or put in the token, else null. */
  context: Context | null;
  /** The tenant's id. */
  tenant: string;
  /** The role that vouches for `context`. */
  caller: "runner" | "developer" | "admin" | "operator" | (string & {});
  app: string;
  script: string | null;
  version: number | null;
  execution_id: string;
  /** The same for no two calls. */
  call_id: string;
}

export type HostClass = abstract new (...args: never[]) => object;

export interface BindingHandlerOptions<Context = unknown> extends SignatureOptions {
  /** The app manifest, with any `extends` resolved. Only what it declares can be reached. */
  manifest: object;
  /**
   * Functions, and a property for each accessor, nested as in the manifest. For those that need the call, give a
   * function that makes them.
   */
  bindings?: ((call: BindingCall<Context>) => object | Promise<object>) | object;
  /** By their names in the manifest, or likewise a function that gives them. */
  classes?: ((call: BindingCall<Context>) => Record<string, HostClass>) | Record<string, HostClass>;
  /** Called once no run holds an instance any more. */
  onRelease?(instance: object): unknown;
  /** Gets each error that is kept from the script. By default it goes to `console.error`. */
  onError?(error: unknown, call: BindingCall<Context> | undefined): void;
  /** How long a run's instances outlast its last call, where their release never comes. 10 minutes by default. */
  handleTtlMs?: number;
  /** Instances held at once, by all runs together. 100,000 by default. */
  maxHandles?: number;
}

export interface NodeResponse {
  writeHead(status: number, headers: Record<string, string>): unknown;
  end(body: string): unknown;
}

export interface BindingHandler {
  /** For Hono, and whatever else takes a `Request` and gives a `Response`. */
  fetch(request: Request): Promise<Response>;
  /** For `node:http` and Express. It needs the body unparsed. */
  node(request: IncomingRequest, response: NodeResponse): Promise<void>;
  /** How many instances are held now. */
  readonly handles: number;
  /** Releases them all, as at a shutdown. */
  close(): Promise<void>;
}

type WireCall = BindingCall & { args: unknown[]; operation?: string; class?: string; handle?: string };
type Answer = { status: number; body: string };

const JSON_TYPE = { "content-type": "application/json" };
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const REFUSALS: Record<VerificationCode, [status: number, code: string]> = {
  unsigned: [401, "E_PERMISSION_DENIED"],
  expired: [401, "E_PERMISSION_DENIED"],
  wrong_signature: [401, "E_PERMISSION_DENIED"],
  too_large: [413, "E_OUT_OF_RANGE"],
  body_consumed: [500, "E_INVALID_STATE"],
  malformed: [400, "E_INVALID_DATA"],
};

const failure = (status: number, message: string, code?: string, data?: unknown): Answer => ({
  status,
  body: stringifyJson({ error: { message, code, data } }),
});

function unsupported(): never {
  throw new BindingError("the backend does not implement it", { code: "E_NOT_SUPPORTED" });
}

/** What can be known to be missing before the first call. Methods and properties may be set on each instance. */
function checkImplemented(declared: Map<string, Declared>, bindings: unknown, classes: unknown): void {
  const missing = new Set<string>();
  for (const { operation, path, optional = [] } of declared.values()) {
    if (operation === "function" || operation === "accessor") {
      const has = (name: string): boolean => isServed(declared, bindings, name);
      if (typeof bindings !== "function" && !has(path.join(".")) && optional.every(has)) missing.add(path.join("."));
      continue;
    }
    const needed = operation === "static" ? path : path.slice(0, 1);
    if (typeof classes !== "function" && !functionAt(classes, needed)) missing.add(needed.join("."));
  }
  if (missing.size > 0)
    throw new TypeError(`The manifest declares what the handler was not given: ${[...missing].join(", ")}.`);
}

export function createBindingHandler<Context = unknown>(options: BindingHandlerOptions<Context>): BindingHandler {
  const { manifest, bindings = {}, classes = {}, handleTtlMs = 600_000, maxHandles = 100_000 } = options;
  for (const [name, limit] of Object.entries({ handleTtlMs, maxHandles })) {
    if (!(limit > 0)) throw new TypeError(`"${name}" must be a number above 0.`);
  }
  const verify = createVerifier(options);
  const declared = declarationsOf(manifest);
  const classNames = Object.keys((manifest as Offered).classes ?? {});
  checkImplemented(declared, bindings, classes);

  function report(error: unknown, call?: BindingCall): void {
    try {
      if (options.onError) options.onError(error, call as BindingCall<Context>);
      else console.error(`Scriptyard: ${call?.binding ?? "the binding handler"} failed:`, error);
    } catch {
      // The call must be answered whatever becomes of the report.
    }
  }

  const instances = new Instances({
    ttlMs: Math.min(handleTtlMs, LONGEST_TIMER_MS),
    most: maxHandles,
    onRelease: (instance) =>
      Promise.resolve(instance)
        .then(options.onRelease)
        .then(() => {}, report),
  });

  function fromWire(value: unknown, executionId: string): unknown {
    if (classNames.length === 0 || typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => fromWire(item, executionId));
    if (Object.hasOwn(value, "$handle")) return instances.find(executionId, value as Handle);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fromWire(item, executionId)]));
  }

  function toWire(value: unknown, executionId: string, offered: Record<string, HostClass>): string {
    /** The nearest declared class. Names count too, since classes that are made for each call differ between calls. */
    function classOf(item: object): string | undefined {
      for (
        let link = Object.getPrototypeOf(item);
        link && link !== Object.prototype;
        link = Object.getPrototypeOf(link)
      ) {
        const name = classNames.find((each) => offered[each]?.prototype === link) ?? link.constructor?.name;
        if (classNames.includes(name)) return name;
      }
      return undefined;
    }
    return stringifyJson({ value }, function (key, converted) {
      // Before `toJSON`, which would show what a handle is there to hide.
      const item = this[key];
      if (typeof item !== "object" || item === null) return converted;
      const className = classOf(item);
      return className ? instances.hold(executionId, className, item) : converted;
    });
  }

  async function perform({ args: sent, operation, class: _, handle = "", ...facts }: WireCall): Promise<string> {
    const call = facts as BindingCall<Context>;
    const executionId = call.execution_id;
    instances.touch(executionId);
    if (operation === "release") {
      await instances.release(
        executionId,
        (sent as Handle[]).map(({ $handle }) => $handle),
      );
      return "{}";
    }
    const served = async (): Promise<unknown> => (typeof bindings === "function" ? bindings(call) : bindings);
    if (operation === "has") return stringifyJson({ value: isServed(declared, await served(), String(sent[0])) });
    const target = declared.get(`${operation ?? "function"} ${call.binding}`) ?? unsupported();
    const args = fromWire(declaredArguments(target, sent), executionId) as unknown[];
    const offered = typeof classes === "function" ? classes(call) : classes;
    const [className = "", key = ""] = target.path;
    const receiver = (): object => instances.find(executionId, { $class: className, $handle: handle });
    const invoke = (root: unknown, path: string[]): unknown => (functionAt(root, path) ?? unsupported())(...args);
    const operations = {
      function: async () => invoke(await served(), target.path),
      async accessor() {
        if (sent.length > args.length) unsupported();
        const value = await (accessorAt(await served(), target.path) ?? unsupported())(...args);
        return args.length === 0 ? value : undefined;
      },
      static: () => invoke(offered, target.path),
      construct: () => Reflect.construct((memberOf(offered, className) as HostClass) ?? unsupported(), args),
      call: () => invoke(receiver(), [key]),
      get: () => memberOf(receiver(), key),
      set: () => void (key === "__proto__" ? unsupported() : Object.assign(receiver(), { [key]: args[0] })),
    };
    return toWire(await operations[target.operation](), executionId, offered);
  }

  async function attempt(call: WireCall): Promise<Answer> {
    try {
      return { status: 200, body: await perform(call) };
    } catch (error) {
      if (error instanceof BindingError) return failure(200, error.message, error.code, error.data);
      if (error instanceof NotJsonError) return failure(200, error.message, "E_INVALID_DATA");
      throw error;
    }
  }

  async function answer(request: IncomingRequest): Promise<Answer> {
    let call: WireCall | undefined;
    try {
      call = (await verify(request)) as unknown as WireCall;
      // The same secret signs callbacks.
      if (typeof call.binding !== "string" || typeof call.execution_id !== "string" || !Array.isArray(call.args))
        throw new VerificationError("malformed", "The body is signed, but is not a call to a binding.");
      return await attempt(call);
    } catch (error) {
      if (error instanceof VerificationError)
        return failure(REFUSALS[error.code][0], error.message, REFUSALS[error.code][1]);
      report(error, call);
      return failure(500, "the backend failed", "E_INTERNAL");
    }
  }

  return {
    async fetch(request) {
      const { status, body } = await answer(request);
      return new Response(body, { status, headers: JSON_TYPE });
    },
    async node(request, response) {
      const { status, body } = await answer(request);
      response.writeHead(status, JSON_TYPE);
      response.end(body);
    },
    get handles() {
      return instances.count;
    },
    close: () => instances.releaseAll(),
  };
}
