import { writeJson } from "../../core/json.ts";
import { connect } from "../client/connect.ts";
import { LIST_FLAGS, type ListFlags, showList } from "../client/listing.ts";
import { command } from "../command.ts";
import { answer, done, note, paint } from "../terminal/output.ts";
import { describePerson } from "../terminal/people.ts";
import { clipped, shortTime } from "../terminal/table.ts";
import { OPERATOR, PERIOD_FLAGS, type PeriodFlags, periodOf, SCRIPT_FILTER, SUBJECT_FILTER } from "./flags.ts";

export const audit = [
  command<[], ListFlags & PeriodFlags & { action?: string; subject?: string; script?: string; execution?: string }>({
    usage: "audit list",
    summary: "List entries, newest first",
    flags: [
      ["--action <action>", "Only these, such as grant.approved, or grant for all that start so"],
      SUBJECT_FILTER,
      SCRIPT_FILTER,
      ["--execution <id>", "Only this execution's"],
      ...PERIOD_FLAGS,
      ...LIST_FLAGS,
      OPERATOR,
    ],
    examples: ["audit list --action call.denied --since 1d", "audit list --subject u-17 --action grant"],
    async run(_, flags) {
      const client = await connect(flags);
      const { action, subject, script, execution } = flags;
      const filter = { action, subject, script, execution_id: execution, ...periodOf(flags) };
      await showList(
        "such entries",
        flags,
        (paging) => client.paginate("/audit", { query: { ...filter, ...paging } }),
        {
          at: (row) => shortTime(row.at),
          actor: (row) => row.actor,
          person: (row) => describePerson(row),
          action: (row) => row.action,
          script: (row) => row.script,
          details: (row) => clipped(writeJson(row.details), 100),
        },
      );
    },
  }),
  command<[], { head?: string }>({
    usage: "audit verify",
    summary: "Check that no entry was changed or removed",
    flags: [["--head <head>", "A head from an earlier check, which must still be in the log"], OPERATOR],
    examples: ["audit verify"],
    async run(_, flags) {
      const verdict = await (await connect(flags)).request("GET", "/audit/verify", { query: { head: flags.head } });
      const { ok, entries, head, broken_at: broken } = verdict;
      answer(verdict, () =>
        ok
          ? done(`All ${entries} entries are intact`)
          : paint("red", `The log is broken at entry ${broken?.position}: ${broken?.reason}`),
      );
      if (ok) note(`Its head is ${head}`);
      return ok;
    },
  }),
];
