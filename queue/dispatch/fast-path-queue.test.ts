import { expect, it } from "vitest";
import { FastPathQueue } from "./fast-path-queue.ts";

it("gives places in the order of arrival, and sends to the queue whoever is left when none come free", async () => {
  const line = new FastPathQueue();
  let places = 0;
  const callers = [0, 1, 2].map((n) => line.join("a", () => (places > 0 ? [n, places--] : undefined)));
  places = 2;
  line.advance("b");
  expect(places).toBe(2);
  line.advance("a");
  expect(await Promise.all(callers)).toEqual([[0, 2], [1, 1], undefined]);
  expect(line.has("a")).toBe(false);
});

it("sends a line that stands still to the queue, however busy others keep the thread", async () => {
  let [looks, isWaiting] = [0, true];
  const spin = () => isWaiting && setImmediate(spin);
  spin();
  await new FastPathQueue().join("a", () => void looks++);
  isWaiting = false;
  expect(looks).toBeLessThan(15);
});
