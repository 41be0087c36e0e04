import { afterAll, expect, test } from "vitest";
import { client } from "../test/client.ts";
import { startBackend } from "../test/servers/backend.ts";
import { sharedService } from "../test/service.ts";
import { answer, follow, inBrowser, jumpTo, press, see, turnTo } from "./test/browser.ts";
import { flawsOf } from "./test/flaws.ts";
import { newShop, stock } from "./test/shop.ts";

const ADA = { id: "u-1", name: "Ada <b>Lovelace</b>" };
const REFUNDS = { app: "shop", manifest: { capabilities: ["refunds"] } };

const service = await sharedService();
const backend = await startBackend(() => ({ value: { total: 64 } }));
afterAll(() => backend.close());

const tokenFor = async (maker, subject, role) =>
  client(service.url, (await maker.post("/tokens", { role, subject })).token);

inBrowser("people in the console", (open) => {
  test("a person is named in versions, grants, executions and the audit log, also once their key is gone", async () => {
    const admin = await newShop(service, backend);
    const made = await admin.post("/keys", { name: "portal", role: "developer" });
    const ada = await tokenFor(client(service.url, made.key), ADA, "developer");
    await ada.deploy("refund", "export default () => 1", REFUNDS);
    await ada.execute({ script: "refund" });
    await admin.delete(`/keys/${made.id}`);
    const page = await open(admin, "/console/scripts/refund");
    await see(page.getByRole("table"), "token of portal");
    for (const path of ["scripts/refund", "approvals", "executions?subject=u-1", "audit"]) {
      await jumpTo(page, `/console/${path}`);
      await see(page.getByRole("table"), ADA.name);
    }
    const actions = () => page.locator("tbody td:nth-child(2)").allTextContents();
    await follow(page, ADA.name);
    await expect.poll(actions).toEqual(["script.deployed", "grant.requested"]);
    await page.getByLabel("Action").fill("grant");
    await page.keyboard.press("Enter");
    await expect.poll(actions).toEqual(["grant.requested"]);
  });

  test("a viewer's key can be made, and is offered nothing that the API would refuse", async () => {
    const admin = await newShop(service, backend);
    const paths = await stock(admin, "note");
    const page = await open(admin, "/console/keys");
    await answer(page, "New key", { Name: "support", Role: { value: "viewer" } });
    await page.goto(`/console#key=${await page.locator(".credential code").textContent()}`);
    await page.getByRole("heading", { name: "Overview" }).waitFor();
    const [refused, offered] = [[], new Set()];
    page.on("response", (response) => response.status() >= 400 && refused.push(response.url()));
    for (const path of paths) {
      await jumpTo(page, path);
      const controls = page.locator("main :is(button, form, a[href$=playground], a[href$=storage])");
      for (const text of await controls.allTextContents()) offered.add(text);
    }
    expect([refused, [...offered].sort()]).toEqual([[], ["Copy", "Download types"]]);
  });

  test("each call can be made to wait, and is then approved or denied by its exact arguments", async () => {
    const admin = await newShop(service, backend);
    const { grants } = await admin.deploy("refund", "export default (id) => orders.refund(id)", REFUNDS);
    const page = await open(admin, `/console/approvals/${grants[0].id}`);
    await press(page, "Approve");
    await page.getByLabel("A person must approve each call").check();
    await press(page.getByRole("dialog"), "Approve");
    await see(page, "Needs approval");

    const ada = await tokenFor(admin, ADA, "runner");
    const first = await ada.execute({ script: "refund", input: "<b>1001</b>\u202e" });
    await turnTo(page, "Executions");
    await follow(page, "Waits for a call to be approved");
    await see(page.locator("pre"), 'id: "<b>1001</b>⟨U+202E⟩"');
    await see(page.locator(".facts"), ADA.name);
    await answer(page, "Approve");
    await see(page.locator(".badge"), "Approved");
    expect((await admin.finished(first.id)).status).toBe("succeeded");

    const second = await ada.execute({ script: "refund", input: "1002" });
    await turnTo(page, "Approvals");
    await see(page, "Call of orders.refund");
    expect(await flawsOf(page)).toEqual([]);
    await answer(page, "Deny", { Note: "Already refunded" });
    await see(page, "Nothing is waiting");
    expect((await admin.finished(second.id)).error.message).toContain("Already refunded");
    await follow(page, "Calls");
    await expect.poll(() => page.locator("tbody .badge").allTextContents()).toEqual(["Denied", "Approved"]);
  });

  test("the inbox says where a secret may go and whether it exists, and leaves out a withdrawn request", async () => {
    const admin = await service.newTenant();
    await admin.put("/secrets/carrier", { value: "example-token", urls: ["https://example.com/*"] });
    await admin.deploy("ship", "export default () => 1", { manifest: { capabilities: ["platform.kv"] } });
    await admin.deploy("ship", "export default () => 2", {
      manifest: { permissions: { secrets: ["carrier", "absent"] } },
      release: true,
    });
    const page = await open(admin, "/console/approvals");
    await see(page, "It may be sent to https://example.com/*");
    await see(page, "No secret has this name yet.");
    expect(await page.getByText("platform.kv").count()).toBe(0);
    await follow(page, "Withdrawn");
    await see(page, "platform.kv");
  });

  test("the two-person rule is switched on in the settings, and the last admin key is deleted only knowingly", async () => {
    const admin = await newShop(service, backend);
    const { grants } = await admin.deploy("refund", "export default () => 1", REFUNDS);
    const page = await open(admin, "/console/settings");
    await page.getByLabel("Two-person rule").check();
    await press(page, "Save");
    await see(page, "Saved the settings.");
    await jumpTo(page, `/console/approvals/${grants[0].id}`);
    await answer(page, "Approve");
    await see(page, "Another admin must approve it.");

    await jumpTo(page, "/console/keys");
    await answer(page, "Delete");
    await see(page, "This is the tenant's last admin key");
    expect((await admin.get("/me")).role).toBe("admin");
    await page.getByLabel("Delete it even if").check();
    await press(page.getByRole("dialog"), "Delete");
    await see(page, "Sign in to Scriptyard");
  });
});
