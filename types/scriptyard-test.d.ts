// What a test can import from "scriptyard/test". It stands alone, so it can be copied into a script's folder.

declare module "scriptyard/test" {
  interface RunOptions {
    input?: unknown;
    /** Arguments in place of `input`: an export's, a hook's or an event's. */
    args?: unknown[];
    export?: string;
    hook?: string;
    phase?: "pre" | "post" | "done" | "error";
    event?: string;
    /** Answers, by a binding's name or a service's, such as `platform.db.query`. */
    bindings?: Record<string, unknown>;
    /** Likewise, for calls that are to fail. */
    failures?: Record<string, string | { message: string; code?: string; data?: unknown }>;
    /** Answers to `fetch`, by URL or by method and URL. A body that is not text is sent as JSON. */
    responses?: Record<string, { status?: number; headers?: Record<string, string>; body?: unknown }>;
    /** For `waitFor`: data by name, all there from the start, or a list. `after` counts from the run's start. */
    signals?: Record<string, unknown> | { name: string; data?: unknown; after?: number | string }[];
    config?: Record<string, unknown>;
    /** Put into the store first. The runs of one test share a store. */
    kv?: Record<string, unknown>;
    /** Likewise: the text of each blob, by its key. */
    blobs?: Record<string, string>;
    /** Grant only these of what the manifest asks for. */
    capabilities?: string[];
    limits?: { timeout_ms?: number; memory_mb?: number; fuel?: number; max_stack_depth?: number; host_calls?: number };
  }

  interface RunResult<Value> {
    /** Sleeps pass at once. It is `waiting` where only a signal could wake it, and none is left. */
    status: "succeeded" | "failed" | "waiting";
    waiting_for: { until: string | null; signals: string[] } | null;
    /** How much time was skipped. */
    waited_ms: number;
    /** After a hook or an event, a `{status, value, error}` for each handler. */
    value: Value;
    error: {
      code: string;
      name: string;
      message: string;
      file: string | null;
      line: number | null;
      data: unknown;
    } | null;
    logs: { level: string; message: string }[];
    usage: { cpu_ms: number; fuel: number; memory_bytes: number; host_calls: number };
    /** The calls that passed the gate, in order. On the service, one with `needs_approval` would wait for a person. */
    calls: { name: string; args: unknown[]; needs_approval?: true }[];
    /** What the store holds afterwards. */
    kv: Record<string, unknown>;
    /** The script's blobs afterwards, each as text. For bytes, call `blobs.get` in the test. */
    blobs: Record<string, string>;
  }

  interface Matchers<Done> {
    toBe(expected: unknown): Done;
    /** The same at every depth. Properties that are `undefined` do not count. */
    toEqual(expected: unknown): Done;
    /** As `toEqual`, but objects may have further properties. */
    toMatchObject(expected: object): Done;
    /** A part of a string, or an item of a list. */
    toContain(part: unknown): Done;
    toMatch(pattern: RegExp | string): Done;
    toHaveLength(length: number): Done;
    toBeCloseTo(expected: number, digits?: number): Done;
    toBeGreaterThan(bound: number | bigint): Done;
    toBeLessThan(bound: number | bigint): Done;
    toBeNull(): Done;
    toBeUndefined(): Done;
    toBeDefined(): Done;
    toBeTruthy(): Done;
    toBeFalsy(): Done;
    /** For a function, or after `rejects`. The pattern is for the error's message. */
    toThrow(pattern?: RegExp | string): Done;
  }

  interface Test {
    (name: string, body: () => unknown): void;
    skip(name: string, body?: () => unknown): void;
  }

  /** Each test starts with fresh state and an empty store. */
  const test: Test;
  const it: Test;
  function describe(name: string, body: () => void): void;
  function expect(actual: unknown): Matchers<void> & { not: Matchers<void>; rejects: Matchers<Promise<void>> };
  /** Runs the script as the service would. It rejects where the service would refuse, as for a wrong input. */
  function run<Value = unknown>(options?: RunOptions): Promise<RunResult<Value>>;
}
