import type { Element, ElementContent, Root, RootContent } from "hast";
import { Parser } from "htmlparser2";
import { MANIFEST } from "../../core/limits.ts";
import { words } from "../app/globals.ts";

export const VOID_ELEMENTS = words("br col hr img input source track wbr");

const ATTRIBUTE_NAME = /^[a-z][a-z0-9_.-]*$/;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;" };

export const PAST_LIMIT = {
  chars: `is longer than ${MANIFEST.markupChars} characters`,
  depth: `is nested more than ${MANIFEST.markupDepth} elements deep`,
  elements: `has more than ${MANIFEST.markupElements} elements`,
};

class OverLimit extends Error {}

export function isAttributeName(name: string): boolean {
  return ATTRIBUTE_NAME.test(name);
}

export function asBrowserReads(source: string): string {
  return source.toWellFormed().replace(/\r\n?/g, "\n").replaceAll("\0", "\uFFFD");
}

/** A tree whose `properties` are attributes by their lower-case names. Past a limit it ends, and `cut` says why. */
export function parseHtml(html: string): { tree: Root; cut: string | undefined } {
  const top: ElementContent[] = [];
  const open = [top];
  let elements = 0;
  const parser = new Parser({
    onopentag(name, attributes) {
      if (open.length > MANIFEST.markupDepth) throw new OverLimit(PAST_LIMIT.depth);
      if (++elements > MANIFEST.markupElements) throw new OverLimit(PAST_LIMIT.elements);
      const properties = Object.fromEntries(Object.entries(attributes).filter(([key]) => isAttributeName(key)));
      const element: Element = { type: "element", tagName: name.toLowerCase(), properties, children: [] };
      open.at(-1)?.push(element);
      open.push(element.children);
    },
    onclosetag() {
      if (open.length > 1) open.pop();
    },
    ontext(value) {
      const last = open.at(-1)?.at(-1);
      if (last?.type === "text") last.value += value;
      else open.at(-1)?.push({ type: "text", value });
    },
  });
  let cut = html.length > MANIFEST.markupChars ? PAST_LIMIT.chars : undefined;
  try {
    parser.end(asBrowserReads(html.slice(0, MANIFEST.markupChars)));
  } catch (error) {
    if (!(error instanceof OverLimit)) throw error;
    cut = error.message;
  }
  return { tree: { type: "root", children: top }, cut };
}

export function walk(parent: Root | Element, visit: (element: Element) => void): void {
  for (const node of parent.children) {
    if (node.type !== "element") continue;
    visit(node);
    walk(node, visit);
  }
}

export function textOf(node: RootContent): string {
  if (node.type === "element") return node.children.map(textOf).join("");
  return node.type === "text" ? node.value : "";
}

const escapeHtml = (text: string, special: RegExp): string => text.replace(special, (char) => ENTITIES[char] as string);

/**
 * Writes a sanitised tree. Angle brackets are escaped in attributes too, so however differently a browser nests the
 * result, the only tags that it can find are the tree's own.
 */
export function writeHtml(node: Root | RootContent): string {
  if (node.type === "text") return escapeHtml(node.value, /[&<>\r]/g);
  if (node.type === "root") return node.children.map(writeHtml).join("");
  if (node.type !== "element") return "";
  const { tagName, properties, children } = node;
  const attributes = Object.entries(properties).map(
    ([name, value]) => ` ${name}="${escapeHtml(String(value), /[&<>"\r]/g)}"`,
  );
  const opening = `<${tagName}${attributes.join("")}>`;
  if (VOID_ELEMENTS.has(tagName)) return opening;
  // A style sheet knows no character references. `sanitizeCss` has made it safe as it stands.
  return `${opening}${tagName === "style" ? textOf(node) : children.map(writeHtml).join("")}</${tagName}>`;
}
