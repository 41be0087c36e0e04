import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { lockDataFolder } from "./lock.ts";

test.each([
  ["short", "a"],
  ["too long for a socket", "a".repeat(200)],
])("one of several contenders gets a folder whose path is %s", async (_, name) => {
  const root = mkdtempSync(join(tmpdir(), "scriptyard-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, name);
  mkdirSync(folder);

  const results = await Promise.allSettled([1, 2, 3, 4].map(() => lockDataFolder(folder)));
  const winners = results.filter((result) => result.status === "fulfilled");
  expect(winners).toHaveLength(1);
  winners[0].value();
  (await lockDataFolder(folder))();
  expect(readdirSync(folder)).toEqual([]);
});
