import { writeJson } from "../../core/json.ts";
import type { BodyOf, Schemas } from "../../sdk/index.ts";
import { parseJson } from "../../sdk/json.ts";
import { type Client, connect } from "../client/connect.ts";
import { theSchedule } from "../client/edited.ts";
import { bareEtag, type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { LIST_FLAGS, type ListFlags, showDeleted, showList } from "../client/listing.ts";
import { type Command, command } from "../command.ts";
import { type InputFlags, readInput } from "../input.ts";
import { showExecution } from "../terminal/execution.ts";
import { answer, done, note, paint } from "../terminal/output.ts";
import { showWarnings } from "../terminal/problems.ts";
import { fields, shortTime } from "../terminal/table.ts";
import {
  INPUT_FLAGS,
  KEEPS_THE_REST,
  nullIfEmpty,
  RETRY_FLAGS,
  type ResetFlags,
  type RetryFlags,
  resetFlag,
  retryOf,
  SCRIPT_FILTER,
  withResets,
} from "./flags.ts";

type Schedule = Schemas["Schedule"];

interface ScheduleFlags extends InputFlags, RetryFlags, ResetFlags {
  script?: string;
  cron?: string;
  timezone?: string;
  overlap?: Schedule["overlap"];
  export?: string;
  callbackUrl?: string;
}

const PATH = "/schedules/{name}";

function describe(row: Schedule): string {
  return fields({
    script: row.script,
    cron: `${row.cron} (${row.timezone})`,
    next: row.paused ? "paused" : row.next_runs.slice(0, 3).map(shortTime).join(", "),
    "last run": row.last_execution ? `${row.last_execution.id} ${row.last_execution.status}` : row.last_execution_id,
    ...(row.last_skip_reason && { skipped: row.last_skip_reason }),
    etag: bareEtag(row),
  });
}

async function change(
  client: Client,
  name: string,
  body: BodyOf<"PUT", typeof PATH>,
  flags: GuardFlags,
): Promise<void> {
  const stored = await guarded(theSchedule(client, name), flags, (condition) =>
    client.request("PUT", PATH, { ...condition, params: { name }, body }),
  );
  showWarnings(stored.warnings);
  answer(stored, () => `${done(`Stored the schedule ${name}`)}\n${describe(stored)}`);
}

function pausing(verb: "pause" | "resume", summary: string): Command {
  return command<[string], GuardFlags>({
    usage: `schedules ${verb} <name>`,
    summary,
    flags: [IF_MATCH],
    examples: [`schedules ${verb} nightly`],
    async run([name], flags) {
      const client = await connect(flags);
      // A PUT would take a misspelt name for a new schedule, and ask for its script.
      const seen = await theSchedule(client, name).read();
      await change(client, name, { paused: verb === "pause" }, { ifMatch: flags.ifMatch ?? bareEtag(seen) });
    },
  });
}

export const schedules = [
  command<[], ListFlags & { script?: string }>({
    usage: "schedules list",
    summary: "List schedules",
    flags: [SCRIPT_FILTER, ...LIST_FLAGS],
    examples: ["schedules list"],
    async run(_, flags) {
      const { paginate } = await connect(flags);
      await showList(
        "schedules",
        flags,
        (paging) => paginate("/schedules", { query: { script: flags.script, ...paging } }),
        {
          name: (row) => row.name,
          script: (row) => row.script,
          cron: (row) => row.cron,
          timezone: (row) => row.timezone,
          next: (row) => (row.paused ? "paused" : shortTime(row.next_runs[0] ?? null)),
          warnings: (row) => row.warnings.map(({ path }) => path).join(", "),
        },
      );
    },
  }),
  command<[string]>({
    usage: "schedules get <name>",
    summary: "Show a schedule, and when it runs next",
    examples: ["schedules get nightly"],
    async run([name], flags) {
      const schedule = await (await connect(flags)).request("GET", PATH, { params: { name } });
      showWarnings(schedule.warnings);
      answer(schedule, () => describe(schedule));
    },
  }),
  command<[string], ScheduleFlags & GuardFlags>({
    usage: "schedules set <name>",
    summary: "Make a schedule, or change one",
    more: KEEPS_THE_REST,
    flags: [
      ["--script <name>", "The script to run"],
      ["--cron <expression>", "When: five fields, or six with seconds first"],
      ["--timezone <zone>", "Such as Europe/Berlin (default: UTC)"],
      ["--overlap <policy>", "What to do while the last run is still going", ["allow", "skip"]],
      ["--export <name>", "The export to call"],
      ["--callback-url <url>", "Where each finished run is sent; '' for nowhere"],
      ...RETRY_FLAGS,
      ...INPUT_FLAGS,
      resetFlag("timezone", "overlap", "export", "callback_url", "retry", "input"),
      IF_MATCH,
    ],
    examples: ["schedules set nightly --script hello --cron '0 3 * * *' --timezone Europe/Berlin"],
    async run([name], flags) {
      const { text } = await readInput(flags, false);
      const body = withResets(flags, {
        script: flags.script,
        cron: flags.cron,
        timezone: flags.timezone,
        overlap: flags.overlap,
        export: nullIfEmpty(flags.export),
        callback_url: nullIfEmpty(flags.callbackUrl),
        retry: retryOf(flags),
        input: text === null ? undefined : parseJson(text),
      });
      await change(await connect(flags), name, body, flags);
    },
  }),
  command<[string]>({
    usage: "schedules run <name>",
    summary: "Start its run now, and show how that ends",
    examples: ["schedules run nightly"],
    async run([name], flags) {
      const client = await connect(flags);
      const { execution_id } = await client.request("POST", `${PATH}/run`, { params: { name } });
      note(paint("dim", `Waiting for ${execution_id} to end`));
      return showExecution(writeJson(await client.waitFor(execution_id)));
    },
  }),
  pausing("pause", "Start no more runs for now"),
  pausing("resume", "Start runs again"),
  command<[string], GuardFlags>({
    usage: "schedules delete <name>",
    summary: "Delete a schedule",
    flags: [IF_MATCH],
    examples: ["schedules delete nightly"],
    async run([name], flags) {
      const client = await connect(flags);
      await guarded(theSchedule(client, name), flags, (condition) =>
        client.request("DELETE", PATH, { ...condition, params: { name } }),
      );
      showDeleted("schedule", name);
    },
  }),
];
