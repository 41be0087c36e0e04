import { linkUrl } from "../../../catalog/blobs/links.ts";
import {
  type Alongside,
  BlobError,
  type BlobStore,
  blobKeyProblem,
  DEFAULT_TYPE,
  showBlob,
  typeProblem,
} from "../../../catalog/blobs/store.ts";
import { readBlob, writeBlob } from "../../../catalog/blobs/streams.ts";
import type { AbortSignalLike } from "../../../core/concurrency/abort.ts";
import { isRecord } from "../../../core/json.ts";
import { BLOBS } from "../../../core/limits.ts";
import { addReceipts, type Receipt } from "../../../db/executions/pieces.ts";
import { bytesOfPart, partOfBytes } from "../fetch/arriving-body.ts";
import { wholeBody } from "../fetch/read-body.ts";
import { bindingError, type CallContext, type Operation, type Service, typeError } from "../operation.ts";
import { readRange, readTtl } from "../services/kv.ts";
import { readOptions, readText } from "../services/options.ts";
import { ownScript } from "../services/own-script.ts";
import { blobsOf, isSize, READ_BLOBS, readContent } from "./content.ts";

const READS = { need: READ_BLOBS, effect: "read" } as const;
const WRITES = { need: { capability: "platform.blobs" }, effect: "outside", sending: "own" } as const;

const CODES: Record<BlobError["kind"], string> = {
  no_script: "E_NOT_FOUND",
  gone: "E_NOT_FOUND",
  upload_gone: "E_TIMEOUT",
  too_large: "E_OUT_OF_RANGE",
  too_many: "E_OUT_OF_RANGE",
  quota: "E_OUT_OF_RANGE",
};

type Work = (store: BlobStore, receipt: Receipt | undefined, signal: AbortSignalLike) => Promise<unknown>;

function operation(name: string, kind: typeof READS | typeof WRITES, context: CallContext, work: Work): Operation {
  const { draft } = context.plan;
  if (!draft) ownScript(name, context);
  const perform: Operation["perform"] = (signal, receipt) =>
    work(blobsOf(name, context, signal), receipt, signal).catch((error) => {
      throw error instanceof BlobError ? bindingError(name, error.message, CODES[error.kind]) : error;
    });
  // A draft's writes go to its scratch copy, so they change nothing that is stored.
  return draft ? { name, need: kind.need, effect: "read", perform } : { name, ...kind, perform };
}

/** Stores the call's answer with the write, so that the write happens once through a crash. */
const receiptOf = <T>(receipt: Receipt | undefined, answerOf = (outcome: T): unknown => outcome): Alongside<T> =>
  receipt && ((sql, outcome) => addReceipts(sql, [[receipt, answerOf(outcome)]]));

function readKey(name: string, given: unknown): string {
  const key = readText(name, "the key", given);
  const problem = blobKeyProblem(key);
  if (problem) throw typeError(`${name}(): the key ${problem}`);
  return key;
}

function readType(name: string, given: unknown): string | undefined {
  const problem = given === undefined ? undefined : typeProblem(readText(name, '"type"', given));
  if (problem) throw typeError(`${name}(): "type" ${problem}`);
  return given as string | undefined;
}

/** Bytes from the script, after those of the upload that they go on with. */
function readPiece(name: string, { text = "", base64, upload }: Record<string, unknown>) {
  const part = typeof base64 === "string" ? { base64 } : { text: readText(name, "the body", text) };
  return { upload: upload === undefined ? undefined : readContent(name, upload), data: bytesOfPart(part) };
}

/** The uploads that this segment has added to, and that are not blobs yet. */
function uploadsOf(context: CallContext): Set<string> {
  const ids = new Set<string>();
  context.atEnd(async (ending) => {
    // One that is not discarded here expires.
    for (const id of ending === "ended" ? ids : [])
      await blobsOf("blobs", context)
        .discard(id)
        .catch(() => {});
  });
  return ids;
}

function readWrite(isAppend: boolean, [key, options]: unknown[]) {
  const name = isAppend ? "blobs.append" : "blobs.put";
  const { type, ttl } = readOptions(name, options, ["type", "ttl"]);
  return { name, key: readKey(name, key), isAppend, type: readType(name, type), ttlSeconds: readTtl(name, ttl) };
}

/** One piece of a body that is too large for a call. It has the write's own arguments too, so that a bad one fails early. */
export const blobsUpload: Service = ([isAppend, key, options, given], context) => {
  const { name } = readWrite(isAppend === true, [key, options]);
  const { upload, data } = readPiece(name, isRecord(given) ? given : {});
  if (data.length === 0) throw typeError(`${name}(): a piece must not be empty`);
  return operation(name, WRITES, context, async (store, receipt) => {
    const grown = await store.addPiece(upload, data, receiptOf(receipt));
    context.stateOf(uploadsOf).add(grown.id);
    return grown;
  });
};

/** The body is the last piece from the script, or else one that the host holds: another blob's, or a response's. */
export const blobsWrite =
  (isAppend: boolean): Service =>
  ([key, options, given], context) => {
    const { name, ...asked } = readWrite(isAppend, [key, options]);
    const body = isRecord(given) ? given : {};
    // This type comes with the body, perhaps from another server, so a bad one is no fault of the script's.
    const defaultType = typeof body.type === "string" && !typeProblem(body.type) ? body.type : DEFAULT_TYPE;
    const [write, { upload, data: last }] = [{ ...asked, defaultType }, readPiece(name, body)];
    const blob = body.blob === undefined ? undefined : readContent(name, body.blob);
    return operation(name, WRITES, context, async (store, receipt, signal) => {
      const alongside = receiptOf(receipt, showBlob);
      const held = blob
        ? readBlob(store, blob)
        : typeof body.fetched === "number" && wholeBody(body.fetched, context, signal);
      const stored = await (held
        ? writeBlob(store, write, held, alongside)
        : store.commit({ ...write, upload, last }, alongside));
      if (upload) context.stateOf(uploadsOf).delete(upload.id);
      return showBlob(stored);
    });
  };

export const blobsGet: Service = ([given], context) => {
  const key = readKey("blobs.get", given);
  return operation("blobs.get", READS, context, async (store) => (await store.find(key)) ?? null);
};

/** The next piece of a blob that the script is reading. */
export const blobsRead: Service = ([given, from], context) => {
  const name = "blobs.get";
  const content = readContent(name, given);
  if (!isSize(from) || from >= content.bytes) throw typeError(`${name}(): that is not a place in the blob`);
  return operation(name, READS, context, async (store) =>
    partOfBytes((await readBlob(store, content, from).next()).value),
  );
};

export const blobsDelete: Service = ([given], context) => {
  const key = readKey("blobs.delete", given);
  return operation("blobs.delete", WRITES, context, (store, receipt) => store.delete(key, receiptOf(receipt)));
};

export const blobsList: Service = ([options], context) => {
  const name = "blobs.list";
  const { range, whole } = readRange(name, options, BLOBS.listed);
  return operation(name, READS, context, async (store) => whole(await store.list(range)).map(showBlob));
};

export const blobsUrl: Service = ([given, options], context) => {
  const name = "blobs.url";
  const [{ script, version }, key] = [ownScript(name, context), readKey(name, given)];
  const seconds = readTtl(name, readOptions(name, options, ["ttl"]).ttl, BLOBS.maxLinkSeconds) ?? BLOBS.linkSeconds;
  async function perform(): Promise<string> {
    const { catalog, publicUrl } = context;
    const reason = "this worker does not know the service's address. Its operator can set SCRIPTYARD_PUBLIC_URL";
    if (!publicUrl) throw bindingError(name, reason, "E_INVALID_STATE");
    const owner = { tenantId: script.tenantId, script: script.name, scriptId: script.id, version: version.version };
    return linkUrl(catalog.keyring, publicUrl, { ...owner, key, expiresMs: Date.now() + 1_000 * seconds });
  }
  return { name, ...READS, perform };
};
