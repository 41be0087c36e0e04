import { expect, it } from "vitest";
import { PendingWrites } from "./pending-writes.ts";

/** A stored run's writes, of which the first of the named kind fails. */
function writesThatFailAt(kind) {
  const stored = [];
  const write = (name, entries = []) => {
    if (name === kind) {
      kind = undefined;
      return Promise.reject(new Error("connection reset"));
    }
    stored.push(...entries.map(({ action }) => action));
    return Promise.resolve(true);
  };
  const store = { audit: (entries) => write("audit", entries), markEffects: ({ audit }) => write("mark", audit) };
  const writes = new PendingWrites({ store, auditKey: Buffer.alloc(32), workerId: "w" }, {}, "stored", () => {});
  return { writes, stored, audit: (action) => writes.audit({ tenantId: "t", actor: "inline", action }) };
}

it("stores the entries of a failed write before the next side effect, which goes ahead", async () => {
  const { writes, stored, audit } = writesThatFailAt("audit");
  await writes.beforeEffect();
  audit("read");
  const background = writes.flush().catch((error) => error.message);
  await Promise.resolve();
  await writes.beforeEffect();
  expect([await background, stored]).toEqual(["connection reset", ["read"]]);
});

it("lets no side effect go ahead once the mark has failed", async () => {
  const { writes, audit } = writesThatFailAt("mark");
  await expect(writes.beforeEffect()).rejects.toThrow("connection reset");
  audit("write");
  await expect(writes.beforeEffect()).rejects.toThrow("connection reset");
  await expect(writes.beforeEffect()).rejects.toThrow("connection reset");
});
