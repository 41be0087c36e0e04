// JSML: markup as JSON, where an element is `[tag, {attributes}?, ...children]` and text is a string.

import type { Element, ElementContent, Root } from "hast";
import { formatPath } from "../../core/errors.ts";
import { MANIFEST } from "../../core/limits.ts";
import { isObject, type JsonObject, kindOf } from "../checking/json.ts";
import { findRepeatedKey, REPEATED } from "../checking/repeated-key.ts";
import { clip, quote } from "../checking/report.ts";
import { asBrowserReads, isAttributeName, PAST_LIMIT, VOID_ELEMENTS } from "./html.ts";

/** A tree like `parseHtml`'s, or why there is none. JSON cannot be read in part, as HTML can. */
export type ReadJsml = { tree: Root } | { fault: string };

type Path = (string | number)[];

const TAG = /^[A-Za-z_][\w.:-]*$/;

class Fault extends Error {}

function invalid(path: Path, problem: string): Fault {
  return new Fault(
    `is not valid JSML: ${path.length > 0 ? clip(formatPath(path), MANIFEST.nameChars) : "it"} ${problem}`,
  );
}

function readAttributes(given: JsonObject, path: Path): Element["properties"] {
  const entries = Object.entries(given).flatMap(([key, value]): [string, string][] => {
    const name = key.toLowerCase();
    if (typeof value === "object" && value !== null)
      throw invalid([...path, key], `must be a string, a number, true or false, got ${kindOf(value)}`);
    if (value === null || !isAttributeName(name)) return [];
    // These hold the words "true" and "false". Any other is on for being there.
    if (typeof value === "boolean" && !/^(aria|data)-/.test(name)) return value ? [[name, ""]] : [];
    return [[name, asBrowserReads(String(value))]];
  });
  return Object.fromEntries(entries);
}

function readNodes(top: unknown[], isElement: boolean): ElementContent[] {
  let elements = 0;
  const readChildren = (list: unknown[], from: number, path: Path): ElementContent[] =>
    list.slice(from).flatMap((node, index): ElementContent[] => {
      if (node === null) return [];
      if (typeof node === "string" || typeof node === "number")
        return [{ type: "text", value: asBrowserReads(String(node)) }];
      if (Array.isArray(node)) return [readElement(node, [...path, from + index])];
      const hint = isObject(node) ? "; attributes go straight after the tag" : "";
      throw invalid([...path, from + index], `must be text or an element, got ${kindOf(node)}${hint}`);
    });

  const readElement = (node: unknown[], path: Path): Element => {
    if (path.length + Number(isElement) > MANIFEST.markupDepth) throw new Fault(PAST_LIMIT.depth);
    if (++elements > MANIFEST.markupElements) throw new Fault(PAST_LIMIT.elements);
    const [tag, second] = node;
    if (typeof tag !== "string" || !TAG.test(tag))
      throw invalid([...path, 0], `must be a tag's name, got ${typeof tag === "string" ? quote(tag) : kindOf(tag)}`);
    const tagName = tag.toLowerCase();
    const properties = isObject(second) ? readAttributes(second, [...path, 1]) : {};
    const children = readChildren(node, isObject(second) ? 2 : 1, path);
    if (children.length > 0 && VOID_ELEMENTS.has(tagName))
      throw invalid(path, `is <${tagName}>, which has no children`);
    return { type: "element", tagName, properties, children };
  };
  return isElement ? [readElement(top, [])] : readChildren(top, 0, []);
}

function treeOf(list: unknown[], isElement: boolean): ReadJsml {
  try {
    return { tree: { type: "root", children: readNodes(list, isElement) } };
  } catch (error) {
    if (error instanceof Fault) return { fault: error.message };
    throw error;
  }
}

/** A list of elements and texts, as a command holds them. */
export const readJsmlNodes = (nodes: unknown[]): ReadJsml => treeOf(nodes, false);

/** One element, or a list of nodes that starts with an element. */
export function parseJsml(source: string): ReadJsml {
  if (source.length > MANIFEST.markupChars) return { fault: PAST_LIMIT.chars };
  let document: unknown;
  try {
    document = JSON.parse(source);
  } catch (error) {
    return { fault: `is not valid JSON: ${clip((error as Error).message.replace(/\s+/g, " "), MANIFEST.nameChars)}` };
  }
  if (!Array.isArray(document))
    return { fault: invalid([], `must be a list such as ["p", "Hello"], got ${kindOf(document)}`).message };
  const read = treeOf(document, document.length > 0 && !Array.isArray(document[0]));
  const repeated = "tree" in read && findRepeatedKey(source);
  return repeated ? { fault: invalid(repeated, REPEATED).message } : read;
}
