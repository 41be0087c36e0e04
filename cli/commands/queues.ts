import { writeJson } from "../../core/json.ts";
import type { Schemas } from "../../sdk/index.ts";
import { parseJson } from "../../sdk/json.ts";
import { type Client, connect } from "../client/connect.ts";
import { theQueue } from "../client/edited.ts";
import { bareEtag, type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { LIST_FLAGS, type ListFlags, showDeleted, showList, YES } from "../client/listing.ts";
import { listedId, wholeId } from "../client/short-ids.ts";
import { command, durationMs, durationOrZeroMs, type GlobalFlags, wholeNumber } from "../command.ts";
import { misuse } from "../failure.ts";
import { checkedJson, jsonText, pipedText } from "../input.ts";
import { answer, counted, done, note, prettyJson } from "../terminal/output.ts";
import { confirm } from "../terminal/prompt.ts";
import { clipped, fields, shortTime, status } from "../terminal/table.ts";
import { KEEPS_THE_REST, type ResetFlags, resetFlag, withResets } from "./flags.ts";

type Status = Schemas["Message"]["status"];

interface QueueFlags extends ResetFlags {
  consumer?: string | false;
  concurrency?: number;
  attempts?: number;
  backoff?: number;
  visibility?: number;
}

const PATH = "/queues/{name}";
const MESSAGE = "/queues/{name}/messages/{id}";
const STATUSES: Status[] = ["waiting", "pulled", "running", "dead"];

const describe = (row: Schemas["Queue"]): string =>
  fields({
    consumer: row.consumer,
    concurrency: row.concurrency,
    attempts: row.max_attempts,
    backoff: `${row.backoff_ms}ms`,
    visibility: `${row.visibility_seconds}s`,
    ...row.messages,
    ...(row.why_waiting && { "why waiting": row.why_waiting.message }),
    etag: bareEtag(row),
  });

const messageId = ({ paginate }: Client, name: string, given: string): Promise<string> =>
  wholeId("message", given, (query) => paginate("/queues/{name}/messages", { params: { name }, query }));

async function showMessages(name: string, only: Status | undefined, flags: ListFlags & GlobalFlags): Promise<void> {
  const { paginate } = await connect(flags);
  const pages = (paging: object) =>
    paginate("/queues/{name}/messages", { params: { name }, query: { status: only, ...paging } });
  await showList(only ? `${only} messages` : "messages", flags, pages, {
    id: (row) => listedId(row.id),
    status: (row) => status(row.status),
    attempts: (row) => row.attempts,
    failure: ({ failure, error }) => (error ? clipped(`${failure}: ${error.message}`, 60) : failure),
    execution: (row) => row.execution_id && listedId(row.execution_id),
    created: (row) => shortTime(row.created_at),
    body: (row) => clipped(writeJson(row.body), 60),
  });
}

async function bodyOf(given: string | undefined): Promise<unknown> {
  if (given !== undefined) return parseJson(await jsonText("The message", given));
  const piped = await pipedText();
  if (piped === undefined) throw misuse("Give the message as JSON, as @FILE, or on standard input.");
  return parseJson(checkedJson("Standard input", piped));
}

export const queues = [
  command<[], ListFlags>({
    usage: "queues list",
    summary: "List queues, with how many messages each holds",
    flags: LIST_FLAGS,
    examples: ["queues list"],
    async run(_, flags) {
      const { paginate } = await connect(flags);
      await showList("queues", flags, (query) => paginate("/queues", { query }), {
        name: (row) => row.name,
        consumer: (row) => row.consumer,
        waiting: (row) => row.messages.waiting,
        pulled: (row) => row.messages.pulled,
        running: (row) => row.messages.running,
        dead: (row) => row.messages.dead,
        "why waiting": (row) => row.why_waiting?.code,
      });
    },
  }),
  command<[string]>({
    usage: "queues get <name>",
    summary: "Show a queue's settings and counts",
    examples: ["queues get orders"],
    async run([name], flags) {
      const row = await (await connect(flags)).request("GET", PATH, { params: { name } });
      answer(row, () => describe(row));
    },
  }),
  command<[string], QueueFlags & GuardFlags>({
    usage: "queues set <name>",
    summary: "Make a queue, or change its consumer and retries",
    more: KEEPS_THE_REST,
    flags: [
      ["--consumer <script>", "The script that is run on each message"],
      ["--no-consumer", "None: messages wait to be pulled"],
      ["--concurrency <count>", "The consumer's runs at once", wholeNumber],
      ["--attempts <count>", "After this many, a message is a dead letter", wholeNumber],
      ["--backoff <duration>", "The wait after a first failure, which doubles with each", durationOrZeroMs],
      ["--visibility <duration>", "How long a pulled message is kept from others", durationMs],
      resetFlag("consumer", "concurrency", "max_attempts", "backoff_ms", "visibility_seconds"),
      IF_MATCH,
    ],
    examples: ["queues set orders --consumer ship --attempts 3"],
    async run([name], flags) {
      const client = await connect(flags);
      const body = withResets(flags, {
        consumer: flags.consumer === false ? null : flags.consumer,
        concurrency: flags.concurrency,
        max_attempts: flags.attempts,
        backoff_ms: flags.backoff,
        visibility_seconds: flags.visibility && Math.ceil(flags.visibility / 1_000),
      });
      const row = await guarded(theQueue(client, name), flags, (condition) =>
        client.request("PUT", PATH, { ...condition, params: { name }, body }),
      );
      answer(row, () => `${done(`Stored the queue ${name}`)}\n${describe(row)}`);
    },
  }),
  command<[string, string | undefined], { delay?: number }>({
    usage: "queues push <name> [json]",
    summary: "Push a message, and print its id",
    more: "The message is JSON, @FILE, or what is piped in. A queue exists from its first use.",
    flags: [["--delay <duration>", "Hand it out no sooner than this", durationOrZeroMs]],
    examples: [`queues push orders '{"order": "A-17"}'`, "cat order.json | scriptyard queues push orders --delay 1h"],
    async run([name, given], flags) {
      const { request } = await connect(flags);
      const body = { body: await bodyOf(given), delay_seconds: (flags.delay ?? 0) / 1_000 };
      const pushed = await request("POST", "/queues/{name}/push", { params: { name }, body });
      answer(pushed, () => pushed.id);
    },
  }),
  command<[string], ListFlags & { status?: Status }>({
    usage: "queues messages <name>",
    summary: "List a queue's messages, newest first, without taking them",
    flags: [["--status <status>", "Only these", STATUSES], ...LIST_FLAGS],
    examples: ["queues messages orders --status waiting"],
    run: ([name], flags) => showMessages(name, flags.status, flags),
  }),
  command<[string], ListFlags>({
    usage: "queues dead <name>",
    summary: "List a queue's dead letters",
    flags: LIST_FLAGS,
    examples: ["queues dead orders"],
    run: ([name], flags) => showMessages(name, "dead", flags),
  }),
  command<[string, string]>({
    usage: "queues peek <name> <id>",
    summary: "Print a message's whole body, without taking it",
    examples: ["queues peek orders ID"],
    async run([name, given], flags) {
      const client = await connect(flags);
      const row = await client.request("GET", MESSAGE, { params: { name, id: await messageId(client, name, given) } });
      answer(row, () => prettyJson(row.body));
    },
  }),
  command<[string, string[]]>({
    usage: "queues redrive <name> [ids...]",
    summary: "Give dead letters all their attempts anew",
    more: "With no ids, all of them. The exit code is 1 if one that is named is no dead letter.",
    examples: ["queues redrive orders", "queues redrive orders ID"],
    async run([name, given], flags) {
      const client = await connect(flags);
      const ids = new Set<string>();
      for (const each of given) ids.add((await messageId(client, name, each)).toLowerCase());
      const body = ids.size > 0 ? { ids: [...ids] } : {};
      const redriven = await client.request("POST", "/queues/{name}/redrive", { params: { name }, body });
      answer(redriven, () => done(`Put ${counted(redriven.count, "message")} back in ${name}`));
      const left = ids.size - redriven.count;
      if (left > 0) note(`The queue has no dead letter for ${left} of the ids.`);
      return left <= 0;
    },
  }),
  command<[string, string]>({
    usage: "queues drop <name> <id>",
    summary: "Delete one message",
    examples: ["queues drop orders ID"],
    async run([name, given], flags) {
      const client = await connect(flags);
      const id = await messageId(client, name, given);
      await client.request("DELETE", MESSAGE, { params: { name, id } });
      showDeleted("message", id);
    },
  }),
  command<[string], { yes?: boolean } & GuardFlags>({
    usage: "queues delete <name>",
    summary: "Delete a queue with its messages",
    flags: [YES, IF_MATCH],
    examples: ["queues delete orders"],
    async run([name], flags) {
      const client = await connect(flags);
      await confirm(`delete the queue ${JSON.stringify(name)} with its messages`, flags.yes);
      await guarded(theQueue(client, name), flags, (condition) =>
        client.request("DELETE", PATH, { ...condition, params: { name } }),
      );
      showDeleted("queue", name);
    },
  }),
];
