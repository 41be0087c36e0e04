import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { deployGranted } from "../../../test/granted.ts";
import { startBackend } from "../../../test/servers/backend.ts";
import { openService } from "../../../test/service.ts";

const backend = await startBackend((_, response, { url, method, body, headers }) => {
  const { pathname, searchParams } = new URL(url, "http://host");
  const route = pathname.split("/").at(-1);
  if (route === "go")
    response.writeHead(Number(searchParams.get("status") ?? 302), { location: searchParams.get("to") ?? url }).end();
  else if (route === "bytes") response.writeHead(404, { "set-cookie": ["a=1", "b=2"] }).end(Buffer.of(0, 255));
  else if (route === "zeros")
    response
      .writeHead(200, { "content-encoding": "gzip" })
      .end(gzipSync(Buffer.alloc(Number(searchParams.get("n")), "0")));
  else if (route === "cut") response.destroy();
  else if (route !== "never") return { method, body, type: headers["content-type"] };
});
const unlisted = await startBackend(() => ({}));
afterAll(() => [backend, unlisted].map((each) => each.close()));

const API = `${backend.url}/api`;
const admin = await (await openService({ SCRIPTYARD_EGRESS_ALLOW: new URL(API).host })).newTenant();
const deploy = (source, more) =>
  deployGranted(admin, `const API = "${API}"; ${source}`, { permissions: { allowed_urls: [`${API}/*`], ...more } });
const run = async (source, more) => (await deploy(source, more)).run();

test("text, JSON, bytes, statuses and repeated headers cross both ways", async () => {
  const source = `const posted = await fetch(API + "/echo", { method: "post", body: new URLSearchParams({ a: "é" }) });
    const put = await fetch(API + "/echo", { method: "PUT", body: new TextEncoder().encode("é") });
    const bytes = await fetch(API + "/bytes");
    return [await posted.json(), (await put.json()).body, bytes.ok, bytes.statusText, bytes.headers.getSetCookie(), await bytes.bytes()]`;
  const posted = { method: "POST", body: "a=%C3%A9", type: "application/x-www-form-urlencoded;charset=UTF-8" };
  expect(await run(source)).toEqual([posted, "é", false, "Not Found", ["a=1", "b=2"], [0, 255]]);
});

test("a URL outside the patterns is denied, also by way of dots or a redirect, and audited by its origin alone", async () => {
  const script = await deploy("return fetch(API + input)");
  for (const path of ["/../private?token=t0", "/%2e%2e/private?token=t0", "/go?to=/private?token=t0"]) {
    const { id, error } = await script.execute(path);
    expect(error).toMatchObject({ code: "capability_denied", name: "CapabilityDeniedError" });
    const { data } = await admin.get(`/audit?execution_id=${id}`);
    expect(data[0]).toMatchObject({ action: "call.denied", details: { resource: backend.url } });
    expect(JSON.stringify(data)).not.toMatch(/token|private/);
  }
  expect(backend.requests.filter(({ url }) => url.startsWith("/private"))).toEqual([]);
  expect((await admin.execute({ code: `fetch("${API}/echo")` })).error.code).toBe("capability_denied");
});

test("redirects are followed, returned or refused, as the request asks", async () => {
  const source = `const go = (status, more) => fetch(API + "/go?to=echo&status=" + status, { method: "POST", body: "b", ...more });
    const [kept, dropped, manual] = [await go(307), await go(303), await go(302, { redirect: "manual" })];
    return [kept.url, kept.redirected, (await kept.json()).body, await dropped.json(), manual.headers.get("location"),
      await failure(() => go(302, { redirect: "error" })), (await failure(() => fetch(API + "/go"))).message]`;
  expect(await run(source)).toMatchObject([
    `${API}/echo`,
    true,
    "b",
    { method: "GET", body: "" },
    "echo",
    { name: "TypeError" },
    expect.stringContaining("too many redirects"),
  ]);
});

test("a granted pattern does not open a private address", async () => {
  const failure = await run(`return failure(() => fetch("${unlisted.url}/"))`, { allowed_urls: [`${unlisted.url}/*`] });
  expect(failure).toMatchObject({
    name: "TypeError",
    code: "E_PERMISSION_DENIED",
    message: expect.stringContaining("SCRIPTYARD_EGRESS_ALLOW"),
  });
  expect(unlisted.requests).toEqual([]);
});

test("a broken connection and a body that unpacks past the limit are TypeErrors", async () => {
  const source = `return [(await (await fetch(API + "/zeros?n=5242880")).text()).length,
    await failure(async () => (await fetch(API + "/zeros?n=5242881")).text()), await failure(async () => (await fetch(API + "/cut")).text())]`;
  expect(await run(source)).toMatchObject([
    5_242_880,
    { name: "TypeError", code: "E_OUT_OF_RANGE" },
    { name: "TypeError", code: "E_IO" },
  ]);
});

test("a signal gives up a request that is never answered", async () => {
  const failure = await run(`return failure(() => fetch(API + "/never", { signal: AbortSignal.timeout(20) }))`);
  expect(failure.name).toBe("TimeoutError");
});

test("the rate holds across runs, counts redirects, and is each script's own", async () => {
  const [source, rate] = ["return failure(() => fetch(API + input))", { max_fetch_per_minute: 2 }];
  const script = await deploy(source, rate);
  expect(await script.run("/go?to=echo")).toBe("no failure");
  expect(await script.run("/echo")).toMatchObject({
    code: "E_OUT_OF_RANGE",
    message: expect.stringContaining("2 requests a minute"),
  });
  expect(await (await deploy(source, rate)).run("/echo")).toBe("no failure");
  expect((await (await deploy(source, { max_fetch_per_minute: 0 })).run("/echo")).code).toBe("E_OUT_OF_RANGE");
});
