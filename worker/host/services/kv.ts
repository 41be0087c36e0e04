import { keyProblem } from "../../../catalog/kv.ts";
import { raw, writeJson } from "../../../core/json.ts";
import { KV, MB } from "../../../core/limits.ts";
import type { KvRange, KvWrite } from "../../../db/services/kv.ts";
import { bindingError, type CallContext, type Operation, type Service, typeError } from "../operation.ts";
import { type KvStore, storedKv } from "./kv-store.ts";
import { readOptions, readText } from "./options.ts";
import { ownScript } from "./own-script.ts";
import { scratchKv } from "./scratch-kv.ts";

const READS = { need: { capability: "read:platform.kv" }, effect: "read" } as const;
const WRITE = { capability: "platform.kv" };

function storeOf(name: string, context: CallContext): KvStore {
  if (context.plan.draft) return context.stateOf(scratchKv);
  ownScript(name, context);
  return context.stateOf(storedKv);
}

function readKeyPart(name: string, what: string, given: unknown): string {
  const text = readText(name, what, given);
  const problem = keyProblem(text);
  if (problem) throw typeError(`${name}(): ${what} ${problem}`);
  return text;
}

function readKey(name: string, given: unknown): string {
  if (given === "") throw typeError(`${name}(): the key must not be empty`);
  return readKeyPart(name, "the key", given);
}

export function readTtl(name: string, ttl: unknown, most: number = KV.ttlSeconds): number | undefined {
  if (ttl === undefined || (typeof ttl === "number" && ttl > 0 && ttl <= most)) return ttl;
  throw typeError(`${name}(): "ttl" must be a number of seconds, above 0 and at most ${most}`);
}

/** The options of a list of keys. `whole` refuses a list that was cut short, which would pass for the whole. */
export function readRange(name: string, options: unknown, most: number): { range: KvRange; whole<T>(found: T[]): T[] } {
  const { prefix = "", after = "", limit } = readOptions(name, options, ["prefix", "after", "limit"]);
  const isLimit = typeof limit === "number" && Number.isInteger(limit) && limit >= 1 && limit <= most;
  if (limit !== undefined && !isLimit) throw typeError(`${name}(): "limit" must be a whole number from 1 to ${most}`);
  return {
    range: {
      prefix: readKeyPart(name, '"prefix"', prefix),
      after: readKeyPart(name, '"after"', after),
      limit: isLimit ? limit : most + 1,
    },
    whole(found) {
      if (found.length <= most) return found;
      const reason = `more than ${most} keys match. Read them in pages, with "limit" and "after"`;
      throw bindingError(name, reason, "E_OUT_OF_RANGE");
    },
  };
}

function writing(action: KvWrite["action"], context: CallContext, [key, value, options]: unknown[]): Operation {
  const name = `kv.${action}`;
  const store = storeOf(name, context);
  const write = {
    action,
    key: readKey(name, key),
    value: writeJson(value),
    ttlSeconds: readTtl(name, readOptions(name, options, ["ttl"]).ttl),
  };
  return {
    name,
    need: WRITE,
    ...store.writes,
    check() {
      if (Buffer.byteLength(write.value) <= KV.valueBytes) return;
      throw bindingError(name, `the value is larger than the limit of ${KV.valueBytes / MB} MB`, "E_OUT_OF_RANGE");
    },
    perform: async (signal, receipt) => raw(await store.write(write, signal, receipt)),
  };
}

export const kvSet: Service = (args, context) => writing("set", context, args);

export const kvIncrement: Service = ([key, given, options], context) => {
  const by = given ?? 1;
  if (typeof by !== "number" && typeof by !== "bigint") throw typeError("kv.increment(): the amount must be a number");
  return writing("increment", context, [key, by, options]);
};

export const kvGet: Service = ([given], context) => {
  const name = "kv.get";
  const [store, key] = [storeOf(name, context), readKey(name, given)];
  return { name, ...READS, perform: async (signal) => raw(await store.get(key, signal)) };
};

export const kvDelete: Service = ([given], context) => {
  const name = "kv.delete";
  const [store, key] = [storeOf(name, context), readKey(name, given)];
  return { name, need: WRITE, ...store.writes, perform: (signal, receipt) => store.delete(key, signal, receipt) };
};

export const kvList: Service = ([options], context) => {
  const name = "kv.list";
  const store = storeOf(name, context);
  const { range, whole } = readRange(name, options, KV.listedKeys);
  return { name, ...READS, perform: async (signal) => whole(await store.list(range, signal)) };
};
