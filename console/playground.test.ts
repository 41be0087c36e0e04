import { expect, test } from "vitest";
import { sharedService } from "../test/service.ts";
import { answer, follow, inBrowser, jumpTo, press, see, write } from "./test/browser.ts";
import { flawsOf } from "./test/flaws.ts";

const service = await sharedService();
const send = (page) => page.locator("dialog [type=submit]").click();
const codeIn = (page) => page.getByRole("textbox", { name: "Code", exact: true }).textContent();
const returning = (value) => `export default () => ${value}`;

async function releaseOf(admin, name = "price") {
  const { version, latest_version, canary } = await admin.get(`/scripts/${name}`);
  return [version, latest_version, canary?.version];
}

/** A tenant whose script `price` has this many versions, each released in turn. */
async function withVersions(count) {
  const admin = await service.newTenant();
  for (let version = 1; version <= count; version++) await admin.deploy("price", returning(version));
  return admin;
}

inBrowser("releases and the playground", (open) => {
  test("a deploy leaves the live version and its canary alone, unless it is told to release", async () => {
    const admin = await withVersions(2);
    await admin.put("/scripts/price/release", { version: 1, canary: { version: 2, percent: 5 } });
    const page = await open(admin, "/console/scripts/price/versions/2");
    await press(page, "Open in playground");
    await write(page, "Code", returning(3));
    await press(page, "Deploy");
    await see(page, "Your draft was made from version 2 of price.");
    await see(page, "That ends the canary of version 2.");
    expect(await flawsOf(page)).toEqual([]);
    await send(page);
    await see(page, "It gets no runs yet: version 1 is released.");
    expect(await releaseOf(admin)).toEqual([1, 3, 2]);

    await admin.put("/scripts/price/release", { canary: null });
    await follow(page, "Playground");
    await write(page, "Code", returning(4));
    await press(page, "Deploy");
    await page.getByLabel("Release it to all runs now").check();
    await admin.put("/scripts/price/release", { canary: { version: 3, percent: 5 } });
    await send(page);
    await see(page, "That ends the canary of version 3.");
    expect(await releaseOf(admin)).toEqual([1, 3, 3]);
    await page.getByLabel("Release it to all runs now").check();
    await send(page);
    await see(page, "Deployed and released version 4.");
    expect(await releaseOf(admin)).toEqual([4, 4, undefined]);
  });

  test("a deploy shows the code that it would drop, needs a tick for that, and shows the service's warnings", async () => {
    const admin = await withVersions(3);
    await admin.deploy("other", returning("'theirs'"));
    const page = await open(admin, "/console/scripts/price/versions/1");
    await press(page, "Open in playground");
    await write(page, "Code", `const now = Date.now();\n${returning("now")}`);
    await press(page, "Deploy");
    await see(page.locator("dialog ins"), "=> 3");
    await page.getByLabel("Deploy without those changes").check();
    await page.getByLabel("Script name").fill("other");
    await see(page.getByRole("dialog"), "'theirs'");
    await send(page);
    expect(await page.locator("dialog input:invalid").getAttribute("name")).toBe("overwrite");
    await page.getByLabel("Script name").fill("fresh");
    await send(page);
    await see(page.getByRole("dialog"), "so it runs with every execution");
    await follow(page, "Open fresh");
    await see(page.locator(".card"), "Version 1 is released");
    expect([await releaseOf(admin), await releaseOf(admin, "other")]).toEqual([
      [3, 3, undefined],
      [1, 1, undefined],
    ]);
  });

  test("a comparison lists every changed run with its input, in pages that Back returns to", async () => {
    const admin = await service.newTenant();
    await admin.deploy("price", "export default ({ n }) => n");
    await admin.post("/execute/batch", { script: "price", inputs: Array.from({ length: 15 }, (_, n) => ({ n })) });
    await admin.deploy("price", "export default ({ n }) => 100 * n", { release: false });
    const page = await open(admin, "/console/scripts/price/versions/2");
    const runs = page.getByRole("list", { name: "Runs that changed" });
    async function shown(count) {
      await expect.poll(() => runs.getByRole("table").count(), { timeout: 20_000 }).toBe(count);
      return (await runs.getByRole("listitem").allTextContents()).map(
        (text) => /\{"n":(\d+)\}.*value\1(?:\1)00$/.test(text) && text,
      );
    }
    await answer(page, "Compare results");
    await see(page, "1 to 10 of 14");
    const first = await shown(10);
    expect(await flawsOf(page)).toEqual([]);
    await press(page, "Next");
    const second = await shown(4);
    expect(new Set([...first, ...second].filter(Boolean)).size).toBe(14);
    await runs.getByRole("link").first().click();
    await see(page, "Open in playground");
    await page.getByRole("heading", { level: 1, name: "Execution" }).waitFor();
    await page.goBack();
    expect(await shown(4)).toEqual(second);
  });

  test("the canary's form has its values, and withdrawing a canary that has gone rolls nothing back", async () => {
    const admin = await withVersions(2);
    await admin.deploy("price", returning(3), { release: false });
    const canary = { version: 3, percent: 35, max_failure_rate: 0.07, min_runs: 8 };
    await admin.put("/scripts/price/release", { canary });
    const page = await open(admin, "/console/scripts/price/versions");
    await press(page, "Change canary");
    const values = await page.locator("dialog input").evaluateAll((inputs) => inputs.map(({ value }) => value));
    expect(values).toEqual(["35", "7", "8"]);
    await press(page, "Cancel");
    await press(page, "Withdraw canary");
    await admin.post("/scripts/price/rollback");
    await send(page);
    await see(page, /Someone else/);
    await page.keyboard.press("Escape");
    expect(await releaseOf(admin)).toEqual([2, 3, undefined]);
    await press(page, "Roll back");
    await see(page, "Roll back to version 1?");
    await send(page);
    await see(page.locator(".card"), "Version 1 is released");
    expect(await page.getByRole("button", { name: "Roll back" }).count()).toBe(0);
  });

  test("a draft runs with config, files and scratch kv, as a URL's handler or as a stored run was called", async () => {
    const admin = await service.newTenant();
    const code = `export const area = (w, h) => "area " + w * h;
      export default async (request) => {
        const { config, files, kv, metric } = scriptyard;
        metric("hits");
        return [request.method, config.percent, await kv.increment("hits"), (await files.readFile("a.csv")).length].join();
      };`;
    const config = { percent: { type: "number", label: "Percent", defaultValue: 10 } };
    const manifest = { capabilities: ["platform.kv", "platform.http"], config };
    const files = { "index.js": code, "a.csv": "a\r\nb\r\n" };
    await admin.deploy("door", files, { manifest });
    await admin.put("/scripts/door/kv/hits", { value: 41 });
    const page = await open(admin, "/console/scripts/door/versions/1");
    await press(page, "Open in playground");
    await press(page, "Run");
    await see(page.locator("pre"), "GET,10,42,6");
    await press(page, "Config");
    await write(page, "Config", '{"percent": 25}');
    await press(page, "Run");
    await see(page.locator("pre"), "GET,25,42,6");
    expect((await admin.get("/scripts/door/kv/hits")).value).toBe(41);

    const { id } = await admin.execute({ script: "door", export: "area", args: [3, 4] });
    await jumpTo(page, `/console/executions/${id}`);
    await press(page, "Open in playground");
    await press(page, "Run");
    await see(page.locator("pre"), "area 12");
    expect(await flawsOf(page)).toEqual([]);
    await press(page, "a.csv");
    await see(page.getByRole("textbox", { name: "Code", exact: true }), "b");
    await answer(page, "Deploy");
    await see(page.getByRole("status"), /version \d/);
    const { latest_version: latest } = await admin.get("/scripts/door");
    expect((await admin.get(`/scripts/door/versions/${latest}`)).files).toEqual(files);
  });

  test("a changed draft is replaced only after a question, and outlasts its key for its own tenant", async () => {
    const [admin, other] = [await withVersions(1), await service.newTenant()];
    const { id: runId } = await admin.execute({ script: "price", input: "theirs" });
    const { id, key } = await admin.post("/keys", { name: "brief", role: "developer" });
    const page = await open({ url: service.url, key });
    const mine = "'mine ' + input";
    await write(page, "Code", mine);
    await jumpTo(page, "/console/scripts/price/versions/1");
    await press(page, "Open in playground");
    await see(page, "has changes that are not deployed");
    await press(page, "Cancel");
    await jumpTo(page, `/console/executions/${runId}`);
    await press(page, "Open in playground");
    await page.getByLabel("Keep my code").check();
    await send(page);
    await press(page, "Run");
    await see(page.locator("pre"), "mine theirs");

    await admin.delete(`/keys/${id}`);
    await press(page, "Run");
    await see(page, "Sign in to Scriptyard");
    await page.reload();
    async function codeFor(caller) {
      await page.evaluate((given) => Object.assign(location, { hash: `key=${given}` }) && null, caller.key);
      await see(page.locator(".brand"), caller.name);
      return codeIn(page);
    }
    await see(page, "Sign in to Scriptyard");
    expect(await codeFor(other)).toContain("interface Order");
    expect(await codeFor(admin)).toBe(mine);
    await press(page, "Sign out");
    expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
  });
});
