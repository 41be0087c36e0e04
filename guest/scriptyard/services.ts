// The part of the "scriptyard" module that calls the host, which checks every argument and grant.

import { Ask, READ_EXECUTION } from "../../sandbox/protocol/guest.ts";
import { ask, call, callNow, decode, feature } from "../core/bridge.ts";
import type * as Fetch from "../web/fetch.ts";
import type * as Secrets from "./secrets.ts";
import { query } from "./services/db.ts";
import { readFileText } from "./services/files.ts";
import { signalUrl, takeLinks } from "./services/signal-links.ts";
import type * as Waits from "./waits.ts";

export { queryNow } from "./services/db.ts";

type Options = Record<string, unknown>;

function deepFreeze<T>(value: T): T {
  if (typeof value === "object" && value !== null) for (const item of Object.values(value)) deepFreeze(item);
  return Object.freeze(value);
}

const bodies = (): typeof Fetch => feature("fetch");

const nothing = (): void => {};

// As text, so that the host can say what the amount must be.
const amount = (value: unknown): unknown => (typeof value === "number" && !Number.isFinite(value) ? `${value}` : value);

let config: unknown;
let facts: Options | undefined;

/** `attempt` can change while the run goes on, so it is asked for each time. */
function factOf(name: string): unknown {
  if (!facts || name === "attempt") facts = deepFreeze(callNow(READ_EXECUTION, []) as Options);
  if (name in facts) return facts[name];
  throw new TypeError(`A script whose results are cached cannot read execution.${name}. Pass it in the input.`);
}

const execution = {};
for (const name of ["id", "script", "version", "attempt", "trigger", "metadata", "url"])
  Object.defineProperty(execution, name, { enumerable: true, get: () => factOf(name) });

export const services = {
  get config(): unknown {
    config ??= deepFreeze(decode(ask(Ask.config) as string));
    return config;
  },
  execution: Object.freeze(execution),
  kv: Object.freeze({
    get: (key: string) => call("platform.kv.get", [key]),
    set: (key: string, value: unknown, options?: Options) =>
      call("platform.kv.set", [key, value, options]).then(nothing),
    delete: (key: string) => call("platform.kv.delete", [key]),
    list: (options?: Options) => call("platform.kv.list", [options]),
    increment: (key: string, by?: number, options?: Options) =>
      call("platform.kv.increment", [key, amount(by), options]),
  }),
  blobs: Object.freeze({
    put: (key: string, body: unknown, options?: Options) => bodies().writeBlob("put", key, body, options),
    append: (key: string, body: unknown, options?: Options) => bodies().writeBlob("append", key, body, options),
    get: (key: string) => bodies().blobResponse(key),
    delete: (key: string) => call("platform.blobs.delete", [key]),
    list: (options?: Options) => call("platform.blobs.list", [options]),
    url: (key: string, options?: Options) => call("platform.blobs.url", [key, options]),
  }),
  files: Object.freeze({
    readFile: readFileText,
    readDir: (path = ".") => callNow("platform.files.readDir", [path]),
    exists: (path: string) => callNow("platform.files.exists", [path]),
  }),
  cache: Object.freeze({ tag: (...tags: unknown[]) => void callNow("platform.cache.tag", tags) }),
  db: Object.freeze({ query }),
  queue: Object.freeze({
    push: (name: string, body: unknown, options?: Options) => call("platform.queue.push", [name, body, options]),
  }),
  publish: (topic: string, data: unknown) => call("platform.publish", [topic, data]),
  secret(name: string): string {
    const placeholder = callNow("platform.secret", [name]) as string;
    feature<typeof Secrets>("secrets").secretNames.set(placeholder, name);
    return placeholder;
  },
  sign: (name: string, data: string | ArrayBuffer | Uint8Array, options?: Options) =>
    call("platform.sign", [name, data, options]),
  signalUrl,
  sleep: (time: unknown, options?: Options) => feature<typeof Waits>("waits").sleep(time, options),
  waitFor: (name: string, options?: Options) => feature<typeof Waits>("waits").waitFor(name, options, takeLinks(name)),
  metric: (name: string, value = 1, tags?: unknown) => void callNow("platform.metric", [name, amount(value), tags]),
};
