import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { MB, SOURCE } from "../../core/limits.ts";
import { packagePath } from "../../core/paths.ts";
import { until } from "../../test/processes.ts";
import { compile } from "../compile.ts";
import { js, ts } from "../test/quickjs.ts";
import { CompilerPool } from "./pool.ts";

// Inside the package, so that the thread finds its dependencies; apart from the build, so that it is never stale.
mkdirSync(packagePath("dist"), { recursive: true });
const folder = mkdtempSync(packagePath("dist", "compiler-test-"));
const file = join(folder, "thread.js");

beforeAll(async () => {
  const entryPoints = [packagePath("compiler/pool/thread-main.ts")];
  await build({ entryPoints, outfile: file, bundle: true, format: "esm", platform: "node", packages: "external" });
});
afterAll(() => rmSync(folder, { recursive: true }));

function startPool(options = {}) {
  const pool = new CompilerPool({ file, ...options });
  onTestFinished(() => pool.close());
  return pool;
}

// Each level doubles the parser's work.
const endless = ts(`${"<T>(a = ".repeat(40)}1${")".repeat(40)}`);
const refusal = (reason) => ({ ok: false, errors: [{ message: expect.stringMatching(reason) }] });

test("a thread gives what compile gives", async () => {
  const pool = startPool();
  for (const source of [js("1"), ts("export default 1 as 1"), js("import 'a'"), js("const =")]) {
    expect(await pool.compile("a", source)).toEqual(await compile(source));
  }
});

test("tenants take turns", async () => {
  const pool = startPool({ threads: 1 });
  const done = [];
  await Promise.all([..."aaaabbc"].map((tenantId) => pool.compile(tenantId, js("1")).then(() => done.push(tenantId))));
  expect(done.join("")).toBe("abcabaa");
});

test("one tenant's endless sources leave a thread for the others", async () => {
  const pool = startPool({ threads: 2 });
  const slow = [1, 2, 3].map(() => pool.compile("a", endless).catch(() => "closed"));
  expect(await Promise.race([...slow, pool.compile("b", js("1"))])).toMatchObject({ ok: true });
});

test("a source that takes too long is refused, and the next one compiles", async () => {
  const pool = startPool({ threads: 1, timeoutMs: 1_000 });
  const [slow, next] = await Promise.all([pool.compile("a", endless), pool.compile("a", ts("1"))]);
  expect(slow).toMatchObject(refusal(/longer than 1 s/));
  expect(next.ok).toBe(true);
});

test("a source that takes too much memory is refused, and the next one compiles", async () => {
  const pool = startPool({ memoryMb: 48 });
  expect(await pool.compile("a", js("a;".repeat(2 * MB)))).toMatchObject(refusal(/48 MB of memory/));
  expect((await pool.compile("a", js("1"))).ok).toBe(true);
});

test.runIf(process.platform === "linux")("esbuild's process is held to the memory limit too", async () => {
  const pool = startPool({ memoryMb: 128 });
  // A warning for each repeated key, and the whole line with each warning.
  const source = ts(`({ ${"a: 1, ".repeat(3_000)} b: "${"x".repeat(100_000)}" })`);
  expect(await pool.compile("a", source)).toMatchObject(refusal(/128 MB of memory/));
  expect((await pool.compile("a", ts("1"))).ok).toBe(true);
});

/** The ids of this process's esbuild children, dead ones included. */
const esbuildChildren = () =>
  readdirSync("/proc").filter((name) => {
    try {
      return new RegExp(`^\\d+ \\(esbuild\\) \\w ${process.pid} `).test(readFileSync(`/proc/${name}/stat`, "latin1"));
    } catch {
      return false;
    }
  });

test.runIf(process.platform === "linux").each([
  ["takes too long", { timeoutMs: 1_000 }, endless, /longer than/],
  ["runs out of memory", { memoryMb: 48 }, js("a;".repeat(2 * MB)), /of memory/],
])("a thread that %s leaves no process behind, dead or alive", async (_, options, source, reason) => {
  const before = esbuildChildren();
  const own = () => esbuildChildren().filter((id) => !before.includes(id));
  const pool = startPool({ threads: 1, ...options });
  expect((await pool.compile("a", ts("1 as 1"))).ok).toBe(true);
  expect(own()).toHaveLength(1);
  expect(await pool.compile("a", source)).toMatchObject(refusal(reason));
  await until(() => own().length === 0);
});

test.runIf(process.platform === "linux")("an esbuild that dies is replaced", async () => {
  const before = esbuildChildren();
  const pool = startPool({ threads: 1 });
  await pool.compile("a", ts("1 as 1"));
  process.kill(Number(esbuildChildren().find((id) => !before.includes(id))), "SIGKILL");
  expect((await pool.compile("a", ts("2 as 2"))).ok).toBe(true);
});

test("a thread that gets no CPU time does not blame the source", async () => {
  const starved = join(folder, "starved.js");
  writeFileSync(starved, "setInterval(() => {}, 1000);");
  await expect(startPool({ file: starved, timeoutMs: 100, waitMs: 400 }).compile("a", js("1"))).rejects.toMatchObject({
    code: "unavailable",
    message: expect.stringContaining("too busy"),
  });
});

test("a long backlog is refused: first the tenant's, then anyone's", async () => {
  const pool = startPool({ threads: 1, tenantBacklog: { jobs: 1, chars: MB }, totalBacklog: { jobs: 2, chars: MB } });
  const outcomes = [..."aaabc"].map((tenantId) =>
    pool.compile(tenantId, js("1")).then(
      ({ ok }) => ok,
      ({ code }) => code,
    ),
  );
  expect(await Promise.all(outcomes)).toEqual([true, true, "rate_limited", true, "unavailable"]);
  expect((await pool.compile("c", js("1"))).ok).toBe(true);
});

test("closing refuses the work in hand, the work that waits, and any more", async () => {
  const pool = startPool();
  const outcomes = [endless, js("1")].map((source) => pool.compile("a", source).catch(({ code }) => code));
  await pool.close();
  expect(await Promise.all(outcomes)).toEqual(["unavailable", "unavailable"]);
  await expect(pool.compile("a", js("1"))).rejects.toMatchObject({ code: "unavailable" });
});

test("a thread that cannot start is the service's failure, not the source's", async () => {
  await expect(startPool({ file: join(folder, "absent.js") }).compile("a", js("1"))).rejects.toThrow(/absent\.js/);
});

describe("hostile source", () => {
  const pool = new CompilerPool({ file });
  afterAll(() => pool.close());
  const nest = (open, close, inner = "1") => open.repeat(200_000) + inner + close.repeat(200_000);
  const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, n) => entry(n)));

  test.each([
    ["deep brackets", js(nest("[", "]")), /nested too deeply/],
    ["deep blocks", js(nest("{", "}")), /nested too deeply/],
    ["deep templates", js(nest("`${", "}`")), /nested too deeply/],
    ["deep JSX", js(nest("<a>", "</a>")), /nested too deeply/],
    ["deep types", ts(`type A = ${nest("[", "]")}`), /nested too deeply/],
    ["a chain of members", ts(`a${".b".repeat(200_000)}`), /nested too deeply/],
    ["a deep library", { ...js("import 'a'"), libraries: { a: nest("(", ")") } }, /nested too deeply/],
    ["deep JSON", { files: { "a.js": "import './a.json'", "a.json": nest("[", "]") } }, /nested 500 deep/],
    ["a huge file", js(" ".repeat(SOURCE.filesBytes + 1)), /larger than 12 MB/],
    ["a huge library", { ...js("import 'a'"), libraries: { a: " ".repeat(SOURCE.bundleBytes) } }, /20 MB together/],
    ["too many files", { files: many(SOURCE.files + 1, (n) => [`${n}.js`, ""]) }, /1000 files/],
    ["binary data", js("\0\x01\ufffd"), /Unexpected character/],
  ])("with %s gets a clear error", async (_, source, reason) => {
    expect(await pool.compile("a", source)).toMatchObject(refusal(reason));
  });

  test("with thousands of errors gets a short answer", async () => {
    const names = Array.from({ length: 3_000 }, (_, n) => `${"x".repeat(200)}${n}`);
    const compiled = await pool.compile("a", js(names.map((name) => `import "${name}";`).join("")));
    expect(compiled.code).toBe("import_denied");
    expect(JSON.stringify(compiled).length).toBeLessThan(100_000);
  });

  test.each([
    ["the largest string", js(JSON.stringify("x".repeat(SOURCE.bytes - 2)))],
    ["a megabyte of data on one line", js(`[${"{a:1},".repeat(MB / 6)}].length`)],
    [
      "the most files, in a chain",
      { files: many(SOURCE.files, (n) => [`${n}.js`, n ? `import "./${n - 1}"` : ""]), entries: ["999.js"] },
    ],
  ])("is not suspected in %s", async (_, source) => {
    expect((await pool.compile("a", source)).errors).toBeUndefined();
  });
});
