import { expect, test } from "vitest";
import { sharedService } from "../../../test/service.ts";
import { newShop, refusalOf } from "../../../test/shop.ts";

const service = await sharedService();
const markup = (id, source, more) => ({ id, format: "text/html", inline: true, source, ...more });
const render = (admin, slot, data) => admin.post(`/manifests/shop/slots/${slot}/render`, { data });

test("a slot gives its fragments by priority, with data as text and conditions in document order", async () => {
  const admin = await newShop(service);
  const source =
    '<b data-bind="who"></b><i data-if="total > 100"></i><i data-if="missing.deeply"></i><i data-if="!who"></i><script>1</script>';
  const bindings = [
    { name: "who", path: "user.name" },
    { name: "total", path: "cart.total" },
  ];
  const handlers = [{ selector: "b", on: "click", handler: "greet" }];
  await admin.install(
    "a",
    { "panel.html": `\ufeff${source}` },
    { fills: { side: [{ id: "panel", format: "text/html", source: "panel.html", bindings, handlers }] } },
  );
  await admin.install("older", "1", { fragments: [markup("note", "<p>Hi</p>", { slot: "side", priority: 3 })] });
  const { fragments } = await render(admin, "side", { user: { name: "<img src=x>" }, cart: { total: 120 } });
  expect(fragments).toMatchObject([
    { script: "older", html: "<p>Hi</p>" },
    { script: "a", id: "panel", handlers, error: null },
  ]);
  expect(fragments[1].html).toMatch(/^<b data-bind="who">&(lt|#x3C);img/);
  expect(fragments[1].html).not.toContain("script");
  expect(Object.values(fragments[1].visibility)).toEqual([true, false, false]);
});

test("a condition runs in the sandbox, with no binding, and its endless loop spoils no other fragment", async () => {
  const admin = await newShop(service);
  const fills = (condition) => ({
    limits: { fuel: 3e6 },
    fills: { side: [markup("f", `<i data-if="${condition}"></i>`)] },
  });
  await admin.install("a", "1", fills("(() => { while (true); })()"));
  await admin.install("b", "1", fills("navigator.userAgent + typeof echo === 'Scriptyardundefined'"));
  const { fragments } = await render(admin, "side");
  expect(fragments.map(({ visibility, error }) => [Object.values(visibility), error?.code])).toEqual([
    [[false], "fuel_limit"],
    [[true], undefined],
  ]);
});

test("a gated slot that takes one fragment shows the first that is granted", async () => {
  const admin = await newShop(service);
  const manifest = (priority) => ({ capabilities: ["ui"], fills: { banner: [markup("f", "<p></p>", { priority })] } });
  await admin.deploy("pushy", "hooks.fragment.mount('f', () => {})", { app: "shop", manifest: manifest(9) });
  await admin.install("second", "1", manifest(2));
  await admin.install("third", "1", manifest(1));
  expect(await render(admin, "banner")).toMatchObject({
    fragments: [{ script: "second" }],
    denied: [{ script: "pushy" }],
  });
  expect((await admin.post("/scripts/pushy/fragments/f/mount")).error.code).toBe("capability_denied");
});

test.each([
  ["an unknown slot", { fills: { sidebar: [markup("f", "<p></p>")] } }],
  ["a format that the slot does not take", { fills: { side: [markup("f", "# a", { format: "text/markdown" })] } }],
  ["a gated slot without its capability", { fills: { banner: [markup("f", "<p></p>")] } }],
  ["a missing file", { fills: { side: [{ id: "f", format: "text/html", source: "absent.html" }] } }],
])("a fill of %s is refused at deploy", async (_, manifest) => {
  const admin = await newShop(service);
  const body = { app: "shop", files: { "index.js": "1" }, manifest };
  expect((await refusalOf(admin.send("POST", "/scripts/s/versions", body))).code).toBe("invalid_manifest");
});

test("lifecycle handlers give their commands, made inert", async () => {
  const admin = await newShop(service);
  const source = `hooks.fragment.update("f", (values, fragment) => {
      fragment.setText(".hp", values.hp);
      fragment.toggle(".low", values.hp < 50);
      fragment.setAttr("a", "onclick", "steal()");
      fragment.replaceChildren("ul", ["<li onclick=steal()>a</li>", "<script>steal()</script>"]);
    });
    hooks.fragment.suspend("f", (fragment) => { fragment.addClass("p", "idle"); fragment.removeClass("p", "busy"); });`;
  await admin.install("s", source, { fills: { side: [markup("f", "<p></p>")] } });
  const opsOf = async (lifecycle, body) => (await admin.post(`/scripts/s/fragments/f/${lifecycle}`, body)).ops;
  expect(await opsOf("update", { bindings: { hp: 75 } })).toEqual([
    ["setText", ".hp", "75"],
    ["toggle", ".low", false],
    ["replaceChildren", "ul", "<li>a</li>"],
  ]);
  expect(await opsOf("suspend")).toEqual([
    ["addClass", "p", "idle"],
    ["removeClass", "p", "busy"],
  ]);
  expect(await opsOf("mount")).toEqual([]);
  for (const path of ["g/mount", "f/explode"])
    expect((await admin.send("POST", `/scripts/s/fragments/${path}`)).status).toBe(404);
});

test("an image is kept only while a granted pattern covers it", async () => {
  const admin = await newShop(service);
  const fills = { side: [markup("f", '<img src="https://cdn.example/a.png"><img src="https://other.example/b.png">')] };
  await admin.deploy("s", "1", {
    app: "shop",
    manifest: { fills, permissions: { allowed_urls: ["https://cdn.example/*"] } },
  });
  const images = async () => (await render(admin, "side")).fragments[0].html.match(/\w\.png/g);
  expect(await images()).toBeNull();
  await admin.approveAll("s");
  expect(await images()).toEqual(["a.png"]);
});

test("a slot is refused where it has too many fragments, or they would show too much", async () => {
  const admin = await newShop(service);
  const bindings = [{ name: "text", path: "text" }];
  const fills = (length) => ({
    fills: { side: Array.from({ length }, (_, n) => markup(`f${n}`, '<p data-bind="text"></p>', { bindings })) },
  });
  const refused = (data) => refusalOf(admin.send("POST", "/manifests/shop/slots/side/render", { data }));
  await admin.install("s", "1", fills(100));
  expect(await refused({ text: "x".repeat(9e5) })).toMatchObject({
    status: 413,
    message: expect.stringContaining("64 MB"),
  });
  await admin.install("s", "1", fills(1_001));
  expect(await refused({})).toMatchObject({ status: 409, message: expect.stringContaining("1000") });
});

test("a JSML fill is rendered, and a manifest's version is read but its mark never shown", async () => {
  const admin = await service.newTenant();
  const format = "application/jsml+json";
  const app = { xript: "0.10", name: "shop", slots: [{ id: "side", accepts: [format] }] };
  const fill = { id: "f", format, source: "f.json", bindings: [{ name: "n", path: "n" }] };
  const manifest = { xript: "0.10", fills: { side: [fill] } };
  const files = { "f.json": JSON.stringify(["p", { "data-if": "n > 1", "data-bind": "n", onclick: "steal()" }]) };
  const stored = await admin.put("/manifests/shop", app);
  expect([stored.manifest, stored.warnings]).toEqual([app, []]);
  await admin.post("/scripts/s/versions", { app: "shop", files, manifest, release: true });
  const version = await admin.get("/scripts/s/versions/1");
  expect(version.manifest).toEqual(manifest);
  expect(version.warnings).toMatchObject([{ path: "fills.side[0].source" }]);
  expect((await render(admin, "side", { n: 2 })).fragments).toMatchObject([
    { html: '<p data-if="n &gt; 1" data-bind="n">2</p>', visibility: { '[data-if="n > 1"]': true }, warnings: [] },
  ]);
});

test("a fragment that would show too much data has an error, and no part of its markup", async () => {
  const admin = await newShop(service);
  const fill = markup("wide", '<p data-bind="v"></p>'.repeat(20), { bindings: [{ name: "v", path: "v" }] });
  await admin.install("wide", "1", { fills: { side: [fill] } });
  const [fragment] = (await render(admin, "side", { v: "a".repeat(100_000) })).fragments;
  expect(fragment).toMatchObject({
    html: "",
    error: { code: "invalid_output", message: expect.stringContaining("more than") },
  });
});
