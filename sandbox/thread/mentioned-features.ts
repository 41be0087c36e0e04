import { LOAD_MODULE, nodeModuleOf } from "../../core/script/node-modules.ts";
import {
  CORRECTIONS,
  FEATURE_GLOBALS,
  FEATURE_HINTS,
  LATER_GLOBALS,
  LATER_HINTS,
  mayWait,
} from "../protocol/features.ts";
import type { Preparation } from "../protocol/guest.ts";
import type { Source } from "../protocol/messages.ts";

/** Gives the features that a program's words suggest. */
function finder(...tables: Record<string, string[]>[]): (code: string) => string[] {
  const featuresByWord = new Map<string, string[]>();
  for (const [feature, words] of tables.flatMap((table) => Object.entries(table))) {
    for (const word of words) featuresByWord.set(word, [...(featuresByWord.get(word) ?? []), feature]);
  }
  const pattern = new RegExp(`\\b(?:${[...featuresByWord.keys()].join("|")})\\b`, "g");
  return (code) => [...new Set(code.match(pattern))].flatMap((word) => featuresByWord.get(word) ?? []);
}

const firstFeatures = finder(FEATURE_GLOBALS, FEATURE_HINTS);
const laterFeatures = finder(LATER_GLOBALS, LATER_HINTS);

/** The ways to a global that do not spell out its name. */
const ANY_GLOBAL = /\b(?:globalThis|self|this)\b|\\u/;
const LOADED = new RegExp(
  `(?:require\\d*|getBuiltinModule|"${LOAD_MODULE}"\\])\\(["'\`]([\\w:/]{1,100})["'\`]\\)`,
  "g",
);

/**
 * What a program mentions, which is compiled once, into its image. What it reaches some other way is still compiled,
 * by each run. One that has no way to the later globals goes without them, since it cannot tell.
 */
export function mentionedIn({
  code,
  platform,
  evaluation,
  environment,
}: Source): Pick<Preparation, "features" | "modules" | "hasLaterGlobals"> {
  const features = firstFeatures(code);
  if (features.includes("fetch") && /\.body\b/.test(code)) features.push("streams");
  // `Promise.race` is read before its arguments are, so it must be ready for waits before the first of them.
  if (mayWait(code)) features.push("waits");
  if (platform === undefined) return { features: [...new Set(features)].sort(), modules: [], hasLaterGlobals: false };
  // It may be the default export's method.
  if (/\bfetch\s*[(:=,}]/.test(code) && /\b(?:Request|Response)\b/.test(code)) features.push("app");
  if (environment.http) features.push("fetch", "encoding", "node:process");
  const later = laterFeatures(code);
  const corrections = Object.entries(CORRECTIONS).flatMap(([name, uses]) => (uses.test(code) ? `correct:${name}` : []));
  const modules = Array.from(code.matchAll(LOADED), ([, specifier = ""]) => nodeModuleOf(specifier) ?? []).flat();
  return {
    features: [...new Set([...features, ...later, ...corrections])].sort(),
    modules: [...new Set(modules)].sort(),
    hasLaterGlobals: later.length > 0 || evaluation === "granted" || ANY_GLOBAL.test(code),
  };
}
