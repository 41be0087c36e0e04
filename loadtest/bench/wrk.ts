import { execFile } from "node:child_process";
import { randomInt } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Call, Caller } from "../caller.ts";
import { type Request, SUCCESS } from "../requests.ts";
import { scratch } from "../scratch.ts";
import { percentile } from "./percentile.ts";

export const CONNECTIONS = 32;

export interface Timing {
  seconds: number;
  rounds: number;
}

type Load = Omit<Request, "body"> & { body?: string };

interface Options {
  /** `{n}` in the body becomes a random number below this, in each request anew. */
  variants?: number;
  /** Each request gets a new Idempotency-Key, as the SDK's do. */
  isKeyed?: boolean;
  success?: string;
  connections?: number;
  headers?: Record<string, string>;
}

interface Summary {
  requests: number;
  seconds: number;
  errors: number;
  p99Ms: number;
}

type Measure = (seconds: number) => Promise<{ perSecond: number }>;

const keyedScript = (seed: number) => `
local before, after
function init()
  math.randomseed(${seed})
  wrk.headers["Idempotency-Key"] = string.rep("?", 36)
  before, after = wrk.format():match("^(.-)%?+(.*)$")
end
local function word() return math.random(0, 0xffffffff) end
function request() return string.format("%s%08x-%08x-%08x-%08xa%s", before, word(), word(), word(), word(), after) end`;

const scriptFor = (
  { method, body = "" }: Load,
  key: string,
  { success = SUCCESS, variants, isKeyed, headers }: Options,
) => `
wrk.method = "${method}"
wrk.body = [==[${body}]==]
${Object.entries(headers ?? {})
  .map(([name, value]) => `wrk.headers["${name}"] = "${value}"`)
  .join("\n")}
${key && `wrk.headers["Authorization"] = "Bearer ${key}"`}
${variants ? `math.randomseed(os.time()) function request() return wrk.format(nil, nil, nil, (wrk.body:gsub("{n}", string.format("%d", math.random(0, ${variants - 1}))))) end` : ""}
${isKeyed ? keyedScript(randomInt(2 ** 31)) : ""}
bad = 0
function response(status, headers, body)
  if status ~= 200 or not body:find([==[${success}]==], 1, true) then bad = bad + 1 end
end
local thread
function setup(each) thread = each end
function done(summary, latency)
  local errors = summary.errors
  io.write(string.format('\\n{"requests":%d,"seconds":%f,"errors":%d,"p99Ms":%f}\\n', summary.requests, summary.duration / 1e6,
    thread:get("bad") + errors.connect + errors.read + errors.write + errors.timeout, latency:percentile(99) / 1000))
end`;

/** Drives one request with wrk. Any answer without `success` in it fails the benchmark. */
export async function drive(
  { url, key }: { url: string; key: string },
  request: Load,
  seconds: number,
  { connections = CONNECTIONS, ...options }: Options = {},
) {
  const file = join(scratch, "load.lua");
  writeFileSync(file, scriptFor(request, key, options));
  const args = ["-t1", `-c${connections}`, `-d${seconds}s`, "--timeout", "20s", "-s", file, url + request.path];
  const { stdout } = await promisify(execFile)("wrk", args);
  const result: Summary = JSON.parse(stdout.trim().split("\n").at(-1) ?? "");
  if (result.errors > 0)
    throw new Error(`${result.errors} of ${result.requests} requests to ${url}${request.path} failed`);
  return { ...result, perSecond: result.requests / result.seconds };
}

/** Sends one request from every connection for so long, whatever the answers are. */
export async function pour({ url, key }: Caller, { method, path, body }: Call, seconds: number) {
  const file = join(scratch, "flood.lua");
  const text = body === undefined ? "nil" : `[==[${JSON.stringify(body)}]==]`;
  const done = `function done(summary) io.write("\\n", summary.requests, " ", summary.errors.status) end`;
  writeFileSync(
    file,
    `wrk.method = "${method}" wrk.body = ${text} wrk.headers["Authorization"] = "Bearer ${key}" ${done}`,
  );
  const args = ["-t1", `-c${CONNECTIONS}`, `-d${seconds}s`, "--timeout", "60s", "-s", file, url + path];
  const { stdout } = await promisify(execFile)("wrk", args);
  const [requests, refused] = (stdout.split("\n").at(-1) ?? "").split(" ").map(Number);
  return { requests, refused };
}

/** Warms each up, then measures them in turns, so that the machine's moods fall on all alike. Gives each one's median. */
export async function inTurns<Measures extends Measure[]>(measures: [...Measures], { seconds, rounds }: Timing) {
  for (const measure of measures) await measure(2 * seconds);
  const series = measures.map((measure) => ({ measure, rates: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { measure, rates } of series) rates.push((await measure(seconds)).perSecond);
  }
  return series.map(({ rates }) => percentile(rates, 0.5)) as { [Index in keyof Measures]: number };
}

/**
 * Each round of a measure is divided by the mean of the rounds of `base` just before and after it. Gives the medians,
 * and the lowest ratio.
 */
export async function sharesOf<Measures extends Measure[]>(base: Measure, measures: [...Measures], timing: Timing) {
  const { seconds, rounds } = timing;
  for (const measure of [base, ...measures]) await measure(2 * seconds);
  const series = measures.map((measure) => ({ measure, rates: [] as number[], ratios: [] as number[] }));
  let before = (await base(seconds)).perSecond;
  for (let round = 0; round < rounds; round++) {
    for (const { measure, rates, ratios } of series) {
      const [{ perSecond }, after] = [await measure(seconds), (await base(seconds)).perSecond];
      rates.push(perSecond);
      ratios.push((2 * perSecond) / (before + after));
      before = after;
    }
  }
  const shares = series.map(({ rates, ratios }) => ({
    perSecond: percentile(rates, 0.5),
    ratio: percentile(ratios, 0.5),
    lowestRatio: Math.min(...ratios),
  }));
  return shares as { [Index in keyof Measures]: (typeof shares)[number] };
}
