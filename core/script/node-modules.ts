/** The modules of Node that a script can load. In those that cannot work here, each function throws by name. */
// biome-ignore format: one list
export const NODE_MODULES = [
  "assert", "assert/strict", "async_hooks", "buffer", "child_process", "cluster", "console", "constants", "crypto", "dgram",
  "diagnostics_channel", "dns", "dns/promises", "domain", "events", "fs", "fs/promises", "http", "http2", "https", "inspector",
  "module", "net", "os", "path", "path/posix", "path/win32", "perf_hooks", "process", "punycode", "querystring", "readline",
  "readline/promises", "repl", "stream", "stream/consumers", "stream/promises", "stream/web", "string_decoder", "sys", "timers",
  "timers/promises", "tls", "tty", "url", "util", "util/types", "v8", "vm", "wasi", "worker_threads", "zlib",
] as const;

/** The global that compiled programs load them through. Unlike `require`, no binding can have its name. */
export const LOAD_MODULE = "scriptyard:require";

/** Without its prefix, if the specifier names one. */
export function nodeModuleOf(specifier: string): string | undefined {
  const name = specifier.replace(/^node:/, "");
  return (NODE_MODULES as readonly string[]).includes(name) ? name : undefined;
}
