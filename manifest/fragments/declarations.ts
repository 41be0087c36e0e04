import { posix } from "node:path";
import type { Problem } from "../../core/errors.ts";
import { fileText, type ScriptFiles } from "../../core/files.ts";
import { MANIFEST } from "../../core/limits.ts";
import { getOwn } from "../checking/json.ts";
import { quote, Report } from "../checking/report.ts";
import { reads } from "../checking/versions.ts";
import { type Fill, fillsOf, syntaxOf } from "../script/fills.ts";
import type { DomHandler, Fragment, FragmentBinding, ScriptManifest } from "../script/format.ts";
import { readMarkup } from "./render.ts";
import { warnAboutConditions, warnAboutMarkup } from "./unsupported.ts";

export { type FragmentOp, sanitizeOps } from "./ops.ts";
export { type Condition, type PreparedFragment, prepareFragment } from "./render.ts";
export { sanitizeHtml } from "./sanitize.ts";

export interface ScriptFragment {
  id: string;
  slot: string;
  format: string;
  /** A path or the markup itself. Read it with `fragmentSource`. */
  source: string;
  inline: boolean;
  priority: number;
  bindings: FragmentBinding[];
  handlers: DomHandler[];
}

export interface HookFill {
  /** A slot's id or a hook's name. */
  slot: string;
  /** The export to call. */
  handler: string;
  priority: number;
}

const byPriority = (a: { priority: number }, b: { priority: number }): number => b.priority - a.priority;

function toFragment({ id, slot, priority, body }: Fill): ScriptFragment {
  const { format, source, inline = false, bindings = [], handlers, events } = body as unknown as Fragment;
  return {
    id,
    slot,
    format,
    source,
    inline,
    priority,
    bindings: bindings.map(({ name, path }) => ({ name, path })),
    // These go out to the page, so no unknown key rides along.
    handlers: (handlers ?? events ?? []).map(({ selector, on, handler }) => ({ selector, on, handler })),
  };
}

/** A script's fragments from `fills` and `fragments`, highest priority first. Call it once `crossCheck` has passed. */
export function fragmentsOf(script: ScriptManifest): ScriptFragment[] {
  return fillsOf(script)
    .filter(({ kind }) => kind === "fragment")
    .map(toFragment)
    .sort(byPriority);
}

/** The fills that name a handler, highest priority first. Call it once `crossCheck` has passed. */
export function hookFillsOf(script: ScriptManifest): HookFill[] {
  return fillsOf(script)
    .filter(({ kind }) => kind === "handler")
    .map(({ slot, body, priority }) => ({ slot, handler: body.handler as string, priority }))
    .sort(byPriority);
}

/** A fragment's markup, not yet sanitised, or undefined if its file is missing. Throws an `EncodingError`. */
export function fragmentSource({ source, inline, format }: ScriptFragment, files: ScriptFiles): string | undefined {
  // Mods often leave `inline` out, and no path has a tag in it.
  if (inline || source.includes("<")) return fileText(source);
  const isJsml = syntaxOf(format) === "jsml" && /^\s*\[\s*["[]/.test(source);
  const file = getOwn(files, posix.normalize(source)) ?? (isJsml ? source : undefined);
  return file === undefined ? undefined : fileText(file);
}

/** What would stop a version's fragments from being rendered whole, or as meant. Call it once `crossCheck` has passed. */
export function checkFragmentSources(
  script: ScriptManifest,
  files: ScriptFiles,
): { errors: Problem[]; warnings: Problem[] } {
  const report = new Report();
  const fragments = fillsOf(script).filter(({ kind }) => kind === "fragment");
  // One render may take every fragment, and each of them may name the same large file.
  let room: number = MANIFEST.scriptMarkupChars;
  for (const fill of fragments) {
    const fragment = toFragment(fill);
    const place = report.root.at(...fill.path, "source");
    let source: string | undefined;
    try {
      source = fragmentSource(fragment, files);
    } catch (error) {
      place.error(`the file ${quote(fragment.source)} ${(error as Error).message}`);
      continue;
    }
    if (source === undefined) {
      place.error(`there is no file ${quote(fragment.source)}; upload it, or set "inline": true if this is the markup`);
      continue;
    }
    room -= source.length;
    const read = readMarkup(source, fragment.format);
    if ("fault" in read) place.error(`the markup ${read.fault}`);
    else if (room < 0)
      place.error(`brings the script's fragments to more than ${MANIFEST.scriptMarkupChars} characters`);
    else {
      warnAboutMarkup(read.tree, fragment.bindings, place);
      if (reads(script, "0.8")) warnAboutConditions(read.tree, place);
    }
    if (room < 0) break;
  }
  return { errors: report.errors.list(), warnings: report.warnings.list() };
}
