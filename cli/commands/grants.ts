import { isId } from "../../core/ids.ts";
import type { Schemas } from "../../sdk/index.ts";
import { isShortId } from "../../sdk/short-id.ts";
import { type Client, connect } from "../client/connect.ts";
import { theGrant, theScript } from "../client/edited.ts";
import { bareEtag, type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { LIST_FLAGS, type ListFlags, showList, take, WHOLE_PAGES, YES } from "../client/listing.ts";
import { listedId, wholeId } from "../client/short-ids.ts";
import { type Command, command, type Flag, timeAhead, versionNumber } from "../command.ts";
import { Failure, misuse } from "../failure.ts";
import { answer, counted, done, isJson, note, print } from "../terminal/output.ts";
import { describePerson } from "../terminal/people.ts";
import { agrees, canAsk } from "../terminal/prompt.ts";
import { type Columns, clipped, fields, shortTime, status } from "../terminal/table.ts";
import { NOTE, type ResetFlags, resetFlag, SCRIPT_FILTER, withResets } from "./flags.ts";

type Grant = Schemas["Grant"];

const nameOf = ({ capability, resource }: Grant): string => (resource ? `${capability} ${resource}` : capability);

export const GRANT_COLUMNS = {
  id: (row) => listedId(row.id),
  script: (row) => `${row.script} v${row.version}`,
  capability: nameOf,
  risk: (row) => status(row.risk),
  status: (row) => status(row.status),
  description: (row) => clipped(row.description, 60),
} satisfies Columns<Grant>;

const grantId = ({ paginate }: Client, given: string): Promise<string> =>
  wholeId("grant", given, (query) => paginate("/grants", { query }));

function describeSecret({ exists, urls, sign }: NonNullable<Grant["secret"]>): string {
  if (!exists) return "is not stored yet";
  const sent = urls && `may be sent ${urls.length > 0 ? `to ${urls.join(" ")}` : "nowhere"}`;
  return ["is stored", sent, sign && "may sign"].filter(Boolean).join(", ");
}

function describe(grant: Grant): string {
  const unlisted = grant.unlocks_count - grant.unlocks.length;
  return fields({
    script: `${grant.script} v${grant.version}`,
    capability: nameOf(grant),
    description: grant.description,
    risk: status(grant.risk),
    unlocks: grant.unlocks.map(({ name }) => name).join(", ") + (unlisted > 0 ? ` and ${unlisted} more` : ""),
    ...(grant.secret && { secret: describeSecret(grant.secret) }),
    status: status(grant.status),
    "asked by": describePerson(grant, grant.requested_by),
    "decided by": describePerson(grant.decider, grant.decided_by),
    note: grant.note,
    expires: shortTime(grant.expires_at),
    "pinned to": grant.pin_version,
    "each call": grant.each_call_by_app
      ? "needs approval, as the app demands"
      : grant.each_call
        ? "needs approval"
        : null,
    etag: bareEtag(grant),
  });
}

interface DecisionFlags extends GuardFlags, ResetFlags {
  script?: string;
  note?: string;
  version?: number;
  expires?: string;
  pinVersion?: number;
  eachCall?: boolean;
  yes?: boolean;
}

/** All are looked up first, so that a wrong id leaves the others undecided too. */
async function grantsToDecide(
  client: Client,
  given: string[],
  from: Grant["status"],
  { script, version = 0 }: DecisionFlags,
): Promise<Grant[]> {
  const found: Grant[] = [];
  for (const each of given) found.push(await theGrant(client, await grantId(client, each)).read());
  if (script === undefined) return found.filter((grant, at) => found.findIndex(({ id }) => id === grant.id) === at);
  // A misspelt name has no grants either, which must not pass for success. Nor must a version that does not exist.
  if (version > (await theScript(client, script).read()).latest_version)
    throw new Failure("not_found", `${script} has no version ${version}.`);
  const listed = await take(client.paginate("/grants", { query: { script, status: from, ...WHOLE_PAGES } }));
  return listed.filter((grant) => grant.version >= version);
}

/** The service replaces an approved grant's expiry and pin, so those that are to stay are sent again. */
function approvalOf(grant: Grant, flags: DecisionFlags): object {
  const given = withResets(flags, { expires_at: flags.expires, pin_version: flags.pinVersion });
  const kept = grant.status === "approved" ? grant : undefined;
  const { expires_at = kept?.expires_at, pin_version = kept?.pin_version } = given;
  return { version: flags.version ?? grant.version, each_call: flags.eachCall, expires_at, pin_version };
}

async function review(found: Grant[], { version, yes }: DecisionFlags): Promise<void> {
  const later = version && found.find((grant) => grant.version > version);
  if (later) {
    const asked = `${later.script} v${later.version} has asked for ${nameOf(later)} since you read v${version}, so nothing was approved.`;
    throw new Failure("conflict", `${asked}\nReview that version, and approve again with --version ${later.version}`);
  }
  if (version || yes || found.length === 0 || !canAsk()) return;
  note(`${found.map(describe).join("\n\n")}\n`);
  if (!(await agrees(`Approve ${counted(found.length, "grant")}?`)))
    throw new Failure("cancelled", "Nothing was changed.");
}

function decision(verb: "approve" | "deny" | "revoke", summary: string, more: Flag[] = []): Command {
  const from = verb === "revoke" ? "approved" : "pending";
  return command<[string[]], DecisionFlags>({
    usage: `grants ${verb} [ids...]`,
    summary,
    flags: [["--script <name>", `All of this script's ${from} grants`], NOTE, ...more, IF_MATCH],
    examples: [`grants ${verb} ID --note 'Reviewed'`, `grants ${verb} --script hello`],
    async run([given], flags) {
      const { script } = flags;
      if (given.length > 0 === (script !== undefined)) throw misuse("Give either the ids of grants, or --script.");
      if (flags.ifMatch && given.length !== 1) throw misuse("--if-match goes with the id of one grant.");
      const stray = given.find((id) => !isId(id) && !isShortId(id));
      if (stray !== undefined) throw misuse(`"${stray}" is not a grant's id. For a script, write --script ${stray}`);
      const client = await connect(flags);
      const found = await grantsToDecide(client, given, from, flags);
      if (verb === "approve") await review(found, flags);
      const data: Grant[] = [];
      for (const seen of found) {
        const { id } = seen;
        const body = { note: flags.note, ...(verb === "approve" && approvalOf(seen, flags)) };
        const grant = await guarded({ ...theGrant(client, id), seen }, flags, (condition) =>
          client.request("POST", `/grants/{id}/${verb}`, { ...condition, params: { id }, body }),
        );
        if (!isJson()) print(done(`${grant.script} v${grant.version}: ${nameOf(grant)} is ${status(grant.status)}`));
        data.push(grant);
      }
      const asker = flags.version ? `${script} v${flags.version}` : script;
      answer({ data }, () => (data.length === 0 ? `${asker} has no ${from} grants.` : ""));
    },
  });
}

export const grants = [
  command<[], ListFlags & Partial<Pick<Grant, "script" | "status">>>({
    usage: "grants list",
    summary: "List grants",
    flags: [
      SCRIPT_FILTER,
      ["--status <status>", "Only these", ["pending", "approved", "denied", "revoked", "expired", "withdrawn"]],
      ...LIST_FLAGS,
    ],
    examples: ["grants list --status pending"],
    async run(_, flags) {
      const { paginate } = await connect(flags);
      const { script, status } = flags;
      await showList("grants", flags, (paging) => paginate("/grants", { query: { script, status, ...paging } }), {
        ...GRANT_COLUMNS,
        "asked by": (row) => describePerson(row, row.requested_by),
      });
    },
  }),
  command<[string]>({
    usage: "grants get <id>",
    summary: "Show a grant, and what it unlocks",
    examples: ["grants get ID"],
    async run([given], flags) {
      const client = await connect(flags);
      const grant = await theGrant(client, await grantId(client, given)).read();
      answer(grant, () => describe(grant));
      if (grant.status === "pending")
        note(
          `To approve what you have read: scriptyard grants approve ${listedId(grant.id)} --version ${grant.version} --if-match ${bareEtag(grant)}`,
        );
    },
  }),
  decision("approve", "Let a script have what it asks for", [
    [
      "--version <number>",
      "The version that you have read. Without it, a terminal shows the request and asks",
      versionNumber,
    ],
    ["--expires <time>", "Until then: a span such as 30d, or a date", timeAhead],
    ["--pin-version <number>", "For this version alone", versionNumber],
    ["--each-call", "A person must then approve each call that needs it"],
    ["--no-each-call", "No longer"],
    resetFlag("expires_at", "pin_version"),
    YES,
  ]),
  decision("deny", "Refuse what a script asks for"),
  decision("revoke", "Take a grant back, from the next run on"),
];
