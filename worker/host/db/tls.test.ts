import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TLSSocket } from "node:tls";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeWith, findProgram } from "../../../test/requirements.ts";
import { newCluster, newDatabase } from "../../../test/service.ts";

describeWith(findProgram("openssl"), "openssl")("a database behind TLS", () => {
  let folder, server, cluster, admin, url;

  // Postgres's TLS handshake, with a certificate for localhost, in front of the tests' own server.
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "scriptyard-tls-"));
    const request =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert";
    execFileSync("openssl", request.split(" "), { cwd: folder, stdio: "ignore" });
    const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(folder, name)));
    url = new URL(await newDatabase());
    const { port, hostname } = url;
    server = createServer((socket) => {
      socket
        .on("error", () => {})
        .once("data", () => {
          socket.write("S");
          const [secure, behind] = [new TLSSocket(socket, { isServer: true, key, cert }), connect(port, hostname)];
          secure.on("error", () => {}).on("close", () => behind.destroy());
          secure.pipe(behind.on("error", () => {})).pipe(secure);
        });
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    url.port = server.address().port;
    cluster = await newCluster({ NODE_EXTRA_CA_CERTS: join(folder, "cert") });
    admin = await (await cluster.start()).newTenant();
  });

  afterAll(async () => {
    await cluster?.close();
    server?.close();
    rmSync(folder, { recursive: true });
  });

  test.each([
    ["prefer", "127.0.0.1", "select 1", "rows"],
    ["require", "127.0.0.1", "select repeat('x', 20000000)", "larger than the limit"],
    ["verify-full", "localhost", "select 1", "rows"],
    ["verify-full", "127.0.0.1", "select 1", "ERR_TLS_CERT_ALTNAME_INVALID"],
  ])("with sslmode=%s at %s, %s gives %s", async (mode, hostname, input, expected) => {
    await admin.put("/databases/shop", { url: Object.assign(url, { hostname, search: `sslmode=${mode}` }).href });
    const code = `scriptyard.db.query("shop", input).then(JSON.stringify, (error) => error.message)`;
    expect(await admin.run({ code, input, capabilities: ["platform.db.shop"] })).toContain(expected);
  });
});
