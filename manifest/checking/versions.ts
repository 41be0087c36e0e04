// Which version of xript a manifest is read by.

import { quote } from "./report.ts";
import { matching, type Rule } from "./rules.ts";

export type LaterVersion = "0.8" | "0.9" | "0.10";

const VERSION_PATTERN = /^\d+\.\d+$/;
const [FIRST, LATEST] = ["0.1", "0.10"];

/** By parts, so that 0.10 follows 0.9. */
function compare(a: string, b: string): number {
  const [majorA = 0, minorA = 0, majorB = 0, minorB = 0] = `${a}.${b}`.split(".").map(Number);
  return majorA - majorB || minorA - minorB;
}

export const xriptVersion: Rule = (value, place) => {
  matching(VERSION_PATTERN, `a version of xript such as "${LATEST}"`)(value, place);
  if (typeof value !== "string" || !VERSION_PATTERN.test(value)) return;
  const nearest = compare(value, LATEST) > 0 ? LATEST : compare(value, FIRST) < 0 ? FIRST : undefined;
  if (nearest) place.warn(`${quote(value)} is not a known version (${FIRST} to ${LATEST}), and is read as ${nearest}`);
};

/** Whether what that version of xript added holds for a manifest. One that names no version is read as 0.7. */
export function reads(manifest: { xript?: unknown } | undefined, version: LaterVersion): boolean {
  const xript = manifest?.xript;
  return typeof xript === "string" && VERSION_PATTERN.test(xript) && compare(xript, version) >= 0;
}
