import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { startBackend } from "../test/servers/backend.ts";
import { CLIENT, startProvider } from "../test/servers/oauth-provider.ts";
import { openService } from "../test/service.ts";
import { answer, follow, inBrowser, jumpTo, press, see, turnTo } from "./test/browser.ts";
import { flawsOf } from "./test/flaws.ts";

const [, snippet] = /```html\n(.*?)```/s.exec(readFileSync(new URL("../docs/embedding.md", import.meta.url), "utf8"));
let customer;
const product = await startBackend(async (_, response, { url }) => {
  if (url === "/scriptyard-token") return customer.post("/tokens", { role: "admin", embed: true });
  response.setHeader("content-type", "text/html").end(snippet.replace("https://scripts.example.com", service.url));
});
const provider = await startProvider();
afterAll(() => Promise.all([product.close(), provider.close()]));
const service = await openService({ SCRIPTYARD_EMBED_ORIGINS: product.url });
const { operator } = service;
await operator.put("/providers/crm", provider.settings);

const rowOf = (within, text) => within.getByRole("row").filter({ hasText: text }).first();
const buttonsOf = (within) => within.getByRole("main").getByRole("button").allTextContents();

inBrowser("shared scripts and connections", (open) => {
  test("a customer installs, approves, configures, connects, pins and uninstalls in a frame", async () => {
    const source = `export default async () => {
      const headers = { authorization: "Bearer " + await scriptyard.secret("crm") };
      return [scriptyard.config.region, (await fetch("${provider.url}/api/me", { headers })).status];
    }`;
    const manifest = {
      description: "Syncs <b>contacts</b>",
      permissions: { allowed_urls: [`${provider.url}/*`], secrets: ["crm"] },
      config: { region: { type: "string", label: "Region", required: true } },
    };
    await operator.deploy("sync", source, { manifest });
    customer = await service.newTenant();
    const page = await open({ url: product.url }, "/", { other: service.url });
    await follow(page.frameLocator("iframe"), "Integrations");
    const frame = page.frames()[1];
    await see(rowOf(frame, "Syncs <b>contacts</b>"), "platform.secrets crm");
    await follow(frame, "sync");
    await see(frame, "What version 1 asks for");
    await answer(frame, "Install");
    await see(frame, "Needs approval");
    const grants = frame.getByRole("table", { name: "Grants" });
    for (const request of ["platform.secrets crm", `${provider.url}/*`]) {
      await answer(rowOf(grants, request), "Approve");
      await rowOf(grants, request).getByText("Approved", { exact: true }).waitFor();
    }
    await see(frame, "Needs config");
    await frame.getByLabel("Region").fill("eu");
    await press(frame, "Save");
    await frame.getByText("Current", { exact: true }).waitFor();

    await press(frame, "Connect");
    await frame.getByLabel("Refresh token").waitFor();
    const opened = page.context().waitForEvent("page");
    await frame.locator("dialog [type=submit]").click();
    await see(await opened, "Connected. You can close this page.");
    await (await opened).close();
    await see(frame, "Connected crm.");
    await press(frame, "Done");
    expect(await customer.run({ script: "sync" })).toEqual(["eu", 200]);
    expect(await flawsOf(page, frame)).toEqual([]);

    await answer(frame, "Pin");
    await see(frame, "Pinned to version 1");
    await operator.deploy("sync", source, { manifest: { ...manifest, capabilities: ["platform.kv"] } });
    await answer(frame, "Unpin");
    await see(frame, "Version 2 asks for grants that are not approved. Version 1 runs until then.");
    await follow(frame, /^sync$/);
    await see(frame, "Version 1 is installed");
    await frame.getByRole("link", { name: "Version 2" }).waitFor();
    expect(await buttonsOf(frame)).toEqual(["Disable", "Run"]);
    await follow(frame, /^Integration$/);
    await press(frame, "Uninstall");
    await see(frame, "grants, config, kv storage, schedules and URL are deleted, and its waiting runs are cancelled");
    await frame.locator("dialog [type=submit]").click();
    await see(frame, "Not installed");
  });

  test("an admin adds a provider, connects without consent, and mends a broken connection", async () => {
    const admin = await service.newTenant();
    const page = await open(admin, "/console/providers");
    await see(rowOf(page, "crm"), "Shared");
    expect(await buttonsOf(page)).toEqual(["New provider"]);
    await answer(page, "New provider", {
      Name: "machine",
      "Token URL": provider.settings.token_url,
      "Client id": CLIENT.client_id,
      "Client secret": CLIENT.client_secret,
      "URL patterns": `${provider.url}/api/*`,
    });
    await answer(rowOf(page, "machine"), "Edit", { Scopes: "read write" });
    await see(rowOf(page, "Client credentials"), "read write");

    await turnTo(page, "Connections");
    await answer(page, "New connection", { Name: "robot", Provider: { value: "machine" } });
    await see(rowOf(page, "robot"), "Connected");
    await answer(page, "New connection", { Name: "old", Provider: { value: "crm" }, "Refresh token": "spent" });
    await see(page, "Connected old.");
    const source = `export default async () =>
      (await fetch("${provider.url}/api/me", { headers: { authorization: "Bearer " + await scriptyard.secret("old") } })).status`;
    const permissions = { allowed_urls: [`${provider.url}/*`], secrets: ["old"] };
    await admin.deploy("call", source, { manifest: { permissions } });
    await admin.approveAll("call");
    await admin.execute({ script: "call" });
    await answer(rowOf(page, "robot"), "Delete");
    await see(rowOf(page, "Broken"), "invalid_grant");
    await answer(page, "Connect again", { "Refresh token": "" });
    await see(page.getByRole("dialog"), "Connected old.");
    expect(await admin.run({ script: "call" })).toBe(200);
  });

  test("the operator compares, releases and rolls back for all, sees who fails, exports usage and suspends", async () => {
    await operator.deploy("report", "export default (fails) => { if (fails) throw new Error('<i>No</i>'); return 1 }");
    await operator.deploy("report", "export default () => 2", { release: false });
    const tenant = await service.newTenant();
    await tenant.put("/installs/report");
    for (const input of [false, true]) await tenant.execute({ script: "report", input });
    const page = await open(operator, "/console/scripts/report/versions/2");
    await see(page, "export default");
    await answer(page, "Compare results");
    await see(page, "replayed as");
    await follow(page, "Versions");
    await answer(page, "Canary");
    await see(page.locator(".card"), "Version 2 gets 10% of tenants.");
    await answer(page, "Release");
    await see(page.locator(".card"), "Version 2 is released");
    await follow(page, "Installs");
    await see(rowOf(page, tenant.name), "v2");
    await follow(page, "Versions");
    await answer(page, "Roll back");
    await see(page.locator(".card"), "Version 1 is released");
    await answer(page, "Delete", { "Type its name to confirm": "report" });
    await see(page, "still installed");
    await press(page, "Cancel");

    await turnTo(page, "Failures");
    await see(rowOf(page, tenant.name), "<i>No</i>");
    await jumpTo(page, "/console/usage?script=report");
    const downloaded = page.waitForEvent("download");
    await press(page, "Download CSV");
    const csv = readFileSync(await (await downloaded).path(), "utf8");
    expect(csv).toMatch(/^\ufefftenant,tenant_name,/);
    expect(csv).toContain(tenant.name);
    await follow(page, tenant.name);
    await answer(page, "Suspend");
    await see(page, `Suspended ${tenant.name}.`);
    expect((await tenant.send("POST", "/execute", { script: "report" })).status).toBe(403);
    await answer(page, "Resume");
    await see(page, `Resumed ${tenant.name}.`);
    expect(await tenant.run({ script: "report" })).toBe(1);
  });
});
