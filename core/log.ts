import pino from "pino";
import { ApiError } from "./errors.ts";
import { KB, MB } from "./limits.ts";
import { isoTime } from "./time.ts";

const FLUSH_MS = 100;

export type Log = pino.Logger;

// Only the kind of error and where it arose: a driver's error can quote a statement's values.
function describe(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  if (error.cause instanceof Error && error.message.startsWith("Failed query")) return describe(error.cause);
  const { name, message, stack, code } = error as Error & { code?: string };
  return error instanceof ApiError
    ? { code, message, cause: error.cause && describe(error.cause) }
    : { type: name, code, message: message.slice(0, 300), stack };
}

/** JSON lines on standard output, written in batches. Where nobody reads them, they are dropped, not hoarded. */
export function createLog(level: string): Log {
  const output = pino.destination({ sync: false, maxLength: 16 * MB });
  // The destination's own batching measures all that it holds anew for each line, and keeps the collector busy.
  const batch = Buffer.allocUnsafeSlow(256 * KB);
  let used = 0;
  const flush = (to = output): void => {
    if (used > 0) to.write(batch.toString("utf8", 0, used));
    used = 0;
  };
  // After the destination's own listener, so that the lines stay in order. A write that is not synchronous would be lost.
  process.on("exit", () => flush(pino.destination({ sync: true })));
  const write = (line: string): void => {
    const mostBytes = 3 * line.length;
    if (used + mostBytes > batch.length) flush();
    if (used === 0) setTimeout(flush, FLUSH_MS).unref();
    if (mostBytes > batch.length) output.write(line);
    else used += batch.write(line, used);
  };
  const options: pino.LoggerOptions = {
    level,
    base: { pid: process.pid },
    timestamp: () => `,"time":"${isoTime(Date.now())}"`,
    formatters: { level: (label) => ({ level: label }) },
    serializers: { err: describe },
  };
  return pino(options, { write });
}

/** Logs a recurring failure at most once in ten seconds, so that an outage does not flood the log. */
export function complaining(log: Log, message: string): (error: unknown) => void {
  let quietUntil = 0;
  return (err) => {
    if (Date.now() < quietUntil) return;
    quietUntil = Date.now() + 10_000;
    log.warn({ err }, message);
  };
}
