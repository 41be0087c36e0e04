import { X509Certificate } from "node:crypto";
import { isIP } from "node:net";
import { invalid } from "../core/errors.ts";
import { seal, unseal } from "../core/sealing.ts";
import {
  ParameterError,
  readParameters,
  readTlsParameters,
  type TlsParameters,
} from "../db/connection/tls-parameters.ts";
import { DATABASE_ROWS, type DatabaseRow } from "../db/services/sealed.ts";
import type { Keyring } from "../db/tenants/installation.ts";
import type { Cached } from "./catalog.ts";

/** Providers put these in the URLs that they hand out. None changes where a connection goes, or how it is protected. */
const HINTS = ["application_name", "connect_timeout", "pgbouncer"];
const PARAMETERS = ["sslmode", "ssl", "channel_binding", "sslrootcert", ...HINTS];
const PEM_START = "-----BEGIN ";

/** What an admin has registered. It is sealed as one value. */
export interface Registration {
  url: string;
  /** The authorities that may have issued the server's certificate, as PEM text. */
  ca?: string | undefined;
}

interface Login {
  host: string;
  port: number;
  user: string;
  password: string;
  database: string;
}

/** All that a connection is made from. */
export type DatabaseTarget = Login & TlsParameters & Pick<Registration, "ca">;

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

/** Not the driver's own parser, which reads files and sockets that a URL names. A refusal never repeats the URL. */
function parseUrl(text: string): { login: Login; query: URLSearchParams } {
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
  const login = { host, port: Number(url.port || 5432), user, password: decoded(url.password), database };
  return { login, query: url.searchParams };
}

function checkedTls(query: URLSearchParams): TlsParameters {
  try {
    const given = readParameters(String(query), PARAMETERS);
    if ((given.get("sslrootcert") ?? "system") !== "system") {
      throw new ParameterError(`cannot name a file in "sslrootcert". Give the certificate's text as "ca"`);
    }
    return readTlsParameters((name) => given.get(name));
  } catch (error) {
    throw error instanceof ParameterError ? invalid("url", error.message) : error;
  }
}

/** Node passes over whatever it cannot read in a list of authorities, so each one is tried here. */
function checkAuthorities(ca: string): void {
  const blocks = ca.split(PEM_START).slice(1);
  const isCertificate = (block: string): boolean => {
    try {
      return block.startsWith("CERTIFICATE-") && Boolean(new X509Certificate(PEM_START + block));
    } catch {
      return false;
    }
  };
  if (blocks.length === 0 || !blocks.every(isCertificate)) {
    throw invalid("ca", 'must be PEM text with certificates only, each starting "-----BEGIN CERTIFICATE-----"');
  }
}

/** For what is about to be stored. Throws a refusal that names what is wrong. */
export function checkRegistration({ url, ca }: Registration): DatabaseTarget {
  const { login, query } = parseUrl(url);
  const tls = checkedTls(query);
  if (ca !== undefined) {
    checkAuthorities(ca);
    if (tls.sslMode === "disable" || tls.sslMode === "no-verify" || query.has("sslrootcert")) {
      const cause = query.has("sslrootcert") ? "sslrootcert=system" : `sslmode=${tls.sslMode}`;
      throw invalid("ca", `would never be used with ${cause}. Change the URL, or set "ca" to null`);
    }
  }
  return { ...login, ...tls, ca };
}

export function sealRegistration(keyring: Keyring, tenantId: string, name: string, { url, ca }: Registration): string {
  return seal(keyring.sealing, ca === undefined ? url : JSON.stringify({ url, ca }), `database ${tenantId} ${name}`);
}

export function registrationOf(keyring: Keyring, { tenantId, name, sealedUrl }: DatabaseRow): Registration {
  const text = unseal(keyring.sealing, sealedUrl, `database ${tenantId} ${name}`);
  return text.startsWith("{") ? JSON.parse(text) : { url: text };
}

/** A stored URL may have a `channel_binding` that would be refused today. It then connects with the default. */
function storedTls(query: URLSearchParams): TlsParameters {
  const parameter = (name: string): string | undefined => query.get(name) ?? undefined;
  try {
    return readTlsParameters(parameter);
  } catch {
    return readTlsParameters((name) => (name === "channel_binding" ? undefined : parameter(name)));
  }
}

export function targetOf(keyring: Keyring, row: DatabaseRow): DatabaseTarget {
  const { url, ca } = registrationOf(keyring, row);
  const { login, query } = parseUrl(url);
  return { ...login, ...storedTls(query), ca };
}
