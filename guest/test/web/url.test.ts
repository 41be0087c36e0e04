import fc from "fast-check";
import { expect, test } from "vitest";
import { likeNode } from "../../../test/like-node.ts";
import { openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();
const samples = (arbitrary) => fc.sample(arbitrary, { seed: 4, numRuns: 400 });

const PIECES = "https: file: x: // / \\ .. . @ : 80 443 ? # & = + % %41 %ff %C3%A9 é 😀 a B [::1] 0x7f.1 ' ~ * (".split(
  " ",
);
const scrap = fc.string({ unit: fc.constantFrom(...PIECES, " ", "\t", "\0") });
const url = fc.oneof(fc.webUrl({ withQueryParameters: true, withFragments: true }), scrap);
const PARTS = ["href", "protocol", "username", "password", "host", "hostname", "port", "pathname", "search", "hash"];
const describe = `const describe = (url) => [${PARTS.map((part) => `url.${part}`)}, url.origin, [...url.searchParams]];`;
const name = fc.constantFrom("a", "b", "é", "");
const change = fc.tuple(
  fc.constantFrom("append", "set", "delete", "sort", "get", "getAll", "has"),
  name,
  fc.oneof(name, scrap),
);

likeNode(sandbox, {
  "parsing, with and without a base": [
    `${describe} return Promise.all(input.map((args) => attempt(() => describe(new URL(...args)))))`,
    samples(fc.oneof(fc.tuple(url), fc.tuple(scrap, url))),
  ],
  "setting any part": [
    `${describe} return Promise.all(input.map(([href, part, value]) => attempt(() => {
      const url = new URL(href);
      url.searchParams;
      url[part] = value;
      return describe(url);
    })))`,
    samples(fc.tuple(fc.webUrl({ withQueryParameters: true }), fc.constantFrom(...PARTS), scrap)),
  ],
  "reading and writing any query": [
    "return input.map((query) => new URLSearchParams(query)).map((params) => [[...params], String(params)])",
    // Node garbles other characters in a field that also has a broken escape.
    samples(scrap.filter((query) => !/[é😀]/u.test(query) || !query.includes("%"))),
  ],
  "changing searchParams changes the URL": [
    `return input.map((changes) => {
      const url = new URL("https://example.com/?a=1&b=%20#top");
      return changes.map(([method, ...args]) => [url.searchParams[method](...args), url.href, url.searchParams.size]);
    })`,
    samples(fc.array(change)),
  ],
  "URLSearchParams from other things": `return [
    [{ a: 1, b: [2, 3] }, [["a", "1"]], new Map([["k", "\\ud800"]]), new URLSearchParams("x=1"), undefined]
      .map((init) => String(new URLSearchParams(init))),
    await attempt(() => new URLSearchParams([["a"]])), await attempt(() => new URLSearchParams().append("a")),
    Object.fromEntries(new URLSearchParams("?a=1&b")), [...new URLSearchParams("a=1&b=2").keys()]]`,
  "a URL as text, JSON and in the console": `
    const url = new URL("https://user:pw@example.com:8080/a?b=1#c");
    console.log(url, url.searchParams, new URLSearchParams());
    return [url, \`\${url}\`, URL.canParse("nope"), URL.canParse("/a", url), Object.prototype.toString.call(url), URL.name]`,
  "an invalid URL": "try { new URL('nope') } catch (e) { return [e instanceof TypeError, e.message, e.code, e.input] }",
});

test("a URL past the limit is refused with the limit", async () => {
  const { failure } = await sandbox.run("new URL('https://example.com/' + 'a'.repeat(300_000))");
  expect(failure).toMatchObject({ name: "RangeError", message: expect.stringContaining("262144") });
});
