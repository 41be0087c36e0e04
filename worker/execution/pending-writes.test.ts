import { expect, it } from "vitest";
import { Journal } from "./journal.ts";
import { PendingWrites } from "./pending-writes.ts";

/** A stored run's writes, of which the first of the named kind fails. Each checkpoint has one more wake. */
function writesThatFailAt(kind) {
  const [stored, order, row] = [[], [], { spec: {}, record: null }];
  const write = (name, entries = [], pieces = []) => {
    if (name === kind) {
      kind = undefined;
      return Promise.reject(new Error("connection reset"));
    }
    stored.push(...entries.map(({ action }) => action), ...pieces.map(({ number }) => number));
    return Promise.resolve(true);
  };
  const store = {
    audit: (entries) => write("audit", entries),
    append: ({ audit, pieces }) => write("append", audit, pieces),
  };
  const journal = new Journal({}, row);
  journal.checkpoint = () => ({ row, record: { order: order.push(1) && order } });
  const writes = new PendingWrites({ store, auditKey: Buffer.alloc(32), workerId: "w" }, row, "stored", journal);
  return { writes, stored, audit: (action) => writes.audit({ tenantId: "t", actor: "inline", action }) };
}

it("stores the entries of a failed write before the next side effect, which goes ahead", async () => {
  const { writes, stored, audit } = writesThatFailAt("audit");
  audit("read");
  const background = writes.flush().catch((error) => error.message);
  await writes.beforeEffect();
  expect([await background, stored]).toEqual(["connection reset", ["read", 0]]);
});

it("lets no side effect go ahead whose piece was not stored, and sends that piece again with the next", async () => {
  const { writes, stored } = writesThatFailAt("append");
  await expect(writes.beforeEffect()).rejects.toThrow("connection reset");
  await writes.beforeEffect();
  await writes.beforeEffect();
  expect(stored).toEqual([0, 1, 2]);
});

it("stores one piece for calls that are made together", async () => {
  const { writes, stored } = writesThatFailAt("nothing");
  await Promise.all([writes.beforeEffect(), writes.beforeEffect(), writes.beforeEffect()]);
  expect(stored).toEqual([0]);
});
