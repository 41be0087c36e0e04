import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { shortId } from "../sdk/short-id.ts";
import { client } from "../test/client.ts";
import { startBackend } from "../test/servers/backend.ts";
import { sharedService } from "../test/service.ts";
import { answer, follow, inBrowser, jumpTo, press, see, turnTo, visit } from "./test/browser.ts";
import { flawsOf } from "./test/flaws.ts";
import { newShop, stock } from "./test/shop.ts";

const MARKUP = `"><img src=/planted id=planted><b>bold</b>`;

const service = await sharedService();
const backend = await startBackend(() => ({ value: { total: 64 } }));
afterAll(() => backend.close());

inBrowser("the console's views", (open) => {
  let admin;
  let paths;
  beforeAll(async () => {
    admin = await newShop(service, backend);
    paths = await stock(admin, MARKUP);
  });

  test("each has a URL, shows markup as text, passes axe and fits a phone", { timeout: 180_000 }, async () => {
    const page = await open(admin);
    await see(page, "Sign out");
    const [flaws, showingMarkup] = [[], []];
    for (const path of paths) {
      await jumpTo(page, path);
      expect(await page.locator("#planted, main b, [role=alert]").count(), path).toBe(0);
      if ((await page.locator("main").textContent()).includes(MARKUP)) showingMarkup.push(path.split(/[/?]/)[2]);
      flaws.push(...(await flawsOf(page)));
    }
    expect(flaws).toEqual([]);
    expect([...new Set(showingMarkup)]).toEqual(["executions", "scripts", "approvals", "libraries", "keys"]);
  });

  test("a waiting run says what for, takes a signal, and shows its waits on its timeline", async () => {
    const { id } = await admin.execute({
      code: 'await scriptyard.sleep(5); await scriptyard.waitFor("approved", { timeout: "3d" })',
    });
    const page = await open(admin, "/console/executions");
    await follow(page, "Waiting");
    await see(page, "Waits for approved until");
    await follow(page, shortId(id));
    await see(page, "Still waiting");
    expect(await flawsOf(page)).toEqual([]);
    await answer(page, "Send a signal", { Data: '{"by": "finance"}' });
    await see(page.getByRole("list", { name: "Timeline" }), /waitFor.*approved.*finance/);
    expect((await admin.finished(id)).value).toEqual({ by: "finance" });
    await follow(page, "Overview");
    await see(page, /[\d.]+ ms · [\d.]+ m?s · [\d.]+ m?s/);
  });

  test("the inbox fits beside the menu in half a screen", async () => {
    const page = await open(admin, "/console/approvals");
    await page.setViewportSize({ width: 820, height: 720 });
    expect(await page.locator(".table").evaluate((table) => table.scrollWidth - table.clientWidth)).toBe(0);
  });

  test("the sign-in, the operator's views and a dialog pass axe and fit a phone", async () => {
    const page = await open({ url: service.url });
    await see(page, "Sign in to Scriptyard");
    const flaws = await flawsOf(page);
    await page.getByLabel("API key").fill(service.operator.key);
    await press(page, "Sign in");
    await see(page, admin.name);
    flaws.push(...(await flawsOf(page)));
    await visit(page, `/console/tenants/${admin.id}`);
    flaws.push(...(await flawsOf(page)));
    await press(page, "Edit");
    expect([...flaws, ...(await flawsOf(page))]).toEqual([]);
  });

  test("the reference needs no key, passes axe and fits a phone", async () => {
    const page = await open({ url: service.url }, "/docs");
    await page.getByRole("navigation").getByText("Grants", { exact: true }).click();
    await follow(page, "Approve a grant");
    expect(await page.locator(":target").textContent()).toMatch(/POST \/grants\/\{id\}\/approve.*expires_at.*curl/s);
    // Operations share their markup, and axe is slow on a page this long.
    await page.evaluate(() => {
      for (const article of document.querySelectorAll("article:not(:target, #schema-Grant)")) article.remove();
    });
    expect(await flawsOf(page)).toEqual([]);
  });

  test.each([
    ["runner", "Playground"],
    ["viewer", "Overview Executions Scripts Integrations Approvals Queues Manifests Libraries"],
    ["developer", "Overview Playground Executions Scripts Integrations Approvals Queues Manifests Libraries"],
    [
      "admin",
      "Overview Playground Executions Scripts Integrations Approvals Queues Manifests Libraries Databases Secrets Connections Providers Alerts Keys Settings Audit",
    ],
    ["operator", "Tenants Issuers Scripts Failures Usage Manifests Libraries Secrets Providers Audit"],
  ])("the %s's menu has only what that role may use, and the API refuses none of it", async (role, menu) => {
    const page = await open(role === "operator" ? service.operator : await admin.as(role));
    const refused = [];
    page.on("response", (response) => response.status() >= 400 && refused.push(response.url()));
    await see(page, "Sign out");
    const links = await page.getByRole("navigation", { name: "Main" }).getByRole("link").allTextContents();
    expect(links.map((text) => text.replace(/\d+ pending/, "")).join(" ")).toBe(`${menu} API reference`);
    for (const name of menu.split(" ")) await turnTo(page, name);
    expect(refused).toEqual([]);
  });

  test("a developer can read a request and not decide it, and is turned away from the keys", async () => {
    const page = await open(await admin.as("developer"), "/console/approvals");
    await follow(page, "refunds");
    await see(page, "Only an admin can decide.");
    expect(await page.getByRole("button", { name: /Approve|Deny/ }).count()).toBe(0);
    await visit(page, "/console/keys");
    expect(await page.locator("h1").textContent()).toBe("Not for this role");
  });

  test("a key is shown by its name to those who may not list keys, and the operator's token as the operator's", async () => {
    const tenant = await service.newTenant();
    const made = await tenant.post("/keys", { name: "deployer", role: "developer" });
    const developer = client(service.url, made.key);
    await developer.deploy("signed", "export default () => scriptyard.waitFor('go')");
    await see(await open(developer, "/console/scripts/signed"), "key deployer");

    const { token } = await service.operator.post("/tokens", {}, { "scriptyard-tenant": tenant.id });
    const holder = client(service.url, token);
    await holder.post(`/executions/${(await holder.execute({ script: "signed" })).id}/signals/go`, {});
    const page = await open(tenant, "/console/audit");
    await see(page, "token of operator");
  });

  test("the inbox puts the highest risk first, and a request shows what it unlocks and what changed", async () => {
    const page = await open(admin, "/console/approvals");
    expect(await page.locator("tbody .badge").first().textContent()).toBe("High risk");
    await follow(page, "refunds");
    await see(page, "Changes from version 1 to 2");
    expect(await page.locator(".chips").textContent()).toBe("binding orders.refund");
    expect(await page.locator("ins").first().textContent()).toBe(`  orders.refund(id); // ${MARKUP}`);
  });

  test("a new tenant's views say that they are empty, and a missing thing is named", async () => {
    const page = await open(await service.newTenant());
    await see(page, "Sign out");
    for (const name of [
      "Overview",
      "Executions",
      "Scripts",
      "Approvals",
      "Queues",
      "Manifests",
      "Libraries",
      "Databases",
      "Secrets",
      "Alerts",
    ]) {
      await turnTo(page, name);
      expect(await page.locator(".empty").count(), name).toBe(1);
    }
    await visit(page, "/console/scripts/absent");
    expect(await page.getByRole("alert").textContent()).toContain("absent");
  });

  test("a failure's message is in the list, and its group leads to a timeline of calls and logs", async () => {
    const own = await service.newTenant();
    const pause = "await new Promise((end) => setTimeout(end, 3));";
    const code = `console.log("first"); ${pause} await scriptyard.kv.set("a", 1); ${pause} console.warn("then");
      ${pause} await scriptyard.kv.get("a"); throw new Error("No order " + input)`;
    await own.deploy("ship", code, { manifest: { capabilities: ["platform.kv"] } });
    await own.approveAll("ship");
    await own.post("/execute/batch", { script: "ship", inputs: [1, 2] });
    const page = await open(own, "/console/executions");
    await see(page, "Error: No order 1");
    await follow(page, "Failures");
    await see(page.getByRole("table", { name: "Failures" }), "Error: No order *");
    expect(await page.locator("tbody td:nth-child(2)").allTextContents()).toEqual(["2"]);
    await follow(page, "No order 2");
    await see(page.locator(".timeline"), "kv.get");
    expect(await page.locator(".timeline :is(.said, strong)").allTextContents()).toEqual([
      "first",
      "kv.set",
      "then",
      "kv.get",
    ]);
  });

  test("dead letters are redriven, and a queue, a library, a database, an alert and a URL are set in forms", async () => {
    const own = await newShop(service, backend);
    await stock(own, "note");
    const page = await open(own, "/console/queues");
    await follow(page, "parcels");
    await answer(page, "Redrive all");
    await see(page, "Redrove 1 message.");
    await answer(page, "Edit", { "First wait after a failure (ms)": "0" });
    await see(page, "Saved parcels.");
    expect(await own.get("/queues/parcels")).toMatchObject({
      max_attempts: 1,
      backoff_ms: 0,
      messages: { waiting: 1, dead: 0 },
    });

    await turnTo(page, "Libraries");
    await answer(page, "New library", { Name: "half", Version: "1", Source: "export default (n) => n / 2;" });
    await see(page, "Stored half.");
    expect(await own.run({ code: 'import half from "half"; half(4)' })).toBe(2);
    await turnTo(page, "Databases");
    await answer(page, "New database", { Name: "stock", URL: "postgres://reader@127.0.0.1:1/stock" });
    await see(page.getByRole("table"), "stock");
    await turnTo(page, "Alerts");
    await answer(page, "Edit", { URL: backend.url });
    await see(page, "Saved team.");
    await answer(page, "Test");
    expect((await own.get("/alerts/team")).on.sort()).toEqual(["canary.withdrawn", "schedule.skipped"]);
    await see(page, "Delivered");

    await own.put("/scripts/returns/url", { verify: { scheme: "github", secret: "carrier" }, retry: { attempts: 3 } });
    const { updated_at, etag, ...before } = await own.get("/scripts/returns/url");
    await jumpTo(page, "/console/scripts/returns/url");
    await see(page, "GET /orders?from=web");
    await answer(page, "Edit", { "Requests a minute": "30" });
    await see(page, "Saved the URL.");
    expect(await own.get("/scripts/returns/url")).toMatchObject({ ...before, requests_per_minute: 30 });
    await answer(page, "Rotate");
    await see(page, "Replaced the URL.");
    await see(page, (await own.get("/scripts/returns/url")).url);
    await follow(page, "Metrics");
    await see(page.getByRole("table"), "note=note");
    await answer(page, "Reset");
    await see(page, "Nothing has been measured");
  });

  test("a blob is uploaded, downloaded, shared by a link and deleted, and an upload replaces none", async () => {
    const page = await open(admin, "/console/scripts/returns/blobs");
    await see(page, "No blob is stored");
    const buffer = Buffer.from([0, 255, 13, 10, 128]);
    async function upload() {
      await press(page, "Upload");
      await page.getByLabel("File").setInputFiles({ name: "raw.bin", mimeType: "application/zip", buffer });
      await page.getByLabel("Key", { exact: true }).fill("in/März #1.bin");
      await press(page.getByRole("dialog"), "Upload");
    }
    await upload();
    await see(page.getByRole("table"), "application/zip");
    await upload();
    await see(page.getByRole("alert"), "There is a blob in/März #1.bin already.");
    await press(page, "Cancel");
    expect(await flawsOf(page)).toEqual([]);

    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
    expect([download.suggestedFilename(), readFileSync(await download.path())]).toEqual(["März #1.bin", buffer]);
    await answer(page, "Link");
    const link = await page.locator(".credential code").textContent();
    expect(Buffer.from(await (await fetch(link)).arrayBuffer())).toEqual(buffer);
    await press(page, "Done");

    await press(page.getByRole("table"), "Delete");
    await press(page.getByRole("dialog"), "Delete");
    await see(page, "No blob is stored");
    expect((await fetch(link)).status).toBe(404);
  });

  test("an agent's token holds only what was ticked, and its runs can be erased in Settings", async () => {
    const page = await open(admin, "/console/manifests/shop");
    await press(page, "Connect an agent");
    await page.getByLabel("Agent's name").fill("support-agent");
    await page.getByLabel("read:orders").check();
    await press(page, "Create token");
    await press(page.getByRole("dialog"), "Copy");
    const { url, headers } = JSON.parse(await page.evaluate(() => navigator.clipboard.readText())).mcpServers.shop;
    expect(url).toBe(`${admin.url}/mcp`);
    await press(page, "Done");
    const agent = client(admin.url, headers.Authorization.replace("Bearer ", ""));
    const run = (code) => agent.execute({ code, metadata: { user: "u1" } });
    expect(await run("await orders.get('1')")).toMatchObject({
      value: { total: 64 },
      subject: { id: "support-agent" },
    });
    expect((await run("await orders.refund('1')")).error.code).toBe("capability_denied");

    await jumpTo(page, "/console/settings");
    await answer(page, "Erase", { Name: "user", Value: "u1" });
    await see(page, "Erased 2 executions");
  });

  test("a view that could not load says so, and can be tried again", async () => {
    const page = await open(admin, "/console/keys");
    await see(page, MARKUP);
    await page.context().setOffline(true);
    await follow(page, "Scripts");
    await see(page.getByRole("alert"), "No answer from Scriptyard");
    await page.context().setOffline(false);
    await press(page, "Try again");
    await see(page, "returns");
  });
});
