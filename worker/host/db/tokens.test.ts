import { expect, test } from "vitest";
import { leadingWords, tokensOf } from "./tokens.ts";

test.each([
  ["white space", " ".repeat(5e6)],
  ["a line's comment", `--${"x".repeat(5e6)}\n`],
  ["nested comments", `/* /* ${"x".repeat(5e6)} */ copy */ (`],
])("the first word is found after as much of %s as a call may hold", (_, before) => {
  expect(leadingWords(`${before}SELECT 1`)[0]).toBe("select");
});

test("nothing inside quotes or comments is a word", () => {
  const sql = `A 'b\\' c E'd\\' ''e' "F g" $h$ i $$ $h$ $1 -- j\n k 'never closed`;
  const words = tokensOf(sql, 100).filter(({ kind }) => kind === "word");
  expect(words.map(({ value }) => value)).toEqual(["a", "c", "$1", "k"]);
});
