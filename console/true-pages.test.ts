// What a page says is so, stays so while it is open, and means the same to whoever gets its link.

import { afterAll, expect, test } from "vitest";
import { shortId } from "../sdk/short-id.ts";
import { startBackend } from "../test/servers/backend.ts";
import { sharedService, until } from "../test/service.ts";
import { answer, follow, inBrowser, jumpTo, press, see } from "./test/browser.ts";
import { flawsOf } from "./test/flaws.ts";

const service = await sharedService();
const backend = await startBackend(() => ({}));
afterAll(() => backend.close());

const rowsOf = (page, name) => page.getByRole("table", { name }).locator("tbody tr");
const countOf = (locator) => expect.poll(() => locator.count(), { timeout: 20_000 });

inBrowser("the console's pages", (open) => {
  test("failures are grouped by place and shape, show their variants, list their runs and keep the filters", async () => {
    const admin = await service.newTenant();
    await admin.deploy(
      "sync",
      'if (input > 0) throw new Error("answered " + input);\nthrow new Error("No customer " + input)',
    );
    await admin.post("/execute/batch", { script: "sync", inputs: [401, 401, 401, 401, 503], metadata: { shop: "a" } });
    await admin.post("/execute/batch", { script: "sync", inputs: ["cus_Ab", "cus_Xy", "acme"] });
    await admin.execute({ script: "sync", input: 429, metadata: { shop: "b" } });
    const page = await open(admin, "/console/executions?view=failures");
    await see(page, "Error: No customer *");
    expect(await rowsOf(page, "Failures").locator("td:nth-child(2)").allTextContents()).toEqual(["6", "3"]);
    expect(await flawsOf(page)).toEqual([]);

    await jumpTo(page, "/console/executions?metadata=shop%3Da");
    await follow(page, "Failures");
    await see(page, "Error: answered *");
    expect(await page.locator(".variants li").allTextContents()).toEqual(["4 × answered 401", "1 × answered 503"]);
    expect(await rowsOf(page, "Failures").textContent()).toContain("index.js:1");
    await follow(page, "sync");
    await see(page, "Only the runs that failed like");
    await countOf(rowsOf(page, "Executions")).toBe(5);
    await page.getByLabel("Metadata").fill("");
    await page.keyboard.press("Enter");
    await countOf(rowsOf(page, "Executions")).toBe(6);
  });

  test("a link's period is the same in every time zone, and a day with no time counts whole", async () => {
    const admin = await service.newTenant();
    const page = await open(admin, "/console/executions", { timezoneId: "Asia/Tokyo" });
    const control = (label) => page.getByLabel(label, { exact: true });
    await control("From, time of day").fill("09:30");
    await see(page, "Choose a day too.");
    await control("From").fill("2030-03-05");
    await control("Until").fill("2030-03-05");
    const period = { since: "2030-03-05T00:30:00.000Z", until: "2030-03-05T15:00:00.000Z" };
    expect(Object.fromEntries(new URL(page.url()).searchParams)).toEqual(period);
    const typed = (tab) => tab.locator(".bound input").evaluateAll((all) => all.map(({ value }) => value));
    await page.reload();
    await see(page, "No execution matches");
    expect(await typed(page)).toEqual(["2030-03-05", "09:30", "2030-03-05", ""]);

    const other = await open(admin, page.url(), { timezoneId: "America/New_York" });
    const { searchParams: asked } = new URL((await other.waitForRequest(/\/executions\?.*limit/)).url());
    expect(Object.fromEntries(asked)).toMatchObject(period);
    expect(await typed(other)).toEqual(["2030-03-04", "19:30", "2030-03-05", "10:00"]);
  });

  test("Back returns to a list's page, and a short id is found in the address and in the audit log", async () => {
    const admin = await service.newTenant();
    await admin.deploy("counts", "scriptyard.kv.get('a')", { manifest: { capabilities: ["platform.kv"] } });
    const { id } = await admin.execute({ script: "counts" });
    await admin.post("/execute/batch", { script: "counts", inputs: Array(25).fill(0) });
    const page = await open(admin, "/console/executions");
    await press(page, "Next");
    await follow(page, shortId(id));
    await see(page, id);
    await page.goBack();
    await see(page.getByRole("table"), shortId(id));
    await follow(page.getByRole("navigation", { name: "Main" }), "Executions");
    await countOf(rowsOf(page, "Executions")).toBe(25);

    await jumpTo(page, `/console/executions/${shortId(id)}`);
    await page.waitForURL(`**/executions/${id}`);
    // The service's advice names a route, and the console gives a link instead.
    await follow(page, "open the request in Approvals");
    await page.getByRole("heading", { name: "platform.kv" }).waitFor();
    await jumpTo(page, "/console/executions/00000000-abcdef");
    await see(page, "No execution has this id");

    await jumpTo(page, "/console/audit");
    await page.getByLabel("Execution id").fill("12");
    await page.keyboard.press("Enter");
    await see(page.getByRole("alert"), "Execution id must be an id, whole or in its short form");
    await page.getByLabel("Execution id").fill(shortId(id));
    await page.keyboard.press("Enter");
    await countOf(rowsOf(page, "Audit log")).toBe(1);
    await see(page.getByRole("table"), shortId(id));
  });

  test("open pages keep up: busiest scripts, a schedule's failed run, a URL, and an alert's new address", async () => {
    const admin = await service.newTenant();
    await admin.deploy("report", "throw new Error('no')");
    await admin.put("/schedules/yearly", { script: "report", cron: "0 0 1 6 *" });
    await admin.put("/alerts/team", { url: backend.url, on: ["canary.withdrawn"] });
    await admin.post("/alerts/team/test");
    const page = await open(admin, "/console/overview");
    await page.clock.install();
    const seeLater = (within, text) =>
      until(async () => {
        await page.clock.fastForward(30_000);
        return (await within.getByText(text).count()) > 0;
      });
    await jumpTo(page, "/console/scripts/report/schedules");
    await see(page, "None yet");
    await admin.post("/schedules/yearly/run");
    await seeLater(page.getByRole("table"), "Failed");

    await jumpTo(page, "/console/overview");
    await see(page.getByRole("table"), "report");
    await admin.execute({ code: "1" });
    await seeLater(page.getByRole("table"), "Drafts and inline code");

    await jumpTo(page, "/console/scripts/report/url");
    await see(page, "This script has no URL");
    await seeLater(page, (await admin.put("/scripts/report/url")).url);

    await jumpTo(page, "/console/alerts");
    await seeLater(page, "Delivered");
    await answer(page, "Edit", { URL: `${backend.url}/other` });
    await see(page, "None yet");
  });

  test("a queue says why its messages wait, and a dead letter shows its error", async () => {
    const admin = await service.newTenant();
    await admin.deploy("ship", "throw new RangeError('Too heavy')");
    await admin.patch("/scripts/ship", { disabled: true });
    await admin.put("/queues/parcels", { consumer: "ship", max_attempts: 1 });
    await admin.post("/queues/parcels/push", { body: 1 });
    const page = await open(admin, "/console/queues/parcels");
    await see(page, "The consumer is disabled.");
    await admin.patch("/scripts/ship", { disabled: false });
    await until(async () => (await admin.get("/queues/parcels")).messages.dead);
    await follow(page, "Dead");
    await see(page.getByRole("table"), "RangeError: Too heavy");
  });

  test("a run's page tells an input that was not kept, follows a running run, and closes a Stop that is too late", async () => {
    const admin = await service.newTenant();
    const { id: unkept } = await admin.execute({ code: "1", input: 5, record: false });
    const page = await open(admin, `/console/executions/${unkept}`);
    await see(page, "It was not kept");

    const metadata = { order: "A-17" };
    const { id } = await admin.execute({ code: "await scriptyard.waitFor('go')", metadata });
    await jumpTo(page, "/console/executions?status=waiting");
    await see(page.getByRole("table"), "order=A-17");
    await follow(page, shortId(id));
    await see(page.locator(".facts"), "A-17");
    await press(page, "Stop");
    await admin.post(`/executions/${id}/signals/go`, {});
    await see(page, "“Stop this execution?” no longer applies.");
    expect(await page.getByRole("dialog").count()).toBe(0);

    const code =
      "for (let n = 0; ; n++) { console.log('At step', n); await scriptyard.kv.set('step', n); while (!(await scriptyard.kv.get('go' + n))) await new Promise((end) => setTimeout(end, 100)); }";
    await admin.deploy("steps", code, { manifest: { capabilities: ["platform.kv"] } });
    await admin.approveAll("steps");
    const running = await admin.execute({ script: "steps", async: true, limits: { timeout_ms: 60_000 } });
    await jumpTo(page, `/console/executions/${running.id}`);
    await see(page.locator(".timeline"), '["step",0');
    await see(page.locator(".timeline"), "At step 0");
    await admin.put("/scripts/steps/kv/go0", { value: true });
    await see(page.locator(".timeline"), '["step",1');
    await see(page.locator(".timeline"), "At step 1");
    expect(await page.locator(".timeline .said").allTextContents()).toEqual(["At step 0", "At step 1"]);
    expect((await admin.get(`/executions/${running.id}`)).status).toBe("running");
    await admin.post(`/executions/${running.id}/cancel`);
  });
});
