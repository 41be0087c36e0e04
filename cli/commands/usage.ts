// Sums over executions: what they used, and how they failed.

import { MB, REQUEST } from "../../core/limits.ts";
import { connect, connectAsOperator, isOperator } from "../client/connect.ts";
import { LIST_FLAGS, type ListFlags, showList } from "../client/listing.ts";
import { listedId } from "../client/short-ids.ts";
import { command, wholeNumber } from "../command.ts";
import { misuse } from "../failure.ts";
import { writeDocument } from "../terminal/document.ts";
import { answer, note } from "../terminal/output.ts";
import { clipped, shortTime, table } from "../terminal/table.ts";
import { OPERATOR, OUTPUT, PERIOD_FLAGS, type PeriodFlags, periodOf, SCRIPT_FILTER, SUBJECT_FILTER } from "./flags.ts";

interface UsageFlags extends ListFlags, PeriodFlags {
  script?: string;
  interval?: "day" | "hour";
  total?: boolean;
  csv?: boolean;
  output?: string;
}

/** Decoding the answer drops it, and a spreadsheet needs it to read a file as UTF-8. */
const BYTE_ORDER_MARK = "\ufeff";

const TENANT_COLUMN = { tenant: (row: { tenant_name?: string | null }) => row.tenant_name };

export const usage = command<[], UsageFlags>({
  usage: "usage",
  summary: "Show what scripts have used, by day",
  more: "The operator sees every tenant's, or with --tenant that tenant's.",
  flags: [
    SCRIPT_FILTER,
    ["--interval <interval>", "What one row spans", ["day", "hour"]],
    ["--total", "Add all scripts together"],
    ["--csv", "Export every row as CSV, for billing"],
    OUTPUT,
    ...PERIOD_FLAGS,
    ...LIST_FLAGS,
    OPERATOR,
  ],
  examples: [
    "usage --since 7d",
    "usage --script hello --interval hour",
    "usage --operator --csv --since 2030-01-01 --until 2030-02-01 --output january.csv",
  ],
  async run(_, flags) {
    const { tenant: id, script, interval, csv, output } = flags;
    const filter = { script, interval, ...periodOf(flags), group: flags.total ? ("none" as const) : undefined };
    if (output !== undefined && !csv) throw misuse("--output needs --csv.");
    if (csv && (id || flags.limit))
      throw misuse("--csv exports every row, each with its tenant. Leave out --tenant and --limit.");
    const client = await (id ? connectAsOperator(flags) : connect(flags));
    const { paginate, request } = client;
    if (csv) {
      const text = await request("GET", "/usage/export", { query: filter });
      const isToFile = output !== undefined && output !== "-";
      return writeDocument(isToFile ? BYTE_ORDER_MARK + text : text.replaceAll("\r\n", "\n"), output, { text });
    }
    const isOfAll = !id && (await isOperator(client));
    const query = { limit: 1 };
    const { storage } = await (id
      ? request("GET", "/tenants/{id}/usage", { params: { id }, query })
      : request("GET", "/usage", { query }));
    const pages = (paging: object) => {
      const query = { ...filter, ...paging };
      return id ? paginate("/tenants/{id}/usage", { params: { id }, query }) : paginate("/usage", { query });
    };
    await showList(
      "executions in that time",
      flags,
      pages,
      {
        [interval ?? "day"]: (row) => (interval === "hour" ? shortTime(row.start) : row.day),
        ...(isOfAll && TENANT_COLUMN),
        script: (row) => `${row.script ?? (flags.total ? "(all)" : "(code)")}${row.replay ? " (replays)" : ""}`,
        executions: (row) => row.executions,
        failed: (row) => row.failed,
        "cpu ms": (row) => row.cpu_ms.toFixed(1),
        fuel: (row) => row.fuel,
        "host calls": (row) => row.host_calls,
      },
      { storage },
    );
    const quota = storage.max_storage_mb === null ? "" : ` of ${storage.max_storage_mb} MB`;
    if (!isOfAll) note(`Stored now: ${(storage.bytes / MB).toFixed(1)} MB${quota}.`);
  },
});

export const failures = command<[], PeriodFlags & { script?: string; subject?: string; limit?: number }>({
  usage: "failures",
  summary: "Group failed executions by script and error",
  more: "The largest groups come first, with a star for each word in which a group's messages differ. To list a group's runs, give its execution to \"executions list --failed-like\". The operator sees every tenant's.",
  flags: [
    SCRIPT_FILTER,
    SUBJECT_FILTER,
    ...PERIOD_FLAGS,
    ["-n, --limit <count>", `Show this many groups (default: ${REQUEST.pageSize})`, wholeNumber],
    OPERATOR,
  ],
  examples: ["failures --since 1d", "failures --operator --script crm-sync"],
  async run(_, flags) {
    const query = { script: flags.script, subject: flags.subject, limit: flags.limit, ...periodOf(flags) };
    const found = await (await connect(flags)).request("GET", "/failures", { query });
    const { data, complete } = found;
    answer(found, () =>
      data.length === 0
        ? ""
        : table(data, {
            ...(data[0]?.tenant && TENANT_COLUMN),
            script: (row) => row.script ?? "(code)",
            count: (row) => row.count,
            last: (row) => shortTime(row.last_at),
            execution: (row) => listedId(row.last_execution_id),
            at: ({ file, line }) => line && [file, line].filter(Boolean).join(":"),
            variants: (row) => row.variant_count,
            error: (row) => clipped(`${row.name}: ${row.pattern}`),
          }),
    );
    if (data.length === 0) note("There are no failures in that time.");
    if (!complete) note("Only the latest failures were read. For older ones, give --until.");
  },
});
