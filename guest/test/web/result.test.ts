import { expect, test } from "vitest";
import { openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();
const script = (expression) =>
  `import { defineError, err, ok, panic } from "scriptyard"; export default () => ${expression}`;

test.each([
  ["ok(2).map((n) => n * 2).andThen((n) => ok(n + 1)).mapErr(() => 0)", { ok: true, value: 5 }],
  [
    "ok(2).andThen(() => err('a')).map(() => 0).andThen(() => ok(0)).mapErr((e) => e + '!')",
    { ok: false, error: "a!" },
  ],
  [
    "[ok(1), err(2)].map((result) => result.match({ ok: (v) => ['ok', v], err: (e) => ['err', e] }))",
    [
      ["ok", 1],
      ["err", 2],
    ],
  ],
  ["[ok(1).orDefault(0), err(1).orDefault(0), ok(3).orPanic('no')]", [1, 0, 3]],
  ["defineError('E', { Low: (min) => ({ min, name: 'other' }) }).Low(5)", { name: "Low", min: 5 }],
  ["scriptyard.ok === ok", true],
])("%s", async (expression, value) => {
  expect(await sandbox.resultOf(script(expression))).toEqual(value);
});

test("panic fails the run with its message", async () => {
  expect((await sandbox.run(script("panic('stop')"))).failure).toMatchObject({
    code: "script_error",
    name: "Panic",
    message: "stop",
  });
});

test("orPanic on an error fails the run and names the error", async () => {
  const { failure } = await sandbox.run(script("err({ name: 'Low' }).orPanic()"));
  expect(failure).toMatchObject({ name: "Panic", message: expect.stringContaining('{"name":"Low"}') });
});
