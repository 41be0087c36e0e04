import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { appendToLog } from "./log.ts";

test("the log keeps its newest lines, in two files of bounded size", () => {
  const folder = mkdtempSync(join(tmpdir(), "scriptyard-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (let line = 0; line < 10; line++) appendToLog(join(folder, "log"), `${line}\n`, 6);
  const files = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
  expect(Object.fromEntries(files)).toEqual({ log: "9\n", "log.1": "6\n7\n8\n" });
});
