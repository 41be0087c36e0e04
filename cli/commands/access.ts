// Keys and tenants.

import { TENANT_ROLES } from "../../core/roles.ts";
import type { Schemas } from "../../sdk/index.ts";
import { type Client, connect, connectAsOperator } from "../client/connect.ts";
import { theTenant } from "../client/edited.ts";
import { type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { LIST_FLAGS, type ListFlags, showDeleted, showList, YES } from "../client/listing.ts";
import { listedId, tenantId, wholeId } from "../client/short-ids.ts";
import { type Command, command, type Flag, type GlobalFlags, pairOf, repeated } from "../command.ts";
import { misuse } from "../failure.ts";
import { looseValue } from "../input.ts";
import { answer, done, note, warn } from "../terminal/output.ts";
import { confirm } from "../terminal/prompt.ts";
import { shortTime } from "../terminal/table.ts";
import { showTenant } from "./settings.ts";

async function operatorOver(tenant: string, flags: GlobalFlags): Promise<Client & { id: string }> {
  const client = await connectAsOperator(flags);
  return { ...client, id: await tenantId(client, tenant) };
}

/** With --tenant, the operator manages that tenant's keys. */
async function keyOwnerOf(flags: GlobalFlags): Promise<Client & { id?: string }> {
  return flags.tenant ? operatorOver(flags.tenant, flags) : connect(flags);
}

const keysOf =
  ({ paginate, id }: Client & { id?: string }) =>
  (query: object) =>
    id ? paginate("/tenants/{id}/keys", { params: { id }, query }) : paginate("/keys", { query });

async function deleteOwnKey({ request }: Client, id: string, isConfirmed: boolean | undefined): Promise<void> {
  try {
    await request("DELETE", "/keys/{id}", { params: { id } });
  } catch (error) {
    if ((error as { code?: string }).code !== "conflict") throw error;
    warn("This is the tenant's last admin key. Only the operator could make another.");
    await confirm("delete the last admin key", isConfirmed);
    await request("DELETE", "/keys/{id}", { params: { id }, query: { force: "true" } });
  }
}

export const keys = [
  command<[], ListFlags>({
    usage: "keys list",
    summary: "List keys",
    flags: LIST_FLAGS,
    examples: ["keys list"],
    async run(_, flags) {
      await showList("keys", flags, keysOf(await keyOwnerOf(flags)), {
        id: (row) => listedId(row.id),
        name: (row) => row.name,
        role: (row) => row.role,
        key: (row) => row.hint,
        created: (row) => shortTime(row.created_at),
      });
    },
  }),
  command<[string], { role?: Schemas["Key"]["role"] }>({
    usage: "keys create <name>",
    summary: "Make a key, and print it once",
    flags: [["--role <role>", "What it may do (default: runner)", TENANT_ROLES]],
    examples: ["keys create ci --role developer", "keys create rescue --role admin --tenant acme"],
    async run([name], flags) {
      const { request, id } = await keyOwnerOf(flags);
      const body = { name, role: flags.role ?? "runner" };
      const made = await (id
        ? request("POST", "/tenants/{id}/keys", { params: { id }, body })
        : request("POST", "/keys", { body }));
      note(done(`Made the ${made.role} key ${made.id}. It is not shown again:`));
      answer(made, () => made.key);
    },
  }),
  command<[string], { yes?: boolean }>({
    usage: "keys delete <id>",
    summary: "Revoke a key, and the tokens that it made",
    more: "It asks first if that is the tenant's last admin key.",
    flags: [YES],
    examples: ["keys delete ID"],
    async run([given], flags) {
      const owner = await keyOwnerOf(flags);
      const { request, id } = owner;
      const key = await wholeId("key", given, keysOf(owner));
      if (id) await request("DELETE", "/tenants/{id}/keys/{key}", { params: { id, key } });
      else await deleteOwnKey(owner, key, flags.yes);
      showDeleted("key", key);
    },
  }),
  command<[], { rotate?: boolean }>({
    usage: "keys signing-secret",
    summary: "Print the secret that signs calls to your backend",
    flags: [["--rotate", "Make a new one first. The old one signs too, for 24 hours"]],
    examples: ["keys signing-secret"],
    async run(_, flags) {
      const { request } = await connect(flags);
      const found = await (flags.rotate
        ? request("POST", "/signing-secret/rotate")
        : request("GET", "/signing-secret"));
      answer(found, () => found.secret);
    },
  }),
];

const LIMIT: Flag = ["--set-limit <name=value>", "Such as memory_mb=128, or fuel=null for none (repeatable)", repeated];

function limitsOf(pairs: string[] | undefined): Partial<Schemas["TenantLimits"]> | undefined {
  return pairs && Object.fromEntries(pairs.map(pairOf).map(([name, text]) => [name, looseValue(name, text)]));
}

function suspending(verb: "suspend" | "resume", summary: string): Command {
  return command<[string], GuardFlags>({
    usage: `tenants ${verb} <tenant>`,
    summary,
    flags: [IF_MATCH],
    examples: [`tenants ${verb} acme`],
    async run([tenant], flags) {
      const body = { suspended: verb === "suspend" };
      const { request, id } = await operatorOver(tenant, flags);
      const row = await guarded(theTenant({ request }, id), flags, (condition) =>
        request("PATCH", "/tenants/{id}", { ...condition, params: { id }, body }),
      );
      answer(row, () => done(`${row.name} is ${row.suspended ? "suspended" : "active"}`));
    },
  });
}

export const tenants = [
  command<[], ListFlags>({
    usage: "tenants list",
    summary: "List tenants",
    flags: LIST_FLAGS,
    examples: ["tenants list"],
    async run(_, flags) {
      const { paginate } = await connectAsOperator(flags);
      await showList("tenants", flags, (query) => paginate("/tenants", { query }), {
        id: (row) => listedId(row.id),
        name: (row) => `${row.name}${row.suspended ? " (suspended)" : ""}`,
        created: (row) => shortTime(row.created_at),
      });
    },
  }),
  command<[string], { setLimit?: string[] }>({
    usage: "tenants create <name>",
    summary: "Make a tenant, and print its admin key once",
    flags: [LIMIT],
    examples: ["tenants create acme --set-limit requests_per_second=100"],
    async run([name], flags) {
      const body = { name, limits: limitsOf(flags.setLimit) };
      const made = await (await connectAsOperator(flags)).request("POST", "/tenants", { body });
      note(done(`Made the tenant ${made.name} (${made.id}). Its admin key is not shown again:`));
      answer(made, () => made.admin_key);
    },
  }),
  command<[string]>({
    usage: "tenants get <tenant>",
    summary: "Show a tenant's limits",
    examples: ["tenants get acme"],
    async run([tenant], flags) {
      const { request, id } = await operatorOver(tenant, flags);
      showTenant(await request("GET", "/tenants/{id}", { params: { id } }));
    },
  }),
  command<[string], { name?: string; setLimit?: string[] } & GuardFlags>({
    usage: "tenants update <tenant>",
    summary: "Change a tenant's name or limits",
    flags: [["--name <name>", "Its new name"], LIMIT, IF_MATCH],
    examples: ["tenants update acme --set-limit memory_mb=128"],
    async run([tenant], flags) {
      if (!flags.name && !flags.setLimit) throw misuse("Give --name or --set-limit.");
      const body = { name: flags.name, limits: limitsOf(flags.setLimit) };
      const { request, id } = await operatorOver(tenant, flags);
      showTenant(
        await guarded(theTenant({ request }, id), flags, (condition) =>
          request("PATCH", "/tenants/{id}", { ...condition, params: { id }, body }),
        ),
      );
    },
  }),
  suspending("suspend", "Stop a tenant from starting work, and delete nothing"),
  suspending("resume", "Let a suspended tenant go on"),
  command<[string], { yes?: boolean } & GuardFlags>({
    usage: "tenants delete <tenant>",
    summary: "Delete a tenant with all that it has",
    flags: [YES, IF_MATCH],
    examples: ["tenants delete acme"],
    async run([tenant], flags) {
      const { request, id } = await operatorOver(tenant, flags);
      await confirm(`delete the tenant ${JSON.stringify(tenant)} with all that it has`, flags.yes);
      await guarded(theTenant({ request }, id), flags, (condition) =>
        request("DELETE", "/tenants/{id}", { ...condition, params: { id } }),
      );
      showDeleted("tenant", id);
    },
  }),
];
