import { readFile } from "node:fs/promises";
import { ApiError } from "../../../core/errors.ts";
import { packagePath } from "../../../core/paths.ts";
import { type Reply, type Request, type Route, route } from "../../route.ts";

/** Trusted Types are required: nothing on these pages can turn a string into markup or code. */
function policy(more: Record<string, string>): string {
  const directives = {
    "default-src": "'none'",
    "script-src": "'self'",
    "worker-src": "'none'",
    "base-uri": "'none'",
    "form-action": "'none'",
    "frame-ancestors": "'none'",
    "require-trusted-types-for": "'script'",
    "trusted-types": "'none'",
    ...more,
  };
  return Object.entries(directives)
    .map((directive) => directive.join(" "))
    .join("; ");
}

const FOR_PAGES = { "style-src": "'self'", "img-src": "'self'", "connect-src": "'self'" };
/** A worker starts only from a trusted URL. This one policy gives the type checker's, and nothing else. */
const FOR_CHECKER = { "worker-src": "'self'", "trusted-types": "type-checker" };
/**
 * A worker is under the policy of its own script, so the type checker cannot call the API. Firefox holds a worker's
 * imports to that policy's `worker-src`.
 */
const ASSET_POLICY = policy({ "worker-src": "'self'" });

const ASSET = /^[\w-]{1,100}\.(js|css|svg)$/;
const TYPES: Record<string, string> = { js: "text/javascript", css: "text/css", svg: "image/svg+xml" };
const ON_EVERY_FILE = { "cross-origin-opener-policy": "same-origin", "referrer-policy": "no-referrer" };

const takesGzip = (request: Request): boolean =>
  /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(request.header("accept-encoding") ?? "");

function read(path: string): Promise<Buffer> {
  return readFile(packagePath("dist", "console", path)).catch((error) => {
    throw error.code === "ENOENT" ? noFile(path.replace(/\.gz$/, "")) : error;
  });
}

function served(body: Buffer | string, type: string, headers: Record<string, string>): Reply {
  return { status: 200, type: `${type}; charset=utf-8`, body, headers: { ...ON_EVERY_FILE, ...headers } };
}

async function built(request: Request, path: string, type: string, headers: Record<string, string>): Promise<Reply> {
  const isZipped = takesGzip(request);
  const encoding = { vary: "accept-encoding", ...(isZipped && { "content-encoding": "gzip" }) };
  return served(await read(isZipped ? `${path}.gz` : path), type, { ...headers, ...encoding });
}

function noFile(path: string): ApiError {
  return new ApiError("not_found", `The console has no file ${JSON.stringify(path.slice(0, 100))}. Reload the page.`);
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
    const headers = { "cache-control": "public, max-age=31536000, immutable", "content-security-policy": ASSET_POLICY };
    return built(request, `assets/${file}`, type, headers);
  },
});

/**
 * A page's links are built as from the root, and each starts with `./`. Kept relative, they hold under any path that a
 * proxy puts the service at.
 */
async function htmlPage(request: Request, file: string, allowed: Record<string, string> = {}): Promise<Reply> {
  const headers = { "cache-control": "no-cache", "content-security-policy": policy({ ...FOR_PAGES, ...allowed }) };
  const depth = (request.incoming.url ?? "").replace(/\?.*/s, "").split("/").length - 2;
  if (depth <= 0) return built(request, file, "text/html", headers);
  const html = String(await read(file)).replace(/(?<= (?:href|src)=")\.\//g, "../".repeat(depth));
  return served(html, "text/html", headers);
}

function pageAt(paths: string[], id: string, handle: (request: Request) => Promise<Reply>): Route[] {
  return paths.map((path) =>
    route({
      id,
      method: "GET",
      path,
      summary: "Open a web page",
      access: "anyone",
      ...(path.endsWith("}") && { isGreedy: true }),
      responses: {},
      handle,
    }),
  );
}

const viewsOf = (path: string): string[] => [path, `${path}/`, `${path}/{view}`];

async function goToConsole({ services: { publicUrl }, header }: Request): Promise<Reply> {
  // A proxy may pass `/yard` on as `/`, and from there a relative address would leave its path.
  const isPublic = publicUrl && new URL(publicUrl).host === (header("x-forwarded-host") ?? header("host"));
  const location = isPublic ? new URL(`${publicUrl}/console`).pathname : "console";
  return { status: 302, body: null, headers: { location } };
}

/** For browsers, and so no part of `openapi.yaml`. */
export const pageRoutes = [
  ...pageAt(["/"], "getHome", goToConsole),
  asset,
  ...pageAt(viewsOf("/console"), "getConsole", (request) => htmlPage(request, "console.html", FOR_CHECKER)),
  ...pageAt(viewsOf("/embed"), "getEmbeddedConsole", (request) =>
    htmlPage(request, "console.html", {
      ...FOR_CHECKER,
      "frame-ancestors": request.services.embedOrigins.join(" ") || "'none'",
    }),
  ),
  ...pageAt(["/docs"], "getReference", (request) => htmlPage(request, "reference.html")),
  // The page is too large to rewrite its links for anyone who asks.
  ...pageAt(["/docs/"], "goToReference", async () => ({ status: 302, body: null, headers: { location: "../docs" } })),
];
