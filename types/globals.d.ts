// The globals whose shape in the sandbox is not the one that web.d.ts or node.d.ts would give them.

// biome-ignore-all lint/suspicious/noVar: only a `var` is also a member of `globalThis`

declare var self: typeof globalThis;

declare var navigator: {
  readonly userAgent: string;
  readonly language: string;
  readonly languages: readonly string[];
  readonly platform: string;
  readonly hardwareConcurrency: number;
};

declare var performance: {
  readonly timeOrigin: number;
  /** In whole milliseconds. */
  now(): number;
};

/** @deprecated It is there for packages that look for it, and throws when it is used. Use `fetch`. */
declare var WebSocket: unknown;

type URLPatternPart = "protocol" | "username" | "password" | "hostname" | "port" | "pathname" | "search" | "hash";
type URLPatternInput = string | Partial<Record<URLPatternPart | "baseURL", string>>;

interface URLPatternResult
  extends Record<URLPatternPart, { input: string; groups: Record<string, string | undefined> }> {
  inputs: URLPatternInput[];
}

interface URLPattern extends Readonly<Record<URLPatternPart, string>> {
  test(input?: URLPatternInput, baseURL?: string): boolean;
  exec(input?: URLPatternInput, baseURL?: string): URLPatternResult | null;
}

declare var URLPattern: {
  prototype: URLPattern;
  new (input?: URLPatternInput, options?: { ignoreCase?: boolean }): URLPattern;
  new (input: URLPatternInput, baseURL: string, options?: { ignoreCase?: boolean }): URLPattern;
};

/** Any error of that name counts as an instance, such as an abort's reason. */
declare var AbortError: ErrorConstructor;
/** Any error of that name counts as an instance, such as `waitFor`'s. */
declare var TimeoutError: ErrorConstructor;

declare var rustyscript: {
  /** It is called in place of the default export. */
  register_entrypoint(entrypoint: (...args: never[]) => unknown): void;
};

// bext's bridge. Lists, options, parameters and results are JSON text.
declare var __readFile: (path: string) => string;
declare var __readFileExists: (path: string) => boolean;
declare var __readDir: (path: string) => string;
declare var __env: (key: string) => string | null;
declare var __log: (level: "debug" | "info" | "warn" | "error", message: string) => void;
declare var __httpFetch: (url: string, options?: string) => string;
declare var __dbQuery: (database: string, sql: string, params?: string) => string;

declare module "*.wasm" {
  const module: WebAssembly.Module;
  export default module;
}
