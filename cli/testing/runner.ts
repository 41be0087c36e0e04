import { realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { writeError } from "../../core/execution.ts";
import { parseJson } from "../../core/json.ts";
import type { Pool } from "../../sandbox/scheduler/pool.ts";
import { Failure, misuse } from "../failure.ts";
import { type LocalScript, loadScript, withSandbox } from "../local/execution.ts";
import { onEverySave } from "../local/watch.ts";
import { isTest, pathFrom } from "../project/folder.ts";
import { shownPath } from "../project/manifests.ts";
import { rootAbove } from "../project/project.ts";
import { describeError, describeLogs, type LogLine, type ShownError } from "../terminal/execution.ts";
import { answer, indent, isJson, paint, print } from "../terminal/output.ts";
import { showWarnings } from "../terminal/problems.ts";
import { withProgress } from "../terminal/progress.ts";
import { callTests, compileTests, type Ending } from "./test-file.ts";

export interface TestFlags {
  filter?: string;
  watch?: boolean;
  timeout?: number;
  app?: string;
}

interface Result {
  file: string;
  name: string;
  status: "passed" | "failed" | "skipped";
  duration_ms: number;
  error: ShownError | null;
  script_error: ShownError | null;
  logs: LogLine[];
}

const TEST_TIMEOUT_MS = 30_000;

function resultOf(file: string, name: string, ending?: Ending): Result {
  const error = ending?.error ? (parseJson(writeError(ending.error)) as ShownError) : null;
  return {
    file,
    name,
    status: ending ? (error ? "failed" : "passed") : "skipped",
    duration_ms: Math.round(ending?.durationMs ?? 0),
    error,
    script_error: error && (parseJson(ending?.scriptError ?? "null") as ShownError | null),
    logs: ending?.logs ?? [],
  };
}

function describe({ name, status, duration_ms: ms, error, script_error: cause, logs }: Result): string {
  if (status === "skipped") return paint("dim", `- ${name} (skipped)`);
  if (!error) return `${paint("green", "✓")} ${name} ${paint("dim", `${ms} ms`)}`;
  const lines = [
    describeError(error),
    ...(cause ? [`The script's last run failed:\n${indent(describeError(cause))}`] : []),
  ];
  return `${paint("red", "✗")} ${name}\n${indent([...lines, ...describeLogs(logs)].join("\n"))}\n`;
}

async function* testFile(pool: Pool, script: LocalScript, file: string, flags: TestFlags): AsyncGenerator<Result> {
  const { filter = "", timeout = TEST_TIMEOUT_MS } = flags;
  const program = await compileTests(script, file);
  const listing = await callTests(pool, script, program, ["$list"], timeout);
  if (listing.error) {
    yield resultOf(file, "(loading the file)", listing);
    return;
  }
  const tests: { name: string; isSkipped: boolean }[] = JSON.parse(listing.value ?? "[]");
  if (tests.length === 0) throw new Failure("not_found", `${file} has no tests. Import test from "scriptyard/test".`);
  for (const [index, { name, isSkipped }] of tests.entries()) {
    if (!name.toLowerCase().includes(filter.toLowerCase())) continue;
    if (isSkipped) yield resultOf(file, name);
    else
      yield resultOf(
        file,
        name,
        await withProgress(name, callTests(pool, script, program, ["$perform", index], timeout)),
      );
  }
}

async function testOnce(pool: Pool, root: string, chosen: string, flags: TestFlags): Promise<boolean> {
  const script = await loadScript(root, flags.app);
  showWarnings(script.warnings);
  const files = script.project.folder.tests.filter((file) => chosen === "" || `${file}/`.startsWith(`${chosen}/`));
  if (files.length === 0)
    throw new Failure("not_found", `There is no *.test.ts or *.test.js in ${shownPath(resolve(root, chosen))}.`);
  const tests: Result[] = [];
  for (const file of files) {
    for await (const result of testFile(pool, script, file, flags)) {
      if (!isJson())
        print(`${tests.at(-1)?.file === file ? "" : `${paint("bold", file)}\n`}${indent(describe(result))}`);
      tests.push(result);
    }
  }
  if (tests.length === 0) throw new Failure("not_found", `No test has ${JSON.stringify(flags.filter)} in its name.`);
  const [passed, failed, skipped] = ["passed", "failed", "skipped"].map(
    (status) => tests.filter((each) => each.status === status).length,
  );
  answer({ passed, failed, skipped, tests }, () => {
    const counts = [
      failed && paint("red", `${failed} failed`),
      paint("green", `${passed} passed`),
      skipped && `${skipped} skipped`,
    ];
    return `\n${counts.filter(Boolean).join(", ")}`;
  });
  return failed === 0;
}

/** `target` is a script's folder, or a folder or a file of tests in it. */
export function test(target: string, flags: TestFlags): Promise<boolean> {
  const path = realpathSync(target);
  const isFolder = statSync(path).isDirectory();
  if (!isFolder && !isTest(path))
    throw misuse(`${target} is not a test. Name the script's folder, or a *.test.ts file.`);
  const folder = isFolder ? path : dirname(path);
  const root = rootAbove(folder) ?? folder;
  return withSandbox((pool) => {
    const work = (): Promise<boolean> => testOnce(pool, root, pathFrom(root, path), flags);
    return flags.watch ? onEverySave(root, [flags.app], work) : work();
  });
}
