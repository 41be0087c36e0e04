import { afterAll } from "vitest";
import { compile } from "../compiler/compile.ts";
import { DEFAULT_RUN_LIMITS } from "../core/limits.ts";
import { loadAssets } from "../sandbox/protocol/assets.ts";
import { sourceOf } from "../sandbox/protocol/runner.ts";
import { Pool } from "../sandbox/scheduler/pool.ts";
import { poolSize } from "../sandbox/scheduler/size.ts";
import { Run } from "../worker/run/run.ts";
import { SandboxClient } from "../worker/sandbox-client/client.ts";

/** Compiles code, or a whole source, into something that a pool can run. */
export async function load(code, more = {}) {
  const compiled = await compile(typeof code === "string" ? { files: { "script.js": code } } : code);
  if (!compiled.ok) throw new Error(compiled.errors[0].message);
  const { program } = compiled;
  return { ...sourceOf(program, {}, false), ...more };
}

/** A pool in this process, for tests that look into it. Closed after the file's tests. */
export async function openPool({ guest, onError = console.error, ...size } = {}) {
  const pool = new Pool({ ...(await loadAssets()), ...(guest && { guest }) }, poolSize({ quickThreads: 1, ...size }), {
    onError,
  });
  afterAll(() => pool.close());
  return { pool, ...runsOn(pool) };
}

/** A pool in a sandbox process, so that all that scripts can do is tried under the filter. Closed after the file's tests. */
export function openSandbox() {
  const sandbox = new SandboxClient({ isolation: "auto", size: poolSize({ quickThreads: 1 }), warn: console.error });
  afterAll(() => sandbox.close());
  return { runner: sandbox, ...runsOn(sandbox) };
}

function runsOn(runner) {
  const start = (program, { limits, input, host, ...more } = {}) =>
    new Run(runner, {
      tenantId: "test",
      source: program,
      limits: { ...DEFAULT_RUN_LIMITS, ...limits },
      input: input === undefined ? null : JSON.stringify(input),
      host: host ?? (() => Promise.reject(new Error("this test expects no host call"))),
      ...more,
    });

  /** The outcome of code, a source or a loaded program. */
  const run = async (code, request) => start(code.format ? code : await load(code), request).outcome;

  /** The value of a run that must succeed. */
  const resultOf = async (code, request) => {
    const { value, failure } = await run(code, request);
    if (failure) throw new Error(`${failure.code}: ${failure.name}: ${failure.message}\n${failure.stack}`);
    return JSON.parse(value);
  };
  return { start, run, resultOf };
}
