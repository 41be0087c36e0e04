import { dbQuery } from "../db/query.ts";
import { fetchService } from "../fetch/service.ts";
import type { Service } from "../operation.ts";
import { filesService } from "./files.ts";
import { kvDelete, kvGet, kvIncrement, kvList, kvSet } from "./kv.ts";
import { publishEvent, pushMessage } from "./messaging.ts";
import { metric } from "./metric.ts";
import { secret, sign } from "./secrets.ts";

/** Scriptyard's own services, by the name that the guest calls each under. */
export const SERVICES = new Map<string, Service>([
  ["platform.db.query", dbQuery],
  ["platform.fetch", fetchService],
  ["platform.files.exists", filesService("exists")],
  ["platform.files.readDir", filesService("readDir")],
  ["platform.files.readFile", filesService("readFile")],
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
]);
