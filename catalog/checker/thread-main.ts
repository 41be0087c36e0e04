// The entry point of a thread that checks values.
import { parentPort } from "node:worker_threads";
import { LRUCache } from "lru-cache";
import { MANIFEST } from "../../core/limits.ts";
import { lowerThreadPriority } from "../../core/threads/priority.ts";
import { checkContract, type PreparedContract, prepareContract } from "../../manifest/script/contract.ts";
import type { CheckJob } from "./thread-handle.ts";

lowerThreadPriority();

const contracts = new LRUCache<string, PreparedContract>({
  max: MANIFEST.threadContracts,
  maxSize: MANIFEST.threadContractChars,
  sizeCalculation: (_, text) => text.length,
  memoMethod: prepareContract,
});

parentPort?.on("message", ({ contract, value }: CheckJob) => {
  parentPort?.postMessage(checkContract(contracts.memo(contract), value, false));
});
parentPort?.postMessage("ready");
