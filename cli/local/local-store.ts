import { MemoryBlobs } from "../../worker/host/blobs/memory.ts";
import { MemoryStore } from "../../worker/host/services/memory-store.ts";

/** What a script keeps between local runs: its kv, and its blobs. */
export class LocalStore extends MemoryStore {
  readonly blobs = new MemoryBlobs(() => Date.now() + this.aheadMs);
}
