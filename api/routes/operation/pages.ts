import { readFile } from "node:fs/promises";
import { Refusal } from "../../../core/errors.ts";
import { packagePath } from "../../../core/paths.ts";
import { type Reply, type Request, type Route, route } from "../../route.ts";

// Trusted Types with no policy: nothing on these pages can turn a string into markup or code.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join("; ");

const ASSET = /^[\w-]{1,100}\.(js|css|svg)$/;
const TYPES: Record<string, string> = { js: "text/javascript", css: "text/css", svg: "image/svg+xml" };

async function built(request: Request, path: string, type: string, caching: string): Promise<Reply> {
  const isZipped = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(request.header("accept-encoding") ?? "");
  const body = await readFile(packagePath("dist", "console", isZipped ? `${path}.gz` : path)).catch((error) => {
    throw error.code === "ENOENT" ? noFile(path) : error;
  });
  const headers = {
    "cache-control": caching,
    vary: "accept-encoding",
    "content-security-policy": POLICY,
    "cross-origin-opener-policy": "same-origin",
    "referrer-policy": "no-referrer",
    ...(isZipped && { "content-encoding": "gzip" }),
  };
  return { status: 200, type: `${type}; charset=utf-8`, body, headers };
}

function noFile(path: string): Refusal {
  return new Refusal("not_found", `The console has no file ${JSON.stringify(path.slice(0, 100))}. Reload the page.`);
}

const asset = route({
  id: "getConsoleAsset",
  method: "GET",
  path: "/console/assets/{file}",
  summary: "Read a script, style sheet or image of the console",
  access: "anyone",
  responses: {},
  async handle(request) {
    const { file } = request.params;
    const type = TYPES[ASSET.exec(file)?.[1] ?? ""];
    if (!type) throw noFile(file);
    // An asset's name has the hash of its content.
    return built(request, `assets/${file}`, type, "public, max-age=31536000, immutable");
  },
});

function htmlPage(id: string, path: string, file: string): Route {
  return route({
    id,
    method: "GET",
    path,
    summary: "Open a web page",
    access: "anyone",
    ...(path.endsWith("}") && { isGreedy: true }),
    responses: {},
    handle: (request) => built(request, file, "text/html", "no-cache"),
  });
}

const home = route({
  id: "getHome",
  method: "GET",
  path: "/",
  summary: "Go to the console",
  access: "anyone",
  responses: {},
  handle: async () => ({ status: 302, body: null, headers: { location: "/console" } }),
});

/** For browsers, and so no part of `openapi.yaml`. */
export const pageRoutes = [
  home,
  asset,
  ...["/console", "/console/", "/console/{view}"].map((path) => htmlPage("getConsole", path, "console.html")),
  ...["/docs", "/docs/"].map((path) => htmlPage("getReference", path, "reference.html")),
];
