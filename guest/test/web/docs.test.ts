import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DEFAULT_RUN_LIMITS } from "../../../core/limits.ts";
import { packagePath } from "../../../core/paths.ts";
import { FEATURE_GLOBALS } from "../../../sandbox/protocol/features.ts";
import { load, openSandbox } from "../../../test/sandbox.ts";
import { Run } from "../../../worker/run/run.ts";

const { runner } = openSandbox();
const page = readFileSync(packagePath("docs", "scripts.md"), "utf8");
const examples = [...page.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => [code.match(/^\/\/ → (.*)/m)[1], code]);

test.each(examples)("the example that gives %s", async (expected, code) => {
  const input = code.match(/^\/\/ input: (.*)/)?.[1];
  const run = new Run(runner, { tenantId: "test", source: await load(code), limits: DEFAULT_RUN_LIMITS, input });
  expect(JSON.parse((await run.outcome).value)).toEqual(JSON.parse(expected));
});

test("the page names every web global", () => {
  const { app: _, ...features } = FEATURE_GLOBALS;
  expect(
    Object.values(features)
      .flat()
      .filter(
        (name) =>
          !page.includes(`\`${name}`) && !/Stream.*(?:Reader|Writer|Request|Controller)$|Strategy$|:/.test(name),
      ),
  ).toEqual([]);
});
