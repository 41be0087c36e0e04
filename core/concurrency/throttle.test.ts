import { setImmediate as turnOfLoop } from "node:timers/promises";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { OPERATOR_ID } from "../ids.ts";
import { MB, SHARES } from "../limits.ts";
import { Throttle } from "./throttle.ts";

const A_SECOND = SHARES.bytesPerSecond;
beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "performance"] }));
afterEach(() => vi.useRealTimers());

function scene(...tenants) {
  const throttle = new Throttle();
  const gone = [];
  for (const tenant of tenants) throttle.noteActive(tenant);
  const step = async (name, tenant, bytes, turn) => {
    await throttle.wait(tenant, "calls", bytes, turn);
    gone.push(name);
  };
  const after = async (ms) => {
    await vi.advanceTimersByTimeAsync(ms);
    await turnOfLoop();
    return gone.join(" ");
  };
  return { throttle, step, after };
}

it("holds nothing back without a neighbour, or once the neighbour has long been gone", async () => {
  const { throttle, after } = scene("b", "a");
  await after(SHARES.neighbourMs + 1);
  throttle.noteActive("a");
  expect([1, 2, 3].map(() => throttle.wait("a", "calls", 100 * MB))).toEqual([undefined, undefined, undefined]);
});

it("does not take the operator for a neighbour", () => {
  expect([scene(OPERATOR_ID, "a"), scene("b", "a")].map(({ throttle }) => throttle.hasNeighbours("a"))).toEqual([
    false,
    true,
  ]);
});

it("spaces out one tenant's steps by size, oldest work first, and holds up no other tenant or flow", async () => {
  const { throttle, step, after } = scene("a", "b");
  void step("first", "a", A_SECOND);
  void step("young", "a", A_SECOND, { rank: 2 });
  void step("old", "a", A_SECOND, { rank: 1 });
  void step("other", "b", A_SECOND);
  expect(throttle.wait("a", "rows", A_SECOND)).toBeUndefined();
  expect(throttle.waitIfLarge("a", "calls", 100)).toBeUndefined();
  expect(await after(900)).toBe("first other");
  expect(await after(200)).toBe("first other old");
  expect(await after(1_000)).toBe("first other old young");
});

it("charges for the time that a step took, however small it was", async () => {
  const { throttle, step, after } = scene("a", "b");
  throttle.wait("a", "calls", 0);
  vi.advanceTimersByTime(1);
  vi.spyOn(performance, "now").mockReturnValueOnce(performance.now() + 100);
  await turnOfLoop();
  void step("next", "a", 0);
  expect(await after(350)).toBe("");
  expect(await after(100)).toBe("next");
});

it("lets the event loop turn between steps that are each too short to be charged", async () => {
  vi.useRealTimers();
  const { throttle } = scene("a", "b");
  const order = [];
  for (const name of "xyz") {
    await throttle.wait("a", "calls", 0);
    order.push(name);
    for (const untilMs = performance.now() + 2; performance.now() < untilMs; );
    setImmediate(() => order.push("another's"));
    await new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve)));
  }
  await turnOfLoop();
  expect(order.join(" ")).toBe("x another's y another's z another's");
});

it("does not charge a tenant for a pause of the process", async () => {
  const { throttle } = scene("a", "b");
  throttle.wait("a", "calls", 0);
  const now = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 12_000);
  await turnOfLoop();
  await turnOfLoop();
  expect(throttle.wait("a", "calls", 0)).toBeUndefined();
  now.mockRestore();
});

it("lets the steps of a run that has ended go for nothing", async () => {
  const { step, after } = scene("a", "b");
  const run = new AbortController();
  void step("first", "a", A_SECOND);
  for (const name of "xyz") void step(name, "a", A_SECOND, { signal: run.signal });
  void step("last", "a", A_SECOND);
  run.abort();
  expect(await after(1_100)).toBe("first x y z last");
});
