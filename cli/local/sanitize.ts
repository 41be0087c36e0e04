import type { Root, RootContent } from "hast";
import { parseHtml, textOf, writeHtml } from "../../manifest/fragments/html.ts";
import { parseJsml } from "../../manifest/fragments/jsml.ts";
import { imageUrlTest, sanitizeTree } from "../../manifest/fragments/sanitize.ts";
import { isUrlPattern } from "../../manifest/script/url-pattern.ts";
import { Failure, misuse } from "../failure.ts";
import { checkedJson, readSource } from "../input.ts";
import { writeDocument } from "../terminal/document.ts";
import { note } from "../terminal/output.ts";

/** Each element, attribute and style sheet: what it is called, and what it holds. */
function partsOf(node: Root | RootContent): [label: string, content: string][] {
  if (node.type === "root") return node.children.flatMap(partsOf);
  if (node.type !== "element") return [];
  const { tagName, properties, children } = node;
  const attributes = Object.entries(properties).map(([name, value]): [string, string] => [
    `${name} of <${tagName}>`,
    name === "style" ? String(value) : "",
  ]);
  return [[`<${tagName}>`, tagName === "style" ? textOf(node) : ""], ...attributes, ...children.flatMap(partsOf)];
}

/** The labels of the parts that are gone, or have lost some of what they held. */
function lost(before: [string, string][], after: [string, string][]): string[] {
  const keyOf = ([label, content]: [string, string]): string =>
    `${label} ${content.replace(/\/\*.*?\*\/|[\s;]/gs, "")}`;
  const kept = new Map<string, number>();
  for (const key of after.map(keyOf)) kept.set(key, (kept.get(key) ?? 0) + 1);
  const gone = before.filter((part) => {
    const count = kept.get(keyOf(part)) ?? 0;
    kept.set(keyOf(part), count - 1);
    return count <= 0;
  });
  return [...new Set(gone.map(([label]) => label))];
}

export interface SanitizeFlags {
  output?: string;
  allowUrl?: string[];
  check?: boolean;
  format?: "html" | "jsml";
  validate?: boolean;
  quiet?: boolean;
}

/** A file's name says what it is. Standard input, or a name that does not, is JSML if it starts as JSML does. */
function formatOf(path: string, text: string): "html" | "jsml" {
  if (/\.html?$/i.test(path)) return "html";
  return /\.(json|jsml|j5ml)$/i.test(path) || /^\s*\[\s*["[]/.test(text) ? "jsml" : "html";
}

async function readTree(path: string, format: SanitizeFlags["format"]): Promise<Root> {
  const text = await readSource(path);
  if ((format ?? formatOf(path, text)) === "html") {
    const { tree, cut } = parseHtml(text);
    if (cut) throw new Failure("too_large", `The markup ${cut}.`);
    return tree;
  }
  // For the line and column of a syntax error.
  checkedJson(path === "-" ? "Standard input" : path, text, " For HTML, add --format html.");
  const read = parseJsml(text);
  if ("fault" in read) throw new Failure("invalid_markup", `The markup ${read.fault}.`);
  return read.tree;
}

export async function sanitize(path: string, flags: SanitizeFlags): Promise<boolean> {
  const { output, allowUrl = [], check, validate, quiet } = flags;
  if (validate && quiet) throw misuse("Give either --validate or --quiet.");
  const odd = allowUrl.find((pattern) => !isUrlPattern(pattern));
  if (odd !== undefined) throw misuse(`${JSON.stringify(odd)} is not a URL pattern such as https://cdn.example.com/*.`);
  if (path === "-" && process.stdin.isTTY) throw misuse("Name a file, or pipe the markup in.");
  const tree = await readTree(path, flags.format);
  const before = partsOf(tree);
  const clean = sanitizeTree(tree, imageUrlTest(allowUrl));
  const [text, removed] = [writeHtml(clean), lost(before, partsOf(clean))];
  writeDocument(text, output, { text, removed });
  if (removed.length > 0 && !quiet) note(`Removed, in whole or in part: ${removed.join(", ")}`);
  if (removed.length === 0 && validate) note("Nothing was removed.");
  return !check || removed.length === 0;
}
