// What scripts read as they run: config, their stores, and secrets.

import { writeJson } from "../../core/json.ts";
import type { Schemas } from "../../sdk/index.ts";
import { type Client, connect } from "../client/connect.ts";
import { theConfig, theSecret } from "../client/edited.ts";
import { type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { LIST_FLAGS, type ListFlags, showDeleted, showList } from "../client/listing.ts";
import { command, durationMs, offering, pairOf, repeated } from "../command.ts";
import { Failure, misuse } from "../failure.ts";
import { jsonObject, looseValue, readSource } from "../input.ts";
import { answer, done, prettyJson } from "../terminal/output.ts";
import { showWarnings } from "../terminal/problems.ts";
import { readSecret } from "../terminal/prompt.ts";
import { clipped, shortTime } from "../terminal/table.ts";
import { KEEPS_THE_REST, type ResetFlags, resetFlag, withResets } from "./flags.ts";

const TEXT_FIELDS = ["string", "url", "color", "file"];

async function writeConfig(
  client: Client,
  name: string,
  seen: Schemas["Config"],
  body: Record<string, unknown>,
  flags: GuardFlags,
): Promise<void> {
  const stored = await guarded({ ...theConfig(client, name), seen }, flags, (condition) =>
    client.request("PUT", "/scripts/{name}/config", { ...condition, params: { name }, body }),
  );
  answer(stored, () => `${done(`The config of ${name} is now:`)}\n${prettyJson(stored.effective ?? stored.values)}`);
}

/** A field that holds text gets the text, even if that looks like a number. */
function fieldValue({ fields }: Schemas["Config"], name: string, text: string): unknown {
  const { type = "", options } = (fields[name] ?? {}) as { type?: string; options?: unknown };
  const isText = TEXT_FIELDS.includes(type) || (type === "select" && writeJson(options).includes(JSON.stringify(text)));
  if (type === "number" && /^-?\d+\.\d+$/.test(text)) return Number(text);
  return isText ? text : looseValue(name, text);
}

export const config = [
  command<[string]>({
    usage: "config get <script>",
    summary: "Print a script's config, with its defaults",
    examples: ["config get hello"],
    async run([name], flags) {
      const stored = await theConfig(await connect(flags), name).read();
      answer(stored, () => prettyJson(stored.effective ?? stored.values));
    },
  }),
  command<[string, string[]], { file?: string } & GuardFlags>({
    usage: "config set <script> [name=value...]",
    summary: "Change some of a script's config",
    flags: [["--file <file>", "Replace all of it with this JSON"], IF_MATCH],
    examples: ["config set hello greeting=Hi", "config set hello --file config.json"],
    async run([name, pairs], flags) {
      if (pairs.length === 0 && flags.file === undefined) throw misuse("Give NAME=VALUE pairs, or --file.");
      const changes = pairs.map(pairOf);
      const client = await connect(flags);
      const stored = await theConfig(client, name).read();
      const whole = await jsonObject("--file", flags.file && (flags.file === "-" ? "-" : `@${flags.file}`));
      // The service refuses the values of fields that an earlier version had.
      const isKept = (key: string): boolean =>
        Object.keys(stored.fields).length === 0 || Object.hasOwn(stored.fields, key);
      const kept = whole ? Object.entries(whole) : Object.entries(stored.values).filter(([key]) => isKept(key));
      const changed = changes.map(([key, text]) => [key, fieldValue(stored, key, text)]);
      await writeConfig(client, name, stored, Object.fromEntries([...kept, ...changed]), flags);
    },
  }),
  command<[string, string[]], GuardFlags>({
    usage: "config unset <script> <names...>",
    summary: "Put fields back to their defaults",
    flags: [IF_MATCH],
    examples: ["config unset hello greeting"],
    async run([name, keys], flags) {
      const client = await connect(flags);
      const stored = await theConfig(client, name).read();
      const { values, fields } = stored;
      const unknown = keys.find((key) => !Object.hasOwn(values, key) && !Object.hasOwn(fields, key));
      if (unknown) throw new Failure("not_found", `The config of ${name} has no field ${JSON.stringify(unknown)}.`);
      const kept = Object.entries(values).filter(([key]) => !keys.includes(key));
      await writeConfig(client, name, stored, Object.fromEntries(kept), flags);
    },
  }),
];

const ENTRY = "/scripts/{name}/kv/{key}";

export const kv = [
  command<[string], ListFlags & { prefix?: string }>({
    usage: "kv list <script>",
    summary: "List a script's keys",
    flags: [["--prefix <text>", "Only keys that start with this"], ...LIST_FLAGS],
    examples: ["kv list hello --prefix user:"],
    async run([name], flags) {
      const { paginate } = await connect(flags);
      const pages = (paging: object) =>
        paginate("/scripts/{name}/kv", { params: { name }, query: { prefix: flags.prefix, ...paging } });
      await showList("keys", flags, pages, {
        key: (row) => row.key,
        value: (row) => (row.value === undefined ? `(${row.bytes} bytes)` : clipped(writeJson(row.value), 60)),
        expires: (row) => shortTime(row.expires_at),
      });
    },
  }),
  command<[string, string]>({
    usage: "kv get <script> <key>",
    summary: "Print a key's value",
    examples: ["kv get hello visits"],
    async run([name, key], flags) {
      const entry = await (await connect(flags)).request("GET", ENTRY, { params: { name, key } });
      answer(entry, () => prettyJson(entry.value));
    },
  }),
  command<[string, string, string | undefined], GuardFlags & { ttl?: number; file?: string; text?: boolean }>({
    usage: "kv set <script> <key> [value]",
    summary: "Set a key",
    more: "The value is JSON if it looks like JSON, and otherwise text.",
    flags: [
      ["--file <file>", "Take the value from a file, or - for standard input"],
      ["--text", "Store it as text, whatever it looks like"],
      ["--ttl <duration>", "Let it expire, as after 1h", durationMs],
      IF_MATCH,
    ],
    examples: ["kv set hello visits 0", `kv set hello user:1 '{"plan": "pro"}' --ttl 1h`],
    async run([name, key, given], flags) {
      if ((given === undefined) === (flags.file === undefined)) throw misuse("Give either a value or --file.");
      const { request } = await connect(flags);
      const text = given ?? (await readSource(flags.file ?? "-"));
      const value = flags.text ? text : looseValue(flags.file ?? "The value", given ?? text.replace(/\r?\n$/, ""));
      const body = { value, ttl_seconds: flags.ttl && flags.ttl / 1_000 };
      answer(await request("PUT", ENTRY, { params: { name, key }, body, ifMatch: flags.ifMatch }), () =>
        done(`Set ${key}`),
      );
    },
  }),
  command<[string, string], GuardFlags>({
    usage: "kv delete <script> <key>",
    summary: "Delete a key",
    flags: [IF_MATCH],
    examples: ["kv delete hello visits"],
    async run([name, key], flags) {
      await (await connect(flags)).request("DELETE", ENTRY, { params: { name, key }, ifMatch: flags.ifMatch });
      showDeleted("key", key);
    },
  }),
];

export const secrets = [
  command<[], ListFlags>({
    usage: "secrets list",
    summary: "List secrets, without their values",
    flags: LIST_FLAGS,
    examples: ["secrets list"],
    async run(_, flags) {
      const { paginate } = await connect(flags);
      await showList("secrets", flags, (query) => paginate("/secrets", { query }), {
        name: (row) => row.name,
        urls: (row) => row.urls.join(" "),
        in: (row) => row.in.join(", "),
        sign: (row) => (row.sign ? "yes" : "no"),
        updated: (row) => shortTime(row.updated_at),
        warnings: (row) => row.warnings.map(({ message }) => message.split(/[.,]/)[0]).join("; "),
      });
    },
  }),
  command<
    [string],
    { allowUrl?: string[]; in?: Schemas["Secret"]["in"]; sign?: boolean; keepValue?: boolean } & ResetFlags & GuardFlags
  >({
    usage: "secrets set <name>",
    summary: "Store a secret, from standard input or a prompt",
    more: KEEPS_THE_REST,
    flags: [
      ["--allow-url <pattern>", "Where it may be sent (repeatable)", repeated],
      [
        "--in <part>",
        "Where in a request: headers (the default), url or body (repeatable)",
        offering(["headers", "url", "body"], repeated),
      ],
      ["--sign", "Let scripts compute an HMAC with it. One for a URL's --verify needs this, or --allow-url"],
      ["--no-sign", "Do not"],
      ["--keep-value", "Change only its terms, and read no value"],
      resetFlag("urls", "in", "sign"),
      IF_MATCH,
    ],
    examples: [
      "secrets set rates-key --allow-url 'https://api.example.com/*'",
      "cat key.txt | scriptyard secrets set hook-key --sign",
      "secrets set rates-key --keep-value --in url",
    ],
    async run([name], flags) {
      const client = await connect(flags);
      const terms = withResets(flags, { urls: flags.allowUrl, in: flags.in, sign: flags.sign });
      let value: string | undefined;
      const stored = await guarded(
        { ...theSecret(client, name), isTyped: !flags.keepValue },
        flags,
        async (condition) => {
          if (!flags.keepValue) value ??= await readSecret("the secret's value");
          return client.request("PUT", "/secrets/{name}", {
            ...condition,
            params: { name },
            body: { value, ...terms },
          });
        },
      );
      showWarnings(stored.warnings);
      answer(stored, () => done(`Stored the secret ${name}`));
    },
  }),
  command<[string], GuardFlags>({
    usage: "secrets delete <name>",
    summary: "Delete a secret",
    flags: [IF_MATCH],
    examples: ["secrets delete rates-key"],
    async run([name], flags) {
      const client = await connect(flags);
      await guarded(theSecret(client, name), flags, (condition) =>
        client.request("DELETE", "/secrets/{name}", { ...condition, params: { name } }),
      );
      showDeleted("secret", name);
    },
  }),
];
