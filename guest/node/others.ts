// Node's small modules, and what little works of those that cannot work here. `require` adds the rest as stand-ins.

import { NODE_MODULES, nodeModuleOf } from "../../core/script/node-modules.ts";
import type { NodeExports } from "../../sandbox/protocol/node-modules.ts";
import { feature } from "../core/bridge.ts";
import type * as Blobs from "../web/blob.ts";
import { joinBytes, viewBytes } from "../web/shared/bytes.ts";
import { fromText, toText } from "../web/shared/text-bytes.ts";
import { unavailable } from "../web/shared/unavailable.ts";
import type * as Urls from "../web/url.ts";
import type * as Buffers from "./buffer.ts";
import { channels } from "./others/channels.ts";
import { lazily } from "./shared/lazily.ts";
import { withSockets } from "./shared/with-sockets.ts";

const loader = (): ((name: string) => unknown) =>
  feature<{ require: (name: string) => unknown }>("node:require").require;
const load = (name: string): unknown => loader()(name);

function isIP(text: unknown): number {
  if (/^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/.test(`${text}`)) return 4;
  const address = `${text}`.replace(/%[\w.:-]+$/, "");
  return /^[\da-f:.]+$/i.test(address) && feature<typeof Urls>("url").URL.parse(`http://[${address}]`) ? 6 : 0;
}

async function bytesOf(source: AsyncIterable<unknown>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of source)
    chunks.push(typeof chunk === "string" ? fromText(chunk, "utf8") : viewBytes(chunk, "chunk").slice());
  return joinBytes(chunks);
}

const text = async (source: AsyncIterable<unknown>): Promise<string> =>
  toText(await bytesOf(source), "utf8").replace(/^\ufeff/, "");

/** A setting for connections. It can be read back, and changes nothing, since the host makes every connection. */
function setting(name: string, initial: unknown): object {
  let value = initial;
  const set = (given: unknown): void => {
    value = given;
  };
  return { [`get${name}`]: () => value, [`set${name}`]: set };
}

const resultOrder = setting("DefaultResultOrder", "verbatim");

class PerformanceObserver {
  static readonly supportedEntryTypes = [];
  readonly observe = unavailable("node:perf_hooks.PerformanceObserver.observe");

  /** It cannot have been observing. */
  disconnect(): void {}
}

const MODULES: Record<string, () => object> = {
  cluster: () => ({ isPrimary: true, isMaster: true, isWorker: false }),
  console: () => Reflect.get(globalThis, "console"),
  constants() {
    const [os, ...rest] = ["os", "fs", "crypto"].map(
      (name) => feature<NodeExports>(`exports:${name}`).tables.constants as object,
    );
    return Object.assign({}, ...Object.values(os ?? {}), ...rest);
  },
  diagnostics_channel: () => channels,
  dgram: () => withSockets({}, "dgram", "Socket createSocket"),
  dns: () =>
    withSockets(
      { promises: load("dns/promises"), ...resultOrder, ADDRCONFIG: 32, ALL: 16, V4MAPPED: 8 },
      "dns",
      "Resolver",
    ),
  "dns/promises": () => withSockets({ ...resultOrder }, "dns/promises", "Resolver"),
  module: () => ({
    builtinModules: [...NODE_MODULES],
    isBuiltin: (name: string) => nodeModuleOf(name) !== undefined,
    createRequire: loader,
  }),
  net: () =>
    withSockets(
      {
        isIP,
        isIPv4: (address: unknown) => isIP(address) === 4,
        isIPv6: (address: unknown) => isIP(address) === 6,
        ...setting("DefaultAutoSelectFamily", true),
        ...setting("DefaultAutoSelectFamilyAttemptTimeout", 250),
      },
      "net",
      "Socket Stream Server createServer",
    ),
  perf_hooks: () => lazily({ PerformanceObserver }, { performance: ["performance"] }),
  "stream/consumers": () => ({
    text,
    json: async (source: AsyncIterable<unknown>) => JSON.parse(await text(source)),
    arrayBuffer: async (source: AsyncIterable<unknown>) => (await bytesOf(source)).buffer,
    buffer: async (source: AsyncIterable<unknown>) =>
      feature<typeof Buffers>("node:buffer").Buffer.from(await bytesOf(source)),
    blob: async (source: AsyncIterable<unknown>) => new (feature<typeof Blobs>("blob").Blob)([await bytesOf(source)]),
  }),
  "stream/web": () => ({ ...feature("streams"), ...feature("transforms") }),
  tls: () =>
    withSockets(
      { rootCertificates: [], DEFAULT_MIN_VERSION: "TLSv1.2", DEFAULT_MAX_VERSION: "TLSv1.3" },
      "tls",
      "TLSSocket SecureContext createSecureContext Server createServer",
    ),
  tty: () => ({ isatty: () => false }),
  v8: () => ({ startupSnapshot: { isBuildingSnapshot: () => false } }),
  worker_threads: () =>
    lazily(
      { isMainThread: true, parentPort: null, workerData: null, threadId: 0 },
      { channel: ["MessageChannel", "MessagePort"] },
    ),
};

export const moduleOf = (name: string): object => MODULES[name]?.() ?? {};
