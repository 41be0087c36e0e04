import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { packagePath } from "../../../core/paths.ts";
import { sharedService } from "../../../test/service.ts";

const { url } = await sharedService();

test.each(["/console", "/console/", "/console/scripts/a.js/versions/2", "/console/%zz", "/embed/scripts", "/docs"])(
  "%s is a page that needs no key, under a strict policy",
  async (path) => {
    const response = await fetch(url + path);
    expect([response.status, response.headers.get("content-type")]).toEqual([200, "text/html; charset=utf-8"]);
    expect(response.headers.get("content-security-policy")).toMatch(/^default-src 'none'.*frame-ancestors 'none'/);
    expect(response.headers.get("content-security-policy")).not.toMatch(/unsafe|https?:|data:|\*/);
    expect(await response.text()).toMatch(/^<!doctype html>/);
  },
);

test("the bare address leads to the console", async () => {
  expect((await fetch(url)).url).toBe(`${url}/console`);
});

test.each(["/console", "/console/", "/console/scripts/a%2Fb/?from=a/b", "/docs"])(
  "%s links to its assets relatively, so that it works under any path",
  async (path) => {
    const [, link] = /<link rel="stylesheet" href="([^"]+)"/.exec(await (await fetch(url + path)).text());
    expect(new URL(link, `${url}/yard${path}`).pathname).toMatch(/^\/yard\/console\/assets\/[\w-]+\.css$/);
  },
);

test("an asset is cached for good, and compressed only for those who take it", async () => {
  const [path] = /\/console\/assets\/main-\w+\.js/.exec(await (await fetch(`${url}/console`)).text());
  const [zipped, plain] = await Promise.all(
    ["gzip, br", "gzip;q=0"].map((accepted) => fetch(url + path, { headers: { "accept-encoding": accepted } })),
  );
  expect([zipped, plain].map(({ headers }) => headers.get("content-encoding"))).toEqual(["gzip", null]);
  expect(zipped.headers.get("cache-control")).toContain("immutable");
  expect(await zipped.text()).toBe(await plain.text());
});

test.each(["absent.js", "..%2F..%2Fcli%2Fmain.js", "a%00.js"])("the asset %s is not found", async (file) => {
  expect((await fetch(`${url}/console/assets/${file}`)).status).toBe(404);
});

test("the reference has every operation and schema of the OpenAPI document, and no broken link", async () => {
  const { paths, components } = parse(readFileSync(packagePath("openapi.yaml"), "utf8"));
  const html = await (await fetch(`${url}/docs`)).text();
  const ids = [...html.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);
  const wanted = [
    ...Object.values(paths).flatMap((methods) => Object.values(methods).map(({ operationId }) => operationId)),
    ...Object.keys(components.schemas).map((name) => `schema-${name}`),
    ...[...html.matchAll(/href="#([^"]+)"/g)].map(([, id]) => id),
  ];
  expect(wanted.filter((id) => !ids.includes(id))).toEqual([]);
  expect(new Set(ids).size).toBe(ids.length);
});

test("/docs/ leads to /docs, under any path", async () => {
  const { headers } = await fetch(`${url}/docs/`, { redirect: "manual" });
  expect(new URL(headers.get("location"), `${url}/yard/docs/`).pathname).toBe("/yard/docs");
});
