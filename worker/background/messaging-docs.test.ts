import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../core/paths.ts";
import { follow } from "../../test/event-stream.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { sharedService, until } from "../../test/service.ts";

const admin = await (await sharedService()).newTenant();
const page = readFileSync(packagePath("docs", "messaging.md"), "utf8");

test("the examples of docs/messaging.md work in the order that they are given", async () => {
  const backend = await startBackend(() => ({}));
  onTestFinished(backend.close);
  for (const [, code, name, manifest] of page.matchAll(/^```js\n(\/\/ (\S+): (.*?)\n.*?)^```/gms)) {
    await admin.deploy(name, code, { manifest: JSON.parse(manifest) });
    await admin.approveAll(name);
  }
  const shipped = await follow(admin, "shipped");

  let last;
  for (const [, method, rest] of page.matchAll(/^(GET|POST|PUT) (\/.*)$/gm)) {
    const filled = rest.replace(/<.*>/, (last?.message ?? last)?.id).replace("https://api.example.com", backend.url);
    const [, path, body] = /^(\S+)(?: (.*))?$/.exec(filled);
    last = await admin[method.toLowerCase()](path, body);
  }
  expect((await shipped.values(3)).map(({ id }) => id).sort()).toEqual(["A-18", "A-19", "A-20"]);
  expect((await until(() => backend.requests[0])).call.status).toBe("succeeded");
});
