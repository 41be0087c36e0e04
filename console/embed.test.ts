// The service here lies under /yard behind a proxy, and a product on another site frames it.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { createScriptyard } from "../sdk/index.ts";
import { client } from "../test/client.ts";
import { openTerminal } from "../test/command.ts";
import { startBackend } from "../test/servers/backend.ts";
import { openService } from "../test/service.ts";
import { answer, follow, inBrowser, press, see, write } from "./test/browser.ts";
import { flawsOf } from "./test/flaws.ts";
import { newShop } from "./test/shop.ts";

async function serve(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  afterAll(() => server.close().closeAllConnections());
  return server.address().port;
}

const proxy = `http://127.0.0.1:${await serve((incoming, outgoing) => {
  const { url, method, headers } = incoming;
  if (!/^\/yard(\/|$)/.test(url)) return outgoing.writeHead(404).end();
  const passed = request(service.url + url.slice("/yard".length), { method, headers }, (answered) =>
    answered.pipe(outgoing.writeHead(answered.statusCode, answered.headers)),
  );
  incoming.pipe(passed.on("error", () => outgoing.destroy()));
})}`;
const yard = `${proxy}/yard`;

const [, snippet] = /```html\n(.*?)```/s.exec(readFileSync(new URL("../docs/embedding.md", import.meta.url), "utf8"));
let makeToken;
const productPort = await serve(async ({ method }, outgoing) => {
  if (method === "POST") return outgoing.end(JSON.stringify(await makeToken()));
  outgoing.setHeader("content-type", "text/html").end(snippet.replace("https://scripts.example.com", yard));
});
const product = `http://localhost:${productPort}`;

const service = await openService({
  SCRIPTYARD_PUBLIC_URL: yard,
  SCRIPTYARD_EMBED_ORIGINS: `https://*.example.com, ${product}/`,
});
const folderWith = openTerminal();

test("under a path, the SDK, the command, redirects and a script's URL all keep to it", async () => {
  const admin = (await service.newTenant()).at(yard);
  const sdk = createScriptyard({ url: `${yard}/`, key: admin.key });
  const source = `export default { fetch: ({ url }) => url.endsWith("/there")
    ? new Response("arrived") : new Response(null, { status: 302, headers: { location: "/there" } }) }`;
  await sdk.deploy("door", { files: { "index.js": source }, manifest: { capabilities: ["platform.http"] } });
  await admin.approveAll("door");
  const { url } = await sdk.setUrl("door");
  const followed = await fetch(url);
  expect([url.startsWith(`${yard}/u/`), followed.url, await followed.text()]).toEqual([
    true,
    `${url}/there`,
    "arrived",
  ]);
  for (const start of [yard, `${yard}/`]) expect((await fetch(start)).url).toBe(`${yard}/console`);
  expect((await fetch(service.url)).url).toBe(`${service.url}/console`);
  const folder = folderWith({}, { SCRIPTYARD_URL: yard, SCRIPTYARD_KEY: admin.key });
  expect(JSON.stringify(await folder.json("scripts list"))).toContain('"door"');
});

test("only the embedded console may be framed, and only by the listed origins", async () => {
  const framers = async (path) =>
    /frame-ancestors ([^;]+)/.exec((await fetch(yard + path)).headers.get("content-security-policy"))[1];
  expect(await Promise.all(["/embed/scripts", "/console", "/docs"].map(framers))).toEqual([
    `https://*.example.com ${product}`,
    "'none'",
    "'none'",
  ]);
});

test("an admin's token for embedding reaches the embedded views' routes, and no secret or setting", async () => {
  const admin = await service.newTenant();
  const holder = client(yard, (await admin.post("/tokens", { role: "admin", embed: true })).token);
  const statuses = (paths) => Promise.all(paths.map(async (path) => (await holder.send("GET", path)).status));
  expect(await statuses(["/scripts", "/schedules", "/executions", "/failures", "/grants"])).toEqual(Array(5).fill(200));
  expect(await statuses(["/signing-secret", "/secrets", "/manifests", "/alerts", "/audit"])).toEqual(
    Array(5).fill(403),
  );
});

inBrowser("behind a proxy", (open) => {
  test("the console, its type checker and the reference ask for nothing outside the path", async () => {
    const { key } = await service.newTenant();
    const page = await open({ url: proxy, key }, "/yard/console", { hasChecker: true });
    await write(page, "Code", "const n: string = 6 * 7;\nn");
    await press(page, "Run");
    await page.getByRole("link", { name: /^\w{8}-[0-9a-f]{6}$/ }).waitFor();
    await see(page, "Type 'number' is not assignable to type 'string'.");
    await follow(page, /^\w{8}-[0-9a-f]{6}$/);
    await page.reload();
    await see(page.locator("pre"), "42");
    expect(page.url()).toMatch(`${yard}/console/executions/`);
    await follow(page, "API reference");
    expect(await page.getByRole("link", { name: "openapi.yaml" }).evaluate(({ href }) => href)).toBe(
      `${yard}/openapi.yaml`,
    );
    await follow(page, "Open the console");
    await see(page, "Busiest scripts");
  });

  test("a product shows its views, renews a token under an open form, and can change the tenant", async () => {
    const [admin, other] = [await service.newTenant(), await service.newTenant()];
    await admin.deploy("visits", "export default () => 1", { manifest: { capabilities: ["platform.kv"] } });
    const brief = await admin.post("/keys", { name: "brief", role: "admin" });
    const makers = [client(yard, brief.key), admin];
    makeToken = () => makers.shift().post("/tokens", { role: "admin", embed: true });
    const page = await open({ url: product }, "/", { other: proxy });
    await page.evaluate(() =>
      addEventListener("message", ({ data }) => Object.assign(window, { path: data.path ?? window.path })),
    );
    const inner = page.frameLocator("iframe");
    await follow(inner, "visits");
    const frame = page.frames()[1];
    await follow(frame, "Version 1");
    await see(frame, "export default");
    const outward = await frame.getByRole("link").evaluateAll((links) => links.map(({ pathname }) => pathname));
    expect(
      outward.filter((path) => !/^\/yard\/embed\/(scripts|playground|integrations|executions|approvals)/.test(path)),
    ).toEqual([]);
    expect(await frame.locator("body").textContent()).not.toMatch(/Sign out|Scriptyard/);

    await follow(frame, "Approvals");
    await page.waitForFunction(() => window.path === "approvals");
    await see(frame, "platform.kv");
    expect(await flawsOf(page, frame)).toEqual([]);
    await follow(frame, "platform.kv");
    await press(frame, "Approve");
    await frame.getByLabel("Note").fill("Typed before");
    // A token dies with its key, and gets the same 401 as one that has expired.
    await admin.delete(`/keys/${brief.id}`);
    await frame.locator("dialog [type=submit]").click();
    await see(frame, "Approved platform.kv for visits.");
    expect([(await admin.get("/grants")).data[0].note, makers]).toEqual(["Typed before", []]);

    const give = (token) =>
      page.evaluate((given) => frames[0].postMessage({ type: "scriptyard:token", token: given }, "*"), token);
    await follow(frame, "Scripts");
    await give((await other.post("/tokens", { role: "developer", embed: true })).token);
    await see(frame, "No scripts yet");
    await give(admin.key);
    await see(frame, "never a key");
    makers.push(admin);
    await press(frame, "Try again");
    await follow(frame, "visits");
    await answer(frame, "Run");
    await see(frame, "Succeeded");
  });

  test("a customer writes a script under the product's app, and a failed renewal keeps the open form", async () => {
    const backend = await startBackend(() => ({ value: null }));
    onTestFinished(() => backend.close());
    const admin = await newShop(service, backend);
    await admin.put("/libraries/tax", { version: "1", source: "export const rate = 0.2;" });
    const brief = await admin.post("/keys", { name: "brief", role: "admin" });
    const tokenFrom = (maker) => () =>
      maker.post("/tokens", { role: "developer", embed: true, subject: { id: "u-1" } });
    makeToken = tokenFrom(client(yard, brief.key));
    const page = await open({ url: product }, "/", { other: proxy, hasChecker: true });
    await page.evaluate(
      (url) => Object.assign(document.querySelector("iframe"), { src: url }),
      `${yard}/embed/scripts?app=shop`,
    );
    const frame = page.frameLocator("iframe");
    await follow(frame, "Playground");
    await frame.getByRole("textbox", { name: "Code", exact: true }).click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(
      'import { rate } from "tax";\nexport default () => (rate as string) + typeof orders.get;',
    );
    await see(frame, "Conversion of type 'number' to type 'string'");
    expect(await frame.getByRole("list", { name: "Type problems" }).getByRole("listitem").count()).toBe(1);
    await press(frame, "Run");
    await see(frame.locator("pre"), "0.2function");

    await press(frame, "Deploy");
    await frame.getByLabel("Script name").fill("mine");
    await see(frame, "This makes a new script");
    makeToken = () => ({ error: "The product's backend is down." });
    await admin.delete(`/keys/${brief.id}`);
    await frame.locator("dialog [type=submit]").click();
    await see(frame.getByRole("dialog"), /could not be renewed.*Try again/);
    makeToken = tokenFrom(admin);
    await frame.locator("dialog [type=submit]").click();
    await see(frame, "Deployed and released version 1.");
    expect((await admin.get("/scripts/mine")).app).toBe("shop");
  });

  test("a call that waits is approved in the frame, in the name of the token's subject", async () => {
    const backend = await startBackend(() => ({ value: null }));
    onTestFinished(() => backend.close());
    const admin = await newShop(service, backend);
    const asking = { app: "shop", manifest: { capabilities: ["refunds"] } };
    const { grants } = await admin.deploy("refund", "export default () => orders.refund('1001')", asking);
    await admin.post(`/grants/${grants[0].id}/approve`, { each_call: true });
    const { id } = await admin.execute({ script: "refund" });
    makeToken = () => admin.post("/tokens", { role: "admin", embed: true, subject: { id: "u-2", name: "Grace" } });
    const frame = (await open({ url: product }, "/", { other: proxy })).frameLocator("iframe");
    await follow(frame, "Approvals");
    await see(frame.locator("pre"), '"1001"');
    await answer(frame, "Approve");
    await see(frame, "Nothing is waiting");
    expect((await admin.finished(id)).status).toBe("succeeded");
    expect((await admin.get("/approvals")).data[0].decider.subject.name).toBe("Grace");
  });

  test("an origin that is not listed cannot frame it", async () => {
    const page = await open({ url: `http://127.0.0.1:${productPort}` }, "/", { other: proxy });
    await expect.poll(() => page.frames()[1]?.url(), { timeout: 20_000 }).toMatch(/^chrome-error:/);
  });
});
