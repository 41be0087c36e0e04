import { expect, it } from "vitest";
import { PendingWrites } from "./pending-writes.ts";

/** A stored run's journal, whose first write of the named kind fails. */
function journalThatFailsAt(kind) {
  const stored = [];
  const write = (name, entries = []) => {
    if (name === kind) {
      kind = undefined;
      return Promise.reject(new Error("connection reset"));
    }
    stored.push(...entries.map(({ action }) => action));
    return Promise.resolve(true);
  };
  const recorder = { audit: (entries) => write("audit", entries), markEffects: ({ audit }) => write("mark", audit) };
  const journal = new PendingWrites({ recorder, auditKey: Buffer.alloc(32), workerId: "w" }, {}, true, () => {});
  return { journal, stored, audit: (action) => journal.audit({ tenantId: "t", actor: "inline", action }) };
}

it("stores the entries of a failed write before the next side effect, which goes ahead", async () => {
  const { journal, stored, audit } = journalThatFailsAt("audit");
  await journal.beforeEffect();
  audit("read");
  const background = journal.flush().catch((error) => error.message);
  await Promise.resolve();
  await journal.beforeEffect();
  expect([await background, stored]).toEqual(["connection reset", ["read"]]);
});

it("lets no side effect go ahead once the mark has failed", async () => {
  const { journal, audit } = journalThatFailsAt("mark");
  await expect(journal.beforeEffect()).rejects.toThrow("connection reset");
  audit("write");
  await expect(journal.beforeEffect()).rejects.toThrow("connection reset");
  await expect(journal.beforeEffect()).rejects.toThrow("connection reset");
});
