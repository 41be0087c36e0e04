// What a refusal says of a field whose schema has no message of its own. Each message follows the field's name.

import type { z } from "zod";

const KINDS: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "an object",
  record: "an object",
};

const counted = (count: number | bigint, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function boundMessage(origin: string, relation: string, bound: number | bigint): string {
  if (origin === "string") return `must have ${relation} ${counted(bound, "character")}`;
  if (origin === "array") return `must have ${relation} ${counted(bound, "item")}`;
  return `must be ${relation} ${bound}`;
}

export function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return "is required";
  switch (issue.code) {
    case "invalid_type":
      return `must be ${KINDS[issue.expected] ?? issue.expected}`;
    case "too_big":
      return boundMessage(issue.origin, issue.inclusive === false ? "less than" : "at most", issue.maximum);
    case "too_small":
      if (issue.minimum === 1 && (issue.origin === "string" || issue.origin === "array")) return "must not be empty";
      return boundMessage(issue.origin, issue.inclusive === false ? "more than" : "at least", issue.minimum);
    case "invalid_value": {
      const values = issue.values.map((value) => JSON.stringify(value));
      return `must be ${values.length > 1 ? "one of " : ""}${values.join(", ")}`;
    }
    case "invalid_format":
      return issue.format === "regex" ? `must match ${issue.pattern}` : `is not a valid ${issue.format}`;
    case "invalid_key":
      return "is not a name that is allowed here";
    case "invalid_union":
      return "has none of the forms that it may have";
    default:
      return undefined;
  }
}
