import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { packagePath } from "../core/paths.ts";
import { runInProcess } from "./in-process.ts";
import { cleanEnv, launch } from "./processes.ts";

const MAIN = packagePath("dist", "cli", "main.js");

/** `json` is the standard output, parsed. */
const withJson = (result) => Object.defineProperty(result, "json", { get: () => JSON.parse(result.stdout) });

async function finish(program, args, { stdin, ...options }) {
  const child = spawn(program, args, options);
  const output = { stdout: "", stderr: "" };
  for (const name of Object.keys(output)) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  child.stdin.on("error", () => {}).end(stdin);
  const [code] = await once(child, "close");
  return withJson({ code, ...output });
}

/**
 * Makes folders in which the built command can be run, as by a user with no login. Call it at the top level.
 * With `isInProcess`, `run` and `json` start no process.
 */
export function openTerminal(always = {}, { isInProcess = false } = {}) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), "scriptyard-cli-")));
  const launched = [];
  afterAll(async () => {
    await Promise.all(launched.map((each) => each.stop("SIGTERM")));
    rmSync(home, { recursive: true, force: true });
  });
  mkdirSync(join(home, "bin"));
  symlinkSync(MAIN, join(home, "bin", "scriptyard"));

  let count = 0;
  return function folderWith(files = {}, own = {}) {
    const cwd = join(home, String(++count), "work", "script");
    const { NO_COLOR, ...inherited } = cleanEnv();
    const PATH = `${join(home, "bin")}:${process.env.PATH}`;
    const env = { ...inherited, PATH, XDG_CONFIG_HOME: join(home, String(count), "config"), ...always, ...own };
    const settings = (more) => ({ ...more, cwd: join(cwd, more.cwd ?? "."), env: { ...env, ...more.env } });
    const argsOf = (words) => (Array.isArray(words) ? words : words.split(" "));
    const folder = {
      path: (...parts) => join(cwd, ...parts),
      write(more) {
        for (const [path, content] of Object.entries(more)) {
          mkdirSync(dirname(join(cwd, path)), { recursive: true });
          const isRaw = typeof content === "string" || content instanceof Uint8Array;
          writeFileSync(join(cwd, path), isRaw ? content : JSON.stringify(content, null, 2));
        }
      },
      /** Makes this package's own copy of an npm package one of the folder's. */
      install(name) {
        mkdirSync(join(cwd, "node_modules"), { recursive: true });
        symlinkSync(
          name === "scriptyard" ? packagePath() : packagePath("node_modules", name),
          join(cwd, "node_modules", name),
        );
      },
      run: (words, more = {}) =>
        isInProcess
          ? runInProcess(argsOf(words), settings(more)).then(withJson)
          : finish(process.execPath, [MAIN, ...argsOf(words)], settings(more)),
      shell: (script, more = {}) => finish("bash", ["-e", "-o", "pipefail", "-c", script], settings(more)),
      /** The JSON of a command that must succeed. */
      async json(words, more) {
        const result = await folder.run([...argsOf(words), "--json"], more);
        if (result.code !== 0) throw new Error(`${words} exited with ${result.code}: ${result.stdout}${result.stderr}`);
        return result.json;
      },
      start(words, { program = MAIN, ...more } = {}) {
        launched.push(launch(process.execPath, [program, ...argsOf(words)], settings(more)));
        return launched.at(-1);
      },
    };
    mkdirSync(cwd, { recursive: true });
    folder.write(files);
    return folder;
  };
}

/** A file as Notepad and PowerShell save it. */
export const AS_SAVED = {
  "UTF-8 with a mark": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  "UTF-16": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
};

export const SHOP = {
  xript: "0.7",
  name: "shop",
  capabilities: { orders: { description: "See and change orders." } },
  bindings: {
    orders: {
      description: "Orders.",
      members: {
        get: {
          description: "Finds one.",
          params: [{ name: "id", type: "string" }],
          async: true,
          capability: "read:orders",
        },
        cancel: { description: "Cancels one.", params: [{ name: "id", type: "string" }], capability: "orders" },
      },
    },
  },
  hooks: { checkout: { description: "Before payment.", params: [{ name: "total", type: "number" }] } },
};
