import legacy from "url/url.js";
import { feature } from "../core/bridge.ts";
import { typeError } from "../web/shared/interface.ts";
import type * as Urls from "../web/url.ts";
import { httpOptionsOf, type UrlParts } from "./http/options.ts";
import type * as Path from "./path.ts";
import type * as Punycode from "./punycode.ts";

const { URL, URLSearchParams } = feature<typeof Urls>("url");

const parts = (url: unknown): UrlParts => new URL(url) as unknown as UrlParts;

function format(url: unknown, options: Record<string, boolean> = {}): string {
  if (!(url instanceof URL)) return legacy.format(url);
  const { auth = true, search = true, fragment = true } = options;
  const dropped = {
    ...(!auth && { username: "", password: "" }),
    ...(!search && { search: "" }),
    ...(!fragment && { hash: "" }),
  };
  return Object.assign(new URL(url), dropped).href;
}

function fileURLToPath(url: unknown): string {
  const { protocol, pathname } = parts(url);
  if (protocol !== "file:") throw typeError("The URL must be of scheme file", "ERR_INVALID_URL_SCHEME");
  return decodeURIComponent(pathname);
}

function pathToFileURL(path: string): unknown {
  const absolute = feature<typeof Path>("node:path").default.resolve(path) + (/.\/$/.test(path) ? "/" : "");
  return new URL(`file://${absolute.replace(/[%\\\n\r\t?#]/g, encodeURIComponent)}`);
}

const domainToASCII = (domain: string): string =>
  URL.parse(`http://${domain}`) ? parts(`http://${domain}`).hostname : "";

export default {
  ...legacy,
  URL,
  URLSearchParams,
  format,
  fileURLToPath,
  pathToFileURL,
  urlToHttpOptions: httpOptionsOf,
  domainToASCII,
  domainToUnicode: (domain: string): string =>
    feature<typeof Punycode>("node:punycode").default.toUnicode(domainToASCII(domain)),
};
