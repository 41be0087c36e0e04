import { createWriteStream, openAsBlob } from "node:fs";
import { rename, rm, stat } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { connect } from "../client/connect.ts";
import { type GuardFlags, IF_MATCH } from "../client/guarded.ts";
import { LIST_FLAGS, type ListFlags, showDeleted, showList } from "../client/listing.ts";
import { command, durationMs } from "../command.ts";
import { misuse } from "../failure.ts";
import { answer, done } from "../terminal/output.ts";
import { shortTime } from "../terminal/table.ts";
import { OUTPUT } from "./flags.ts";

/** A download that is cut short leaves no file that could be taken for the whole. */
async function save(body: AsyncIterable<Uint8Array>, path: string): Promise<void> {
  const partial = `${path}.${process.pid}.part`;
  try {
    await pipeline(body, createWriteStream(partial, { flags: "wx" }));
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

export const blobs = [
  command<[string], ListFlags & { prefix?: string }>({
    usage: "blobs list <script>",
    summary: "List a script's blobs",
    flags: [["--prefix <text>", "Only keys that start with this"], ...LIST_FLAGS],
    examples: ["blobs list hello --prefix exports/"],
    async run([name], flags) {
      const { listBlobs } = await connect(flags);
      const pages = (paging: object) => listBlobs(name, { prefix: flags.prefix, ...paging });
      await showList("blobs", flags, pages, {
        key: (row) => row.key,
        bytes: (row) => String(row.size),
        type: (row) => row.type,
        expires: (row) => shortTime(row.expires_at),
      });
    },
  }),
  command<[string, string, string], GuardFlags & { type?: string; ttl?: number }>({
    usage: "blobs put <script> <key> <file>",
    summary: "Upload a file as a blob",
    flags: [
      ["--type <type>", "Its media type, such as text/csv"],
      ["--ttl <duration>", "Let it expire, as after 1h", durationMs],
      IF_MATCH,
    ],
    examples: ["blobs put hello prices.csv ./prices.csv --type text/csv"],
    async run([name, key, path], flags) {
      if (!(await stat(path)).isFile()) throw misuse(`${path} is not a file.`);
      const options = { type: flags.type, ttlSeconds: flags.ttl && flags.ttl / 1_000, ifMatch: flags.ifMatch };
      const stored = await (await connect(flags)).putBlob(name, key, await openAsBlob(path), options);
      answer(stored, () => done(`Stored ${stored.size} bytes as ${key}`));
    },
  }),
  command<[string, string], { output?: string }>({
    usage: "blobs get <script> <key>",
    summary: "Download a blob",
    flags: [OUTPUT],
    examples: ["blobs get hello prices.csv --output copy.csv"],
    async run([name, key], flags) {
      const { output } = flags;
      if (!output && process.stdout.isTTY)
        throw misuse("A blob may hold any bytes. Give --output FILE, or pipe it to a command.");
      const body = (await (await connect(flags)).getBlob(name, key)).body as AsyncIterable<Uint8Array>;
      if (!output) return pipeline(body, process.stdout, { end: false });
      await save(body, output);
      return answer({ key, file: output }, () => done(`Wrote ${output}`));
    },
  }),
  command<[string, string], { ttl?: number }>({
    usage: "blobs url <script> <key>",
    summary: "Make a link to a blob that needs no key",
    flags: [["--ttl <duration>", "How long it lasts (default: 1h)", durationMs]],
    examples: ["blobs url hello prices.csv --ttl 10m"],
    async run([name, key], flags) {
      const ttlSeconds = flags.ttl ? flags.ttl / 1_000 : undefined;
      const link = await (await connect(flags)).linkBlob(name, key, { ttlSeconds });
      answer(link, () => link.url);
    },
  }),
  command<[string, string], GuardFlags>({
    usage: "blobs delete <script> <key>",
    summary: "Delete a blob",
    flags: [IF_MATCH],
    examples: ["blobs delete hello prices.csv"],
    async run([name, key], flags) {
      await (await connect(flags)).request("DELETE", "/scripts/{name}/blobs/{key}", {
        params: { name, key },
        ifMatch: flags.ifMatch,
      });
      showDeleted("blob", key);
    },
  }),
];
