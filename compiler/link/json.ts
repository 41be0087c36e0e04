import { REQUEST } from "../../core/limits.ts";
import { cleanText } from "../read/files.ts";
import { errorAt } from "../read/parse.ts";
import type { Rewritten } from "../rewrite/module.ts";

/** An imported JSON file. esbuild checks its syntax, but recurses without limit, so depth is checked here. */
export function readJson(path: string, given: string): Rewritten {
  const text = cleanText(given);
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') inString = !inString;
    else if (inString) at += char === "\\" ? 1 : 0;
    else if (char === "]" || char === "}") depth--;
    else if ((char === "[" || char === "{") && ++depth > REQUEST.jsonDepth) {
      throw errorAt({ path, text }, at, `JSON may be nested ${REQUEST.jsonDepth} deep at most.`);
    }
  }
  return { text, loader: "json", originals: [{ path, text, isLibrary: false, foreignMap: null }], map: null };
}
