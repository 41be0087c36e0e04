import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { StartupError } from "../../core/errors.ts";
import { writePrivateFile } from "./data-folder.ts";
import { loadOrCreateKeys } from "./keys.ts";

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "scriptyard-"));
});
afterEach(() => rmSync(folder, { recursive: true }));

test("keys are generated once, into a private file", () => {
  const dataDir = join(folder, "new", "data");
  const first = loadOrCreateKeys(dataDir);
  expect(first).toEqual({
    operatorKey: expect.stringMatching(/^\w{32,}$/),
    secretKey: expect.stringMatching(/^\w{32,}$/),
    created: true,
  });
  expect(loadOrCreateKeys(dataDir)).toEqual({ ...first, created: false });
  expect(readdirSync(dataDir)).toEqual(["keys.json"]);
  expect(statSync(join(dataDir, "keys.json")).mode & 0o777).toBe(0o600);
});

test.each(["", "null", '{"operator_key": "short", "secret_key": "short"}'])("a damaged file %j is kept", (text) => {
  writeFileSync(join(folder, "keys.json"), text);
  expect(() => loadOrCreateKeys(folder)).toThrow(StartupError);
  expect(readFileSync(join(folder, "keys.json"), "utf8")).toBe(text);
});

test("of two writers, the second leaves the first one's file alone", () => {
  const path = join(folder, "file");
  expect(["one", "two"].map((text) => writePrivateFile(path, text, { keepExisting: true }))).toEqual([true, false]);
  expect(readFileSync(path, "utf8")).toBe("one");
});
