import { REQUEST } from "../../core/limits.ts";
import type { Schemas } from "../../sdk/index.ts";
import { connect } from "../client/connect.ts";
import { theScript } from "../client/edited.ts";
import { type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { LIST_FLAGS, type ListFlags, showDeleted, showList, take, WHOLE_PAGES, YES } from "../client/listing.ts";
import { type Command, command } from "../command.ts";
import { describeWait } from "../terminal/execution.ts";
import { answer, done, note } from "../terminal/output.ts";
import { describePerson } from "../terminal/people.ts";
import { confirm } from "../terminal/prompt.ts";
import { type Columns, clipped, shortTime, table } from "../terminal/table.ts";
import { EXECUTION_COLUMNS } from "./executions.ts";
import { OPERATOR } from "./flags.ts";

function describeCanary({ canary }: Schemas["Script"]): string | null {
  if (!canary) return null;
  const { executions = 0, failed = 0 } = canary.figures.find(({ version }) => version === canary.version) ?? {};
  return `v${canary.version} at ${canary.percent}%, ${failed} of ${executions} failed`;
}

const shortCommit = (commit: string): string => clipped(commit.replace(/^([\da-f]{12})[\da-f]{28,}/, "$1"), 18);

const SCRIPT_COLUMNS: Columns<Schemas["Script"]> = {
  script: (row) => `${row.name}${row.installed ? " (installed)" : ""}${row.disabled ? " (disabled)" : ""}`,
  released: (row) => row.version && `v${row.version}`,
  latest: (row) => `v${row.latest_version}`,
  canary: describeCanary,
  app: (row) => row.app,
  updated: (row) => shortTime(row.updated_at),
};

export const ps = command({
  usage: "ps",
  summary: "Show what is released, running, queued and waiting",
  examples: ["ps"],
  async run(_, flags) {
    const { paginate } = await connect(flags);
    const inStatus = (status: "running" | "queued" | "waiting") =>
      take(paginate("/executions", { query: { status, ...WHOLE_PAGES } }), REQUEST.pageSize + 1);
    const scripts = await take(paginate("/scripts", { query: WHOLE_PAGES }), REQUEST.pageSize + 1);
    // In the order of a run's life, or one that starts in between would be in neither list.
    const queued = await inStatus("queued");
    const lists = [await inStatus("running"), queued, await inStatus("waiting")];
    const hasMore = [scripts, ...lists].filter((rows) => rows.splice(REQUEST.pageSize).length > 0).length > 0;
    const executions = lists.flat().filter((row, at, all) => all.findIndex(({ id }) => id === row.id) === at);
    const { ms, ...columns } = EXECUTION_COLUMNS;
    answer({ scripts, executions, has_more: hasMore }, () =>
      [
        scripts.length > 0 ? table(scripts, SCRIPT_COLUMNS) : "No script is deployed.",
        executions.length > 0
          ? table(executions, { ...columns, waits: (row) => row.waiting_for && describeWait(row.waiting_for) })
          : "Nothing is running or queued.",
      ].join("\n\n"),
    );
    if (hasMore) note('There are more. See "scriptyard scripts list" and "scriptyard executions list".');
  },
});

function switching(verb: "enable" | "disable", summary: string): Command {
  return command<[string], GuardFlags>({
    usage: `scripts ${verb} <script>`,
    summary,
    flags: [IF_MATCH],
    examples: [`scripts ${verb} hello`],
    async run([name], flags) {
      const body = { disabled: verb === "disable" };
      const client = await connect(flags);
      const script = await guarded(theScript(client, name), flags, (condition) =>
        client.request("PATCH", "/scripts/{name}", { ...condition, params: { name }, body }),
      );
      answer(script, () => done(`${name} is ${verb}d`));
    },
  });
}

export const scripts = [
  command<[], ListFlags>({
    usage: "scripts list",
    summary: "List scripts",
    flags: [...LIST_FLAGS, OPERATOR],
    examples: ["scripts list"],
    async run(_, flags) {
      const { paginate } = await connect(flags);
      await showList("scripts", flags, (query) => paginate("/scripts", { query }), SCRIPT_COLUMNS);
    },
  }),
  command<[string], ListFlags>({
    usage: "scripts versions <script>",
    summary: "List a script's versions",
    flags: [...LIST_FLAGS, OPERATOR],
    examples: ["scripts versions hello"],
    async run([name], flags) {
      const { paginate } = await connect(flags);
      await showList("versions", flags, (query) => paginate("/scripts/{name}/versions", { params: { name }, query }), {
        version: (row) => `v${row.version}${row.released ? " (released)" : ""}`,
        hash: (row) => row.hash.slice(0, 12),
        app: (row) => row.app,
        by: (row) => describePerson(row, row.created_by),
        created: (row) => shortTime(row.created_at),
        commit: (row) => row.commit && shortCommit(row.commit),
        message: (row) => row.message && clipped(row.message, 60),
      });
    },
  }),
  switching("disable", "Stop a script from being run"),
  switching("enable", "Let a script run again"),
  command<[string], { yes?: boolean } & GuardFlags>({
    usage: "scripts delete <script>",
    summary: "Delete a script with its versions, grants and store",
    flags: [YES, OPERATOR, IF_MATCH],
    examples: ["scripts delete hello"],
    async run([name], flags) {
      const client = await connect(flags);
      await confirm(`delete the script ${JSON.stringify(name)} with its versions, grants and store`, flags.yes);
      await guarded(theScript(client, name), flags, (condition) =>
        client.request("DELETE", "/scripts/{name}", { ...condition, params: { name } }),
      );
      showDeleted("script", name);
    },
  }),
];
