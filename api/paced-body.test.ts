import { expect, it, vi } from "vitest";
import { throttle } from "../core/concurrency/throttle.ts";
import { MB } from "../core/limits.ts";
import { openService } from "../test/service.ts";
import { pacedFile } from "./paced-body.ts";

const service = await openService();

it("sends a long answer whole beside a neighbour, wherever its surrogate pairs fall", async () => {
  const [tenant, neighbour] = [await service.newTenant(), await service.newTenant()];
  await neighbour.get("/me");
  for (const start of ["", "x"]) {
    const { headers, body } = await tenant.send("POST", "/execute", {
      code: 'input + "😀".repeat(600_000)',
      input: start,
    });
    expect(headers.get("transfer-encoding")).toBe("chunked");
    expect(body.value === start + "😀".repeat(600_000)).toBe(true);
  }
});

it("gives each row of a list once and in order, whatever the page's size and however large the rows", async () => {
  const tenant = await service.newTenant();
  const pushed = [];
  for (let n = 0; n < 33; n++)
    pushed.unshift((await tenant.post("/queues/q/push", { body: "x".repeat(n * 4_000) })).id);
  for (const limit of [1, 16, 17, 32, 33, 250]) {
    const pages = [];
    for (let cursor = ""; cursor !== null; cursor = pages.at(-1).next_cursor)
      pages.push(await tenant.get(`/queues/q/messages?limit=${limit}&cursor=${cursor}`));
    expect(pages.flatMap((page) => page.data.map(({ id }) => id))).toEqual(pushed);
    expect(pages).toHaveLength(Math.ceil(33 / limit));
  }
});

it("has those who ask for a file without a key wait for one another, and not for another route's", async () => {
  const spy = vi.spyOn(throttle, "hasNeighbours").mockReturnValue(true);
  const order = [];
  const ask = (name, route) => pacedFile(route, { status: 200, body: new Uint8Array(MB) }).then(() => order.push(name));
  await Promise.all([ask("first", "a"), ask("second", "a"), ask("other", "b")]);
  spy.mockRestore();
  expect(order).toEqual(["first", "other", "second"]);
});
