import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { packagePath } from "../../../core/paths.ts";
import { FEATURE_GLOBALS, FEATURE_HINTS } from "../../../sandbox/protocol/features.ts";
import { askNode } from "../../../test/like-node.ts";
import { load, openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();
const GLOBALS = Object.values(FEATURE_GLOBALS)
  .flat()
  .filter((name) => /^\w+$/.test(name));

test("a top level that loads every feature is still snapshotted", async () => {
  const program = await load(`// ${Object.values(FEATURE_HINTS).flat().join(" ")}
    const kept = [console, new Intl.NumberFormat("de"), new URL("https://example.com"), new MessageChannel(), ${GLOBALS}];
    export default () => [kept.every(Boolean), kept[1].format(0.5), kept[2].host]`);
  for (const _ of ["first", "from the snapshot"])
    expect(await sandbox.resultOf(program)).toEqual([true, "0,5", "example.com"]);
  expect((await sandbox.run(program)).impurity).toBeNull();
});

test("a global can be reached without being mentioned, and replaced", async () => {
  const code = "globalThis['at' + 'ob'] = 1; [globalThis['bt' + 'oa']('a'), globalThis['at' + 'ob']]";
  expect(await sandbox.resultOf(code)).toEqual(["YQ==", 1]);
});

test("borrowing is no host call", async () => {
  const { usage } = await sandbox.run("[btoa('a'), new URL('x:y'), (1).toLocaleString()]");
  expect(usage.hostCalls).toBe(0);
});

test("a server's time zone and locale never show", async () => {
  const code = `const date = new Date(2024, 0, 31, 23);
    return [String(date), date.getTimezoneOffset(), date.toLocaleString(), date.toLocaleString("tlh"), (1234.5).toLocaleString([]),
      "i".toLocaleUpperCase(), "I".toLocaleLowerCase("tlh"), "ç".localeCompare("cz"), new Intl.ListFormat("und").format(["a", "b"]),
      new Intl.DisplayNames([], { type: "region" }).of("DE"), new Intl.DateTimeFormat().resolvedOptions(),
      new Intl.RelativeTimeFormat("zz", { localeMatcher: "lookup" }).format(1, "day"), new Intl.Locale("und").maximize().baseName]`;
  // ICU reads its defaults once, when the process starts.
  const outfile = join(packagePath("node_modules", ".cache", "scriptyard"), "run-once.mjs");
  await build({
    entryPoints: [packagePath("test", "run-once.ts")],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    packages: "external",
  });
  const env = { ...process.env, TZ: "Asia/Kathmandu", LANG: "tr_TR.UTF-8", LC_ALL: "tr_TR.UTF-8" };
  const { server, value } = JSON.parse(execFileSync(process.execPath, [outfile, code], { env, encoding: "utf8" }));
  expect(server).toMatchObject({ locale: "tr-TR", timeZone: expect.stringMatching(/^Asia/) });
  expect(JSON.parse(value)).toEqual(askNode([[code]])[0].value);
});
