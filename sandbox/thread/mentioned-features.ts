import { LOAD_MODULE, nodeModuleOf } from "../../core/script/node-modules.ts";
import { FEATURE_GLOBALS, FEATURE_HINTS, mayWait } from "../protocol/features.ts";
import type { Preparation } from "../protocol/guest.ts";
import type { Source } from "../protocol/messages.ts";

const FEATURES_BY_WORD = new Map<string, string[]>();
for (const [feature, words] of [...Object.entries(FEATURE_GLOBALS), ...Object.entries(FEATURE_HINTS)]) {
  for (const word of words) FEATURES_BY_WORD.set(word, [...(FEATURES_BY_WORD.get(word) ?? []), feature]);
}

const WORDS = new RegExp(`\\b(?:${[...FEATURES_BY_WORD.keys()].join("|")})\\b`, "g");
const LOADED = new RegExp(
  `(?:require\\d*|getBuiltinModule|"${LOAD_MODULE}"\\])\\(["'\`]([\\w:/]{1,100})["'\`]\\)`,
  "g",
);

/**
 * Guesses from a program's text which features it will use, so that they are compiled once, into its snapshot. A
 * feature that is missed still works, but each run compiles it.
 */
export function mentionedIn({ code, format, environment }: Source): Pick<Preparation, "features" | "modules"> {
  const features = [...new Set(code.match(WORDS))].flatMap((word) => FEATURES_BY_WORD.get(word) ?? []);
  if (features.includes("fetch") && /\.body\b/.test(code)) features.push("streams");
  // `Promise.race` is read before its arguments are, so it must be ready for waits before the first of them.
  if (mayWait(code)) features.push("waits");
  // This looks like a request handler: a `fetch` method on the default export.
  if (/\bfetch\s*[(:=,}]/.test(code) && /\b(?:Request|Response)\b/.test(code)) features.push("app");
  if (format === "commonjs") features.push("node:require");
  if (environment.http) features.push("fetch", "encoding", "node:process");
  const modules = Array.from(code.matchAll(LOADED), ([, specifier = ""]) => nodeModuleOf(specifier) ?? []).flat();
  // It decides in which form the others are loaded.
  const first = modules.includes("async_hooks") && code.includes("AsyncLocalStorage") ? ["node:async_hooks"] : [];
  return { features: [...first, ...[...new Set(features)].sort()], modules: [...new Set(modules)].sort() };
}
