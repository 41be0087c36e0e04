import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { createScriptyard } from "../../sdk/index.ts";
import { startProvider } from "../../test/servers/oauth-provider.ts";
import { openService } from "../../test/service.ts";

const service = await openService();
const { operator } = service;

test("one deploy serves two tenants, each with its own list, token and count", async () => {
  const crm = await startProvider();
  onTestFinished(crm.close);
  const read = (file) =>
    readFileSync(new URL(file, import.meta.url), "utf8").replaceAll("https://api.crm.example.com", `${crm.url}/api`);
  await operator.put("/providers/crm", crm.settings);
  await operator.deploy("crm-sync", { "index.ts": read("index.ts"), "mod-manifest.json": read("mod-manifest.json") });

  for (const list of ["leads", "members"]) {
    const admin = await service.newTenant();
    const yard = createScriptyard({ url: service.url, key: admin.key });
    expect((await yard.install("crm-sync", { config: { list } })).status).toBe("needs_approval");
    await admin.approveAll("crm-sync");
    const { url } = await yard.authorizeConnection("crm", { provider: "crm" });
    expect(await (await fetch(url)).text()).toContain("Connected");
    const run = await yard.execute({ script: "crm-sync", input: { email: "new@example.com" } });
    expect(run).toMatchObject({ value: { synced: 1 } });
  }

  const calls = crm.requests.filter(({ url }) => url.startsWith("/api/"));
  expect(calls.map(({ url }) => url)).toEqual(["/api/lists/leads", "/api/lists/members"]);
  expect(calls.map(({ headers }) => headers.authorization)).toEqual(
    [...crm.accessTokens].map((each) => `Bearer ${each}`),
  );
});
