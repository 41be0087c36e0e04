import * as formats from "@hyperjump/json-schema-formats";
import idn from "idn-hostname";
import { MANIFEST } from "../../core/limits.ts";
import type { Budget } from "./budget.ts";
import { patternWeight } from "./patterns.ts";

type Test = (text: string) => boolean;

const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
const MINUTES_IN_A_DAY = 24 * 60;

/** A leap second may end any day in UTC. The library takes none in a time, and only past ones in a date. */
function isTime(text: string): boolean {
  const [, hour, minute, second, sign, offsetHour = 0, offsetMinute = 0] = TIME.exec(text) ?? [];
  if (second !== "60") return second !== undefined;
  const offset = (sign === "-" ? -1 : 1) * (60 * Number(offsetHour) + Number(offsetMinute));
  return (60 * Number(hour) + Number(minute) - offset + 1) % MINUTES_IN_A_DAY === 0;
}

const isDateTime: Test = (text) =>
  formats.isDate(text.slice(0, 10)) && /t/i.test(text.charAt(10)) && isTime(text.slice(11));

/** For a test that says no by throwing. */
const orFalse =
  (test: Test): Test =>
  (text) => {
    try {
      return test(text);
    } catch (error) {
      if (error instanceof RangeError) throw error;
      return false;
    }
  };

// The library's own test of these writes each failure to standard output.
const isIdnHostname = orFalse((text) => !/[.\u3002\uff0e\uff61]$/.test(text) && idn.isIdnHostname(text));

const isHostname: Test = (text) =>
  text.length <= 253 && formats.isHostname(text) && (!/(^|\.)xn--/i.test(text) || isIdnHostname(text));

const isEmail = orFalse(formats.isEmail);

/** Beyond ASCII, any character may stand where a letter may. */
function isIdnEmail(text: string): boolean {
  const at = text.lastIndexOf("@");
  const [local, domain] = [text.slice(0, at).replace(/[^\0-\x7f]/g, "a"), text.slice(at + 1)];
  if (at < 0 || !text.isWellFormed()) return false;
  return isEmail(`${local}@${domain}`) || (isEmail(`${local}@a`) && isIdnHostname(domain.normalize()));
}

/** Each with a text that has the format. */
export const FORMATS = new Map<string, [test: Test, example: string]>([
  ["date-time", [isDateTime, "2030-01-31T09:30:00Z"]],
  ["date", [formats.isDate, "2030-01-31"]],
  ["time", [isTime, "09:30:00Z"]],
  ["duration", [formats.isDuration, "P1DT12H"]],
  ["email", [isEmail, "ada@example.com"]],
  ["idn-email", [isIdnEmail, "zoë@example.com"]],
  ["hostname", [isHostname, "example.com"]],
  ["idn-hostname", [isIdnHostname, "bücher.example"]],
  ["ipv4", [formats.isIPv4, "192.0.2.1"]],
  ["ipv6", [formats.isIPv6, "2001:db8::1"]],
  ["uri", [orFalse(formats.isUri), "https://example.com/a%20b"]],
  ["uri-reference", [orFalse(formats.isUriReference), "../a%20b"]],
  ["iri", [orFalse(formats.isIri), "https://example.com/é"]],
  ["iri-reference", [orFalse(formats.isIriReference), "../é"]],
  ["uri-template", [formats.isUriTemplate, "/orders/{id}"]],
  ["uuid", [formats.isUuid, "123e4567-e89b-12d3-a456-426614174000"]],
  ["json-pointer", [formats.isJsonPointer, "/lines/0"]],
  ["relative-json-pointer", [formats.isRelativeJsonPointer, "1/sku"]],
  ["regex", [(text) => patternWeight(text) <= MANIFEST.schemaPatternsChars && formats.isRegex(text), "^a+$"]],
]);

/** These look into Unicode's tables. */
const SLOW = /^(idn-|regex)/;

export function formatProblem(name: unknown, text: string, budget: Budget): string | undefined {
  const format = FORMATS.get(name as string);
  if (!format) return undefined;
  const [test, example] = format;
  budget.spendOnText(text.length);
  // The tests backtrack, so a long text is left to a thread.
  const isSlow = SLOW.test(name as string) || (name === "hostname" && text.includes("--"));
  budget.spendInline(isSlow ? 16 * patternWeight(text) : text.length ** 2 / 256);
  return test(text) ? undefined : `must have the format "${name}", as "${example}" does`;
}
