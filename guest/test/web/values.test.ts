import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_RUN_LIMITS } from "../../../core/limits.ts";
import { load, openSandbox } from "../../../test/sandbox.ts";
import { Run } from "../../../worker/run/run.ts";

const sandbox = openSandbox();
const echo = await load("export default (input) => input");
const SEEDED = { seed: 4, numRuns: 200 };

const anyText = fc
  .array(fc.oneof(fc.nat(0x7f), fc.nat(0xffff), fc.constant(0xd800)))
  .map((units) => String.fromCharCode(...units));

test("any JSON comes back unchanged, with its key order", () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(fc.jsonValue({ stringUnit: "binary" }), fc.dictionary(anyText, anyText)),
      async (input) => {
        expect((await sandbox.run(echo, { input })).value).toBe(JSON.stringify(input));
      },
    ),
    SEEDED,
  ));

test("an integer keeps its digits, as a BigInt beyond 2^53", async () => {
  const program = await load("export default ([id]) => [id, typeof id, JSON.stringify(id)]");
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.bigInt(), fc.bigInt(-(2n ** 54n), 2n ** 54n)), async (id) => {
      const isBig = id > 2n ** 53n || id < -(2n ** 53n);
      const { value } = await new Run(sandbox.runner, {
        tenantId: "test",
        source: program,
        limits: DEFAULT_RUN_LIMITS,
        input: `[${id}]`,
      }).outcome;
      expect(value).toBe(`[${id},"${isBig ? "bigint" : "number"}",${JSON.stringify(isBig ? `"${id}"` : `${id}`)}]`);
    }),
    SEEDED,
  );
});

test("any value leaves as JSON.stringify writes it, except where that loses data", async () => {
  const kinds = {
    withDate: true,
    withSet: true,
    withMap: true,
    withTypedArray: true,
    withSparseArray: true,
    withBoxedValues: true,
  };
  const keep = (_, value) => {
    if (value instanceof Set || ArrayBuffer.isView(value)) return [...value];
    return value instanceof Map ? Object.fromEntries(value) : value;
  };
  const hasTextKeys = (value) => {
    let isSo = true;
    JSON.stringify(value, (key, item) => {
      if (item instanceof Map) isSo &&= [...item.keys()].every((name) => typeof name === "string");
      return keep(key, item);
    });
    return isSo;
  };
  await fc.assert(
    fc.asyncProperty(fc.anything(kinds).filter(hasTextKeys), async (value) => {
      // A Number past 2^53 is written with an exponent, so that it is not read back as a BigInt.
      const written = JSON.stringify(JSON.parse((await sandbox.run(`return ${fc.stringify(value)}`)).value));
      expect(written).toBe(JSON.stringify(value, keep) ?? "null");
    }),
    SEEDED,
  );
});

test("an error leaves as its name and message", async () => {
  expect(await sandbox.resultOf("[new RangeError('a'), new DOMException('b', 'AbortError')]")).toEqual([
    { name: "RangeError", message: "a" },
    { name: "AbortError", message: "b" },
  ]);
});

test.each(["const m = new Map(); m.set('m', m)", "let v = []; for (let n = 0; n < 600; n++) v = [v]; v"])(
  "%s cannot leave",
  async (code) => {
    expect((await sandbox.run(code)).failure.code).toBe("result_not_serializable");
  },
);
