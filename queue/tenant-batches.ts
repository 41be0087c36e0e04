import { batchedBy } from "../core/concurrency/batcher.ts";
import { apiErrorIn } from "../core/errors.ts";
import { KB } from "../core/limits.ts";
import { isFencedOff } from "../db/executions/pieces.ts";

interface Entry<T> {
  name: string;
  item: T;
}

/**
 * One tenant's writes wait for one row lock, so side by side they would only fill the connection pool. Here they go
 * one transaction at a time, and those for the same queue or topic share it.
 */
export function batchedByTenant<T, R>(
  send: (tenantId: string, name: string, items: T[]) => Promise<R[]>,
  sizeOf: (item: T) => number,
): (tenantId: string, name: string, item: T) => Promise<R> {
  type Result = { value: R } | { error: unknown };

  async function sendAll(tenantId: string, entries: Entry<T>[]): Promise<Result[]> {
    const results = new Map<Entry<T>, Result>();
    const names = new Set(entries.map((entry) => entry.name));
    const groups = Array.from(names, (name) => entries.filter((entry) => entry.name === name));
    for (const group of groups) {
      try {
        const values = await send(
          tenantId,
          group[0]?.name ?? "",
          group.map((entry) => entry.item),
        );
        for (const [index, entry] of group.entries()) results.set(entry, { value: values[index] as R });
      } catch (error) {
        // The write of a run that has been taken from its worker must not fail the others.
        if (isFencedOff(error) && group.length > 1) {
          groups.push(...group.map((entry) => [entry]));
          continue;
        }
        // In an outage, every other group would wait as long again.
        const failed = apiErrorIn(error)?.code === "unavailable" ? entries : group;
        for (const entry of failed) if (!results.has(entry)) results.set(entry, { error });
        if (failed === entries) break;
      }
    }
    return entries.map((entry) => results.get(entry) as Result);
  }

  const limits = { items: 50, concurrency: 1, size: 256 * KB, sizeOf: (entry: Entry<T>) => sizeOf(entry.item) };
  const add = batchedBy(sendAll, limits);
  return async (tenantId, name, item) => {
    const result = await add(tenantId, { name, item });
    if ("error" in result) throw result.error;
    return result.value;
  };
}
