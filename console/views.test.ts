import axe from "axe-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startBackend } from "../test/backend.ts";
import { openService } from "../test/service.ts";
import { follow, inBrowser, press, see, turnTo, visit } from "./test/browser.ts";
import { newShop, stock } from "./test/shop.ts";

const MARKUP = `"><img src=/planted id=planted><b>bold</b>`;

const service = await openService();
const backend = await startBackend(() => ({ value: { total: 64 } }));
afterAll(() => backend.close());

/** What axe finds in the light and the dark, and whether the page overflows a phone. */
async function flawsOf(page) {
  const flaws = [];
  await page.evaluate(axe.source);
  for (const [colorScheme, options] of [
    ["light", {}],
    ["dark", { runOnly: ["color-contrast", "link-in-text-block"] }],
  ]) {
    await page.emulateMedia({ colorScheme });
    const violations = await page.evaluate(
      async (given) => (await window.axe.run({ ...given, preload: false, resultTypes: ["violations"] })).violations,
      options,
    );
    flaws.push(
      ...violations.map(({ id, nodes }) => `${page.url()} ${colorScheme} ${id}: ${nodes[0].html.slice(0, 120)}`),
    );
  }
  await page.emulateMedia({ colorScheme: "light" });
  await page.setViewportSize({ width: 375, height: 720 });
  if (await page.evaluate(() => document.documentElement.scrollWidth > 375)) flaws.push(`${page.url()} overflows`);
  await page.setViewportSize({ width: 1280, height: 720 });
  return flaws;
}

inBrowser("the console's views", (open) => {
  let admin;
  let paths;
  beforeAll(async () => {
    admin = await newShop(service, backend);
    paths = await stock(admin, MARKUP);
  });

  test("each loads by its URL, shows markup as text, passes axe and fits a phone", { timeout: 180_000 }, async () => {
    const page = await open(admin);
    await see(page, "Sign out");
    const [flaws, showingMarkup] = [[], []];
    for (const path of paths) {
      await visit(page, path);
      expect(await page.locator("#planted, main b, [role=alert]").count(), path).toBe(0);
      if ((await page.locator("main").textContent()).includes(MARKUP)) showingMarkup.push(path.split("/")[2]);
      flaws.push(...(await flawsOf(page)));
    }
    expect(flaws).toEqual([]);
    expect([...new Set(showingMarkup)]).toEqual(["executions", "scripts", "approvals", "keys"]);
  });

  test("the inbox fits beside the menu in half a screen", async () => {
    const page = await open(admin);
    await see(page, "Sign out");
    await page.setViewportSize({ width: 820, height: 720 });
    await visit(page, "/console/approvals");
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
    ["developer", "Overview Playground Executions Scripts Approvals Manifests"],
    ["admin", "Overview Playground Executions Scripts Approvals Manifests Secrets Keys Audit"],
    ["operator", "Tenants Manifests Secrets Audit"],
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
    for (const name of ["Overview", "Executions", "Scripts", "Approvals", "Manifests", "Secrets"]) {
      await turnTo(page, name);
      expect(await page.locator(".empty").count(), name).toBe(1);
    }
    await visit(page, "/console/scripts/absent");
    expect(await page.getByRole("alert").textContent()).toContain("absent");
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
