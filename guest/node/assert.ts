import { feature } from "../core/bridge.ts";
import { requireFunction } from "./shared/errors.ts";
import type * as Util from "./util.ts";

const { deepEqual, inspect } = feature<typeof Util>("node:util");

interface Fields {
  message?: unknown;
  actual?: unknown;
  expected?: unknown;
  operator?: string;
}

class AssertionError extends Error {
  generatedMessage: boolean;
  code = "ERR_ASSERTION";
  actual: unknown;
  expected: unknown;
  operator: string | undefined;

  constructor({ message, actual, expected, operator }: Fields) {
    super(`${message ?? `${inspect(actual)} ${operator} ${inspect(expected)}`}`);
    this.generatedMessage = message === undefined;
    this.actual = actual;
    this.expected = expected;
    this.operator = operator;
  }
}
Object.defineProperty(AssertionError.prototype, "name", {
  value: "AssertionError",
  writable: true,
  configurable: true,
});

function refuse(fields: Fields, otherwise?: () => string): never {
  if (fields.message instanceof Error) throw fields.message;
  const error = new AssertionError({ ...fields, message: fields.message ?? otherwise?.() });
  throw Object.assign(error, { generatedMessage: fields.message === undefined });
}

function comparing(
  operator: string,
  holds: (actual: unknown, expected: unknown) => boolean,
  lead?: string,
  sign?: string,
) {
  return (actual: unknown, expected: unknown, message?: unknown): void => {
    if (holds(actual, expected)) return;
    const wording = (): string => `${lead}:\n\n${inspect(actual)}${sign ? ` ${sign} ${inspect(expected)}` : ""}\n`;
    refuse({ message, actual, expected, operator }, lead ? wording : undefined);
  };
}

// biome-ignore lint/suspicious/noDoubleEquals: this is what `equal` means
const isLoose = (a: unknown, b: unknown): boolean => a == b || Object.is(a, b);
const matches = (text: unknown, pattern: unknown): boolean =>
  typeof text === "string" && (pattern as RegExp).test(text);

function fits(error: unknown, expected: unknown): boolean {
  if (expected instanceof RegExp) return expected.test(`${error}`);
  if (typeof expected === "function") {
    if (expected.prototype !== undefined && error instanceof expected) return true;
    return (
      expected !== Error && !Object.prototype.isPrototypeOf.call(Error, expected) && expected.call({}, error) === true
    );
  }
  const keys = [...Object.keys(expected as object), ...(expected instanceof Error ? ["name", "message"] : [])];
  return keys.every((key) => {
    const [found, wanted] = [Reflect.get(Object(error), key), Reflect.get(expected as object, key)];
    return wanted instanceof RegExp && typeof found === "string" ? wanted.test(found) : deepEqual(found, wanted, true);
  });
}

type Caught = { error: unknown } | undefined;

function judge(operator: string, caught: Caught, ...rest: unknown[]): void {
  const [expected, message] = typeof rest[0] === "string" ? [undefined, rest[0]] : rest;
  const what = operator.endsWith("hrows") || operator.endsWith("hrow") ? "exception" : "rejection";
  const actual = caught?.error;
  const saying = (text: string): string => `${text}${message ? `: ${message}` : "."}`;
  if (operator.startsWith("doesNot")) {
    if (caught && expected && !fits(actual, expected)) throw actual;
    if (caught)
      refuse(
        { actual, expected, operator },
        () => `${saying(`Got unwanted ${what}`)}\nActual message: "${(actual as Error)?.message}"`,
      );
  } else if (!caught) refuse({ expected, operator }, () => saying(`Missing expected ${what}`));
  else if (expected && !fits(actual, expected)) {
    refuse(
      { message, actual, expected, operator },
      () => `The ${what} is not the expected one:\n\n${inspect(actual)}\n`,
    );
  }
}

const throwing =
  (operator: string) =>
  (work: unknown, ...rest: unknown[]): void => {
    const run = requireFunction(work, "fn");
    let caught: Caught;
    try {
      run();
    } catch (error) {
      caught = { error };
    }
    judge(operator, caught, ...rest);
  };

const rejecting =
  (operator: string) =>
  async (work: unknown, ...rest: unknown[]): Promise<void> => {
    const promise: Promise<unknown> = typeof work === "function" ? work() : work;
    judge(
      operator,
      await promise.then(
        () => undefined,
        (error) => ({ error }),
      ),
      ...rest,
    );
  };

function ok(actual: unknown, message?: unknown): void {
  if (!actual)
    refuse({ message, actual, expected: true, operator: "==" }, () => "The expression evaluated to a falsy value");
}

const shared = {
  AssertionError,
  ok,
  strictEqual: comparing("strictEqual", Object.is, "Expected values to be strictly equal", "!=="),
  notStrictEqual: comparing(
    "notStrictEqual",
    (a, b) => !Object.is(a, b),
    'Expected "actual" to be strictly unequal to',
  ),
  deepStrictEqual: comparing(
    "deepStrictEqual",
    (a, b) => deepEqual(a, b, true),
    "Expected values to be strictly deep-equal",
    "!==",
  ),
  notDeepStrictEqual: comparing(
    "notDeepStrictEqual",
    (a, b) => !deepEqual(a, b, true),
    'Expected "actual" not to be strictly deep-equal to',
  ),
  match: comparing("match", matches, "The input did not match the regular expression", "against"),
  doesNotMatch: comparing(
    "doesNotMatch",
    (a, b) => typeof a === "string" && !matches(a, b),
    "The input was expected to not match the regular expression",
    "against",
  ),
  throws: throwing("throws"),
  doesNotThrow: throwing("doesNotThrow"),
  rejects: rejecting("rejects"),
  doesNotReject: rejecting("doesNotReject"),
  fail: (message?: unknown): never => refuse({ message, operator: "fail" }, () => "Failed"),
  ifError(actual: unknown): void {
    if (actual === null || actual === undefined) return;
    refuse(
      { actual, expected: null, operator: "ifError" },
      () => `ifError got unwanted exception: ${(actual as Error).message ?? inspect(actual)}`,
    );
  },
};

export const strict = Object.assign(ok.bind(null), shared, {
  equal: shared.strictEqual,
  notEqual: shared.notStrictEqual,
  deepEqual: shared.deepStrictEqual,
  notDeepEqual: shared.notDeepStrictEqual,
});
Object.assign(strict, { strict });

export default Object.assign(ok, shared, {
  strict,
  equal: comparing("==", isLoose),
  notEqual: comparing("!=", (a, b) => !isLoose(a, b)),
  deepEqual: comparing("deepEqual", (a, b) => deepEqual(a, b, false), "Expected values to be loosely deep-equal", "!="),
  notDeepEqual: comparing(
    "notDeepEqual",
    (a, b) => !deepEqual(a, b, false),
    'Expected "actual" not to be loosely deep-equal to',
  ),
});
