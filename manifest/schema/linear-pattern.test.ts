import fc from "fast-check";
import { RE2JS } from "re2js";
import { expect, test } from "vitest";
import { inRe2Syntax } from "./linear-pattern.ts";

const inRe2 = (source) => RE2JS.compile(inRe2Syntax(source));

test.each(["\\s", "\\S", "[^\\s]", "[^\\S]", ".", "\\w", "\\d"])(
  "%s takes the characters that it does in JavaScript",
  (set) => {
    const all = Array.from({ length: 0x11000 }, (_, code) => String.fromCodePoint(code));
    const [ours, theirs] = [inRe2(`^${set}$`), new RegExp(`^${set}$`, "u")];
    expect(all.filter((each) => ours.matcher(each).find() !== theirs.test(each))).toEqual([]);
  },
);

test("whatever is given to RE2 matches as it does in JavaScript", () => {
  const pieces =
    String.raw`a b é 😀 - . ^ $ | * + ? {2} {1,} {01} ( (?: (?= ) [ [^ ] [a-c] [\s-] [[:alpha:] \s \S \w \W \d
    \b \n \v \0 \cJ \x61 \u0061 \u{1F600} \ud83d \. \/ \- \\ \] \1 \p{L}`.split(/\s+/);
  const joined = (parts, maxLength) => fc.array(fc.constantFrom(...parts), { maxLength }).map((each) => each.join(""));
  const texts = fc.array(joined([..."aab1-.:[]/\\é😀 \n\r\v\b\u00a0", "\ud83d"], 4), { minLength: 20, maxLength: 20 });
  let compared = 0;
  const property = fc.property(joined(pieces, 6), texts, (source, each) => {
    let theirs;
    try {
      theirs = new RegExp(source, "u");
    } catch {
      return;
    }
    if (inRe2Syntax(source) === undefined) return;
    compared++;
    const ours = inRe2(source);
    expect(each.map((text) => ours.matcher(text).find())).toEqual(each.map((text) => theirs.test(text)));
  });
  fc.assert(property, { seed: 5, numRuns: 5_000 });
  expect(compared).toBeGreaterThan(1_000);
});
