import { mendUnicodeSets } from "../../core/script/unicode-sets.ts";

export const mendPattern = (pattern: unknown): string =>
  mendUnicodeSets(pattern instanceof RegExp ? pattern.source : `${pattern}`);
