import {
  ANSWER_EARLY,
  ANSWER_PART,
  EMIT,
  HAS_BINDING,
  READ_BLOB,
  READ_BODY,
  READ_EXECUTION,
  SLEEP,
  UPLOAD_BLOB,
  WAIT_FOR,
} from "../../../sandbox/protocol/guest.ts";
import { emitEvent } from "../bindings/emit.ts";
import { hasBinding } from "../bindings/presence.ts";
import { blobsDelete, blobsGet, blobsList, blobsRead, blobsUpload, blobsUrl, blobsWrite } from "../blobs/service.ts";
import { dbQuery } from "../db/query.ts";
import { readBody } from "../fetch/read-body.ts";
import { fetchService } from "../fetch/service.ts";
import type { Service } from "../operation.ts";
import { tagResult } from "./cache-tags.ts";
import { readExecution } from "./execution.ts";
import { filesService } from "./files.ts";
import { kvDelete, kvGet, kvIncrement, kvList, kvSet } from "./kv.ts";
import { publishEvent, pushMessage } from "./messaging.ts";
import { metric } from "./metric.ts";
import { secret } from "./secrets.ts";
import { signalUrl, unreadyWait } from "./signal-url.ts";
import { describeKey, sign, signWithSecret } from "./signing.ts";
import { answerEarly, answerPart } from "./url-answer.ts";

/** Scriptyard's own services, by the name that the guest calls each under. */
export const SERVICES = new Map<string, Service>([
  ["platform.blobs.append", blobsWrite(true)],
  ["platform.blobs.delete", blobsDelete],
  ["platform.blobs.get", blobsGet],
  ["platform.blobs.list", blobsList],
  ["platform.blobs.put", blobsWrite(false)],
  [READ_BLOB, blobsRead],
  [UPLOAD_BLOB, blobsUpload],
  ["platform.blobs.url", blobsUrl],
  ["platform.cache.tag", tagResult],
  [EMIT, emitEvent],
  [HAS_BINDING, hasBinding],
  ["platform.db.query", dbQuery],
  [READ_EXECUTION, readExecution],
  ["platform.fetch", fetchService],
  [READ_BODY, readBody],
  ["platform.files.exists", filesService("exists")],
  ["platform.files.readDir", filesService("readDir")],
  ["platform.files.readFile", filesService("readFile")],
  ["platform.files.size", filesService("size")],
  [ANSWER_EARLY, answerEarly],
  [ANSWER_PART, answerPart],
  ["platform.key.describe", describeKey],
  ["platform.key.sign", signWithSecret],
  ["platform.kv.delete", kvDelete],
  ["platform.kv.get", kvGet],
  ["platform.kv.increment", kvIncrement],
  ["platform.kv.list", kvList],
  ["platform.kv.set", kvSet],
  ["platform.metric", metric],
  ["platform.publish", publishEvent],
  ["platform.queue.push", pushMessage],
  ["platform.secret", secret],
  ["platform.sign", sign],
  ["platform.signalUrl", signalUrl],
  [SLEEP, unreadyWait("sleep")],
  [WAIT_FOR, unreadyWait("waitFor")],
]);

/** The services that only add to a tally in memory, which is stored when the segment ends or parks. */
export const TALLIED = new Set(["platform.cache.tag", "platform.metric"]);
