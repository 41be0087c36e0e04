import type { Element } from "hast";
import type { Problem } from "../../core/errors.ts";
import { MANIFEST } from "../../core/limits.ts";
import { getOwn, type JsonObject, setOwn } from "../checking/json.ts";
import { Report } from "../checking/report.ts";
import { syntaxOf } from "../script/fills.ts";
import type { FragmentBinding } from "../script/format.ts";
import { parseHtml, textOf, VOID_ELEMENTS, walk, writeHtml } from "./html.ts";
import { parseJsml, type ReadJsml } from "./jsml.ts";
import { imageUrlTest, sanitizeTree } from "./sanitize.ts";
import { warnAboutMarkup } from "./unsupported.ts";

export interface Condition {
  /** Matches every element that has this expression as its `data-if`. */
  selector: string;
  /** The tenant's code: evaluate it only in the sandbox, with `values` as its variables. */
  expression: string;
}

export interface PreparedFragment {
  /** Sanitised, with each `data-bind` filled. */
  html: string;
  /** Each binding's value by name. A path that leads nowhere gives `undefined`. */
  values: JsonObject;
  /** In document order, and each expression once. */
  conditions: Condition[];
  warnings: Problem[];
  /** Why it could not be rendered whole. It is then empty, since a part of it could pass for all of it. */
  fault?: string;
}

const TOO_MUCH = `more than ${MANIFEST.boundChars} characters of data`;

function valueAt(data: unknown, path: string): unknown {
  let value = data;
  for (const key of path.split(".")) {
    if (typeof value !== "object" || value === null) return undefined;
    value = getOwn(value as JsonObject, key);
  }
  return value;
}

function display(value: unknown): string {
  if (typeof value !== "object") return String(value);
  return value === null ? "" : JSON.stringify(value, (_key, item) => (typeof item === "bigint" ? String(item) : item));
}

function resolveBindings(
  bindings: readonly FragmentBinding[],
  data: unknown,
): { values: JsonObject; texts: Map<string, string> } | undefined {
  const values: JsonObject = {};
  const texts = new Map<string, string>();
  // Thousands of bindings may name one large value, and each is copied into the sandbox.
  let room: number = MANIFEST.boundChars;
  for (const { name, path } of bindings) {
    const value = valueAt(data, path);
    const text = value === undefined ? undefined : display(value);
    room -= text?.length ?? 0;
    if (room < 0) return undefined;
    setOwn(values, name, value);
    if (text !== undefined) texts.set(name, text);
  }
  return { values, texts };
}

function fill(element: Element, text: string): void {
  const { tagName, properties } = element;
  if (tagName === "input" && properties.type === "checkbox") setFlag(element, "checked", text === "true");
  else if (tagName === "input" || tagName === "progress" || tagName === "meter") properties.value = text;
  else if (tagName === "select") {
    walk(element, (option) => {
      if (option.tagName === "option")
        setFlag(option, "selected", (option.properties.value ?? textOf(option).trim()) === text);
    });
    // Text in a style sheet would be CSS that nobody has checked.
  } else if (tagName !== "style" && !VOID_ELEMENTS.has(tagName)) element.children = [{ type: "text", value: text }];
}

function setFlag({ properties }: Element, name: string, on: boolean): void {
  if (on) properties[name] = "";
  else delete properties[name];
}

function selectorFor(expression: string): string {
  const escaped = expression
    .replace(/["\\]/g, "\\$&")
    .replace(/[\n\r\f]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `);
  return `[data-if="${escaped}"]`;
}

export function readMarkup(markup: string, format: string): ReadJsml {
  if (syntaxOf(format) === "jsml") return parseJsml(markup);
  const { tree, cut } = parseHtml(markup);
  return cut ? { fault: cut } : { tree };
}

const unrendered = (fault: string): PreparedFragment => ({ html: "", values: {}, conditions: [], warnings: [], fault });

/** Renders a fragment's source, sanitised or not. An element whose binding has no value keeps its own content. */
export function prepareFragment(
  markup: string,
  bindings: readonly FragmentBinding[],
  data: unknown,
  allowedImageUrlPatterns: readonly string[] = [],
  format = "text/html",
): PreparedFragment {
  const report = new Report();
  const source = report.root.at("source");
  const bound = resolveBindings(bindings, data);
  if (!bound) return unrendered(`The fragment's bindings come to ${TOO_MUCH}.`);
  const { values, texts } = bound;
  const read = readMarkup(markup, format);
  if ("fault" in read) return unrendered(`The fragment's markup ${read.fault}.`);
  const tree = sanitizeTree(read.tree, imageUrlTest(allowedImageUrlPatterns));
  warnAboutMarkup(tree, bindings, source);

  const expressions = new Set<string>();
  let room: number = MANIFEST.boundChars;
  walk(tree, (element) => {
    const { "data-if": expression, "data-bind": name } = element.properties;
    if (typeof expression === "string") expressions.add(expression);
    const text = typeof name === "string" ? texts.get(name) : undefined;
    if (text === undefined) return;
    room -= text.length;
    if (room >= 0) fill(element, text);
  });
  if (room < 0) return unrendered(`The fragment shows ${TOO_MUCH}.`);

  const conditions = [...expressions].map((expression) => ({ selector: selectorFor(expression), expression }));
  return { html: writeHtml(tree), values, conditions, warnings: report.warnings.list() };
}
