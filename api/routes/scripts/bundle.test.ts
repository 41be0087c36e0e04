import { expect, test } from "vitest";
import { sharedService } from "../../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();
await admin.put("/libraries/half", { version: "1", source: "export default (n) => n / 2;" });

const RATE = "export function rate(n: number) {\n  if (n < 0) throw new RangeError('negative');\n  return 2 * n;\n}";
const CHECK = "\nif (input < 0) throw new RangeError('negative');\n";

test.each([
  ["a module", "lib/rate.ts", { "index.ts": 'export { rate as default } from "./lib/rate";', "lib/rate.ts": RATE }],
  [
    "a plain script with imports",
    "rate.ts",
    {
      "index.js": 'import half from "half"; import { rate } from "./rate.ts";\nawait half(2 * rate(input));',
      "rate.ts": RATE,
    },
  ],
  ["CommonJS", "rate.ts", { "index.js": 'exports.default = require("./rate.ts").rate;', "rate.ts": RATE }],
  [
    "a plain script beside a file that it leaves alone",
    "index.js",
    { "index.js": `${CHECK}2 * input`, "rate.ts": RATE },
  ],
  ["plain TypeScript", "index.ts", { "index.ts": `${CHECK}return 2 * (input as number)` }],
  [
    "a module that needs no change",
    "index.js",
    { "index.js": `export default (input) => {${CHECK}return 2 * input };` },
  ],
])("%s runs inline as it does deployed, and fails at its own file and line", async (_, file, files) => {
  const { code } = await admin.post("/bundle", { files });
  await admin.deploy("same", files);
  for (const what of [{ code }, { script: "same" }]) {
    expect(await admin.run({ ...what, input: 21 })).toBe(42);
    expect((await admin.execute({ ...what, input: -1 })).error).toMatchObject({ name: "RangeError", file, line: 2 });
  }
});

test("the entry is chosen as by a manifest, and what does not compile is refused at its place", async () => {
  const files = { "a.js": "1", "b.js": "2", "c.ts": "\nlet = = 1" };
  expect(await admin.run({ code: (await admin.post("/bundle", { files, entry: "b.js" })).code })).toBe(2);
  const refusalOf = async (entry) => (await admin.send("POST", "/bundle", { files, entry })).body.error;
  expect(await refusalOf("c.ts")).toMatchObject({ code: "compile_error", details: [{ file: "c.ts", line: 2 }] });
  expect((await refusalOf(undefined)).message).toContain("could be the entry");
  expect(await refusalOf(7)).toMatchObject({ code: "invalid_request", details: [{ path: "entry" }] });
});
