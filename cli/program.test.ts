import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openTerminal } from "../test/command.ts";
import { freePort } from "../test/processes.ts";
import { wordsOf } from "./command.ts";
import { COMMANDS } from "./commands/index.ts";
import { packageOf } from "./project/packages/installed.ts";

const folderWith = openTerminal();
const here = folderWith();
const inProcess = openTerminal({}, { isInProcess: true })();
const hasScript = /util-linux/.test(spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? "");

test("the help lists every command, and a command's own help has examples", async () => {
  const { code, stdout } = await here.run([]);
  expect(code).toBe(0);
  for (const each of COMMANDS) expect(stdout).toContain(`\n  ${wordsOf(each)[0]} `);
  expect((await here.run("grants approve --help")).stdout).toContain("$ scriptyard grants approve --script");
  expect((await here.run("--version")).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test("every example names its own command, with flags that it has", () => {
  for (const each of COMMANDS) {
    const known = [
      "--json",
      "--url",
      "--tenant",
      ...(each.flags ?? []).flatMap(([spelling]) => spelling.split(/[ ,]+/)),
    ];
    expect(each.examples.length).toBeGreaterThan(0);
    for (const example of each.examples) {
      expect(example).toContain(wordsOf(each).join(" "));
      expect(known).toEqual(expect.arrayContaining(example.match(/--[a-z-]+/g) ?? []));
    }
  }
});

test.each([
  ["deplo", "Did you mean deploy?"],
  ["grants aprove", "unknown command 'grants aprove'"],
  ["release", "missing required argument 'script'"],
  ["logs --since soon", "neither a span"],
  ["run --timeout 5", "Give it a unit"],
  ["health --url localhost:1", "must start with http://"],
])("%s is a mistake of usage, with exit code 2", async (words, cause) => {
  expect(await inProcess.run(words)).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

test("with --json, errors are JSON too, wherever the flag stands", async () => {
  const missing = await here.run("--json run absent.js");
  expect(missing).toMatchObject({ code: 1, stderr: "" });
  expect(missing.json).toEqual({ error: { code: "file_error", message: expect.stringContaining("no such file") } });
  expect((await here.run("ps --nonsense --json")).json.error.code).toBe("usage");
});

test("a service that does not answer is exit code 3, with no stack", async () => {
  const url = `http://127.0.0.1:${await freePort()}`;
  for (const words of ["health", "ps --key sy_1"]) {
    const { code, stderr } = await here.run(`${words} --url ${url}`);
    expect([code, stderr]).toEqual([3, expect.stringContaining(`No answer from Scriptyard at ${url}`)]);
    expect(stderr).not.toContain("    at ");
  }
});

test("a client command loads none of the server's or the compiler's packages", async () => {
  const folder = folderWith({
    "register.mjs": 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);',
    "hooks.mjs": `import { appendFileSync } from "node:fs";
      export function resolve(specifier, context, next) {
        if (/^[@a-z][^:]*$/.test(specifier)) appendFileSync("loaded.txt", specifier + "\\n");
        return next(specifier, context);
      }`,
  });
  await folder.run(`ps --key sy_1 --url http://127.0.0.1:${await freePort()}`, {
    env: { NODE_OPTIONS: "--import ./register.mjs" },
  });
  const loaded = readFileSync(folder.path("loaded.txt"), "utf8").trim().split("\n");
  expect(new Set(loaded.map(packageOf))).toEqual(new Set(["@exodus/bytes", "commander", "openapi-fetch"]));
});

test("bash completes commands, flags and their values", async () => {
  const { stdout } = await here.shell(`source <(scriptyard completion bash)
    offer() { COMP_WORDS=(scriptyard "$@"); COMP_CWORD=$#; _scriptyard; echo "\${COMPREPLY[*]}"; }
    offer de; offer --url http : //x : 1 logs --f; offer run ""`);
  expect(stdout.split("\n")).toEqual(["dev deploy", "--follow", "", ""]);
  expect((await inProcess.run("completion zsh")).stdout).toMatch(/^#compdef scriptyard/);
  expect((await inProcess.run("completion csh")).code).toBe(2);
});

test.each([
  ["zsh", "grants ", "list get approve deny revoke"],
  ["zsh", "grants --st", "--status"],
  ["zsh", "keys create ci --role ", "runner viewer developer admin"],
  ["zsh", "keys create ci --role=d", "--role=developer"],
  ["bash", "keys create ci --role = d", "developer"],
  ["bash", "keys create ci --role =", "runner viewer developer admin"],
  ["fish", "secrets set a --in ", "headers url body"],
])("%s is offered what may follow %j", async (shell, typed, offered) => {
  const { stdout } = await inProcess.run(`completion ${shell} -- ${typed}`);
  expect(stdout.trim().replaceAll("\n", " ")).toBe(offered);
});

test.skipIf(!hasScript)(
  "there is colour on a terminal, unless it is turned off (needs script, of util-linux)",
  async () => {
    const onTerminal = async (words, env) =>
      (await here.shell(`script -qc 'scriptyard ${words}' /dev/null`, { env: { TERM: "xterm", ...env } })).stdout;
    expect(await onTerminal("--help")).toContain("\x1b[1m");
    expect(await onTerminal("--help --no-color")).not.toContain("\x1b");
    expect(await onTerminal("--help", { NO_COLOR: "1" })).not.toContain("\x1b");
    expect((await here.run("--help")).stdout).not.toContain("\x1b");
  },
);

test.skipIf(!hasScript)(
  "Ctrl-D at a question is a no, on a line of its own (needs script, of util-linux)",
  async () => {
    // The key is pressed once the question is on the screen.
    const { stdout } = await here.shell(`touch screen.txt
    { until grep -q y/N screen.txt; do sleep 0.05; done; printf '\\004'; } |
      script -qfc 'scriptyard scripts delete a --key sy_1 --url http://127.0.0.1:${await freePort()} --no-color' screen.txt`);
    expect(stdout).toMatch(/\[y\/N\].*\r\nerror: Nothing was changed/);
  },
);
