// The console as it is deployed: behind a proxy that speaks HTTPS, and framed by another HTTPS site. Browsers take
// every name under `localhost` for loopback, and each for a site of its own.

import { readFileSync } from "node:fs";
import { request } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeWith, findProgram } from "../test/requirements.ts";
import { startHttps } from "../test/servers/https.ts";
import { newCluster, until } from "../test/service.ts";
import { startIdentityProvider } from "./test/identity-provider.ts";
import { click, inStockBrowser, press, see } from "./test/stock-browsers.ts";

const [, snippet] = /```html\n(.*?)```/s.exec(readFileSync(new URL("../docs/embedding.md", import.meta.url), "utf8"));

describeWith(findProgram("openssl"), "openssl")("over HTTPS", () => {
  let [yard, product, stranger, provider, cluster, service, admin] = [];
  let served = [];

  function forward(incoming, outgoing) {
    const { url, method, headers } = incoming;
    served.push(url);
    const passed = request(service.url + url, { method, headers }, (answered) =>
      answered.pipe(outgoing.writeHead(answered.statusCode, answered.headers)),
    );
    incoming.pipe(passed.on("error", () => outgoing.destroy()));
  }

  async function serveProduct({ method }, outgoing) {
    if (method !== "POST")
      return outgoing
        .setHeader("content-type", "text/html")
        .end(snippet.replace("https://scripts.example.com", yard.url));
    outgoing.end(JSON.stringify(await admin.post("/tokens", { role: "admin", embed: true, subject: { id: "u-42" } })));
  }

  beforeAll(async () => {
    yard = await startHttps(forward, "yard.localhost");
    product = await startHttps(serveProduct, "product.localhost");
    stranger = await startHttps(serveProduct, "stranger.localhost");
    provider = await startIdentityProvider(`${yard.url}/console`, {
      ada: { name: "Ada Lovelace", groups: ["owners"] },
    });
    cluster = await newCluster({ SCRIPTYARD_PUBLIC_URL: yard.url, SCRIPTYARD_EMBED_ORIGINS: product.url });
    service = await cluster.start();
    admin = await service.newTenant();
    const terms = { audience: "scriptyard", tenant: admin.id, role_claim: "groups", roles: { owners: "admin" } };
    await service.operator.put("/issuers/company", { issuer: provider.url, ...terms, ...provider.client });
  });
  afterAll(() => Promise.all([yard, product, stranger, provider, cluster].map((each) => each?.close())));

  /** Deploys a script that needs a grant, approves that in the view, and gives the entry in the audit log. */
  async function approveIn(view, script) {
    const manifest = { capabilities: ["platform.kv"] };
    const { grants } = await admin.deploy(script, "export default () => scriptyard.kv.increment('n')", { manifest });
    await click(view, 'nav a[href$="/approvals"]');
    await click(view, `a[href*="${grants[0].id}"]`);
    await press(view, "Approve");
    await click(view, "dialog [type=submit]");
    await until(async () => (await admin.get(`/grants/${grants[0].id}`)).status === "approved");
    expect(await admin.run({ script })).toBe(1);
    return (await admin.get(`/audit?script=${script}&action=grant.approved`)).data[0];
  }

  function testEmbedding(open, script) {
    test("another site frames the console, and its user approves a grant there", async () => {
      const page = await open(product.url);
      const frame = await page.waitForFrame((each) => each.url().startsWith(yard.url));
      expect((await approveIn(frame, script)).subject.id).toBe("u-42");
    });

    test("a site that is not listed cannot frame it", async () => {
      served = [];
      const page = await open(stranger.url);
      // A frame that is refused loads too, with the browser's own page in it.
      await page.evaluate(async () => {
        const frame = document.querySelector("iframe");
        await new Promise((onload) => frame.replaceWith(Object.assign(frame.cloneNode(), { onload })));
      });
      expect(served).toContain("/embed/scripts");
      expect(served.filter((path) => path.includes("/assets/"))).toEqual([]);
    });
  }

  inStockBrowser("Chromium", (open) => testEmbedding(open, "in-chromium"));

  inStockBrowser("Firefox", (open) => {
    testEmbedding(open, "in-firefox");

    test("a key signs in, and the playground checks and runs what is typed", async () => {
      const page = await open(`${yard.url}/console/playground`);
      await page.locator("input[type=password]").fill(admin.key);
      await page.keyboard.press("Enter");
      await click(page, '>>> [role=textbox][aria-label="Code"]');
      const command = process.platform === "darwin" ? "Meta" : "Control";
      await page.keyboard.down(command);
      await page.keyboard.press("a");
      await page.keyboard.up(command);
      await page.keyboard.type("const n: string = 600 * 7; n + 42");
      await press(page, "Run");
      await see(page, "4242");
      await see(page, "Type 'number' is not assignable to type 'string'.");
      expect((await admin.get("/executions?limit=1")).data).toMatchObject([{ status: "succeeded", value: 4242 }]);
    });

    test("a person signs in at their provider, approves a grant, and is still signed in after a reload", async () => {
      const page = await open(`${yard.url}/console/scripts`);
      await press(page, "Sign in with company");
      await page.locator("input[name=user]").fill("ada");
      await press(page, "Continue");
      await see(page, "Ada Lovelace");
      expect((await approveIn(page, "signed-in")).subject.id).toBe("ada");
      await page.reload();
      await see(page, "Ada Lovelace");
    });
  });
});
