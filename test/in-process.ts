import { Readable, Writable } from "node:stream";
// It starts its process in the folder that it was loaded in, which must not be one that a test removes.
import "esbuild";
import { vi } from "vitest";

let last: Promise<unknown> = Promise.resolve();

async function perform(words, { cwd, env, stdin, isTerminal = false }) {
  const { main } = await import("../cli/program.ts");
  const output = { stdout: "", stderr: "" };
  const spies = Object.keys(output).map((name) => {
    const write = (chunk, _encoding, next) => {
      output[name] += chunk;
      next();
    };
    const stream = Object.assign(new Writable({ write }), { isTTY: isTerminal && name === "stdout" });
    return vi.spyOn(process, name, "get").mockReturnValue(stream);
  });
  const input = Readable.from(stdin === undefined ? [] : [Buffer.from(stdin)], { objectMode: false });
  spies.push(vi.spyOn(process, "stdin", "get").mockReturnValue(input));
  const before = { cwd: process.cwd(), env: process.env };
  process.chdir(cwd);
  process.env = { ...env, NO_COLOR: "1" };
  try {
    const code = await main(words);
    return { code, ...output };
  } finally {
    process.chdir(before.cwd);
    process.env = before.env;
    for (const spy of spies) spy.mockRestore();
  }
}

/** Runs a command with no process to start. Commands take turns, since each has this one's streams and folder. */
export function runInProcess(words, options) {
  const result = last.then(() => perform(words, options));
  last = result.catch(() => {});
  return result;
}
