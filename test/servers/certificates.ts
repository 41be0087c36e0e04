import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** Makes a private authority in `folder`, and the key and certificate that it issues for `name`. Gives their paths. */
export function issueCertificate(folder: string, name = "localhost") {
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2";
  const openssl = (more: string) =>
    execFileSync("openssl", `${request} ${more}`.split(" "), { cwd: folder, stdio: "pipe" });
  openssl(`-subj /CN=authority-of-${name} -keyout ${name}-ca.key -out ${name}-ca.crt`);
  const names = `-subj /CN=${name} -addext subjectAltName=DNS:${name} -addext basicConstraints=CA:FALSE`;
  openssl(`${names} -CA ${name}-ca.crt -CAkey ${name}-ca.key -keyout ${name}.key -out ${name}.crt`);
  return { ca: join(folder, `${name}-ca.crt`), key: join(folder, `${name}.key`), cert: join(folder, `${name}.crt`) };
}
