import { exec } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { client } from "../test/client.ts";
import { startBackend } from "../test/servers/backend.ts";
import { openService } from "../test/service.ts";
import { answer, follow, inBrowser, press, see, turnTo, write } from "./test/browser.ts";
import { flawsOf } from "./test/flaws.ts";
import { newShop, stock } from "./test/shop.ts";

const service = await openService();
const backend = await startBackend(() => ({ value: { total: 64 } }));
afterAll(() => backend.close());

inBrowser("the console", (open) => {
  test("the link that the first start prints signs in, hides the key and runs an example", async () => {
    const [, key] = /Console: \S+\/console#key=(\w+)/.exec(service.output);
    const page = await open({ url: service.url, key });
    await press(page, "Run");
    await see(page, '"total": 64');
    await see(page, "3 × Notebook");
    expect(page.url()).toBe(`${service.url}/console/playground`);
    expect(await page.evaluate(() => [localStorage.length, document.cookie])).toEqual([0, ""]);
    await press(page, "Sign out");
    await page.reload();
    await see(page, "Sign in to Scriptyard");
  });

  test("a wrong key is refused, a key pasted with its header is taken, and a deleted key signs out", async () => {
    const admin = await service.newTenant();
    const { id, key } = await admin.post("/keys", { name: "brief", role: "developer" });
    const page = await open({ url: service.url }, "/console/scripts");
    await page.getByLabel("API key").fill("sy_0000");
    await page.keyboard.press("Enter");
    await see(page, "is not accepted");
    await page.getByLabel("API key").fill(`\ufeff "Bearer ${key}" `);
    await page.keyboard.press("Enter");
    await see(page, "No scripts yet");
    await admin.delete(`/keys/${id}`);
    await follow(page, "Executions");
    await see(page, "Sign in to Scriptyard");
  });

  test("the manual's walk: a deployed script is denied, approved, succeeds, and is in the audit log", async () => {
    const manual = readFileSync(new URL("../docs/console.md", import.meta.url), "utf8");
    const [code, manifest] = [...manual.matchAll(/```\w+\n(.*?)```/gs)].map(([, text]) => text);
    const admin = await service.newTenant();
    const page = await open(admin);
    await write(page, "Code", code);
    await press(page, "Manifest");
    await write(page, "Manifest", manifest);
    await answer(page, "Deploy", { "Script name": "visits" });
    await see(page, "An admin must approve 1 grant.");
    await answer(page, "Run");
    await see(page, "capability_denied");

    await turnTo(page, "Approvals");
    await follow(page, "platform.kv");
    await answer(page, "Approve", { Expires: { label: "In a day" }, Note: "Only counts" });
    await see(page, "Approved platform.kv for visits.");
    const [grant] = (await admin.get("/grants")).data;
    expect(Math.round((Date.parse(grant.expires_at) - Date.parse(grant.decided_at)) / 3_600_000)).toBe(24);
    await follow(page, "visits v1");
    await answer(page, "Run");
    await see(page, '"visits": 1');
    await see(page.getByRole("list", { name: "Timeline" }), "kv.increment");
    await answer(page, "Replay");
    await see(page, "ended as the original did.");

    await turnTo(page, "Audit");
    await see(page, "The hash chain is whole");
    for (const action of ["script.deployed", "call.denied", "grant.approved", "call.allowed"]) await see(page, action);
    const saved = page.waitForEvent("download");
    await press(page, "Export");
    expect(readFileSync(await (await saved).path(), "utf8")).toContain("Only counts");

    await page.goto(`/console/approvals/${grant.id}`);
    await answer(page, "Change terms", { Note: "Still only counts" });
    await see(page.locator(".facts"), "Still only counts");
    expect((await admin.get(`/grants/${grant.id}`)).expires_at).toBe(grant.expires_at);
    await answer(page, "Revoke");
    await see(page, "Revoked platform.kv");
    expect((await admin.execute({ script: "visits" })).error.code).toBe("capability_denied");
  });

  test("the editor checks and completes the app's bindings, marks the failing line, and lets the keyboard go", async () => {
    const page = await open(await newShop(service, backend), "/console/scripts", { hasChecker: true });
    await see(page, "No scripts yet");
    expect(page.workers()).toEqual([]);
    await turnTo(page, "Playground");
    await page.getByLabel("App", { exact: true }).selectOption("shop");
    await write(page, "Code", "orders.get(1)");
    await page.getByRole("button", { name: /index.ts:1:12 Argument of type 'number'/ }).click();
    expect(await page.locator(".cm-lintRange-warning").textContent()).toBe("1");
    expect(await flawsOf(page)).toEqual([]);
    await write(page, "Code", "const id: string = '1';\n");
    await page.keyboard.type("orders.");
    await page.getByRole("option", { name: /refund.*id: string/ }).click();
    await page.keyboard.type("(id)");
    await page.keyboard.press("ControlOrMeta+Enter");
    await see(page, "CapabilityDeniedError");
    expect(await page.locator(".cm-line:has(.cm-lintRange-error)").textContent()).toBe("orders.refund(id)");
    await see(page, "No type problems.");
    await page.keyboard.press("Escape");
    await page.keyboard.press("Tab");
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Input");
  });

  test("a failed run opens with its files and input, is mended in a new file, and takes another run's input", async () => {
    const admin = await service.newTenant();
    const rate = "export function rate(n: number) {\r\n  if (n > 9) throw new Error('Too many');\r\n  return n;\r\n}";
    const data = { "a.bin": { base64: "AAH/" }, "b.csv": "\ufeffa\r\nb\n", "c.txt": { base64: "//5hAA==" } };
    await admin.deploy("price", {
      ...data,
      "index.ts": 'export { rate as default } from "./lib/rate.ts";',
      "lib/rate.ts": rate,
      "Mod-Manifest.json": "{}",
    });
    const [small, large] = (await admin.post("/execute/batch", { script: "price", inputs: [4, 50] })).data;
    const page = await open(admin, `/console/executions/${large.id}`);
    await press(page, "Open in playground");
    await press(page, "Run");
    await see(page, "script_error at lib/rate.ts:2");
    expect(await page.getByText("Mod-Manifest.json").count()).toBe(0);
    expect(await page.locator(".cm-line:has(.cm-lintRange-error)").textContent()).toContain("Too many");
    await write(page, "Code", 'import { tax } from "../tax.js";\nexport const rate = (n: number) => n + tax;');
    await answer(page, "New file", { Path: "tax.js" });
    await see(page, "Added tax.js.");
    await write(page, "Code", "export const tax = 1000;");
    await press(page, "Run");
    await see(page.locator("pre"), "1050");
    await answer(page, "Use a run's input", { Run: { value: small.id } });
    await see(page.locator("pre"), "1004");
    await answer(page, "Deploy");
    await see(page, "Stored version 2.");
    expect(await admin.run({ script: "price", version: 2, input: 1 })).toBe(1001);
    const { files } = await admin.get("/scripts/price/versions/2");
    expect(files).toMatchObject({ ...data, "lib/rate.ts": expect.stringContaining(";\r\nexport") });
  });

  test("typed JSON stays exact, in a run and in the copied curl command, and bad JSON is named", async () => {
    const admin = await service.newTenant();
    const page = await open(admin);
    await write(page, "Code", "`${input.id} ${typeof input.id} ${typeof input.large} it's $HOME`");
    await write(page, "Input", "{“id”: 1}");
    await press(page, "Run");
    await see(page, /The input is not valid JSON.*curly quotes/);
    await write(page, "Input", '\ufeff{"id": 12345678901234567891,\r\n "large": 1e20}');
    await press(page, "Run");
    const value = "12345678901234567891 bigint number it's $HOME";
    await see(page, value);
    await press(page, "Copy as curl");
    await see(page, "Copied");
    const command = await page.evaluate(() => navigator.clipboard.readText());
    expect(command).not.toContain(admin.key);
    const { stdout } = await promisify(exec)(command, { env: { PATH: process.env.PATH, SCRIPTYARD_KEY: admin.key } });
    expect(JSON.parse(stdout).value).toBe(value);
  });

  test("the list of executions is live, keeps its filter in the URL, and can stop a run", async () => {
    const admin = await service.newTenant();
    const page = await open(admin, "/console/executions");
    await see(page, "Nothing has run yet");
    await admin.execute({ code: "throw new Error('no')" });
    await see(page, "Error: no");
    const { id } = await admin.execute({
      code: "await new Promise((end) => setTimeout(end, 1e5))",
      async: true,
      limits: { timeout_ms: 2e5 },
    });
    await page.getByLabel("Status").selectOption("succeeded");
    await see(page, "No execution matches");
    expect(page.url()).toContain("?status=succeeded");
    await page.getByLabel("Metadata").fill("order");
    await page.keyboard.press("Enter");
    await see(page, "Write the metadata filter as name=value.");
    await page.getByLabel("Metadata").fill("order=1");
    await page.keyboard.press("Enter");
    await follow(page, "Clear the filters");
    await see(page, "Error: no");
    expect(await page.getByLabel("Metadata").inputValue()).toBe("");
    await page.goto(`/console/executions/${id}`);
    await answer(page, "Stop");
    await see(page.locator(".badge"), "Cancelled");
  });

  test("a version is compared, tried as a canary, promoted and rolled back", async () => {
    const admin = await service.newTenant();
    await admin.deploy("price", "export default () => ({ total: 1 })");
    await admin.run({ script: "price" });
    await admin.deploy("price", "export default () => ({ total: 2 })", { release: false });
    const page = await open(admin, "/console/scripts/price/versions/2");
    await answer(page, "Compare results");
    await see(page, "value.total");
    await answer(page, "Canary", { "Share of runs (%)": "25" });
    await follow(page, "Versions");
    await see(page.locator(".card"), "Version 2 gets 25% of runs.");
    await answer(page, "Promote");
    await see(page.locator(".card"), "Version 2 is released");
    expect(await admin.run({ script: "price" })).toEqual({ total: 2 });
    await answer(page, "Roll back");
    await see(page.locator(".card"), "Version 1 is released");
  });

  test("a script's config, schedules and storage are edited in forms", async () => {
    const admin = await newShop(service, backend);
    await stock(admin, "gift/wrap");
    const page = await open(admin, "/console/scripts/returns/config");
    await page.getByLabel("Percent").fill("1,5");
    await press(page, "Save");
    await see(page, "Percent must be a number");
    await page.getByLabel("Percent").fill("1.5");
    await page.getByLabel("Notify").selectOption("On");
    await page.getByLabel("Size").selectOption("Large");
    await page.getByLabel("Rules").fill("[12345678901234567891]");
    await press(page, "Save");
    await see(page, "Saved the config.");
    expect((await admin.send("GET", "/scripts/returns/config")).text).toContain(
      '"values":{"percent":1.5,"notify":true,"size":2,"rules":[12345678901234567891]}',
    );

    await follow(page, "Schedules");
    await answer(page, "New schedule", { Name: "june", Cron: "0 0 1 6 *", "Time zone": "Europe/Berlin" });
    await see(page, "0 0 1 6 *");
    await answer(page, "Run now", {});
    await see(page, "Started a run of june.");
    expect((await admin.get("/schedules/june")).last_execution_id).not.toBeNull();

    await follow(page, "Storage");
    await see(page, "gift/wrap");
    await answer(page, "Edit", { Value: '"paper"' });
    await see(page.locator("td > code"), '"paper"');
    await answer(page, "Delete", { "Type its name to confirm": "return" });
    await see(page, "Type returns to confirm.");
    await page.keyboard.press("Escape");
    await press(page.getByRole("table"), "Delete");
    await press(page.getByRole("dialog"), "Delete");
    await see(page, "Nothing is stored");
  });

  test("an admin makes a key, a secret and a manifest", async () => {
    const admin = await service.newTenant();
    const page = await open(admin, "/console/keys");
    await answer(page, "New key", { Name: "ci", Role: { value: "developer" } });
    expect((await client(service.url, await page.locator(".credential code").textContent()).get("/me")).role).toBe(
      "developer",
    );
    await press(page, "Done");
    await follow(page, "Secrets");
    await answer(page, "New secret", {
      Name: "carrier",
      Value: "example-token",
      "URL patterns": "https://example.com/*\r\n",
    });
    await see(page.getByRole("table"), "https://example.com/*");
    await follow(page, "Manifests");
    await answer(page, "New manifest", { Name: "shop" });
    await see(page, "getOrder(id: string): any");
    await admin.put("/manifests/outlet", { xript: "0.7", name: "outlet", extends: "shop" });
    await page.goto("/console/manifests/outlet");
    await answer(page, "Edit");
    await see(page, "of outlet.");
  });

  test("the operator makes a tenant, changes a limit and deletes it", async () => {
    const page = await open(service.operator);
    await answer(page, "New tenant", { Name: "acme" });
    const admin = client(service.url, await page.locator(".credential code").textContent());
    await press(page, "Done");
    await follow(page, "acme");
    await answer(page, "Edit", { "Requests a second": "40" });
    await see(page, "Saved acme.");
    expect((await admin.get("/me")).tenant.limits.requests_per_second).toBe(40);
    await answer(page, "Delete", { "Type its name to confirm": "acme" });
    await see(page, "Deleted acme.");
    expect((await admin.send("GET", "/me")).status).toBe(401);
  });
});
