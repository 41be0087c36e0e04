import { afterAll } from "vitest";
import { compile } from "../compiler/compile.ts";
import { DEFAULT_RUN_LIMITS } from "../core/limits.ts";
import { Pool } from "../sandbox/pool/pool.ts";
import { pooledProgram, sourceOf } from "../sandbox/pool/pooled-program.ts";
import { Run } from "../sandbox/pool/run.ts";
import { loadAssets } from "../sandbox/protocol/assets.ts";

const assets = await loadAssets();

/** Compiles code, or a whole source, into something that a pool can run. */
export async function load(code, more = {}) {
  const compiled = await compile(typeof code === "string" ? { files: { "script.js": code } } : code);
  if (!compiled.ok) throw new Error(compiled.errors[0].message);
  const { program } = compiled;
  return pooledProgram({ ...sourceOf(program, {}, false), ...more });
}

/** A real pool, closed after the file's tests. */
export function openSandbox({ guest = assets.guest, ...options } = {}) {
  const pool = new Pool({ ...assets, guest }, { lanes: 1, onError: console.error, ...options });
  afterAll(() => pool.close());

  const start = (program, { limits, input, host, ...more } = {}) =>
    new Run(pool, {
      owner: "test",
      pooled: program,
      limits: { ...DEFAULT_RUN_LIMITS, ...limits },
      input: input === undefined ? null : JSON.stringify(input),
      host: host ?? (() => Promise.reject(new Error("this test expects no host call"))),
      ...more,
    });

  /** The outcome of code, a source or a loaded program. */
  const run = async (code, request) => start(code.source ? code : await load(code), request).outcome;

  /** The value of a run that must succeed. */
  const resultOf = async (code, request) => {
    const { value, failure } = await run(code, request);
    if (failure) throw new Error(`${failure.code}: ${failure.name}: ${failure.message}\n${failure.stack}`);
    return JSON.parse(value);
  };
  return { pool, start, run, resultOf };
}
