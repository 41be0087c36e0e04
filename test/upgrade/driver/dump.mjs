import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { admin, databaseUrl, expected, folder, keys, mock, run, send, start, stop } from "./release.mjs";

/** One entry on each line, so that a search finds it whole. */
function layOut(value) {
  const lines = (each) => `[\n${each.map((item) => JSON.stringify(item)).join(",\n")}\n]`;
  const member = ([name, each]) => `"${name}": ${Array.isArray(each) ? lines(each) : JSON.stringify(each)}`;
  return `{\n${Object.entries(value).map(member).join(",\n")}\n}\n`;
}

/**
 * Stops the release, and writes dump.sql and expected.json. `afterDump` runs with the release started once more, to
 * note what the release itself makes of the dump.
 */
export async function writeDump(afterDump) {
  await stop("SIGTERM");
  expected.stoppedAt = new Date().toISOString();
  const flags = ["--inserts", "--rows-per-insert=1000", "--no-owner", "--no-privileges", "--no-toast-compression"];
  const dump = execFileSync("pg_dump", [...flags, databaseUrl], { encoding: "utf8", maxBuffer: 2 ** 26 });

  // A token is not stored, and lasts a day at most. So a release whose clock is a century ahead makes it.
  await start("api", ["--import", "data:text/javascript,const{now}=Date;Date.now=()=>now()+36500*864e5"]);
  keys.token = (await admin.post("/tokens", { scripts: ["grant-approved"], context: { user: 42 } })).token;
  await stop("SIGKILL");

  // What the release itself makes of the dump's records and of the token. Its runs from here on are not in the dump.
  await start("all");
  await run("a token, with its sealed context", { script: "grant-approved" }, "token");
  for (const replay of expected.replays) {
    const { status, body } = await send(replay.as, "POST", `/executions/${replay.id}/replay`);
    assert(body.same || status === 409, JSON.stringify(body));
    replay.status = status;
  }
  await afterDump?.();
  await stop("SIGKILL");
  mock.close();

  // Those two commands are psql's own.
  writeFileSync(join(folder, "dump.sql"), dump.replace(/^\\(un)?restrict \w+\n/gm, ""));
  writeFileSync(join(folder, "expected.json"), layOut(expected));
}
