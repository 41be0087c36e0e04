// The package as users get it: installed outside the checkout, from a tarball and from a git URL.

import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { packagePath } from "../../core/paths.ts";
import { cleanEnv, launch, until } from "../processes.ts";
import { describeWith, findProgram } from "../requirements.ts";

const INSTALL_MS = 600_000;

// What `npm test` and git hooks set about this checkout must not follow the commands out of it.
const OF_THE_CHECKOUT =
  /^(npm_(package|lifecycle|config_local_prefix)|GIT_(DIR|INDEX_FILE|WORK_TREE)$|NODE_ENV$|NODE_PATH$)/;
const env = Object.fromEntries(Object.entries(cleanEnv()).filter(([name]) => !OF_THE_CHECKOUT.test(name)));

async function run(cwd, command, ...args) {
  const failed = ({ message, stdout }) => Promise.reject(new Error(`${message}\n${stdout}`));
  return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 }).catch(failed)).stdout;
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((path) => !path.startsWith("node_modules"))
    .sort();

const CONSUMER = `
import { createServer } from "node:http";
import express from "express";
import { createBindingHandler, createScriptyard, type Schemas, verifyCallback } from "@scriptyard/sdk";

const yard = createScriptyard({ url: "", key: "" });
const cents: number = (await yard.execute<{ cents: number }>({ script: "price" })).value.cents;
const script: Schemas["Script"] = await yard.request("GET", "/scripts/{name}", { params: { name: "price" } });
for await (const grant of yard.paginate("/grants", { query: { status: "pending" } })) grant.capability.length;
// @ts-expect-error The name is missing.
await yard.request("GET", "/scripts/{name}");
// @ts-expect-error There is no such field.
await yard.execute({ cod: "1" });
// @ts-expect-error It is not a list.
yard.paginate("/me");
// @ts-expect-error There is no such route.
await yard.api.GET("/absent");

const handler = createBindingHandler<{ user: string }>({
  manifest: { xript: "0.7", name: "app" },
  secret: "",
  bindings: (call) => ({ user: () => call.context?.user }),
  classes: { Cart: class { constructor(readonly owner: string) {} } },
});
createServer(handler.node);
express().post("/", handler.node).post("/done", (request) => verifyCallback(request, { secret: "" }));
const response: Response = await handler.fetch(new Request(""));
`;

describeWith(findProgram("git") && existsSync(packagePath(".git")), "git and a checkout")("the package", () => {
  let root;
  const appOf = (source) => join(root, source);
  const installedIn = (source) => join(appOf(source), "node_modules", "scriptyard");

  /** The working tree as a repository of its own, since packing empties the dist/ that other tests run from. */
  async function copyCheckout(copy) {
    const listed = await run(packagePath(), "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
    for (const path of listed.split("\0").filter((each) => each && existsSync(packagePath(each)))) {
      cpSync(packagePath(path), join(copy, path));
    }
    const author = ["-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"];
    for (const args of [["init"], ["add", "."], [...author, "commit", "--no-verify", "-m", "Copy"]])
      await run(copy, "git", ...args);
  }

  /** From a checkout that has been worked in. */
  async function pack(copy) {
    symlinkSync(packagePath("node_modules"), join(copy, "node_modules"));
    for (const path of ["dist/cli/chunk-STALE.js", ".env", ".scriptyard/local.json"]) {
      mkdirSync(dirname(join(copy, path)), { recursive: true });
      writeFileSync(join(copy, path), "");
    }
    const packed = async (folder) =>
      join(copy, JSON.parse(await run(copy, "npm", "pack", folder, "--json"))[0].filename);
    // The SDK first, so that it has nothing built to go by, and leaves its files in the main package's way.
    return { sdk: await packed("./sdk"), main: await packed(".") };
  }

  async function install(source, specifier) {
    mkdirSync(appOf(source));
    writeFileSync(join(appOf(source), "package.json"), '{"private": true, "type": "module"}');
    await run(appOf(source), "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specifier);
  }

  beforeAll(async () => {
    root = mkdtempSync(join(tmpdir(), "scriptyard-package-"));
    const copy = join(root, "checkout");
    await copyCheckout(copy);
    await Promise.all([
      install("git", [`git+${pathToFileURL(copy)}`]),
      pack(copy).then(async ({ main, sdk }) => {
        await install("sdk", [sdk]);
        // As newer releases of npm do by default.
        await install("tarball", [main, "--ignore-scripts"]);
      }),
    ]);
  }, INSTALL_MS);

  afterAll(() => rmSync(root, { recursive: true, force: true }));

  test("it holds only what runs, and the same from either source", () => {
    const files = filesIn(installedIn("tarball"));
    const RUNS =
      /^(dist\/\w.*|db\/migrations\/(\w+\.sql|meta\/_journal\.json)|templates\/.*\.txt|types\/.*\.d\.ts|openapi\.yaml|package\.json|LICENSE|README\.md)$/;
    expect(files.filter((path) => !RUNS.test(path) || /\.test\.(d\.)?[jt]s$/.test(path))).toEqual([]);
    expect(files).toEqual(
      expect.arrayContaining(["types/scriptyard.d.ts", "dist/types/web.d.ts", "dist/types/node.d.ts"]),
    );
    // A chunk's hash depends on the paths that it was built from.
    const unhashed = (paths) => paths.map((path) => path.replace(/-[A-Z\d]{8}\./, ".")).sort();
    expect(unhashed(filesIn(installedIn("git")))).toEqual(unhashed(files));

    const folder = join(installedIn("tarball"), "dist", "cli");
    const code = filesIn(folder)
      .map((path) => readFileSync(join(folder, path), "utf8"))
      .join("");
    expect(filesIn(folder).filter((path) => !code.includes(basename(path)) && path !== "main.js")).toEqual([]);
  });

  test("it has the licences of the packages that are bundled into the sandbox", () => {
    const notices = readFileSync(join(installedIn("tarball"), "dist", "sandbox", "NOTICES.txt"), "utf8");
    for (const name of [
      "@jitl/quickjs-wasmfile-release-sync",
      "buffer",
      "ieee754",
      "readable-stream",
      "web-streams-polyfill",
    ])
      expect(notices).toContain(readFileSync(packagePath("node_modules", name, "LICENSE"), "utf8").trim());
  });

  test("all that its code imports is among its own dependencies, and the SDK imports nothing of the server", async () => {
    const folder = installedIn("tarball");
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const dependencies = { ...manifest.dependencies, ...manifest.optionalDependencies };
    const entryPoints = [
      "dist/cli/main.js",
      "dist/checker/thread.js",
      "dist/compiler/thread.js",
      "dist/sandbox/process.js",
      "dist/sandbox/process-thread.js",
      "dist/sdk/index.js",
    ];
    const options = {
      bundle: true,
      packages: "external",
      platform: "node",
      format: "esm",
      outdir: "unused",
      write: false,
    };
    const { inputs } = (await build({ ...options, absWorkingDir: folder, entryPoints, metafile: true })).metafile;
    const imported = Object.values(inputs)
      .flatMap(({ imports }) => imports)
      .filter(({ external, path }) => external && !isBuiltin(path))
      .map(({ path }) => /^(@[^/]+\/)?[^/]+/.exec(path)[0]);
    expect(imported).toContain("hono");
    expect(imported.filter((name) => !(name in dependencies))).toEqual([]);
    expect(inputs["dist/sdk/index.js"].imports).toEqual([]);
  });

  test("the SDK's own package brings no other, and has the licences of all that is in it", () => {
    const app = appOf("sdk");
    const { packages } = JSON.parse(readFileSync(join(app, "package-lock.json"), "utf8"));
    expect(Object.keys(packages)).toEqual(["", "node_modules/@scriptyard/sdk"]);
    const folder = join(app, "node_modules", "@scriptyard", "sdk");
    const built = filesIn(join(installedIn("tarball"), "dist", "sdk")).map((path) => join("dist", path));
    expect(filesIn(folder)).toEqual(["LICENSE", "README.md", ...built, "package.json"]);
    expect(readFileSync(join(folder, "dist", "NOTICES.txt"), "utf8")).toMatch(/^openapi-fetch .*MIT/s);
    const versionIn = (path) => JSON.parse(readFileSync(join(path, "package.json"), "utf8")).version;
    expect(versionIn(folder)).toBe(versionIn(packagePath()));
  });

  // sdk/types.test.ts reaches the same declarations through `scriptyard/sdk`.
  test("the SDK's types take what is right, and refuse what is wrong", async () => {
    const app = appOf("sdk");
    writeFileSync(join(app, "consumer.ts"), CONSUMER);
    const types = packagePath("node_modules", "@types");
    const paths = { express: [join(types, "express", "index.d.ts")] };
    const compilerOptions = {
      strict: true,
      skipDefaultLibCheck: true,
      noEmit: true,
      target: "ES2022",
      module: "NodeNext",
      typeRoots: [types],
      types: ["node"],
      paths,
    };
    writeFileSync(join(app, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["consumer.ts"] }));
    expect(await run(app, packagePath("node_modules", ".bin", "tsc"))).toBe("");
  });

  describe.each(["tarball", "git"])("from the %s", (source) => {
    const command = () => join(appOf(source), "node_modules", ".bin", "scriptyard");
    let service;

    beforeAll(async () => {
      service = launch(command(), ["serve"], { cwd: appOf(source), env: { ...env, PORT: "0" } });
      await until(() => service.output.includes("is ready") || service.child.exitCode !== null, 120_000);
      expect(service.output).toContain("is ready");
    }, INSTALL_MS);

    afterAll(() => service?.stop("SIGTERM"));

    test.each([
      ["module", 'import { createScriptyard } from "scriptyard/sdk";', source],
      ["commonjs", 'const { createScriptyard } = require("scriptyard/sdk");', source],
      ["module", 'import { createScriptyard } from "@scriptyard/sdk";', "sdk"],
      ["commonjs", 'const { createScriptyard } = require("@scriptyard/sdk");', "sdk"],
    ])("serve needs no set-up, and runs a script for the SDK in a %s program: %s", async (type, line, app) => {
      const local = readFileSync(join(appOf(source), ".scriptyard", "local.json"), "utf8");
      const body = { code: "const n: number = input; n * 2", language: "typescript", input: 21 };
      const program = `${line} createScriptyard(${local}).execute(${JSON.stringify(body)}).then((run) => console.log("%j", run.value));`;
      expect(await run(appOf(app), process.execPath, `--input-type=${type}`, "-e", program)).toBe("42\n");
    });

    test("init makes a script whose tests pass, and which deploys to the service beside it", async () => {
      const folder = join(appOf(source), "greeter");
      const inFolder = async (...args) => JSON.parse(await run(folder, command(), ...args, "--json"));
      await run(appOf(source), command(), "init", "greeter");
      expect(await inFolder("test")).toMatchObject({ passed: 2, failed: 0 });
      expect(await inFolder("deploy")).toMatchObject({ script: "greeter", version: 1, released: true });
      expect((await inFolder("execute", "greeter", "--input", '{"name": "Ada"}')).value).toEqual({
        message: "Hello, Ada!",
      });
    });
  });
});
