// bext's bridge, over the same host calls as the services. Its calls take and give JSON text.

import { LOG_LEVELS, type LogLevel } from "../../sandbox/protocol/guest.ts";
import { callNow, decode, encode, feature, log } from "../core/bridge.ts";
import type * as Process from "../node/process.ts";
import { readFileText } from "../scriptyard/services/files.ts";
import { fetchNow } from "./bext/plugin.ts";
import { queryNow } from "./bext/query.ts";

export { bext } from "./bext/plugin.ts";

const parsed = (text: unknown): never => (typeof text === "string" ? decode(text) : text) as never;

export const __readFile = (path: string): unknown => readFileText(path);
export const __readFileExists = (path: string): unknown => callNow("platform.files.exists", [path]);
export const __readDir = (path: string): string => encode(callNow("platform.files.readDir", [path]));

export function __env(key: string): string | null {
  const { env } = feature<typeof Process>("node:process");
  return (Object.hasOwn(env, key) ? env[key] : null) ?? null;
}

export function __log(level: LogLevel, message: unknown): void {
  if (!LOG_LEVELS.includes(level))
    throw new TypeError('__log(): the level must be "debug", "info", "warn" or "error".');
  log(level, () => String(message));
}

export function __httpFetch(url: string, options?: string): string {
  const given = parsed(options) ?? undefined;
  try {
    const { ok, status, body } = fetchNow(url, given);
    return encode({ ok, status, body });
  } catch (error) {
    return encode({ ok: false, status: 0, body: "", error: (error as Error).message });
  }
}

export const __dbQuery = (path: string, sql: string, params?: string): string =>
  encode(queryNow(path, sql, parsed(params) ?? []));
