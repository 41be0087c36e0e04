import { posix } from "node:path";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { checkAppManifest } from "../app/check.ts";
import { generatePages } from "./pages.ts";

const markdown = new MarkdownIt({ html: true, linkify: true });
const description = "For tests.";
const pagesOf = (raw, options) =>
  generatePages(checkAppManifest({ xript: "0.10", name: "shop", ...raw }, () => undefined).manifest, options);
const linksIn = (text) => [...markdown.render(text).matchAll(/<a href="(.*?)"/g)].map(([, href]) => href);

const shop = {
  bindings: {
    say: {
      description,
      params: [{ name: "words", type: "string", variadic: true }],
      returns: { type: "number", description: "How many." },
    },
    till: { description, optional: true, members: { total: { description, accessor: "get", type: "number" } } },
  },
  classes: { Cart: { methods: { empty: {} } } },
  types: { Size: { description, values: ["s"] } },
  events: [{ id: "sold", description, emit: "mods" }],
  slots: [{ id: "side", accepts: ["text/html"] }],
};

test("each binding, class and type has a page that the index links to", () => {
  const pages = pagesOf(shop);
  const inner = ["bindings/say.md", "bindings/till.md", "classes/Cart.md", "fragment-api.md", "types/Size.md"];
  expect(Object.keys(pages).sort()).toEqual([...inner, "index.md"].sort());
  expect(linksIn(pages["index.md"])).toEqual(inner);
  expect(pages["index.md"]).toContain("`events.emit`");
  expect(pages["bindings/say.md"]).toMatch(/say\(\.\.\.words: string\[\]\): number.*Returns: How many/s);
  expect(pages["bindings/till.md"]).toMatch(/readonly till.total: number.*xript.has\("till.total"\)/s);
  expect(pages["types/Size.md"]).toContain('type Size = "s";');
  expect(Object.keys(pagesOf({}))).toEqual(["index.md"]);
});

test("links can leave out the extension", () => {
  const links = Object.values(pagesOf(shop, { bareLinks: true })).flatMap(linksIn);
  expect(new Set(links)).toEqual(
    new Set(["bindings/say", "bindings/till", "classes/Cart", "fragment-api", "types/Size", "../index", "index"]),
  );
});

test("whatever the names are, each gets its own file in its folder, and stays text", () => {
  const names = [
    "../../x",
    "a/b",
    "a_b",
    "A_B",
    "a_b-2",
    "CON",
    "",
    "-rf",
    "é".repeat(200),
    "](https://a.example) <b>",
    "`<i>`",
    "__proto__",
  ];
  const entries = Object.fromEntries(names.map((name) => [name, { description: name }]));
  const pages = pagesOf({ bindings: entries, types: entries });
  const paths = Object.keys(pages);
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(1 + 2 * names.length);
  for (const [path, text] of Object.entries(pages)) {
    expect(path).toMatch(/^(index|(bindings|types)\/(?!con\.)\w[\w-]{0,110})\.md$/i);
    expect(markdown.render(text)).not.toMatch(/<[bi]>/);
    for (const href of linksIn(text)) expect(paths).toContain(posix.join(posix.dirname(path), href));
  }
  expect(linksIn(pages["index.md"])).toHaveLength(2 * names.length);
});
