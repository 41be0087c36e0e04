import { BUILTINS } from "../../core/limits.ts";
import { type Builtin, readText } from "./arguments.ts";

const SETTABLE = [
  "protocol",
  "username",
  "password",
  "host",
  "hostname",
  "port",
  "pathname",
  "search",
  "hash",
] as const;
const PARTS = ["href", "origin", ...SETTABLE] as const;

export type UrlParts = Record<(typeof PARTS)[number], string>;

const AUTHORITY = /^[\0- ]*(?:blob:[\0- ]*)?(?:(?:https?|wss?|ftp|file):[\\/]*|[\\/]{2,})([^\\/?#]*)/i;

// Punycode takes time by the square of a host's length.
function checkAuthority(url: string): void {
  const authority = AUTHORITY.exec(url.replace(/[\t\n\r]/g, ""))?.[1] ?? "";
  readText(authority, "The URL's host with its credentials", BUILTINS.urlAuthorityChars);
  readText(authority.slice(authority.lastIndexOf("@") + 1), "The URL's host", BUILTINS.urlHostChars);
}

function readUrl(value: unknown): string {
  const url = readText(value, "The URL", BUILTINS.urlChars);
  checkAuthority(url);
  return url;
}

function partsOf(url: URL): UrlParts {
  return Object.fromEntries(PARTS.map((part) => [part, url[part]])) as UrlParts;
}

/** Null where it is no URL. */
const parse: Builtin = ([input, base]) => {
  const [url, against] = [readUrl(input), base === null ? undefined : readUrl(base)];
  try {
    return partsOf(new URL(url, against));
  } catch {
    return null;
  }
};

const set: Builtin = ([href, name, value]) => {
  const part = SETTABLE.find((settable) => settable === name);
  if (!part) throw new TypeError("A URL has no such part.");
  const isHost = part === "host" || part === "hostname";
  const text = isHost
    ? readText(value, "The URL's host", BUILTINS.urlHostChars)
    : readText(value, "The URL", BUILTINS.urlChars);
  const url = new URL(readUrl(href));
  // Node's setters parse the URL's own text again, and abort the process if that fails. Here it only throws.
  if (url.href !== href) new URL(url.href);
  url[part] = text;
  return partsOf(url);
};

export const urls: Record<string, Builtin> = { "url.parse": parse, "url.set": set };
