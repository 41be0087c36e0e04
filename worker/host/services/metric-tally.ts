import { isRecord } from "../../../core/json.ts";
import { METRICS } from "../../../core/limits.ts";
import { bindingError, typeError } from "../operation.ts";

export interface Measurement {
  name: string;
  /** JSON text, with the names in order. */
  tags: string;
  value: number;
}

export interface Series extends Omit<Measurement, "value"> {
  count: number;
  sum: number;
  min: number;
  max: number;
  last: number;
}

const NAME = new RegExp(`^[\\p{L}\\p{N}_][\\p{L}\\p{N}_.:/ -]{0,${METRICS.nameChars - 1}}$`, "u");
const NAME_RULE = `must be up to ${METRICS.nameChars} letters, digits, spaces and "_.:/-"`;

/** An object, or a list of pairs as bext has them. */
function readTags(given: unknown): string {
  const pairs: unknown = isRecord(given) ? Object.entries(given) : (given ?? []);
  if (!Array.isArray(pairs) || !pairs.every(Array.isArray)) throw typeError("metric(): the tags must be an object");
  if (pairs.length > METRICS.tags)
    throw bindingError("metric", `there may be ${METRICS.tags} tags at most`, "E_OUT_OF_RANGE");
  const tags: [string, string][] = [];
  for (const [name, value = null] of pairs) {
    if (typeof name !== "string" || !NAME.test(name)) throw typeError(`metric(): a tag's name ${NAME_RULE}`);
    if (value === null) continue;
    if (typeof value === "object")
      throw typeError(`metric(): the tag "${name}" must be a string, a number or a boolean`);
    // Values often come from the input, and a long one is no reason to fail the run.
    tags.push([name, String(value).slice(0, METRICS.tagChars).toWellFormed()]);
  }
  return JSON.stringify(Object.fromEntries(tags.sort(([a], [b]) => (a < b ? -1 : 1))));
}

/** From the script's own arguments. It may throw a `CallError`. */
export function readMeasurement([name, given, tags]: unknown[]): Measurement {
  if (typeof name !== "string" || !NAME.test(name)) throw typeError(`metric(): the name ${NAME_RULE}`);
  const value = typeof given === "bigint" ? Number(given) : given;
  if (typeof value !== "number" || Math.abs(value) > METRICS.magnitude) {
    throw typeError(`metric(): the value must be a number between -${METRICS.magnitude} and ${METRICS.magnitude}`);
  }
  return { name, tags: readTags(tags), value };
}

/** What one run has measured. */
export class MetricTally {
  readonly #series = new Map<string, Series>();

  get series(): Series[] {
    return [...this.#series.values()];
  }

  add({ name, tags, value }: Measurement): void {
    const key = `${name} ${tags}`;
    const { count = 0, sum = 0, min = value, max = value } = this.#series.get(key) ?? {};
    if (count === 0 && this.#series.size >= METRICS.series) {
      throw bindingError(
        "metric",
        `one run may measure ${METRICS.series} different names and sets of tags`,
        "E_OUT_OF_RANGE",
      );
    }
    const figures = { count: count + 1, sum: sum + value, min: Math.min(min, value), max: Math.max(max, value) };
    this.#series.set(key, { name, tags, ...figures, last: value });
  }
}
