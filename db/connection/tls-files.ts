// The certificates that the operator names in DATABASE_URL. No tenant's URL comes here.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Certificates } from "./tls.ts";
import { ParameterError, type ReadParameter } from "./tls-parameters.ts";

/** The file that a parameter names, or else the one in libpq's own folder. */
function readNamed(parameter: ReadParameter, name: string, usualName: string): string | undefined {
  const usual = process.env.HOME ? join(process.env.HOME, ".postgresql", usualName) : "";
  const path = parameter(name) || (existsSync(usual) ? usual : undefined);
  try {
    return path && readFileSync(path, "utf8");
  } catch (error) {
    throw new ParameterError(`has an ${name} that cannot be read (${(error as NodeJS.ErrnoException).code})`);
  }
}

export function readCertificates(parameter: ReadParameter): Certificates {
  const ca = parameter("sslrootcert") === "system" ? undefined : readNamed(parameter, "sslrootcert", "root.crt");
  if (ca === "") throw new ParameterError("has an empty sslrootcert");
  const cert = readNamed(parameter, "sslcert", "postgresql.crt");
  return {
    ca,
    cert,
    key: cert && readNamed(parameter, "sslkey", "postgresql.key"),
    crl: readNamed(parameter, "sslcrl", "root.crl"),
    passphrase: parameter("sslpassword"),
    minVersion: parameter("ssl_min_protocol_version"),
    maxVersion: parameter("ssl_max_protocol_version"),
  };
}
