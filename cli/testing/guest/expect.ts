type Fields = Record<string, unknown>;
type Matcher = (actual: unknown, ...args: never[]) => boolean;

const SHOWN_CHARS = 1_000;

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

/** What a value holds that its properties do not show. */
function contentOf(value: object): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof Date) return value.getTime();
  return value instanceof Error || value instanceof RegExp ? String(value) : undefined;
}

function isAlike(actual: unknown, expected: unknown, mayHaveMore: boolean): boolean {
  if (!isObject(actual) || !isObject(expected)) return Object.is(actual, expected);
  if (Array.isArray(actual) !== Array.isArray(expected)) return false;
  if (Array.isArray(actual) && actual.length !== expected.length) return false;
  const content = contentOf(expected);
  if (content !== undefined || !mayHaveMore) {
    const isSameKind = Object.prototype.toString.call(actual) === Object.prototype.toString.call(expected);
    if (!isSameKind || !isAlike(contentOf(actual), content, false)) return false;
  }
  const keys = [...Object.keys(expected), ...(mayHaveMore ? [] : Object.keys(actual))];
  return [...new Set(keys)].every((key) => isAlike(actual[key], expected[key], mayHaveMore));
}

function show(value: unknown): string {
  const plain = (_key: string, item: unknown): unknown => (isObject(item) ? (contentOf(item) ?? item) : item);
  const isData = isObject(value) ? !(value instanceof Error || value instanceof RegExp) : typeof value === "string";
  const text = isData ? JSON.stringify(value, plain) : typeof value === "bigint" ? `${value}n` : String(value);
  return text.length > SHOWN_CHARS ? `${text.slice(0, SHOWN_CHARS)}…` : text;
}

const fits = (text: unknown, pattern: RegExp | string): boolean =>
  typeof text === "string" && (typeof pattern === "string" ? text.includes(pattern) : text.search(pattern) >= 0);

/** What a function threw, or a promise rejected with. */
class Thrown {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

const MATCHERS: Record<string, Matcher> = {
  toBe: (actual, expected) => Object.is(actual, expected),
  toEqual: (actual, expected) => isAlike(actual, expected, false),
  toMatchObject: (actual, expected) => isAlike(actual, expected, true),
  toContain: (actual, part) =>
    Array.isArray(actual) ? actual.some((item) => isAlike(item, part, false)) : fits(actual, String(part)),
  toMatch: fits,
  toHaveLength: (actual, length) => (actual as Fields | null | undefined)?.length === length,
  toBeCloseTo: (actual, expected: number, digits = 2 as never) =>
    typeof actual === "number" && Math.abs(actual - expected) < 10 ** -digits / 2,
  toBeGreaterThan: (actual, bound) => actual !== null && (actual as number) > bound,
  toBeLessThan: (actual, bound) => actual !== null && (actual as number) < bound,
  toBeNull: (actual) => actual === null,
  toBeUndefined: (actual) => actual === undefined,
  toBeDefined: (actual) => actual !== undefined,
  toBeTruthy: (actual) => Boolean(actual),
  toBeFalsy: (actual) => !actual,
  toThrow: (actual, pattern: RegExp | string = "") =>
    actual instanceof Thrown && fits(String((actual.error as Error | null)?.message ?? actual.error), pattern),
};

function outcomeOf(action: unknown): unknown {
  if (typeof action !== "function")
    throw new TypeError("toThrow() takes a function. For a promise, use rejects.toThrow().");
  try {
    return action();
  } catch (error) {
    return new Thrown(error);
  }
}

/** Made where the test calls a matcher, so that its stack names that line. */
function newFailure(): Error {
  return Object.assign(new Error(), { name: "AssertionError" });
}

function check(failure: Error, name: string, actual: unknown, args: unknown[], isNegated: boolean): void {
  if (MATCHERS[name]?.(actual, ...(args as never[])) !== isNegated) return;
  const wish = `${isNegated ? "not " : ""}${name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}`;
  const subject = show(actual instanceof Thrown ? actual.error : actual);
  failure.message = ["expected", subject, wish, ...args.slice(0, 1).map(show)].join(" ");
  throw failure;
}

function matchers(apply: (name: string, args: unknown[]) => unknown): Fields {
  return Object.fromEntries(Object.keys(MATCHERS).map((name) => [name, (...args: unknown[]) => apply(name, args)]));
}

export function expect(actual: unknown): Fields {
  const now = (isNegated: boolean): Fields =>
    matchers((name, args) =>
      check(newFailure(), name, name === "toThrow" ? outcomeOf(actual) : actual, args, isNegated),
    );
  const rejects = matchers((name, args) => {
    const failure = newFailure();
    return Promise.resolve(actual).then(
      (value) => Promise.reject(Object.assign(failure, { message: `expected a rejection, and got ${show(value)}` })),
      (error) => check(failure, name, name === "toThrow" ? new Thrown(error) : error, args, false),
    );
  });
  return { ...now(false), not: now(true), rejects };
}
