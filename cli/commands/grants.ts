import { isId } from "../../core/ids.ts";
import { writeJson } from "../../core/json.ts";
import type { Schemas } from "../../sdk/index.ts";
import { isShortId } from "../../sdk/short-id.ts";
import { type Client, connect } from "../client/connect.ts";
import { LIST_FLAGS, type ListFlags, showList, take, WHOLE_PAGES } from "../client/listing.ts";
import { executionId, listedId, wholeId } from "../client/short-ids.ts";
import { type Command, command, type Flag, timeAhead, versionNumber } from "../command.ts";
import { misuse } from "../failure.ts";
import { answer, done, isJson, note, paint, print } from "../terminal/output.ts";
import { type Columns, clipped, fields, shortTime, status } from "../terminal/table.ts";
import { PERIOD_FLAGS, type PeriodFlags, periodOf, SCRIPT_FILTER } from "./flags.ts";

type Grant = Schemas["Grant"];

const nameOf = ({ capability, resource }: Grant): string => (resource ? `${capability} ${resource}` : capability);

export const GRANT_COLUMNS = {
  id: (row) => listedId(row.id),
  script: (row) => row.script,
  capability: nameOf,
  risk: (row) => status(row.risk),
  status: (row) => status(row.status),
  description: (row) => clipped(row.description, 60),
} satisfies Columns<Grant>;

const grantId = ({ paginate }: Client, given: string): Promise<string> =>
  wholeId("grant", given, (query) => paginate("/grants", { query }));

interface DecisionFlags {
  script?: string;
  note?: string;
  expires?: string;
  pinVersion?: number;
}

function decision(verb: "approve" | "deny" | "revoke", summary: string, more: Flag[] = []): Command {
  const from = verb === "revoke" ? "approved" : "pending";
  return command<[string[]], DecisionFlags>({
    usage: `grants ${verb} [ids...]`,
    summary,
    flags: [
      ["--script <name>", `All of this script's ${from} grants`],
      ["--note <text>", "Why, for the audit log"],
      ...more,
    ],
    examples: [`grants ${verb} ID --note 'Reviewed'`, `grants ${verb} --script hello`],
    async run([given], flags) {
      const { script, expires, pinVersion } = flags;
      if (given.length > 0 === (script !== undefined)) throw misuse("Give either the ids of grants, or --script.");
      const stray = given.find((id) => !isId(id) && !isShortId(id));
      if (stray !== undefined) throw misuse(`"${stray}" is not a grant's id. For a script, write --script ${stray}`);
      const client = await connect(flags);
      const { request, paginate } = client;
      // All are looked up first, so that a wrong one leaves the others undecided too.
      const ids: string[] = [];
      for (const each of given) ids.push(await grantId(client, each));
      // A misspelt name has no grants either, which must not pass for success.
      if (script !== undefined) await request("GET", "/scripts/{name}", { params: { name: script } });
      const found = script ? await take(paginate("/grants", { query: { script, status: from, ...WHOLE_PAGES } })) : [];
      const data: Grant[] = [];
      for (const id of [...ids, ...found.map((grant) => grant.id)]) {
        const body = { note: flags.note, expires_at: expires, pin_version: pinVersion };
        const grant = await request("POST", `/grants/{id}/${verb}`, { params: { id }, body });
        if (!isJson()) print(done(`${grant.script}: ${nameOf(grant)} is ${status(grant.status)}`));
        data.push(grant);
      }
      answer({ data }, () => (data.length === 0 ? `${script} has no ${from} grants.` : ""));
    },
  });
}

export const grants = [
  command<[], ListFlags & Partial<Pick<Grant, "script" | "status">>>({
    usage: "grants list",
    summary: "List grants",
    flags: [
      SCRIPT_FILTER,
      ["--status <status>", "Only these", ["pending", "approved", "denied", "revoked", "expired"]],
      ...LIST_FLAGS,
    ],
    examples: ["grants list --status pending"],
    async run(_, flags) {
      const { paginate } = await connect(flags);
      const { script, status } = flags;
      await showList(
        "grants",
        flags,
        (paging) => paginate("/grants", { query: { script, status, ...paging } }),
        GRANT_COLUMNS,
      );
    },
  }),
  command<[string]>({
    usage: "grants get <id>",
    summary: "Show a grant, and what it unlocks",
    examples: ["grants get ID"],
    async run([given], flags) {
      const client = await connect(flags);
      const grant = await client.request("GET", "/grants/{id}", { params: { id: await grantId(client, given) } });
      answer(grant, () =>
        fields({
          script: `${grant.script} v${grant.version}`,
          capability: nameOf(grant),
          description: grant.description,
          risk: status(grant.risk),
          unlocks: grant.unlocks.map(({ name }) => name).join(", "),
          status: status(grant.status),
          "asked by": grant.requested_by,
          "decided by": grant.decided_by,
          note: grant.note,
          expires: shortTime(grant.expires_at),
          "pinned to": grant.pin_version,
        }),
      );
    },
  }),
  decision("approve", "Let a script have what it asks for", [
    ["--expires <time>", "Until then: a span such as 30d, or a date", timeAhead],
    ["--pin-version <number>", "For this version alone", versionNumber],
  ]),
  decision("deny", "Refuse what a script asks for"),
  decision("revoke", "Take a grant back, from the next run on"),
];

export const audit = [
  command<[], ListFlags & PeriodFlags & { action?: string; script?: string; execution?: string }>({
    usage: "audit list",
    summary: "List entries, newest first",
    flags: [
      ["--action <action>", "Only these, such as grant.approved"],
      SCRIPT_FILTER,
      ["--execution <id>", "Only this execution's"],
      ...PERIOD_FLAGS,
      ...LIST_FLAGS,
    ],
    examples: ["audit list --action call.denied --since 1d"],
    async run(_, flags) {
      const client = await connect(flags);
      const { action, script } = flags;
      const execution = flags.execution && (await executionId(client, flags.execution));
      const filter = { action, script, execution_id: execution, ...periodOf(flags) };
      await showList(
        "such entries",
        flags,
        (paging) => client.paginate("/audit", { query: { ...filter, ...paging } }),
        {
          at: (row) => shortTime(row.at),
          actor: (row) => row.actor,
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
    flags: [["--head <head>", "A head from an earlier check, which must still be in the log"]],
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
