import { isFinal, STATUSES } from "../../core/execution.ts";
import { writeJson } from "../../core/json.ts";
import type { Schemas } from "../../sdk/index.ts";
import { connect } from "../client/connect.ts";
import { type Filter, follow, recent } from "../client/follow.ts";
import { LIST_FLAGS, type ListFlags, showList } from "../client/listing.ts";
import { executionId, listedId } from "../client/short-ids.ts";
import { command, type Flag, timeAgo, wholeNumber } from "../command.ts";
import { misuse } from "../failure.ts";
import { jsonValue } from "../input.ts";
import { describeError, describeLogs, showExecution } from "../terminal/execution.ts";
import { answer, done, indent, isJson, note, paint, print, warn } from "../terminal/output.ts";
import { describePerson } from "../terminal/people.ts";
import { type Columns, clipped, shortTime, status, table } from "../terminal/table.ts";
import { PERIOD_FLAGS, type PeriodFlags, periodOf, SCRIPT_FILTER, SUBJECT_FILTER } from "./flags.ts";

type Execution = Schemas["Execution"];

const LOGGED_BY_DEFAULT = 20;
const STATUS: Flag = ["--status <status>", "Only these", [...STATUSES]];

const whatRan = ({ script, version, trigger }: Execution): string =>
  script ? `${script}${version ? ` v${version}` : ""}` : trigger === "draft" ? "(draft)" : "(code)";

export const EXECUTION_COLUMNS = {
  id: (row) => listedId(row.id),
  script: whatRan,
  status: (row) => status(row.status),
  trigger: (row) => row.trigger,
  ms: (row) => row.duration_ms?.toFixed(1),
  created: (row) => shortTime(row.created_at),
} satisfies Columns<Execution>;

const CALL_COLUMNS = {
  attempt: (call) => String(call.attempt),
  call: (call) => call.name,
  arguments: (call) => clipped(writeJson(call.args), 60),
  outcome: (call) => status(call.outcome),
  ms: (call) => call.duration_ms?.toFixed(1),
} satisfies Columns<Schemas["HostCall"]>;

export const signal = command<[string, string], { data?: string; wait?: boolean }>({
  usage: "signal <id> <name>",
  summary: "Send a signal to a run that waits for it",
  flags: [
    ["-d, --data <json>", "What its waitFor gives: JSON, @FILE, or - for standard input"],
    ["--wait", "Wait for the run to end, and show it"],
  ],
  examples: [`signal ID approved --data '{"by": "finance"}'`],
  async run([given, name], flags) {
    const client = await connect(flags);
    const id = await executionId(client, given);
    const data = await jsonValue("--data", flags.data);
    const { waiting_for: wait } = await client.request("GET", "/executions/{id}", { params: { id } });
    const sent = await client.signal(id, name, data);
    if (wait?.signals.length && !wait.signals.includes(name))
      warn(`It waits for ${wait.signals.join(" or ")}. ${name} is kept until it asks for that.`);
    if (flags.wait) return showExecution(writeJson(await client.waitFor(id)));
    return answer(sent, () => done(`Sent ${name} to ${id}`));
  },
});

function logEntry(row: Execution): string {
  const took = row.duration_ms === null ? "" : ` in ${row.duration_ms.toFixed(1)} ms`;
  const heading = `${paint("dim", shortTime(row.created_at) ?? "")} ${paint("bold", whatRan(row))} ${status(row.status)}${paint("dim", `${took}, ${row.trigger} ${listedId(row.id)}`)}`;
  const lines = [...describeLogs(row.logs, row.logs_truncated), ...(row.error ? [describeError(row.error)] : [])];
  return [heading, ...lines.map((line) => indent(line))].join("\n");
}

export const logs = command<
  [string | undefined],
  Pick<Filter, "status" | "since"> & { follow?: boolean; limit?: number }
>({
  usage: "logs [script]",
  summary: "Show recent executions with their logs and errors",
  more: "With --json, each is one line.",
  flags: [
    ["-f, --follow", "Go on showing executions as they end"],
    STATUS,
    ["--since <time>", "From this time on: a span such as 2h, or a date", timeAgo],
    ["-n, --limit <count>", `Begin with this many (default: ${LOGGED_BY_DEFAULT})`, wholeNumber],
  ],
  examples: ["logs hello --follow", "logs --status failed --since 2h"],
  async run([script], flags) {
    const client = await connect(flags);
    const { status, since, limit = LOGGED_BY_DEFAULT } = flags;
    if (flags.follow && status && !isFinal(status))
      throw misuse(`--follow shows executions as they end. For those that are ${status}: scriptyard ps`);
    if (flags.follow) note(paint("dim", `Following ${script ?? "all scripts"} at ${client.target.url}. Ctrl-C stops.`));
    let count = 0;
    for await (const row of (flags.follow ? follow : recent)(client, { script, status, since }, limit)) {
      print(isJson() ? writeJson(row) : logEntry(row));
      count++;
    }
    if (count === 0) note("There are no such executions.");
  },
});

export const executions = [
  command<[], ListFlags & PeriodFlags & Pick<Filter, "script" | "status" | "subject"> & { failedLike?: string }>({
    usage: "executions list",
    summary: "List executions, newest first",
    flags: [
      SCRIPT_FILTER,
      STATUS,
      SUBJECT_FILTER,
      ["--failed-like <id>", "Only those in this execution's group of failures"],
      ...PERIOD_FLAGS,
      ...LIST_FLAGS,
    ],
    examples: ["executions list --script hello --status failed"],
    async run(_, flags) {
      const client = await connect(flags);
      const { script, status, subject, failedLike } = flags;
      const like = failedLike && (await executionId(client, failedLike));
      const query = { script, status, subject, failed_like: like, ...periodOf(flags) };
      const pages = (paging: object) => client.paginate("/executions", { query: { ...query, ...paging } });
      await showList("executions", flags, pages, {
        ...EXECUTION_COLUMNS,
        by: (row) => describePerson(row),
        error: (row) => row.error && clipped(row.error.message, 60),
      });
    },
  }),
  command<[string], { wait?: boolean }>({
    usage: "executions get <id>",
    summary: "Show an execution's logs and outcome",
    more: "The exit code is that of the execution.",
    flags: [["--wait", "Wait for it to end"]],
    examples: ["executions get ID --wait"],
    async run([given], flags) {
      const client = await connect(flags);
      const id = await executionId(client, given);
      const { request, waitFor } = client;
      return showExecution(
        writeJson(await (flags.wait ? waitFor(id) : request("GET", "/executions/{id}", { params: { id } }))),
      );
    },
  }),
  command<[string], { cursor?: string; all?: boolean }>({
    usage: "executions calls <id>",
    summary: "List the calls that an execution made, in all of its attempts",
    flags: [
      ["--cursor <cursor>", "Go on from an earlier page of a large record"],
      ["--all", "Read every page of a large record"],
    ],
    examples: ["executions calls ID", "executions calls ID --all --json"],
    async run([given], flags) {
      const client = await connect(flags);
      const params = { id: await executionId(client, given) };
      const read = (cursor: string | undefined) =>
        client.request("GET", "/executions/{id}/calls", { params, query: { cursor } });
      let listed = await read(flags.cursor);
      while (flags.all && listed.next_cursor) {
        const page = await read(listed.next_cursor);
        listed = { ...page, data: listed.data.concat(page.data) };
      }
      answer(listed, () => (listed.data.length > 0 ? table(listed.data, CALL_COLUMNS) : "No call is on record."));
      if (listed.next_cursor) note(`There are more. Add --all, or --cursor=${listed.next_cursor}`);
      else if (!listed.complete) note("The record may not hold all of its calls.");
    },
  }),
  command<[string], { wait?: boolean }>({
    usage: "executions retry <id>",
    summary: "Continue a failed execution",
    more: "After worker_lost, the call whose outcome is unknown is sent again. After another failure, the run starts again from its latest park or its beginning.",
    flags: [["--wait", "Wait for it to end, and show it"]],
    examples: ["executions retry ID --wait"],
    async run([given], flags) {
      const client = await connect(flags);
      const queued = await client.retry(await executionId(client, given));
      if (flags.wait) return showExecution(writeJson(await client.waitFor(queued.id)));
      return answer(queued, () => done(`Queued ${queued.id} again`));
    },
  }),
  command<[string]>({
    usage: "executions cancel <id>",
    summary: "Stop an execution",
    examples: ["executions cancel ID"],
    async run([given], flags) {
      const client = await connect(flags);
      const id = await executionId(client, given);
      const row = await client.request("POST", "/executions/{id}/cancel", { params: { id } });
      const hadEnded = row.status === "succeeded" || row.status === "failed";
      answer(row, () => (hadEnded ? `It had already ${row.status}.` : done(`Cancelled ${id}`)));
      return !hadEnded;
    },
  }),
];
