import { explainFailure, keyProblem, quotaBytesOf } from "../../../catalog/kv.ts";
import type { AbortSignalLike } from "../../../core/concurrency/abort.ts";
import { raw, writeJson } from "../../../core/json.ts";
import { KV, MB } from "../../../core/limits.ts";
import type { Sql } from "../../../db/database.ts";
import { deleteEntry, type KvFailure, type KvWrite, listKeys, writeEntry } from "../../../db/services/kv.ts";
import { bindingError, type CallContext, type Operation, type Service, typeError } from "../operation.ts";
import { readOptions, readText } from "./options.ts";
import { ownScript } from "./own-script.ts";

const READS = { need: { capability: "read:platform.kv" }, effect: "read" } as const;
const WRITES = { need: { capability: "platform.kv" }, effect: "outside", sending: "own" } as const;

const CODES: Record<KvFailure, string> = {
  no_script: "E_NOT_FOUND",
  full: "E_OUT_OF_RANGE",
  too_many_keys: "E_OUT_OF_RANGE",
  not_a_number: "E_INVALID_DATA",
  overflow: "E_OUT_OF_RANGE",
};

/** A call that is still waiting for its turn when the run ends is never made. */
const shareOf = ({ catalog, execution }: CallContext, signal: AbortSignalLike): Sql =>
  catalog.database.for(execution.tenantId, "calls", { signal });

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

function readTtl(name: string, options: unknown): number | undefined {
  const { ttl } = readOptions(name, options, ["ttl"]);
  if (ttl === undefined || (typeof ttl === "number" && ttl > 0 && ttl <= KV.ttlSeconds)) return ttl;
  throw typeError(`${name}(): "ttl" must be a number of seconds, above 0 and at most ${KV.ttlSeconds}`);
}

function writing(action: KvWrite["action"], context: CallContext, [key, value, options]: unknown[]): Operation {
  const name = `kv.${action}`;
  const { script, version } = ownScript(name, context);
  const quotaBytes = quotaBytesOf(version.manifest);
  const write = {
    action,
    key: readKey(name, key),
    value: writeJson(value),
    ttlSeconds: readTtl(name, options),
    quotaBytes,
  };
  return {
    name,
    ...WRITES,
    check() {
      if (Buffer.byteLength(write.value) <= KV.valueBytes) return;
      throw bindingError(name, `the value is larger than the limit of ${KV.valueBytes / MB} MB`, "E_OUT_OF_RANGE");
    },
    async perform(signal, receipt) {
      const full = await context.catalog.storage.problem(context.plan.tenant, Buffer.byteLength(write.value));
      if (full) throw bindingError(name, full, "E_OUT_OF_RANGE");
      const { outcome, written } = await writeEntry(shareOf(context, signal), script, write, receipt);
      if (outcome !== "done") throw bindingError(name, explainFailure(outcome, quotaBytes), CODES[outcome]);
      return raw(written);
    },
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
  const [{ script }, key] = [ownScript(name, context), readKey(name, given)];
  const perform = async (signal: AbortSignalLike) => raw(await context.catalog.readKv(script, key, signal));
  return { name, ...READS, perform };
};

export const kvDelete: Service = ([given], context) => {
  const name = "kv.delete";
  const [{ script }, key] = [ownScript(name, context), readKey(name, given)];
  return { name, ...WRITES, perform: (signal, receipt) => deleteEntry(shareOf(context, signal), script, key, receipt) };
};

export const kvList: Service = ([options], context) => {
  const name = "kv.list";
  const { script } = ownScript(name, context);
  const { prefix = "", after = "", limit } = readOptions(name, options, ["prefix", "after", "limit"]);
  const isLimit = typeof limit === "number" && Number.isInteger(limit) && limit >= 1 && limit <= KV.listedKeys;
  if (limit !== undefined && !isLimit)
    throw typeError(`${name}(): "limit" must be a whole number from 1 to ${KV.listedKeys}`);
  const range = {
    prefix: readKeyPart(name, '"prefix"', prefix),
    after: readKeyPart(name, '"after"', after),
    limit: isLimit ? limit : KV.listedKeys + 1,
  };
  return {
    name,
    ...READS,
    async perform(signal) {
      const keys = await listKeys(shareOf(context, signal), script, range);
      if (keys.length <= KV.listedKeys) return keys;
      // A list that was cut short without a word would pass for the whole.
      const reason = `more than ${KV.listedKeys} keys match. Read them in pages, with "limit" and "after"`;
      throw bindingError(name, reason, "E_OUT_OF_RANGE");
    },
  };
};
