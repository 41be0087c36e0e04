import { MemoryStore } from "../../worker/host/services/memory-store.ts";
import { MemoryBlobs } from "./memory-blobs.ts";

/** What a script keeps between local runs: its kv, and its blobs. */
export class LocalStore extends MemoryStore {
  readonly blobs = new MemoryBlobs(() => Date.now() + this.aheadMs);
}
