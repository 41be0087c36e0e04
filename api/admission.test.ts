import { afterEach, expect, it, vi } from "vitest";
import { ADMISSION, DEFAULT_TENANT_LIMITS } from "../core/limits.ts";
import { Admission, BEHIND } from "./admission.ts";

afterEach(() => vi.useRealTimers());

it("lets a burst in, refuses one tenant's standing backlog, and forgets it once that has halved", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  const admission = new Admission({ requests: 1e6, bytes: 1e6 });
  const [busy, quiet] = ["busy", "quiet"].map((id) => ({ id, limits: DEFAULT_TENANT_LIMITS }));
  const endings = [];
  const enter = (tenant) => admission.during(tenant.id, () => new Promise((end) => endings.push(end)), tenant);
  const enterMany = (count) => Array.from({ length: count }, () => enter(busy));
  const leave = (count) => Promise.all(endings.splice(0, count).map(async (end) => end()));
  enterMany(2 * ADMISSION.callers);
  vi.advanceTimersByTime(ADMISSION.burstMs + 1);
  await expect(enter(busy)).rejects.toBe(BEHIND);
  expect(await admission.during(quiet.id, async () => "served", quiet)).toBe("served");

  await leave(ADMISSION.callers + 1);
  enterMany(1);
  await expect(enter(busy)).rejects.toBe(BEHIND);
  await leave(ADMISSION.callers - 1);
  enterMany(2 * ADMISSION.callers);
  expect(endings).toHaveLength(2 * ADMISSION.callers + 1);
});
