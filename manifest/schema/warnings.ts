import type { JsonObject } from "../checking/json.ts";
import { type Place, quote } from "../checking/report.ts";
import { didYouMean } from "../checking/spelling.ts";
import { ANNOTATIONS } from "./keywords.ts";
import { FORMATS } from "./string-formats.ts";

interface Reading {
  /** Those that have a rule. */
  keywords: string[];
  isOnlyReference: boolean;
}

const OF_USE_BESIDE_A_REFERENCE = ["$ref", "$defs", "definitions"];

function warnOfFormat({ format, pattern }: JsonObject, place: Place): void {
  if (typeof format !== "string") place.warn("is not the name of a format, and has no effect");
  else if (!FORMATS.has(format) && pattern === undefined) {
    // With a pattern beside it, as zod writes its own formats, the text is checked after all.
    place.warn(
      () => `${quote(format)} is not a known format and has no effect${didYouMean(format, FORMATS.keys(), 2)}`,
    );
  }
}

/** Warns of each key of one schema that looks as if it constrained the value, and does not. */
export function warnOfIgnored(schema: JsonObject, place: Place, { keywords, isOnlyReference }: Reading): void {
  for (const key of Object.keys(schema)) {
    if (key.startsWith("x-") || ANNOTATIONS.includes(key)) continue;
    const at = place.at(key);
    if (!keywords.includes(key))
      at.warn(() => `is not a known keyword and has no effect${didYouMean(key, [...keywords, ...ANNOTATIONS], 2)}`);
    else if (isOnlyReference && !OF_USE_BESIDE_A_REFERENCE.includes(key))
      at.warn('has no effect beside "$ref" in this draft; put the reference in "allOf"');
    else if (key === "format") warnOfFormat(schema, at);
  }
}
