import type { Root } from "hast";
import type { Problem } from "../../core/errors.ts";
import { MANIFEST } from "../../core/limits.ts";
import { words } from "../app/globals.ts";
import { quote, Report } from "../checking/report.ts";
import { reads } from "../checking/versions.ts";
import type { ScriptManifest } from "../script/format.ts";
import { excludingStyleElements } from "./css.ts";
import { parseHtml, writeHtml } from "./html.ts";
import { readJsmlNodes } from "./jsml.ts";
import { imageUrlTest, isAllowedAttribute, sanitizeAttribute, sanitizeTree, type UrlTest } from "./sanitize.ts";

export type FragmentOp =
  | [command: "toggle", selector: string, visible: boolean]
  | [command: "addClass" | "removeClass" | "setText" | "replaceChildren", selector: string, value: string]
  | [command: "setAttr", selector: string, name: string, value: string]
  | [command: "removeAttr", selector: string, name: string];

const COMMANDS = words("toggle addClass removeClass setText setAttr setProp removeAttr replaceChildren");
const TOO_MUCH = `the commands hold more than ${MANIFEST.markupChars} characters of markup`;

// A style sheet does nothing without a block or an @import. A tag or an escape could hide the latter's name.
const COULD_BE_CSS = /\{|@[i\\<]/i;

/** A command's argument as text. A list, which `replaceChildren` takes, is joined. */
function asText(value: unknown): string | undefined {
  if (value === undefined || value === null) return "";
  if (typeof value !== "object") return String(value);
  return Array.isArray(value) && value.every((part) => typeof part === "string") ? value.join("") : undefined;
}

/** Any selector may match a `<style>`, which would take the new content for CSS that nobody has checked. */
function withContent(command: "setText" | "replaceChildren", selector: string, content: string): FragmentOp | string {
  const safe = COULD_BE_CSS.test(content) ? excludingStyleElements(selector) : selector;
  return safe === undefined ? `${quote(selector)} is not a selector` : [command, safe, content];
}

/** What holds for all the commands of one buffer. */
interface Rules {
  isAllowed: UrlTest;
  /** Takes that much of the buffer's room for markup, if it is left. */
  fits(markup: string): boolean;
  /** Before xript 0.9, `setAttr` wrote out `false` and `null` as words. */
  falseRemoves: boolean;
}

/** On HTML, `setProp` sets the attribute, so a page never has to know it. */
function attributeOp([command, , given, value]: unknown[], selector: string, rules: Rules): FragmentOp | string {
  const name = typeof given === "string" ? given.toLowerCase() : "";
  const isOff = value === false || value === null || value === undefined;
  if (command === "removeAttr" || (isOff && (command === "setProp" || rules.falseRemoves))) {
    if (!rules.fits(selector + name)) return TOO_MUCH;
    return isAllowedAttribute(name)
      ? ["removeAttr", selector, name]
      : `the attribute ${quote(name)} may not be removed`;
  }
  if (typeof value === "object" && value !== null) return "its value is not text";
  const text = String(value);
  if (!rules.fits(selector + text)) return TOO_MUCH;
  const kept = sanitizeAttribute(name, text, rules.isAllowed);
  return kept === undefined
    ? `the attribute ${quote(name)} may not be set to ${quote(text)}`
    : ["setAttr", selector, name, kept];
}

/** Its content is HTML, a list of pieces of HTML, or a list of JSML nodes. */
function childrenOp(content: unknown, selector: string, { fits, isAllowed }: Rules): FragmentOp | string {
  const withTree = (tree: Root): FragmentOp | string =>
    withContent("replaceChildren", selector, writeHtml(sanitizeTree(tree, isAllowed)));
  if (Array.isArray(content) && content.some(Array.isArray)) {
    // Read first: measuring it would overflow the stack if it were too deep.
    const read = readJsmlNodes(content);
    if ("fault" in read) return `its markup ${read.fault}`;
    return fits(selector + JSON.stringify(content)) ? withTree(read.tree) : TOO_MUCH;
  }
  const html = asText(content);
  if (html === undefined) return "its value is not text";
  if (!fits(selector + html)) return TOO_MUCH;
  const { tree, cut } = parseHtml(html);
  return cut ? `its markup ${cut}` : withTree(tree);
}

/** The command made inert, or the reason for dropping it. */
function sanitizeOp(op: unknown, rules: Rules): FragmentOp | string {
  if (!Array.isArray(op) || !COMMANDS.has(op[0])) return "it is not a known command";
  const [command, selector] = op as [FragmentOp[0] | "setProp", unknown];
  if (typeof selector !== "string") return "its selector is not a string";
  if (selector.length > MANIFEST.selectorChars)
    return `its selector is longer than ${MANIFEST.selectorChars} characters`;
  if (command === "toggle") return [command, selector, Boolean(op[2])];
  if (command === "setAttr" || command === "setProp" || command === "removeAttr")
    return attributeOp(op, selector, rules);
  if (command === "replaceChildren") return childrenOp(op[2], selector, rules);

  const value = asText(op[2]);
  if (value === undefined) return "its value is not text";
  if (command !== "setText") return [command, selector, value];
  return rules.fits(selector) ? withContent(command, selector, value) : TOO_MUCH;
}

/** A command buffer, as a script left it, made safe for a page to apply. Each dropped command has a warning. */
export function sanitizeOps(
  ops: unknown,
  allowedImageUrlPatterns: readonly string[],
  script?: ScriptManifest,
): { ops: FragmentOp[]; warnings: Problem[] } {
  const report = new Report();
  const place = report.root.at("ops");
  const isAllowed = imageUrlTest(allowedImageUrlPatterns);
  let room: number = MANIFEST.markupChars;
  const fits = ({ length }: string): boolean => {
    if (length > room) return false;
    room -= length;
    return true;
  };
  const rules = { isAllowed, fits, falseRemoves: reads(script, "0.9") };

  const given: unknown[] = Array.isArray(ops) ? ops : [];
  if (given !== ops) place.warn("was dropped: it is not a list");
  if (given.length > MANIFEST.fragmentOps) place.warn(`was cut to its first ${MANIFEST.fragmentOps} commands`);
  const kept: FragmentOp[] = [];
  for (const [index, op] of given.slice(0, MANIFEST.fragmentOps).entries()) {
    const outcome = sanitizeOp(op, rules);
    if (typeof outcome === "string") place.at(index).warn(`was dropped: ${outcome}`);
    else kept.push(outcome);
  }
  return { ops: kept, warnings: report.warnings.list() };
}
