import { expect, onTestFinished, test } from "vitest";
import { deployExample } from "../../test/example.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { newCluster, until } from "../../test/service.ts";

const [PAGES, ROWS] = [5, 3_000];
const orderOf = (number) => ({ number, customer: `=Zoë "${number}"`, note: "n".repeat(400), cents: 7 * number });
const rowOf = (number) => `${number},"'=Zoë ""${number}""","${"n".repeat(400)}",${7 * number}\r\n`;
const numbers = (from, length) => Array.from({ length }, (_, at) => from + at);

test("an export of more than 5 MB is handed over whole, though its worker is killed on the way", async () => {
  const cluster = await newCluster({ SCRIPTYARD_PUBLIC_URL: "http://yard.test" });
  let worker = cluster.start({ SCRIPTYARD_ROLE: "worker" });
  let isKilled = false;
  const shop = await startBackend(async (_call, _response, { method, url }) => {
    if (method === "PUT") return {};
    const page = Number(url.split("=")[1]);
    if (page === 3 && !isKilled) {
      isKilled = true;
      await (await worker).stop("SIGKILL");
      // Rather than wait until it has been silent for long enough.
      await cluster.sql("delete from processes where id in (select worker_id from executions)");
      worker = cluster.start({ SCRIPTYARD_ROLE: "worker" });
    }
    return { orders: numbers(page * ROWS, ROWS).map(orderOf), next: page + 1 < PAGES ? String(page + 1) : null };
  });
  onTestFinished(() => Promise.all([shop.close(), worker.then(() => cluster.close())]));
  const [api] = await Promise.all([cluster.start({ SCRIPTYARD_ROLE: "api" }), worker]);
  const admin = await api.newTenant();
  await admin.put("/secrets/shop", { value: "the-token-of-the-shop", urls: [`${shop.url}/*`] });
  await deployExample(admin, "nightly-export", (text) => text.replaceAll("https://api.example.com", shop.url));

  const { id } = await admin.execute({ script: "nightly-export", async: true });
  const ended = await until(async () => ((await admin.finished(id)).finished_at ? admin.finished(id) : undefined));
  expect(ended).toMatchObject({ status: "succeeded", attempts: 2, value: { count: PAGES * ROWS } });
  const csv = `number,customer,note,cents\r\n${numbers(0, PAGES * ROWS)
    .map(rowOf)
    .join("")}`;
  const uploads = shop.requests.filter(({ method }) => method === "PUT");
  expect(uploads.map(({ body, headers }) => [body === csv, Number(headers["content-length"])])).toEqual([
    [true, Buffer.byteLength(csv)],
  ]);
  const download = await fetch(ended.value.url.replace("http://yard.test", api.url));
  expect((await download.text()) === csv).toBe(true);
  expect(await admin.post(`/executions/${id}/replay`, {})).toMatchObject({ same: true });
});
