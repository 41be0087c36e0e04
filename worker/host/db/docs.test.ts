import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../../../core/paths.ts";
import { deployGranted } from "../../../test/granted.ts";
import { newDatabase, sharedService } from "../../../test/service.ts";

const admin = await (await sharedService()).newTenant();
await admin.put("/databases/shop", { url: await newDatabase() });

const page = readFileSync(packagePath("docs", "databases.md"), "utf8");
const examples = [...page.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => [code.match(/^\/\/ → (.*)/m)[1], code]);

test.each(examples)("the example that gives %s", async (expected, code) => {
  const manifest = JSON.parse(code.match(/^\/\/ manifest: (.*)/)[1]);
  const { id } = await (await deployGranted(admin, { "index.js": code }, manifest)).execute();
  expect(await admin.finished(id)).toMatchObject({ error: null, value: JSON.parse(expected) });
});
