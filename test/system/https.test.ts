// What the service sends out, to real HTTPS servers: one whose authority it trusts, and one whose it does not.

import { text } from "node:stream/consumers";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { verifyAlert } from "../../sdk/index.ts";
import { describeWith, findProgram } from "../requirements.ts";
import { startHttps } from "../servers/https.ts";
import { newCluster, until } from "../service.ts";

const TOKEN = "a-token-that-only-its-server-may-see";
const SEND = `export default async (url) => {
  const response = await fetch(url, { headers: { "x-token": scriptyard.secret("token") } });
  return response.json();
}`;

describeWith(findProgram("openssl"), "openssl")("over HTTPS", () => {
  let [trusted, stranger, cluster, admin, received] = [];

  async function echo(request, response) {
    const { url, headers, socket } = request;
    received.push({ url, headers, body: await text(request), servername: socket.servername });
    const location = new URL(url, "https://localhost").searchParams.get("to");
    response.writeHead(location ? 307 : 200, location ? { location } : {});
    response.end(JSON.stringify({ token: headers["x-token"] ?? null }));
  }

  beforeAll(async () => {
    [trusted, stranger, cluster] = await Promise.all([startHttps(echo), startHttps(echo), newCluster()]);
    // The name may also stand for ::1, and every address of a name must be allowed.
    const env = { NODE_EXTRA_CA_CERTS: trusted.ca, SCRIPTYARD_EGRESS_ALLOW: "127.0.0.1,localhost" };
    admin = await (await cluster.start(env)).newTenant();
    const byAddress = trusted.url.replace("localhost", "127.0.0.1");
    await admin.put("/secrets/token", {
      value: TOKEN,
      urls: [`${trusted.url}/api/*`, `${stranger.url}/*`, `${byAddress}/*`],
    });
    const allowed_urls = [trusted.url, stranger.url, byAddress, trusted.url.replace("https", "http")].map(
      (url) => `${url}/*`,
    );
    await admin.deploy("send", SEND, { manifest: { permissions: { allowed_urls, secrets: ["token"] } } });
    await admin.approveAll("send");
  });
  beforeEach(() => {
    received = [];
  });
  afterAll(() => Promise.all([trusted, stranger, cluster].map((each) => each?.close())));

  const send = (input) => admin.execute({ script: "send", input });

  test("a secret reaches its server, and is nowhere in what is stored", async () => {
    const { id, value } = await send(`${trusted.url}/api/echo`);
    expect(value).toEqual({ token: "[redacted]" });
    expect(received).toMatchObject([{ headers: { "x-token": TOKEN }, servername: "localhost" }]);
    const stored = await Promise.all(
      [`/executions/${id}`, `/executions/${id}/calls`, "/audit"].map((path) => admin.get(path)),
    );
    expect(JSON.stringify(stored)).not.toContain(TOKEN);
  });

  test("a secret does not follow a redirect out of its URLs", async () => {
    expect((await send(`${trusted.url}/api/moved?to=/public`)).value).toEqual({ token: null });
    expect(received.map(({ headers }) => headers["x-token"])).toEqual([TOKEN, undefined]);
  });

  test.each([
    ["an unknown authority", () => stranger.url, /TLS failed/],
    ["another name than the certificate's", () => trusted.url.replace("localhost", "127.0.0.1"), /ALTNAME/],
    ["plain HTTP to the same place", () => trusted.url.replace("https", "http"), /secret "token"/],
  ])("a secret is not sent with %s", async (_, origin, reason) => {
    expect((await send(`${origin()}/api/echo`)).error.message).toMatch(reason);
    expect(received).toEqual([]);
  });

  test("an alert arrives with a good signature, and one to an unknown authority says why it did not", async () => {
    for (const [name, { url }] of Object.entries({ trusted, stranger }))
      await admin.put(`/alerts/${name}`, { url: `${url}/${name}`, on: ["execution.failed"], scripts: ["broken"] });
    await admin.deploy("broken", "throw new Error('Out of stock')");
    const { id } = await admin.execute({ script: "broken" });
    const attemptOf = (name) => until(async () => (await admin.get(`/alerts/${name}`)).last_attempt);
    expect(JSON.stringify(await attemptOf("stranger"))).toContain("TLS failed");
    await attemptOf("trusted");

    expect(received.map(({ url }) => url)).toEqual(["/trusted"]);
    const [{ headers, body }] = received;
    const request = new Request(trusted.url, { method: "POST", headers, body });
    expect(await verifyAlert(request, await admin.get("/signing-secret"))).toMatchObject({
      type: "execution.failed",
      data: { execution_id: id },
    });
  });
});
