import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { describeWith, findProgram } from "../../test/requirements.ts";
import { issueCertificate } from "../../test/servers/certificates.ts";
import { newCluster, until } from "../../test/service.ts";
import { parseAllowList } from "./allow-list.ts";
import { EgressClient } from "./client.ts";
import { Guard } from "./guard.ts";
import { closedLater, listen, serve, textOf } from "./loopback.fixture.ts";

/** It lets in only the user `yard`, with the password `p@ss`. */
async function startProxy(server = createServer()) {
  const tunnels = [];
  server.on("connect", ({ url, headers }, near) => {
    near.on("error", () => {});
    if (headers["proxy-authorization"] !== `Basic ${btoa("yard:p@ss")}`) return near.end("HTTP/1.1 407 No\r\n\r\n");
    tunnels.push(url);
    const far = connect(Number(url.split(":").at(-1)), "127.0.0.1", () => {
      near.write("HTTP/1.1 200 OK\r\n\r\n");
      near.pipe(far).pipe(near);
    }).on("error", () => near.end("HTTP/1.1 502 No\r\n\r\n"));
  });
  const { port } = await listen(server);
  return { url: `http://yard:p%40ss@localhost:${port}`, tunnels };
}

const through = (url, allowed, bypass) =>
  closedLater(
    new EgressClient(new Guard(parseAllowList(allowed)), { url: new URL(url), bypass: parseAllowList(bypass) }),
  );

test("the proxy is given the checked address, and the server the name but not the proxy's password", async () => {
  const [proxy, { port, host, requests }] = [await startProxy(), await serve()];
  const { send } = through(proxy.url, host);
  expect(textOf(await send(`http://localhost:${port}/a`, { method: "POST", body: "b" }))).toBe("ok");
  expect(proxy.tunnels).toEqual([host]);
  expect(requests).toMatchObject([{ path: "/a", headers: { host: `localhost:${port}` } }]);
  expect(requests[0].headers).not.toHaveProperty("proxy-authorization");
});

test("the guard holds, after a redirect too, and for the proxy's own address", async () => {
  const [proxy, closed] = [await startProxy(), await serve()];
  const open = await serve((_, response) => response.writeHead(302, { location: closed.url }).end());
  const { send } = through(proxy.url, open.host);
  for (const url of [closed.url, open.url, new URL(proxy.url).origin]) {
    await expect(send(url, { redirects: 1 })).rejects.toMatchObject({ kind: "refused" });
  }
  expect([proxy.tunnels, closed.sockets]).toEqual([[open.host], []]);
});

test("only what is listed goes round the proxy, even when the proxy refuses", async () => {
  const [proxy, listed, other] = [await startProxy(), await serve(), await serve()];
  const { send } = through(proxy.url.replace("p%40ss", "wrong"), "127.0.0.1", listed.host);
  expect(textOf(await send(listed.url))).toBe("ok");
  for (const trusted of [false, true]) {
    await expect(send(other.url, { trusted })).rejects.toMatchObject({
      kind: "unreachable",
      message: "127.0.0.1 is unreachable: the operator's proxy answered with HTTP 407.",
    });
  }
  expect(other.sockets).toEqual([]);
});

describeWith(findProgram("openssl"), "openssl")("with TLS to the proxy and within the tunnel", () => {
  test("the service sends callbacks through it, and checks the server's name", async () => {
    const folder = mkdtempSync(join(tmpdir(), "scriptyard-proxy-"));
    const { ca, key, cert } = issueCertificate(folder);
    const tls = { key: readFileSync(key), cert: readFileSync(cert) };
    const proxy = await startProxy(createHttpsServer(tls));
    const { port, host } = await listen(createHttpsServer(tls, (_, response) => response.end()));
    const cluster = await newCluster({
      SCRIPTYARD_EGRESS_PROXY: proxy.url.replace("http", "https"),
      NODE_EXTRA_CA_CERTS: ca,
    });
    onTestFinished(() => cluster.close().then(() => rmSync(folder, { recursive: true })));
    const tenant = await (await cluster.start()).newTenant();
    const attemptAt = async (callback_url) => {
      const { id } = await tenant.execute({ code: "1", callback_url });
      return until(async () => (await tenant.get(`/executions/${id}/callback`)).attempts[0]);
    };
    expect(await attemptAt(`https://localhost:${port}`)).toMatchObject({ status_code: 200 });
    expect(proxy.tunnels).toEqual([host]);
    expect((await attemptAt(`https://${host}`)).error).toMatch(/TLS failed \(ERR_TLS_CERT_ALTNAME_INVALID\)/);
  });
});
