import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import type { RequestListener } from "node:http";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { issueCertificate } from "./certificates.ts";

/** An HTTPS server on loopback, whose certificate for `name` is from an authority of its own. `ca` is that one's file. */
export async function startHttps(listener: RequestListener, name = "localhost") {
  const folder = mkdtempSync(join(tmpdir(), "scriptyard-https-"));
  const { ca, key, cert } = issueCertificate(folder, name);
  const server = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `https://${name}:${(server.address() as AddressInfo).port}`,
    ca,
    close() {
      server.close().closeAllConnections();
      rmSync(folder, { recursive: true });
    },
  };
}
