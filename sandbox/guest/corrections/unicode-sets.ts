import { mendUnicodeSets } from "../../../core/script/unicode-sets.ts";
import { adaptArguments } from "./shared/replace.ts";

adaptArguments("RegExp", (args) => {
  const [pattern, flags] = args;
  if (typeof flags !== "string" || !flags.includes("v") || pattern === undefined) return args;
  return [mendUnicodeSets(pattern instanceof RegExp ? pattern.source : `${pattern}`), flags];
});
