// A form changes only what it says, and says in its own words what is wrong.

import { expect, test } from "vitest";
import { sharedService, until } from "../test/service.ts";
import { answer, follow, inBrowser, jumpTo, press, see } from "./test/browser.ts";
import { SHOP } from "./test/shop.ts";

const service = await sharedService();

inBrowser("the console's forms", (open) => {
  test("pausing a schedule keeps its other settings, and a new key or manifest replaces none", async () => {
    const admin = await service.newTenant();
    await admin.deploy("report", "export const weekly = () => 1;");
    const settings = {
      export: "weekly",
      retry: { attempts: 3, backoff_ms: 5 },
      callback_url: "http://127.0.0.1:1/done",
    };
    await admin.put("/schedules/yearly", { script: "report", cron: "0 0 1 6 *", ...settings });
    const page = await open(admin, "/console/scripts/report/schedules");
    await press(page, "Edit");
    await page.getByLabel("Paused").check();
    await press(page, "Save");
    await see(page, "Saved yearly.");
    expect(await admin.get("/schedules/yearly")).toMatchObject({ ...settings, paused: true });

    await admin.put("/scripts/report/kv/cursor", { value: 1 });
    await follow(page, "Storage");
    await answer(page, "Set a key", { Key: "cursor", Value: "2" });
    await see(page, "There is one of that name already");
    await press(page, "Cancel");
    await press(page.getByRole("table"), "Edit");
    await page.getByLabel("Value").fill("3");
    await admin.put("/scripts/report/kv/cursor", { value: 4 });
    await press(page, "Save");
    await see(page, "Someone else has changed this meanwhile");
    expect((await admin.get("/scripts/report/kv/cursor")).value).toBe(4);
    await press(page, "Save");
    await see(page, "Set cursor.");
    expect((await admin.get("/scripts/report/kv/cursor")).value).toBe(3);

    await admin.put("/manifests/shop", SHOP);
    await jumpTo(page, "/console/manifests");
    await answer(page, "New manifest");
    await see(page, "Give the manifest a name.");
    await page.getByLabel("Name", { exact: true }).fill("shop");
    await press(page, "Store");
    await see(page, "There is one of that name already");
    expect((await admin.get("/manifests/shop")).revision).toBe(1);
  });

  test("a manifest shows its latest revision's time, and each revision's changes", async () => {
    const admin = await service.newTenant();
    await admin.put("/manifests/shop", SHOP);
    await admin.put("/manifests/shop", { ...SHOP, description: "Second" });
    const [latest] = (await admin.get("/manifests/shop/revisions")).data;
    const page = await open(admin, "/console/manifests");
    expect(await page.locator("time").getAttribute("datetime")).toBe(latest.created_at);
    await follow(page, "shop");
    expect(await page.locator(".facts time").getAttribute("datetime")).toBe(latest.created_at);
    await follow(page, "Revision 2");
    await see(page.locator("ins"), '"description": "Second"');
  });

  test("a refusal names each field by its label, and a request on its way cannot be cancelled", async () => {
    const admin = await service.newTenant();
    const page = await open(admin, "/console/queues");
    await answer(page, "New queue", { Name: "parcels", Attempts: "5000", "Runs at once": "5000" });
    await see(page.getByRole("alert"), "Attempts must be at most 100");
    expect(await page.getByRole("alert").innerText()).toMatch(
      /^Runs at once must be at most \d+\nAttempts must be at most 100$/,
    );

    await jumpTo(page, "/console/keys");
    const held = [];
    await page.route("**/keys", (route) => (route.request().method() === "POST" ? held.push(route) : route.continue()));
    await answer(page, "New key", { Name: "ci" });
    await until(() => held.length);
    expect(await page.getByRole("button", { name: "Cancel" }).isDisabled()).toBe(true);
    for (let presses = 0; presses < 3; presses++) await page.keyboard.press("Escape");
    await held[0].continue();
    await see(page.getByRole("dialog"), "Copy the key now.");
  });

  test("a tenant is told that its limits are ceilings, and the sign-in says where the operator's key is", async () => {
    const page = await open(await service.newTenant(), "/console/settings");
    await see(page, /These are ceilings.*5 s and 64 MB.*Only the operator/);
    await press(page, "Sign out");
    await see(page, /operator's key.*SCRIPTYARD_OPERATOR_KEY.*keys\.json/);
  });
});
