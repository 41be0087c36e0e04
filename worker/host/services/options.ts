import { isRecord } from "../../../core/json.ts";
import { didYouMean } from "../../../manifest/checking/spelling.ts";
import { typeError } from "../operation.ts";

/** A call's options, without those that are null. A misspelt one is refused, since it would silently do nothing. */
export function readOptions<Key extends string>(
  name: string,
  given: unknown,
  known: Key[],
): { [key in Key]?: unknown } {
  if (given === null || given === undefined) return {};
  if (!isRecord(given)) throw typeError(`${name}(): the options must be an object, with any of ${known.join(", ")}`);
  for (const key of Object.keys(given)) {
    if (known.includes(key as Key)) continue;
    const shown = key.slice(0, 100);
    const hint = didYouMean(shown, known, 2) || `; the options are ${known.join(", ")}`;
    throw typeError(`${name}(): there is no option ${JSON.stringify(shown)}${hint}`);
  }
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null)) as Record<Key, unknown>;
}

export function readText(name: string, what: string, given: unknown): string {
  if (typeof given !== "string") throw typeError(`${name}(): ${what} must be a string`);
  return given;
}

/** The name of something that a tenant stores, and so of a grant. */
export function readName(name: string, what: string, given: unknown): string {
  if (typeof given === "string" && /^\w[\w.-]{0,255}$/.test(given)) return given;
  throw typeError(`${name}(): the first argument must be the name of a ${what}`);
}

/** The first of the choices is the default. */
export function readChoice<T extends string>(
  name: string,
  what: string,
  given: unknown,
  choices: readonly [T, ...T[]],
): T {
  const wanted = given ?? choices[0];
  const choice = choices.find((each) => typeof wanted === "string" && each.toLowerCase() === wanted.toLowerCase());
  if (!choice) throw typeError(`${name}(): ${what} must be one of ${choices.join(", ")}`);
  return choice;
}
