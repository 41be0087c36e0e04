// Single calls that wait for a person.

import { argumentLabel } from "../../core/argument-label.ts";
import { RawJson, rawItems, rawMembers, writeJson } from "../../core/json.ts";
import { errorOf } from "../../sdk/error.ts";
import type { Schemas } from "../../sdk/index.ts";
import { type Client, connect } from "../client/connect.ts";
import { LIST_FLAGS, type ListFlags, showList, YES } from "../client/listing.ts";
import { executionId, listedId, wholeId } from "../client/short-ids.ts";
import { command } from "../command.ts";
import { showExecution } from "../terminal/execution.ts";
import { answer, done, note, paint, prettyJson } from "../terminal/output.ts";
import { describePerson } from "../terminal/people.ts";
import { canAsk, confirm } from "../terminal/prompt.ts";
import { clipped, fields, shortTime, status } from "../terminal/table.ts";
import { NOTE, SCRIPT_FILTER } from "./flags.ts";

type Approval = Schemas["Approval"];

const STATUSES: Approval["status"][] = ["pending", "approved", "denied", "expired", "withdrawn"];

const approvalId = ({ paginate }: Client, given: string): Promise<string> =>
  wholeId("approval", given, (query) => paginate("/approvals", { query }));

/** As text, because parsing could round a number, and the person must see what the backend will get. */
async function readApproval({ api }: Client, id: string): Promise<string> {
  const { data, error, response } = await api.GET("/approvals/{id}", { params: { path: { id } }, parseAs: "text" });
  if (data === undefined || !data.startsWith("{")) throw errorOf(response, error);
  return data;
}

function describe(json: string): string {
  const row: Approval = JSON.parse(json);
  const facts = fields({
    call: row.binding,
    capability: row.capability,
    script: row.script ?? "(code)",
    execution: row.execution_id,
    "started by": describePerson(row, row.requested_by),
    status: status(row.status),
    ...(row.status === "pending"
      ? { expires: shortTime(row.expires_at) }
      : { "decided by": describePerson(row.decider, row.decided_by), note: row.note }),
  });
  if (row.args === null) return `${facts}\n${paint("dim", "Its arguments were not kept.")}`;
  const lines = rawItems(rawMembers(json).get("args") ?? "[]").map(
    (item, at) => `${argumentLabel(row.params[at], at)}: ${prettyJson(new RawJson(item))}`,
  );
  return [facts, paint("dim", lines.length > 0 ? "arguments" : "It has no arguments."), ...lines].join("\n");
}

interface DecisionFlags {
  note?: string;
  wait?: boolean;
  yes?: boolean;
}

async function showDecided(client: Client, row: Approval, { wait }: DecisionFlags): Promise<unknown> {
  const words = done(`${row.script ?? "(code)"}: the call of ${row.binding} is ${status(row.status)}`);
  if (!wait) return answer(row, () => words);
  note(words);
  return showExecution(writeJson(await client.waitFor(row.execution_id)));
}

const WAIT = ["--wait", "Wait for the run to end, and show it"] as const;

export const approvals = [
  command<[], ListFlags & { script?: string; execution?: string; status?: Approval["status"] }>({
    usage: "approvals list",
    summary: "List the calls that wait, or have waited, for approval",
    flags: [
      SCRIPT_FILTER,
      ["--execution <id>", "Only this execution's"],
      ["--status <status>", "Only these", STATUSES],
      ...LIST_FLAGS,
    ],
    examples: ["approvals list --status pending"],
    async run(_, flags) {
      const client = await connect(flags);
      const execution = flags.execution && (await executionId(client, flags.execution));
      const filter = { script: flags.script, status: flags.status, execution_id: execution };
      const pages = (paging: object) => client.paginate("/approvals", { query: { ...filter, ...paging } });
      await showList("approvals", flags, pages, {
        id: (row) => listedId(row.id),
        script: (row) => row.script ?? "(code)",
        call: (row) => row.binding,
        arguments: (row) => clipped(writeJson(row.args), 60),
        status: (row) => status(row.status),
        "started by": (row) => describePerson(row, row.requested_by),
        created: (row) => shortTime(row.created_at),
      });
    },
  }),
  command<[string]>({
    usage: "approvals get <id>",
    summary: "Show a call with its exact arguments",
    examples: ["approvals get ID"],
    async run([given], flags) {
      const client = await connect(flags);
      const json = await readApproval(client, await approvalId(client, given));
      answer(new RawJson(json), () => describe(json));
    },
  }),
  command<[string], DecisionFlags>({
    usage: "approvals approve <id>",
    summary: "Let exactly that call be sent",
    more: "On a terminal, it shows the call and asks first.",
    flags: [NOTE, [...WAIT], YES],
    examples: ["approvals approve ID --note 'Checked with the customer'"],
    async run([given], flags) {
      const client = await connect(flags);
      const id = await approvalId(client, given);
      if (canAsk() && !flags.yes) {
        note(describe(await readApproval(client, id)));
        await confirm("have this call sent", false);
      }
      return showDecided(client, await client.approveCall(id, { note: flags.note }), flags);
    },
  }),
  command<[string], DecisionFlags>({
    usage: "approvals deny <id>",
    summary: "Have that call throw in the script instead",
    more: "The script sees the note in its error.",
    flags: [NOTE, [...WAIT]],
    examples: ["approvals deny ID --note 'Already refunded'"],
    async run([given], flags) {
      const client = await connect(flags);
      return showDecided(client, await client.denyCall(await approvalId(client, given), { note: flags.note }), flags);
    },
  }),
];
