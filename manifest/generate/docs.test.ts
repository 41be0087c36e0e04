import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { generateDocs } from "./docs.ts";

const markdown = new MarkdownIt({ html: true, linkify: true });

function appSaying(text) {
  const params = [{ name: text, type: "string", description: text, default: text }];
  const fn = {
    description: text,
    deprecated: text,
    params,
    examples: [{ title: text, description: text, code: text }],
  };
  return {
    name: "shop",
    title: text,
    description: text,
    capabilities: { a: { description: text } },
    bindings: { [text]: fn },
    hooks: { [text]: fn },
    types: { Line: { description: text, values: [text], fields: { [text]: { type: "string", description: text } } } },
    slots: [{ id: "side", accepts: [text], description: text }],
    libraries: { zod: { description: text, version: text } },
  };
}

const tagsOf = (app) => markdown.render(generateDocs(app)).match(/<[^>]*>/g);

test("a binding is shown with its signature, parameters and capability", () => {
  const params = [{ name: "id", type: "string", description: "Which one." }];
  const get = { description: "Finds an order.", params, returns: "number", async: true, capability: "read:orders" };
  expect(
    generateDocs({ name: "shop", bindings: { orders: { description: "", members: { get } } } }).split("\n\n"),
  ).toEqual([
    "# shop",
    "## Bindings",
    "### `orders.get`",
    "Finds an order.",
    "```ts\norders.get(id: string): Promise<number>\n```",
    "- `id` (`string`): Which one.",
    "Requires the capability `read:orders`.\n",
  ]);
});

test("no text from a manifest adds or removes an element of the page", () => {
  const pieces = [
    "\n",
    "\r",
    "\n\n",
    " ",
    "    ",
    "|",
    "| a | b |\n|-|-|\n",
    "`",
    "```",
    "~~~",
    "# ",
    "- ",
    "1. ",
    "> ",
    "---",
    "===",
    "*a*",
    "\\",
    "<script>",
    "<!--",
    "&lt;",
    "[a](b)",
    "![a](b)",
    "[a]: b",
    "https://a.example",
    "a",
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(""));
  const expected = tagsOf(appSaying("plain"));
  const property = fc.property(
    texts.filter((text) => text.trim() !== ""),
    (text) => {
      expect(tagsOf(appSaying(text))).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 1000 });
});
