// Beyond the ISO form, each engine reads dates in its own way. So Node reads them.

import { borrow } from "../bridge.ts";
import { adaptArguments, replace } from "./shared/replace.ts";

const PLAIN_ISO = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z)?$/;
const { parse: parseIso } = Date;

function parse(given: unknown): number {
  const text = `${given}`;
  return PLAIN_ISO.test(text) ? parseIso(text) : ((borrow("date.parse", [text]) as number | null) ?? Number.NaN);
}

replace(Date, "parse", parse);
adaptArguments("Date", (args) => (args.length === 1 && typeof args[0] === "string" ? [parse(args[0])] : args));
