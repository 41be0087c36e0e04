import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

/**
 * Node with the defaults that scripts have. Each snippet is the body of an async function. Node 24 puts `byteLength`
 * in brackets, while a script's logs are the same on any Node.
 */
const ORACLE = `
  const { Console } = require("node:console");
  const AsyncFunction = (async () => {}).constructor;
  (async () => {
    const answers = [];
    for (const [code, input] of JSON.parse(require("node:fs").readFileSync(0, "utf8"))) {
      const logs = [];
      const sink = { write: (text) => logs.push(text.slice(0, -1).replaceAll("[byteLength]:", "byteLength:")) };
      const console = new Console({ stdout: sink, ignoreErrors: false, colorMode: false });
      answers.push({ value: (await new AsyncFunction("console", "input", "require", code)(console, input, require)) ?? null, logs });
    }
    process.stdout.write(JSON.stringify(answers), () => process.exit());
  })();`;

/** For snippets: what a function gives, or the name or code of what it throws. */
const PRELUDE =
  "const attempt = async (run) => { try { return await run(); } catch (error) { return error.name; } };\n" +
  "const codeOf = async (run) => { try { return await run(); } catch (error) { return error.code; } };\n";

export function askNode(snippets) {
  const env = { TZ: "UTC", LC_ALL: "en_US.UTF-8" };
  const options = { input: JSON.stringify(snippets), env, encoding: "utf8", maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(process.execPath, ["--no-warnings", "-e", ORACLE], options));
}

/** A test for each snippet: the sandbox gives Node's value and logs. An entry is code, or code with its input. */
export function likeNode(sandbox, table) {
  const snippets = Object.values(table).map((entry) => {
    const [code, input] = typeof entry === "string" ? [entry] : entry;
    return [PRELUDE + code, input];
  });
  let answers;
  for (const [index, name] of Object.keys(table).entries()) {
    test(name, async () => {
      answers ??= askNode(snippets);
      const [code, input] = snippets[index];
      const { value, failure, logs } = await sandbox.run(code, { input, limits: { timeout_ms: 25_000 } });
      expect(failure).toBeNull();
      expect({
        value: JSON.parse(value),
        logs: logs.map((entry) => entry.message),
      }).toEqual(answers[index]);
    });
  }
}
