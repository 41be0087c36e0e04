import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { rootCertificates } from "node:tls";

const SYSTEM_BUNDLES = ["/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt", "/etc/ssl/cert.pem"];

let roots: string[] | undefined;

function read(): string[] {
  const { SSL_CERT_FILE, SSL_CERT_DIR = "", NODE_EXTRA_CA_CERTS } = process.env;
  const folders = SSL_CERT_DIR.split(delimiter).filter((folder) => existsSync(folder));
  const hashed = folders.flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (/^[\da-f]{8}\.\d+$/.test(name) ? join(folder, name) : [])),
  );
  const files = [SSL_CERT_FILE || SYSTEM_BUNDLES.find((path) => existsSync(path)), NODE_EXTRA_CA_CERTS, ...hashed];
  const textOf = (path = ""): string[] =>
    statSync(path, { throwIfNoEntry: false })?.isFile() ? [readFileSync(path, "utf8")] : [];
  return [...rootCertificates, ...files.flatMap((path) => textOf(path))];
}

/** The certificate authorities that this machine trusts: OpenSSL's, which libpq uses, and Node's. */
export function systemRoots(): string[] {
  roots ??= read();
  return roots;
}
