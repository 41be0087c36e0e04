import type { Problem } from "../../core/errors.ts";
import { MANIFEST } from "../../core/limits.ts";
import { quote, Report } from "../checking/report.ts";
import { excludingStyleElements } from "./css.ts";
import { parseHtml, writeHtml } from "./html.ts";
import { imageUrlTest, sanitizeAttribute, sanitizeTree, type UrlTest } from "./sanitize.ts";

export type FragmentOp =
  | [command: "toggle", selector: string, visible: boolean]
  | [command: "addClass" | "removeClass" | "setText" | "replaceChildren", selector: string, value: string]
  | [command: "setAttr", selector: string, name: string, value: string];

const COMMANDS: readonly unknown[] = ["toggle", "addClass", "removeClass", "setText", "setAttr", "replaceChildren"];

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

/** The command made inert, or the reason for dropping it. */
function sanitizeOp(op: unknown, isAllowed: UrlTest, fits: (markup: string) => boolean): FragmentOp | string {
  if (!Array.isArray(op) || !COMMANDS.includes(op[0])) return "it is not a known command";
  const [command, selector] = op as [FragmentOp[0], unknown];
  if (typeof selector !== "string") return "its selector is not a string";
  if (selector.length > MANIFEST.selectorChars)
    return `its selector is longer than ${MANIFEST.selectorChars} characters`;
  if (command === "toggle") return [command, selector, Boolean(op[2])];

  const value = asText(op[command === "setAttr" ? 3 : 2]);
  if (value === undefined) return "its value is not text";
  if (command === "addClass" || command === "removeClass") return [command, selector, value];
  if (!fits(command === "setText" ? selector : selector + value)) {
    return `the commands hold more than ${MANIFEST.markupChars} characters of markup`;
  }
  if (command === "setText") return withContent(command, selector, value);
  if (command === "setAttr") {
    const name = typeof op[2] === "string" ? op[2].toLowerCase() : "";
    const kept = sanitizeAttribute(name, value, isAllowed);
    return kept === undefined
      ? `the attribute ${quote(name)} may not be set to ${quote(value)}`
      : [command, selector, name, kept];
  }
  const { tree, cut } = parseHtml(value);
  return cut ? `its markup ${cut}` : withContent(command, selector, writeHtml(sanitizeTree(tree, isAllowed)));
}

/** A command buffer, as a script left it, made safe for a page to apply. Each dropped command has a warning. */
export function sanitizeOps(
  ops: unknown,
  allowedImageUrlPatterns: readonly string[],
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

  const given: unknown[] = Array.isArray(ops) ? ops : [];
  if (given !== ops) place.warn("was dropped: it is not a list");
  if (given.length > MANIFEST.fragmentOps) place.warn(`was cut to its first ${MANIFEST.fragmentOps} commands`);
  const kept: FragmentOp[] = [];
  for (const [index, op] of given.slice(0, MANIFEST.fragmentOps).entries()) {
    const outcome = sanitizeOp(op, isAllowed, fits);
    if (typeof outcome === "string") place.at(index).warn(`was dropped: ${outcome}`);
    else kept.push(outcome);
  }
  return { ops: kept, warnings: report.warnings.list() };
}
