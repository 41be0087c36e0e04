import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { packagePath } from "../../../core/paths.ts";
import { deployGranted } from "../../../test/granted.ts";
import { startBackend } from "../../../test/servers/backend.ts";
import { sharedService } from "../../../test/service.ts";

const backend = await startBackend((_, __, { headers }) => headers);
afterAll(() => backend.close());
const admin = await (await sharedService()).newTenant();
await admin.put("/secrets/token", { value: "a-token-of-the-tests", urls: [`${backend.url}/*`], sign: true });

const page = readFileSync(packagePath("docs", "services.md"), "utf8").replaceAll(
  "https://api.example.com",
  backend.url,
);
const examples = [...page.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => [code.match(/^\/\/ → (.*)/m)[1], code]);

test.each(examples)("the example that gives %s", async (expected, code) => {
  const manifest = JSON.parse(code.match(/^\/\/ manifest: (.*)/)[1]);
  expect(await (await deployGranted(admin, { "index.js": code }, manifest)).run()).toEqual(JSON.parse(expected));
});
