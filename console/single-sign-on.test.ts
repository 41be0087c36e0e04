import { afterAll, expect, test } from "vitest";
import { openService } from "../test/service.ts";
import { answer, inBrowser, press, see } from "./test/browser.ts";
import { flawsOf } from "./test/flaws.ts";
import { startIdentityProvider } from "./test/identity-provider.ts";

const service = await openService();
const provider = await startIdentityProvider(`${service.url}/console`, {
  ada: { name: "Ada Lovelace", groups: ["staff", "owners"] },
  guest: { name: "A Guest", groups: ["visitors"] },
  brief: { name: "Brief Stay", groups: ["staff"], lifetimeSeconds: 4 },
});
afterAll(() => provider.close());

const admin = await service.newTenant();
await service.operator.put("/issuers/company", {
  issuer: provider.url,
  audience: "scriptyard",
  tenant: admin.id,
  role_claim: "groups",
  roles: { staff: "viewer", owners: "admin" },
  ...provider.client,
});

async function signInAs(page, user, issuer = "company") {
  await press(page, `Sign in with ${issuer}`);
  await page.getByLabel("User").fill(user);
  await press(page, "Continue");
}

inBrowser("single sign-on", (open) => {
  const openAt = (path) => open({ url: service.url }, path, { other: provider.url });

  test("a person comes back to the view that they asked for, and signing out ends the provider's session", async () => {
    const page = await openAt("/console/audit?action=person");
    await signInAs(page, "ada");
    await see(page.getByRole("table"), "person.signed_in");
    await see(page.getByRole("table"), "Ada Lovelace");
    expect(page.url()).toBe(`${service.url}/console/audit?action=person`);
    await page.goto("/console/keys");
    await see(page.locator(".brand"), "Ada Lovelace");
    expect(await page.getByRole("button", { name: "New key" }).count()).toBe(0);

    await press(page, "Sign out");
    await press(page, "End session");
    await see(page, "Sign in to Scriptyard");
    expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
    await press(page, "Sign in with company");
    await page.getByLabel("User").waitFor();
  });

  test("the provider's refusal, a missing role and an answer that nobody asked for are each explained", async () => {
    const page = await openAt("/console");
    await signInAs(page, "stranger");
    await see(page.getByRole("alert"), "the provider said access_denied, no such user");
    await signInAs(page, "guest");
    await see(page.getByRole("alert"), "You have no role here");
    await page.goto("/console?code=example&state=example");
    await see(page.getByRole("alert"), "was not started in this tab");
    expect(page.url()).toBe(`${service.url}/console`);
  });

  test("a session that has expired says so", async () => {
    const page = await openAt("/console/executions");
    await signInAs(page, "brief");
    await see(page.getByRole("alert"), "Your session has expired. Sign in again.");
  });

  test("the operator adds an issuer, edits it without retyping its secret, and deletes it", async () => {
    const page = await open(service.operator, "/console/issuers");
    await answer(page, "New issuer", {
      Name: "partner",
      "Issuer URL": provider.url,
      Audience: "partner",
      Tenant: admin.name,
      Roles: '{"visitors": "viewer"}',
      "Client id": provider.client.client_id,
      "Client secret": provider.client.client_secret,
    });
    const row = page.getByRole("row", { name: /partner/ });
    await row.waitFor();
    expect(await flawsOf(page)).toEqual([]);
    await answer(row, "Edit", { Roles: '{"visitors": "developer"}' });
    await see(page, "Saved partner.");
    const guest = await openAt("/console");
    await signInAs(guest, "guest", "partner");
    await see(guest.locator(".brand"), "developer");
    await answer(row, "Delete");
    await see(page, "Deleted partner.");
    await guest.reload();
    await see(guest, "Sign in to Scriptyard");
  });
});
