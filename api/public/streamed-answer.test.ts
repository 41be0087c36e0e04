import { afterAll, describe, expect, it } from "vitest";
import { MB, STREAMED } from "../../core/limits.ts";
import { newCluster, until } from "../../test/service.ts";

const cluster = await newCluster();
afterAll(() => cluster.close());
const [api] = await Promise.all(["api", "worker"].map((role) => cluster.start({ SCRIPTYARD_ROLE: role })));
const admin = await api.newTenant();
let count = 0;

/** `body` is that of an async generator, whose parts are the answer's. */
async function publish(
  body,
  handler = "new Response(ReadableStream.from(parts()).pipeThrough(new TextEncoderStream()))",
) {
  const name = `streaming-${++count}`;
  const source = `import { blobs, kv, sleep, waitFor } from "scriptyard";
    async function* parts() { ${body} }
    export default async (request) => ${handler};`;
  const manifest = {
    capabilities: ["platform.http", "platform.kv", "platform.blobs"],
    limits: { timeout_ms: 100_000 },
  };
  await admin.deploy(name, source, { manifest });
  await admin.approveAll(name);
  return { name, url: (await admin.put(`/scripts/${name}/url`)).url };
}
const idOf = (response) => response.headers.get("scriptyard-execution-id");
const readerOf = (response) => response.body.pipeThrough(new TextDecoderStream()).getReader();
const go = (response, data) => admin.post(`/executions/${idOf(response)}/signals/go`, { data });

describe("an answer that streams, with the api and the worker apart", () => {
  it("sends each part as it is made, across parks, and is kept and replayed whole", async () => {
    const response = await fetch(
      (await publish('yield "a"; yield await waitFor("go"); yield await waitFor("go");')).url,
    );
    const reader = readerOf(response);
    expect((await reader.read()).value).toBe("a");
    for (const part of ["é", "c"]) {
      await go(response, part);
      expect((await reader.read()).value).toBe(part);
    }
    expect((await reader.read()).done).toBe(true);
    expect(await admin.finished(idOf(response))).toMatchObject({
      status: "succeeded",
      value: { status: 200, body: "aéc" },
    });
    expect(await admin.post(`/executions/${idOf(response)}/replay`, {})).toMatchObject({ same: true });
  });

  it("cuts the connection if the run fails after the head", async () => {
    const response = await fetch((await publish('yield "a"; await waitFor("go"); throw new Error("broken");')).url);
    const reader = readerOf(response);
    await reader.read();
    await go(response);
    await expect(reader.read()).rejects.toThrow("terminated");
    expect((await admin.finished(idOf(response))).error.message).toBe("broken");
  });

  it("cuts the connection if the run starts again, since it might answer differently", async () => {
    const response = await fetch((await publish('yield "a"; await waitFor("go"); yield "b";')).url);
    const reader = readerOf(response);
    await reader.read();
    await cluster.sql("insert into answer_parts (execution_id, number, data) values ($1, 0, '')", [idOf(response)]);
    await expect(reader.read()).rejects.toThrow("terminated");
    expect((await admin.finished(idOf(response))).status).toBe("cancelled");
  });

  it("holds back a script whose caller reads nothing, and cancels it when the caller hangs up", async () => {
    const { name, url } = await publish(
      'for (let n = 1; ; n++) { yield "x".repeat(200_000); await kv.set("made", n); }',
    );
    const response = await fetch(url);
    const state = async () => {
      const [{ bytes }] = await cluster.sql(
        "select sum(octet_length(data))::int as bytes from answer_parts where execution_id = $1",
        [idOf(response)],
      );
      return { bytes, made: (await admin.send("GET", `/scripts/${name}/kv/made`)).body.value };
    };
    // The sockets on the way take a few megabytes first.
    let [last, same] = [{}, 0];
    await until(async () => {
      const now = await state();
      [same, last] = [now.made === last.made && now.bytes > STREAMED.partBytes ? same + 1 : 0, now];
      return same === 5;
    });
    expect(last.bytes).toBeLessThanOrEqual(2 * STREAMED.partBytes);
    expect(last.made * 200_000).toBeLessThan(30 * MB);
    await response.body.cancel();
    expect((await admin.finished(idOf(response))).status).toBe("cancelled");
  });

  it("may be larger than a result, in many small chunks", async () => {
    const response = await fetch(
      (await publish('for (let n = 0; n < 3_000; n++) yield String(n).padEnd(2_000, ".");', "new Response(parts())"))
        .url,
    );
    const expected = Array.from({ length: 3_000 }, (_, n) => String(n).padEnd(2_000, ".")).join("");
    expect((await response.text()) === expected).toBe(true);
    expect((await admin.finished(idOf(response))).value).toEqual({ status: 200, headers: {}, streamed: true });
  });

  it("is read by the api itself if it is a blob", async () => {
    const { name, url } = await publish("", 'blobs.get("k")');
    await admin.put(`/scripts/${name}/blobs/k`, "x".repeat(6 * MB), { "content-type": "text/csv" });
    const response = await fetch(url);
    expect([response.headers.get("content-type"), (await response.text()).length]).toEqual(["text/csv", 6 * MB]);
    expect((await admin.finished(idOf(response))).usage.host_calls).toBe(1);
  });

  it("is not made for a HEAD, and is gathered for a request that may be repeated", async () => {
    const { name, url } = await publish('yield "a"; yield String(Math.random());');
    await admin.put(`/scripts/${name}/url`, { idempotency_header: "idempotency-key" });
    const head = await fetch(url, { method: "HEAD" });
    expect([head.status, (await admin.finished(idOf(head))).status]).toEqual([200, "succeeded"]);
    const send = async () => (await fetch(url, { method: "POST", headers: { "idempotency-key": "one" } })).text();
    const first = await send();
    expect([first, await send()]).toEqual([expect.stringMatching(/^a0\./), first]);
  });
});
