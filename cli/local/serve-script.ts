// A script on disk, served as its URL would serve it.

import type { IncomingMessage } from "node:http";
import { PassThrough } from "node:stream";
import { readBody } from "../../api/body.ts";
import { headersOf, inputOf, ON_EVERY_ANSWER, originOf, type Place, replyOf } from "../../api/public/exchange.ts";
import { json, type Reply } from "../../api/route.ts";
import { sendReply } from "../../api/send-reply.ts";
import { listen } from "../../api/server.ts";
import type { BlobStore } from "../../catalog/blobs/store.ts";
import { readBlob } from "../../catalog/blobs/streams.ts";
import { API_ERROR_STATUS, ApiError, StartupError } from "../../core/errors.ts";
import { type Execution, writeExecution } from "../../core/execution.ts";
import { URLS } from "../../core/limits.ts";
import { asFailure, misuse } from "../failure.ts";
import { showExecution } from "../terminal/execution.ts";
import { note } from "../terminal/output.ts";
import { showFailure } from "../terminal/problems.ts";
import type { Answers } from "./host.ts";

export type RunRequest = (input: string, caller: Answers["caller"]) => Promise<Execution>;

const FAILED = json({ error: { code: "internal", message: "The script failed. The terminal says how." } }, 500);

async function answer(incoming: IncomingMessage, blobs: BlobStore, run: RunRequest): Promise<Reply> {
  const { method = "GET", url = "/" } = incoming;
  const headers = headersOf(incoming);
  const origin = originOf(headers.get("host"));
  const body = await readBody(incoming, "local", () => true, { bytes: URLS.bodyBytes, discardedBytes: URLS.bodyBytes });
  const parts = new PassThrough().on("error", () => {});
  const value = await new Promise<string | null>((resolve, reject) => {
    const caller: Answers["caller"] = {
      answerEarly: async (early) => resolve(early),
      sendPart: ({ data }) =>
        new Promise((done) => (data ? parts.write(data, (error) => done(!error)) : done(!!parts.end()))),
    };
    run(inputOf(method, origin, url, headers, body), caller).then((row) => {
      resolve(row.value);
      if (!parts.writableEnded) parts.destroy(new ApiError("internal", "The answer was cut short."));
      if (row.error || row.logs) showExecution(writeExecution(row), { hasId: false });
    }, reject);
  });
  const place: Place = {
    origin,
    base: "",
    isHead: method === "HEAD",
    openStream: (blob) => (blob ? readBlob(blobs, blob) : parts),
  };
  const reply = (value !== null && replyOf(value, place)) || FAILED;
  note(`${method} ${url} → ${reply.status}`);
  return reply;
}

function explain(error: unknown): Reply {
  if (error instanceof ApiError)
    return json({ error: { code: error.code, message: error.message } }, API_ERROR_STATUS[error.code]);
  showFailure(asFailure(error));
  return FAILED;
}

/** On loopback only. Gives its URL. */
export async function serveScript(port: number, blobs: BlobStore, run: RunRequest): Promise<string> {
  const http = await listen("127.0.0.1", port).catch((error) => {
    throw error instanceof StartupError ? misuse(error.message.replace("set PORT to", "give --port")) : error;
  });
  http.serve(async (incoming, outgoing) => {
    const reply = await answer(incoming, blobs, run).catch(explain);
    sendReply(incoming, outgoing, reply, { ...reply.headers, ...ON_EVERY_ANSWER }, explain);
  });
  return http.url;
}
