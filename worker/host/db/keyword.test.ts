import { expect, test } from "vitest";
import { firstKeyword } from "./keyword.ts";

test.each([
  ["white space", " ".repeat(5e6)],
  ["a line's comment", `--${"x".repeat(5e6)}\n`],
  ["nested comments", `/* /* ${"x".repeat(5e6)} */ copy */ (`],
])("the first word is found after as much of %s as a call may hold", (_, before) => {
  expect(firstKeyword(`${before}SELECT 1`)).toBe("select");
});
