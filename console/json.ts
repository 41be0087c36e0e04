import { findRepeatedKey, REPEATED } from "../manifest/checking/repeated-key.ts";
import { parseJson, stringifyJson } from "../sdk/index.ts";

const { rawJSON } = JSON as { rawJSON?(text: string): unknown };

/** Stored JSON may have a number such as 1e999, which is read as Infinity. */
const shown = (_: string, item: unknown): unknown =>
  typeof item === "number" && !Number.isFinite(item) ? String(item) : item;

export const showJson = (value: unknown, indent = 2): string => stringifyJson(value, shown, indent);

/** Typed JSON, for a request, with every number as it was written. Undefined where nothing was typed. */
export function typedJson(what: string, typed: string): unknown {
  const text = typed.trim();
  if (!text) return undefined;
  try {
    if (!rawJSON) return parseJson(text);
    return JSON.parse(text, (_, value, place?: { source: string }) =>
      typeof value === "number" && place ? rawJSON(place.source) : value,
    );
  } catch (error) {
    const advice = /[“”]/.test(text) ? ' It has curly quotes, and JSON takes only straight ones (").' : "";
    throw new Error(`${what} is not valid JSON: ${(error as Error).message}.${advice}`);
  }
}

export function typedObject(what: string, typed: string): Record<string, unknown> | undefined {
  const value = typedJson(what, typed);
  const repeated = findRepeatedKey(typed);
  if (repeated) throw new Error(`${what}: ${repeated.join(".")} ${REPEATED}.`);
  if (value === undefined || typed.trim().startsWith("{")) return value as Record<string, unknown> | undefined;
  throw new Error(`${what} must be a JSON object, in curly brackets.`);
}
