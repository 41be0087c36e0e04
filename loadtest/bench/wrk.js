import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { SUCCESS } from "../requests.js";
import { percentile, scratch } from "../stage.js";

export const CONNECTIONS = 32;

/** `{n}` in the body becomes a random number below `variants`, in each request anew. */
const scriptFor = ({ method, body = "", key, variants }, success) => `
wrk.method = "${method}"
wrk.body = [==[${body}]==]
wrk.headers["Authorization"] = "Bearer ${key}"
${variants ? `math.randomseed(os.time()) function request() return wrk.format(nil, nil, nil, (wrk.body:gsub("{n}", string.format("%d", math.random(0, ${variants - 1}))))) end` : ""}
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
  { url, key },
  request,
  seconds,
  { variants, success = SUCCESS, connections = CONNECTIONS } = {},
) {
  const file = join(scratch, "load.lua");
  writeFileSync(file, scriptFor({ ...request, key, variants }, success));
  const args = ["-t1", `-c${connections}`, `-d${seconds}s`, "--timeout", "20s", "-s", file, url + request.path];
  const { stdout } = await promisify(execFile)("wrk", args);
  const result = JSON.parse(stdout.trim().split("\n").at(-1));
  if (result.errors > 0)
    throw new Error(`${result.errors} of ${result.requests} requests to ${url}${request.path} failed`);
  return { ...result, perSecond: result.requests / result.seconds };
}

/** Warms each up, then measures them in turns, so that the machine's moods fall on all alike. Gives each one's median. */
export async function inTurns(measures, { seconds, rounds }) {
  for (const measure of measures) await measure(2 * seconds);
  const rates = measures.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measures.entries()) rates[index].push((await measure(seconds)).perSecond);
  }
  return rates.map((each) => percentile(each, 0.5));
}
