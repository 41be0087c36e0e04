// Which version of xript a manifest is read by.

import type { Problem } from "../../core/errors.ts";
import type { JsonObject } from "./json.ts";
import { quote } from "./report.ts";
import { matching, type Rule } from "./rules.ts";

export type LaterVersion = "0.8" | "0.9" | "0.10";

const VERSION_PATTERN = /^\d+\.\d+$/;
const [FIRST, BASE, LATEST] = ["0.1", "0.7", "0.10"];

/**
 * A key that a checked manifest has if it names a version after 0.7. Any version could once be stored, with its
 * later keys unchecked and without effect, so `xript` alone does not say what a stored manifest means.
 */
const READ_AS = "scriptyard:read-as";

/** By parts, so that 0.10 follows 0.9. */
function compare(a: string, b: string): number {
  const [majorA = 0, minorA = 0, majorB = 0, minorB = 0] = `${a}.${b}`.split(".").map(Number);
  return majorA - majorB || minorA - minorB;
}

function laterVersionOf({ xript }: { xript?: unknown }): string | undefined {
  return typeof xript === "string" && VERSION_PATTERN.test(xript) && compare(xript, BASE) > 0 ? xript : undefined;
}

export const xriptVersion: Rule = (value, place) => {
  matching(VERSION_PATTERN, `a version of xript such as "${LATEST}"`)(value, place);
  if (typeof value !== "string" || !VERSION_PATTERN.test(value)) return;
  const nearest = compare(value, LATEST) > 0 ? LATEST : compare(value, FIRST) < 0 ? FIRST : undefined;
  if (nearest) place.warn(`${quote(value)} is not a known version (${FIRST} to ${LATEST}), and is read as ${nearest}`);
};

/** Records on a resolved manifest the version that it is about to be checked by. */
export function markVersion(manifest: JsonObject): void {
  delete manifest[READ_AS];
  const version = laterVersionOf(manifest);
  if (version) manifest[READ_AS] = version;
}

/** The manifest as its author wrote it. */
export function withoutMark<T extends object>(manifest: T): T {
  const { [READ_AS]: _, ...rest } = manifest as JsonObject;
  return rest as T;
}

/** Whether what that version of xript added holds for a checked or stored manifest. */
export function reads(manifest: object | undefined, version: LaterVersion): boolean {
  const mark = (manifest as JsonObject | undefined)?.[READ_AS];
  return typeof mark === "string" && compare(mark, version) >= 0;
}

/** For a manifest that was stored before its version was read. */
export function unreadVersionWarnings(stored: { xript?: unknown }): Problem[] {
  const version = laterVersionOf(stored);
  if (!version || reads(stored, "0.8")) return [];
  const message = `${quote(version)} was not read when this was stored, so it means what it would in ${BASE}; send it again to change that`;
  return [{ path: "xript", message }];
}
