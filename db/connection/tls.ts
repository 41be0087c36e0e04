// libpq's TLS parameters. The driver's own reading of them differs, and has no second try.

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type ConnectionOptions, createSecureContext, rootCertificates, type SecureContext } from "node:tls";
import { StartupError } from "../../core/errors.ts";

const MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full", "no-verify"];
/** The values of `ssl`. libpq has only the first; the others are the driver's, as is the mode `no-verify`. */
const SHORTHANDS: Record<string, string> = {
  true: "require",
  1: "verify-full",
  0: "disable",
  false: "disable",
  "no-verify": "no-verify",
};
const SYSTEM_BUNDLES = ["/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt", "/etc/ssl/cert.pem"];

/** One way to connect. */
export interface Way {
  tls: ConnectionOptions | false;
  /** The server must prove, by SCRAM's channel binding, that it is the one that knows the password. */
  mustBind?: boolean;
}

/** A parameter of the URL, or else of libpq's environment. */
export type ReadParameter = (name: string) => string | undefined;

const refusal = (problem: string): StartupError => new StartupError(`DATABASE_URL ${problem}.`);

/** The file that a parameter names, or else the one in libpq's own folder. */
function readNamed(parameter: ReadParameter, name: string, usualName: string): string | undefined {
  const usual = process.env.HOME ? join(process.env.HOME, ".postgresql", usualName) : "";
  const path = parameter(name) ?? (existsSync(usual) ? usual : undefined);
  try {
    return path && readFileSync(path, "utf8");
  } catch (error) {
    throw refusal(`has an ${name} that cannot be read (${(error as NodeJS.ErrnoException).code})`);
  }
}

let systemRoots: string[] | undefined;

/** OpenSSL's authorities, which libpq trusts, and Node's. */
function readSystemRoots(): string[] {
  const { SSL_CERT_FILE, SSL_CERT_DIR = "", NODE_EXTRA_CA_CERTS } = process.env;
  const folders = SSL_CERT_DIR.split(delimiter).filter((folder) => existsSync(folder));
  const hashed = folders.flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (/^[\da-f]{8}\.\d+$/.test(name) ? join(folder, name) : [])),
  );
  const files = [SSL_CERT_FILE || SYSTEM_BUNDLES.find((path) => existsSync(path)), NODE_EXTRA_CA_CERTS, ...hashed];
  const read = (path = ""): string[] =>
    statSync(path, { throwIfNoEntry: false })?.isFile() ? [readFileSync(path, "utf8")] : [];
  return [...rootCertificates, ...files.flatMap((path) => read(path))];
}

function contextFor(parameter: ReadParameter, ca: string | string[] | undefined): SecureContext {
  const cert = readNamed(parameter, "sslcert", "postgresql.crt");
  const key = cert && readNamed(parameter, "sslkey", "postgresql.key");
  const crl = readNamed(parameter, "sslcrl", "root.crl");
  const given = Object.entries({
    ca,
    cert,
    key,
    crl,
    passphrase: parameter("sslpassword"),
    minVersion: parameter("ssl_min_protocol_version"),
    maxVersion: parameter("ssl_max_protocol_version"),
  });
  try {
    return createSecureContext(Object.fromEntries(given.filter(([, value]) => value)));
  } catch (error) {
    throw refusal(`has TLS parameters that cannot be used: ${(error as Error).message}`);
  }
}

function modeOf(parameter: ReadParameter): string {
  const isSystem = parameter("sslrootcert") === "system";
  // Whoever names a certificate means it to be used, so there is no falling back to clear text.
  const wantsTls =
    ["sslrootcert", "sslcert"].some((name) => parameter(name)) || parameter("sslnegotiation") === "direct";
  const shorthand = parameter("ssl");
  const usual = isSystem ? "verify-full" : wantsTls ? "require" : "prefer";
  const mode = parameter("sslmode") ?? (shorthand ? (SHORTHANDS[shorthand] ?? "") : usual);
  if (!MODES.includes(mode)) throw refusal(`must have one of these as its sslmode: ${MODES.slice(0, -1).join(", ")}`);
  if (isSystem && mode !== "verify-full") throw refusal("has sslrootcert=system, which needs sslmode=verify-full");
  return mode;
}

/** In the order in which to try them. */
export function waysToConnect(parameter: ReadParameter): Way[] {
  const mode = modeOf(parameter);
  const clear: Way = { tls: false };
  if (mode === "disable") return [clear];
  const isOwnRoot = mode !== "no-verify" && parameter("sslrootcert") !== "system";
  const root = isOwnRoot ? readNamed(parameter, "sslrootcert", "root.crt") : undefined;
  if (root === "") throw refusal("has an empty sslrootcert");
  // Anyone can get a certificate from a public authority, so with those the name is always checked.
  const byPublicRoots = (): Way => {
    systemRoots ??= readSystemRoots();
    return { tls: { secureContext: contextFor(parameter, systemRoots), rejectUnauthorized: true } };
  };
  if (!root && mode.startsWith("verify")) return [byPublicRoots()];

  const anyName = mode !== "verify-full" && { checkServerIdentity: () => undefined };
  const tls = { secureContext: contextFor(parameter, root), rejectUnauthorized: root !== undefined, ...anyName };
  if (parameter("channel_binding") === "require" && mode !== "no-verify") {
    return root ? [{ tls }] : [{ tls, mustBind: true }, byPublicRoots()];
  }
  if (mode === "allow") return [clear, { tls }];
  return mode === "prefer" ? [{ tls }, clear] : [{ tls }];
}
