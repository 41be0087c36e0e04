import { afterEach, expect, it, vi } from "vitest";
import { ADMISSION, DEFAULT_TENANT_LIMITS } from "../core/limits.ts";
import { Overload } from "./overload.ts";

afterEach(() => vi.useRealTimers());

it("lets a burst in, refuses one tenant's standing backlog, and forgets it once that has halved", () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  const overload = new Overload();
  const [busy, quiet] = ["busy", "quiet"].map((id) => ({ id, limits: DEFAULT_TENANT_LIMITS }));
  const repeat = (count, step) => Array.from({ length: count }, () => overload[step](busy));
  repeat(2 * ADMISSION.callers, "enter");
  vi.advanceTimersByTime(ADMISSION.burstMs + 1);
  expect(() => overload.enter(busy)).toThrow("faster than they can be run");
  overload.enter(quiet);

  repeat(ADMISSION.callers + 1, "leave");
  overload.enter(busy);
  expect(() => overload.enter(busy)).toThrow("faster than they can be run");
  repeat(ADMISSION.callers - 1, "leave");
  expect(() => repeat(2 * ADMISSION.callers, "enter")).not.toThrow();
});
