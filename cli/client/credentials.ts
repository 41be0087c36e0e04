// Which service a command talks to, and with which key.

import { chmodSync, existsSync, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir, networkInterfaces } from "node:os";
import { dirname, join, resolve } from "node:path";
import { isRecord } from "../../core/json.ts";
import type { GlobalFlags } from "../command.ts";
import { Failure, misuse } from "../failure.ts";
import { readText } from "../input.ts";

export const DEFAULT_URL = "http://127.0.0.1:8787";

/** A URL with the keys that were stored for it. They are sent nowhere else. */
interface Stored {
  url: string;
  key: string | undefined;
  operatorKey: string | undefined;
  path: string;
}

export interface Target {
  url: string;
  key: string | undefined;
  /** Where the key came from. */
  source: string;
}

export const setting = (name: string): string | undefined => process.env[name]?.trim() || undefined;
const textOf = (value: unknown): string | undefined => (typeof value === "string" && value ? value : undefined);

function cleanUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password)
    return url.origin + url.pathname.replace(/\/+$/, "");
  throw misuse(`The service's URL must start with http:// or https://, and have no password in it: ${DEFAULT_URL}`);
}

export function isThisMachine(url: string): boolean {
  const host = new URL(url).hostname.replace(/^\[|\]$/g, "");
  if (/^(localhost|127(\.\d+){3}|0\.0\.0\.0|::1?)$/.test(host)) return true;
  return Object.values(networkInterfaces()).some((addresses) => addresses?.some(({ address }) => address === host));
}

function readObject(path: string): Record<string, unknown> {
  if (!existsSync(path)) return {};
  try {
    const value = JSON.parse(readText(path));
    if (isRecord(value)) return value;
  } catch (error) {
    // The parser's own message would quote the key.
    if (!(error instanceof SyntaxError)) throw error;
  }
  throw new Failure("invalid_json", `${path} is damaged. Mend it, or delete it.`);
}

function localFileAbove(folder: string): string | undefined {
  const path = join(folder, ".scriptyard", "local.json");
  // Anyone can leave one in /tmp.
  if (existsSync(path) && statSync(path).uid === (process.getuid?.() ?? 0)) return path;
  return dirname(folder) === folder ? undefined : localFileAbove(dirname(folder));
}

/** What an embedded `serve` left in its data folder. One that names another machine came with a download. */
function readLocal(): Stored | undefined {
  const dataDir = setting("SCRIPTYARD_DATA_DIR");
  const path = dataDir ? resolve(dataDir, "local.json") : localFileAbove(process.cwd());
  const { url, key } = path ? readObject(path) : ({} as Record<string, unknown>);
  if (!path || typeof url !== "string" || !URL.canParse(url) || !isThisMachine(url)) return undefined;
  const generated = textOf(readObject(join(dirname(path), "keys.json")).operator_key);
  return { url: cleanUrl(url), key: textOf(key), operatorKey: setting("SCRIPTYARD_OPERATOR_KEY") ?? generated, path };
}

export function loginPath(): string {
  const folder = setting("XDG_CONFIG_HOME") ?? setting("APPDATA") ?? join(homedir(), ".config");
  return join(folder, "scriptyard", "credentials.json");
}

function readLogin(): Stored | undefined {
  const path = loginPath();
  const { url, key } = readObject(path);
  return typeof url === "string" ? { url: cleanUrl(url), key: textOf(key), operatorKey: undefined, path } : undefined;
}

export function saveLogin(url: string, key: string): void {
  const path = loginPath();
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  if (existsSync(path)) chmodSync(path, 0o600);
  writeFileSync(path, `${JSON.stringify({ url, key }, null, 2)}\n`, { mode: 0o600 });
}

export function forgetLogin(): boolean {
  const wasThere = existsSync(loginPath());
  rmSync(loginPath(), { force: true });
  return wasThere;
}

export function statedUrl(flags: GlobalFlags): string | undefined {
  const text = flags.url ?? setting("SCRIPTYARD_URL");
  return text === undefined ? undefined : cleanUrl(text);
}

/** Flags, then the environment, then a service that was started here, then the login. */
export function findTarget(flags: GlobalFlags, asOperator = false): Target {
  // As from a variable that is not set. A stored key must not take its place.
  if (flags.key?.trim() === "") throw misuse("--key is empty.");
  const stated = statedUrl(flags);
  const key = flags.key ?? setting("SCRIPTYARD_KEY");
  const source = flags.key === undefined ? "SCRIPTYARD_KEY" : "--key";
  if (stated && key) return { url: stated, key, source };

  const stores = [readLocal(), readLogin()].filter((each) => each !== undefined);
  const url = stated ?? stores[0]?.url ?? DEFAULT_URL;
  if (key) return { url, key, source };
  const keyOf = (each: Stored): string | undefined => (asOperator && each.operatorKey) || each.key;
  const stored = stores.find((each) => each.url === url && keyOf(each));
  return { url, key: stored && keyOf(stored), source: stored?.path ?? "" };
}
