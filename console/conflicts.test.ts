// Each test opens a form, has someone else change the same thing, and then saves.

import { expect, test } from "vitest";
import { sharedService } from "../test/service.ts";
import { answer, inBrowser, press, see, write } from "./test/browser.ts";
import { flawsOf } from "./test/flaws.ts";

const CONFLICT = "Someone else has changed this meanwhile";
const KV = { manifest: { capabilities: ["platform.kv"] } };

const service = await sharedService();
const send = (page) => page.locator("dialog [type=submit]").click();

inBrowser("two people in the console", (open) => {
  test("a URL's form keeps what was typed, and does not switch off a signature check that was added", async () => {
    const admin = await service.newTenant();
    await admin.deploy("hook", "export default () => 1");
    await admin.put("/secrets/github", { value: "example-token", sign: true });
    await admin.put("/scripts/hook/url");
    const page = await open(admin, "/console/scripts/hook/url");
    await press(page, "Edit");
    await page.getByLabel("Requests a minute").fill("30");
    const verify = { scheme: "github", secret: "github" };
    await admin.put("/scripts/hook/url", { verify, mode: "queue", requests_per_minute: 7 });
    await send(page);
    await see(page, CONFLICT);
    await see(page.locator("ins"), '"scheme": "github"');
    expect((await admin.get("/scripts/hook/url")).requests_per_minute).toBe(7);
    expect(await flawsOf(page)).toEqual([]);
    await send(page);
    await see(page, "Saved the URL.");
    expect(await admin.get("/scripts/hook/url")).toMatchObject({ verify, mode: "queue", requests_per_minute: 30 });
  });

  test("a config is saved twice, and then merged with another's change", async () => {
    const admin = await service.newTenant();
    const config = {
      rate: { type: "number", label: "Rate" },
      word: { type: "string", label: "Word" },
      loud: { type: "checkbox", label: "Loud" },
    };
    await admin.deploy("price", "export default () => 1", { manifest: { config } });
    const page = await open(admin, "/console/scripts/price/config");
    const values = async () => (await admin.get("/scripts/price/config")).values;
    for (const rate of ["1", "2"]) {
      await page.getByLabel("Rate").fill(rate);
      await press(page, "Save");
      await page.locator(`input[value="${rate}"]`).waitFor();
    }
    await page.getByLabel("Word").fill("mine");
    await page.getByLabel("Loud").selectOption("Off");
    await admin.put("/scripts/price/config", { rate: 3, loud: true });
    await press(page, "Save");
    await see(page, CONFLICT);
    await press(page, "Save");
    await expect.poll(values).toEqual({ rate: 3, word: "mine", loud: false });
  });

  test("a live list moves no open form, a deleted row keeps its form, and a taken name is refused", async () => {
    const admin = await service.newTenant();
    await admin.put("/alerts/team", { url: `${service.url}/healthz`, on: ["canary.withdrawn"] });
    const page = await open(admin, "/console/alerts");
    await answer(page, "New alert", { Name: "team", URL: `${service.url}/other` });
    await see(page, "There is one of that name already");
    await press(page, "Cancel");
    await press(page, "Edit");
    await page.getByLabel("Scripts").fill("mine");
    await admin.put("/alerts/team", { on: ["approval.requested"] });
    await page.locator("td > div", { hasText: /^A call waits for approval$/ }).waitFor();
    await send(page);
    await see(page, CONFLICT);
    await admin.delete("/alerts/team");
    await send(page);
    await see(page, "It has been deleted since you read it");
    await page.waitForResponse(/\/alerts$/);
    expect(await page.getByLabel("Scripts").inputValue()).toBe("mine");
    await press(page, "Cancel");
    await see(page, "No alerts yet");
  });

  test("a deploy shows the version that overtook its draft, and a stale release is refused", async () => {
    const admin = await service.newTenant();
    await admin.deploy("price", "export default () => 1");
    const page = await open(admin, "/console/scripts/price/versions/1");
    await press(page, "Open in playground");
    await write(page, "Code", "export default () => 'mine'");
    await press(page, "Deploy");
    await page.getByLabel("Message").fill("My change");
    await see(page, "Version 1 is live");
    await admin.deploy("price", "export default () => 'theirs'");
    await send(page);
    await see(page, "price is at version 2, and your draft was made from version 1");
    await see(page.locator("ins"), "'theirs'");
    await page.getByLabel("Deploy without those changes").check();
    await page.getByLabel("Release it to all runs now").check();
    await send(page);
    await see(page.getByRole("table"), "My change");
    expect(await admin.run({ script: "price" })).toBe("mine");

    await press(page, "Roll back");
    await admin.post("/scripts/price/rollback");
    await send(page);
    await see(page, "Someone else got there first.");
    expect((await admin.get("/scripts/price")).version).toBe(2);
  });

  test("an approval is for the version that was read, and changing terms keeps the pin, the note and a revocation", async () => {
    const admin = await service.newTenant();
    const [{ id }] = (await admin.deploy("visits", "export default () => 1", KV)).grants;
    const grant = () => admin.get(`/grants/${id}`);
    const page = await open(admin, `/console/approvals/${id}`);
    await press(page, "Approve");
    await page.getByLabel("Note").fill("Only counts");
    await page.getByLabel("Only for version 1").check();
    await admin.deploy("visits", "export default () => 'unread'", KV);
    await send(page);
    await see(page.locator("dialog ins"), "'unread'");
    expect((await grant()).status).toBe("pending");
    await send(page);
    await see(page, "Approved platform.kv");

    await admin.deploy("visits", "export default () => 3", KV);
    await page.goto(`/console/approvals/${id}`);
    await answer(page, "Change terms", { Expires: { label: "In a day" } });
    await see(page, "Changed the terms");
    await see(page.locator(".facts"), "Expires");
    expect(await grant()).toMatchObject({ pin_version: 2, note: "Only counts", expires_at: expect.any(String) });

    await press(page, "Change terms");
    await admin.post(`/grants/${id}/revoke`);
    await send(page);
    await see(page.locator("dialog ins"), '"status": "revoked"');
    await send(page);
    await see(page, "This grant is now revoked");
    expect((await grant()).status).toBe("revoked");
  });
});
