import { throttle } from "../../core/concurrency/throttle.ts";
import { formatPath } from "../../core/errors.ts";
import type { Execution } from "../../core/execution.ts";
import { isRecord, parseJson, writeJson } from "../../core/json.ts";
import { KB, REPLAY } from "../../core/limits.ts";
import type { Difference } from "../../core/record.ts";
import { getOwn, type JsonObject } from "../../manifest/checking/json.ts";

const PLACE = ["stack", "file", "line", "column", "frame"];
/** The main thread serves every tenant, so a long comparison gives way after so many values. */
const VALUES_AT_ONCE = 10_000;

/** The start of a value's JSON. Its first `chars` characters are right, and it is longer than that if the whole is. */
function startOf(value: unknown, chars: number): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, Math.max(chars, 0)));
  const isList = Array.isArray(value);
  if (!isList && !isRecord(value)) return writeJson(value);
  let text = isList ? "[" : "{";
  for (const key of isList ? value.keys() : Object.keys(value)) {
    if (text.length > chars) break;
    if (text.length > 1) text += ",";
    if (!isList) text += `${startOf(key, chars)}:`;
    text += startOf(Reflect.get(value, key), chars - text.length);
  }
  return text + (isList ? "]" : "}");
}

function shown(value: unknown): string | null {
  if (value === undefined) return null;
  const text = startOf(value, KB);
  return text.length <= KB ? text : JSON.stringify(`${text.slice(0, KB)}…`);
}

/** The keys to compare, if both values are lists or both are objects. Other values are compared whole. */
function keysOf(before: unknown, after: unknown): Iterable<PropertyKey> | undefined {
  if (Array.isArray(before) && Array.isArray(after)) return (before.length > after.length ? before : after).keys();
  if (!isRecord(before) || !isRecord(after)) return undefined;
  return [...Object.keys(before), ...Object.keys(after).filter((key) => !Object.hasOwn(before, key))];
}

const isSingle = (value: unknown): boolean => value !== undefined && !Array.isArray(value) && !isRecord(value);

async function compare(first: object, second: object, breathe: () => Promise<void>): Promise<Difference[]> {
  const found: Difference[] = [];
  // All values share one path, because copying it for each would take time in proportion to the depth.
  const path: PropertyKey[] = [];
  let seen = 0;
  async function descend(before: unknown, after: unknown): Promise<void> {
    const keys = keysOf(before, after);
    if (!keys && !(isSingle(before) && isSingle(after) && writeJson(before) === writeJson(after)))
      found.push({ path: formatPath(path), before: shown(before), after: shown(after) });
    for (const key of keys ?? []) {
      if (found.length >= REPLAY.diffPaths) return;
      if (++seen % VALUES_AT_ONCE === 0) await breathe();
      const [then, now] = [getOwn(before as JsonObject, String(key)), getOwn(after as JsonObject, String(key))];
      if (then === now) continue;
      path.push(key);
      await descend(then, now);
      path.pop();
    }
  }
  await descend(first, second);
  return found;
}

function comparable(row: Execution, isSameCode: boolean): object {
  const [value, error, logs] = [row.value, row.error, row.logs].map((text) => parseJson(text ?? "null"));
  if (isSameCode) {
    const lines = ((logs ?? []) as Record<string, unknown>[]).map(({ level, message }) => ({ level, message }));
    return { status: row.status, value, error, logs: lines };
  }
  // Another version has other line numbers and may log more, so stacks and logs are not compared.
  const handlers = row.spec.target?.kind !== "fragment" && row.spec.target && Array.isArray(value) ? value : [];
  for (const each of [error, ...handlers.map((handler) => handler.error)]) {
    if (isRecord(each)) for (const key of PLACE) delete each[key];
  }
  return { status: row.status, value, error };
}

/** The paths at which a replay's result differs from the original's. */
export async function differences(original: Execution, replay: Execution): Promise<Difference[]> {
  const isSameCode = original.hash === replay.hash;
  // A value that came out the same need not be parsed, and may be large.
  if (original.value === replay.value)
    [original, replay] = [
      { ...original, value: null },
      { ...replay, value: null },
    ];
  const read = async (row: Execution): Promise<object> => {
    const chars = [row.value, row.error, row.logs].reduce((sum, text) => sum + (text?.length ?? 0), 0);
    await throttle.waitIfLarge(row.tenantId, "answers", chars);
    return comparable(row, isSameCode);
  };
  return compare(await read(original), await read(replay), () => throttle.yield(replay.tenantId, "answers"));
}
