import { FEATURE_GLOBALS, FEATURE_HINTS } from "../protocol/features.ts";

const featuresByWord = new Map<string, string[]>();
for (const [feature, words] of [...Object.entries(FEATURE_GLOBALS), ...Object.entries(FEATURE_HINTS)]) {
  for (const word of words) featuresByWord.set(word, [...(featuresByWord.get(word) ?? []), feature]);
}
const WORDS = new RegExp(`\\b(?:${[...featuresByWord.keys()].join("|")})\\b`, "g");

/** The features that a program mentions. Those it reaches some other way are still compiled, by each run. */
export function mentionedFeatures(code: string): string[] {
  const found = new Set<string>();
  for (const [word] of code.matchAll(WORDS)) for (const feature of featuresByWord.get(word) ?? []) found.add(feature);
  return [...found].sort();
}
