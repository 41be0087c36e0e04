import { setTimeout as sleep } from "node:timers/promises";
import { ALERT_TYPES } from "../../core/alert-types.ts";
import { CALLBACK } from "../../core/limits.ts";
import type { Schemas } from "../../sdk/index.ts";
import { connect } from "../client/connect.ts";
import { theAlert } from "../client/edited.ts";
import { bareEtag, type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { LIST_FLAGS, type ListFlags, showDeleted, showList } from "../client/listing.ts";
import { command, durationOrZeroMs, offering } from "../command.ts";
import { Failure } from "../failure.ts";
import { answer, done } from "../terminal/output.ts";
import { fields, shortTime } from "../terminal/table.ts";
import { KEEPS_THE_REST, type ResetFlags, resetFlag, withResets } from "./flags.ts";

type Alert = Schemas["Alert"];

interface AlertFlags extends ResetFlags {
  to?: string;
  on?: string[];
  script?: string[];
  allScripts?: boolean;
  format?: Alert["format"];
  quiet?: number;
}

const PATH = "/alerts/{name}";

const listed = (text: string, previous: string[] = []): string[] => [
  ...previous,
  ...text.split(",").map((part) => part.trim()),
];
const lastAttemptOf = ({ last_attempt: last }: Alert): string | null =>
  last && `${shortTime(last.at)} ${last.error ?? "delivered"}`;

const describe = (row: Alert): string =>
  fields({
    to: row.url,
    on: row.on.join(", "),
    scripts: row.scripts?.join(", ") ?? "all",
    format: row.format,
    quiet: `${row.quiet_seconds}s`,
    "last attempt": lastAttemptOf(row),
    etag: bareEtag(row),
  });

export const alerts = [
  command<[], ListFlags>({
    usage: "alerts list",
    summary: "List alerts",
    flags: LIST_FLAGS,
    examples: ["alerts list"],
    async run(_, flags) {
      const { paginate } = await connect(flags);
      await showList("alerts", flags, (query) => paginate("/alerts", { query }), {
        name: (row) => row.name,
        to: (row) => new URL(row.url).host,
        on: (row) => row.on.join(", "),
        "last attempt": lastAttemptOf,
      });
    },
  }),
  command<[string]>({
    usage: "alerts get <name>",
    summary: "Show an alert",
    examples: ["alerts get on-call"],
    async run([name], flags) {
      const row = await (await connect(flags)).request("GET", PATH, { params: { name } });
      answer(row, () => describe(row));
    },
  }),
  command<[string], AlertFlags & GuardFlags>({
    usage: "alerts set <name>",
    summary: "Make an alert, or change one",
    more: KEEPS_THE_REST,
    flags: [
      ["--to <url>", "Where its messages go"],
      ["--on <types>", `Any of ${ALERT_TYPES.join(", ")} (default: the first)`, offering(ALERT_TYPES, listed)],
      ["--script <names>", "Only for these scripts", listed],
      ["--all-scripts", "For every script again"],
      ["--format <format>", "How its messages are written", ["json", "slack"]],
      ["--quiet <duration>", "Count more of the same for so long (default: 5m), or 0", durationOrZeroMs],
      resetFlag("scripts", "format", "quiet_seconds"),
      IF_MATCH,
    ],
    examples: ["alerts set on-call --to https://hooks.slack.com/services/T/B/X --format slack"],
    async run([name], flags) {
      const client = await connect(flags);
      const body = withResets(flags, {
        url: flags.to,
        on: flags.on as Alert["on"] | undefined,
        scripts: flags.allScripts ? null : flags.script,
        format: flags.format,
        quiet_seconds: flags.quiet && Math.ceil(flags.quiet / 1_000),
      });
      const row = await guarded(theAlert(client, name), flags, (condition, before) => {
        // The service has no default for "on", so the command gives a new alert one.
        const on: Alert["on"] | undefined = body.on ?? (before ? undefined : ["execution.failed"]);
        return client.setAlert(name, { ...body, on }, condition);
      });
      answer(row, () => `${done(`Stored the alert ${name}`)}\n${describe(row)}`);
    },
  }),
  command<[string]>({
    usage: "alerts test <name>",
    summary: "Send a test message, and say how it fared",
    examples: ["alerts test on-call"],
    async run([name], flags) {
      const { request } = await connect(flags);
      const latest = async () => (await request("GET", PATH, { params: { name } })).last_attempt;
      const before = await latest();
      await request("POST", "/alerts/{name}/test", { params: { name } });
      for (const untilMs = Date.now() + 2 * CALLBACK.timeoutMs; Date.now() < untilMs; await sleep(100)) {
        const attempt = await latest();
        if (!attempt || attempt.at === before?.at) continue;
        if (attempt.error) throw new Failure("not_delivered", attempt.error);
        return answer(attempt, () => done("The test message was delivered"));
      }
      throw new Failure("not_delivered", "No worker has tried to deliver it yet. Is one running?");
    },
  }),
  command<[string], GuardFlags>({
    usage: "alerts delete <name>",
    summary: "Delete an alert",
    flags: [IF_MATCH],
    examples: ["alerts delete on-call"],
    async run([name], flags) {
      const client = await connect(flags);
      await guarded(theAlert(client, name), flags, (condition) =>
        client.request("DELETE", PATH, { ...condition, params: { name } }),
      );
      showDeleted("alert", name);
    },
  }),
];
