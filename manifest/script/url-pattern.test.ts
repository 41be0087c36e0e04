import fc from "fast-check";
import { expect, test } from "vitest";
import { isUrlPattern, urlMatches } from "./url-pattern.ts";

test.each([
  ["https://a.example/*", "https://A.example:443/x/y?z=1#top"],
  ["HTTPS://A.Example:443/*", "https://a.example"],
  ["https://a.example", "https://a.example/"],
  ["https://*.a.example/*", "https://x.y.a.example/"],
  ["http://a.example:8080/v1/*/items", "http://a.example:8080/v1/a/b/items"],
  ["https://a.example/find?q=*", "https://a.example/find?q=1&page=2"],
  ["https://bücher.example/ä/*", "https://xn--bcher-kva.example/%C3%A4/1"],
  ["http://[2001:db8::1]/*", "http://[2001:db8:0::1]/"],
  ["https://a.example/repos/*", "https://a.example/repos/group%2Fproject"],
])("%s covers %s", (pattern, url) => {
  expect(urlMatches(pattern, new URL(url))).toBe(true);
});

test.each([
  ["https://a.example/*", "http://a.example/"],
  ["https://a.example/*", "https://a.example:8443/"],
  ["https://a.example/*", "https://a.example.b.example/"],
  ["https://a.example/*", "https://a.example@b.example/"],
  ["https://a.example/*", "https://user@a.example/"],
  ["https://a.example/*", "https://x.a.example/"],
  ["https://*.a.example/*", "https://a.example/"],
  ["https://*.a.example/*", "https://xa.example/"],
  ["https://*.a.example/*", "https://b.example/.a.example/"],
  ["https://a.example", "https://a.example/x"],
  ["https://a.example/x", "https://a.example/x?leak=1"],
  ["https://a.example/v1/*", "https://a.example/v1/../admin"],
  ["https://a.example/v1/*", "https://a.example/v1/%2e%2e/admin"],
  ["https://a.example/v1/*", "https://a.example/v1/..%2Fadmin"],
  ["https://a.example/v1/*", "https://a.example/v1/..;/admin"],
  ["https://a.example/*.png", "https://a.example/x#.png"],
  ["https://a.example/ab*ba", "https://a.example/aba"],
])("%s does not cover %s", (pattern, url) => {
  expect(urlMatches(pattern, new URL(url))).toBe(false);
});

test.each([
  "*",
  "https://*",
  "https://*/*",
  "https://a.*/",
  "https://a.example*",
  "https://a.example:*/",
  "ftp://a.example/*",
  "https://%61.example/*",
  "https://b.example\\@a.example/*",
  "https://a.example/#*",
])("%s is no pattern, and matches nothing", (pattern) => {
  expect(isUrlPattern(pattern)).toBe(false);
  expect(urlMatches(pattern, new URL("https://a.example/"))).toBe(false);
});

test("stars mean what they would in a regular expression", () => {
  const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 10 });
  const property = fc.property(textOf("a", "b", "*"), textOf("a", "b"), (glob, path) => {
    const expected = new RegExp(`^${glob.replaceAll("*", ".*")}$`).test(path);
    return urlMatches(`https://a.example/${glob}`, new URL(`https://a.example/${path}`)) === expected;
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
});

test("a pattern that would make a backtracking matcher hang is answered", () => {
  const url = new URL(`https://a.example/${"a".repeat(2_000_000)}`);
  expect(urlMatches(`https://a.example/${"*a".repeat(900)}*b*`, url)).toBe(false);
  expect(urlMatches(`https://a.example/*${"a".repeat(900)}b${"a".repeat(900)}*`, url)).toBe(false);
});
