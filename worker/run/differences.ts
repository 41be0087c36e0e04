import { formatPath } from "../../core/errors.ts";
import type { Execution } from "../../core/execution.ts";
import { isRecord, parseJson, writeJson } from "../../core/json.ts";
import { KB, REPLAY } from "../../core/limits.ts";
import type { Difference } from "../../core/record.ts";

const PLACE = ["stack", "file", "line", "column", "frame"];

function shown(value: unknown): string | null {
  if (value === undefined) return null;
  const text = writeJson(value);
  return text.length <= KB ? text : JSON.stringify(`${text.slice(0, KB)}…`);
}

function compare(before: unknown, after: unknown, path: PropertyKey[], found: Difference[]): void {
  if (before === after || found.length >= REPLAY.diffPaths) return;
  // One path is shared, since a copy for each value would cost its depth each time.
  const descend = (key: PropertyKey, then: unknown, now: unknown): void => {
    path.push(key);
    compare(then, now, path, found);
    path.pop();
  };
  if (Array.isArray(before) && Array.isArray(after)) {
    for (let index = 0; index < Math.max(before.length, after.length); index++)
      descend(index, before[index], after[index]);
  } else if (isRecord(before) && isRecord(after)) {
    const own = (value: Record<string, unknown>, key: string): unknown =>
      Object.hasOwn(value, key) ? value[key] : undefined;
    for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
      descend(key, own(before, key), own(after, key));
    }
  } else if (before === undefined || after === undefined || writeJson(before) !== writeJson(after)) {
    found.push({ path: formatPath(path), before: shown(before), after: shown(after) });
  }
}

function comparable(row: Execution, isSameCode: boolean): unknown {
  const [value, error, logs] = [row.value, row.error, row.logs].map((text) => parseJson(text ?? "null"));
  if (isSameCode) {
    const lines = ((logs ?? []) as Record<string, unknown>[]).map(({ level, message }) => ({ level, message }));
    return { status: row.status, value, error, logs: lines };
  }
  // Other code has other line numbers, and may well log more.
  const handlers = row.spec.target?.kind !== "fragment" && row.spec.target && Array.isArray(value) ? value : [];
  for (const each of [error, ...handlers.map((handler) => handler.error)]) {
    if (isRecord(each)) for (const key of PLACE) delete each[key];
  }
  return { status: row.status, value, error };
}

/** The paths at which a replay's result differs from the original's. */
export function differences(original: Execution, replay: Execution): Difference[] {
  const isSameCode = original.hash === replay.hash;
  const found: Difference[] = [];
  // A value that came out the same need not be parsed, and may be large.
  if (original.value === replay.value)
    [original, replay] = [
      { ...original, value: null },
      { ...replay, value: null },
    ];
  compare(comparable(original, isSameCode), comparable(replay, isSameCode), [], found);
  return found;
}
