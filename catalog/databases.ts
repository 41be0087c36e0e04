import { isIP } from "node:net";
import { invalid } from "../core/errors.ts";
import { seal, unseal } from "../core/sealing.ts";
import { DATABASE_ROWS, type DatabaseRow } from "../db/services/sealed.ts";
import type { Keyring } from "../db/tenants/installation.ts";
import type { Cached } from "./catalog.ts";

const SSL_MODES = ["disable", "prefer", "require", "verify-full"] as const;
/** Providers put these in the URLs that they hand out, and none changes where a connection goes. */
const IGNORED = ["application_name", "channel_binding", "connect_timeout", "pgbouncer"];

/** All that a connection is made from. */
export interface DatabaseTarget {
  host: string;
  port: number;
  user: string;
  password: string;
  database: string;
  sslMode: (typeof SSL_MODES)[number];
}

export const DATABASE: Cached<DatabaseRow> = {
  name: "database",
  load: (database, tenantId, name) => DATABASE_ROWS.find(database, tenantId, name),
};

function decoded(part: string): string {
  try {
    const text = decodeURIComponent(part);
    // NUL ends a field of the protocol, so what followed it would be read as another setting.
    if (!text.includes("\0")) return text;
  } catch {
    // Refused below.
  }
  throw invalid("url", 'has a "%" that starts no valid escape. Write a percent sign as %25');
}

function sslModeOf({ searchParams }: URL): DatabaseTarget["sslMode"] {
  for (const key of searchParams.keys()) {
    if (key === "sslmode" || IGNORED.includes(key)) continue;
    const name = /^\w{1,32}$/.test(key) ? `the parameter "${key}"` : "that parameter";
    throw invalid("url", `cannot have ${name}. Only "sslmode" can be set`);
  }
  const wanted = searchParams.get("sslmode")?.toLowerCase() ?? "prefer";
  const mode = SSL_MODES.find((each) => each === wanted);
  if (!mode) throw invalid("url", `must have one of these as its "sslmode": ${SSL_MODES.join(", ")}`);
  return mode;
}

/** Not the driver's own parser, which reads files and sockets that a URL names. A refusal never repeats the URL. */
export function parseDatabaseUrl(text: string): DatabaseTarget {
  const url = URL.canParse(text.trim()) ? new URL(text.trim()) : undefined;
  if (!url || !/^postgres(ql)?:$/.test(url.protocol) || url.hash) {
    throw invalid(
      "url",
      "must be like postgres://user:password@host:5432/database, with any / ? # in a password escaped",
    );
  }
  const host = url.hostname.replace(/^\[|\]$/g, "").toLowerCase();
  if (!isIP(host) && !/^\w[\w.-]{0,253}$/.test(host)) {
    throw invalid("url", "must name one host, by its DNS name or its IP address. A socket or a file cannot be used");
  }
  if (url.port === "0") throw invalid("url", "must have a port from 1 to 65535");
  const user = decoded(url.username);
  if (!user) throw invalid("url", "must name a user, as in postgres://user:password@host/database");
  const database = decoded(url.pathname.slice(1)) || user;
  return {
    host,
    port: Number(url.port || 5432),
    user,
    password: decoded(url.password),
    database,
    sslMode: sslModeOf(url),
  };
}

export function sealDatabaseUrl(keyring: Keyring, tenantId: string, name: string, url: string): string {
  return seal(keyring.sealing, url, `database ${tenantId} ${name}`);
}

export function targetOf(keyring: Keyring, { tenantId, name, sealedUrl }: DatabaseRow): DatabaseTarget {
  return parseDatabaseUrl(unseal(keyring.sealing, sealedUrl, `database ${tenantId} ${name}`));
}
