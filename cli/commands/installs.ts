// Shared scripts, as tenants install them and as the operator installs them for tenants.

import type { CallOptions, Schemas } from "../../sdk/index.ts";
import { connect, connectAsOperator } from "../client/connect.ts";
import { setting } from "../client/credentials.ts";
import { theInstall, theInstallOf } from "../client/edited.ts";
import { bareEtag, type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { LIST_FLAGS, type ListFlags, showList, YES } from "../client/listing.ts";
import { tenantId } from "../client/short-ids.ts";
import { command, type GlobalFlags, versionNumber } from "../command.ts";
import { misuse } from "../failure.ts";
import { jsonObject } from "../input.ts";
import { answer, done, indent } from "../terminal/output.ts";
import { confirm } from "../terminal/prompt.ts";
import { clipped, fields, status, table } from "../terminal/table.ts";
import { GRANT_COLUMNS } from "./grants.ts";

type Install = Schemas["Install"];
type Installed = Install & { grants: Schemas["Grant"][] };

interface InstallFlags extends GuardFlags {
  config?: string;
  pin?: number | false;
  approve?: boolean;
}

const FOR_TENANT = "/tenants/{id}/installs/{name}";

/** The caller's own install or, if a tenant is named, that tenant's as the operator reaches it. */
async function installOf(name: string, flags: GlobalFlags) {
  const tenant = flags.tenant ?? setting("SCRIPTYARD_TENANT");
  if (!tenant) {
    const client = await connect(flags);
    return {
      tenant,
      edited: theInstall(client, name),
      put: (body: object, condition: CallOptions) => client.install(name, body, condition),
      remove: (condition: CallOptions) => client.uninstall(name, condition),
    };
  }
  const client = await connectAsOperator(flags);
  const params = { id: await tenantId(client, tenant), name };
  return {
    tenant,
    edited: theInstallOf(client, params.id, name),
    put: (body: object, condition: CallOptions) => client.request("PUT", FOR_TENANT, { ...condition, params, body }),
    remove: (condition: CallOptions): Promise<void> => client.request("DELETE", FOR_TENANT, { ...condition, params }),
  };
}

function describe(row: Installed, tenant: string | undefined): string {
  const { name, version, offered_version: offered } = row;
  const blocks = [
    done(
      `${name} v${version} is installed${tenant ? ` for ${tenant}` : ""}${row.pin ? `, and pinned to v${row.pin}` : ""}`,
    ),
  ];
  if (offered !== version) blocks.push(`It moves to v${offered} once it has what that version needs.`);
  const waiting = row.grants.filter((grant) => grant.status !== "approved");
  if (waiting.length > 0) {
    const { id, capability, risk, status, description } = GRANT_COLUMNS;
    const asked = table(waiting, { id, capability, risk, status, description });
    blocks.push(`It asks for what it does not hold yet:\n${indent(asked)}`);
  }
  const again = `scriptyard install ${name} --tenant ${row.tenant}`;
  if (waiting.some((grant) => grant.status === "pending")) {
    const step = tenant ? `${again} --approve` : `scriptyard grants approve --script ${name} --version ${offered}`;
    blocks.push(`Next:\n${indent(step)}`);
  } else if (row.status === "needs_config") {
    const step = tenant ? `${again} --config JSON` : `scriptyard config set ${name} NAME=VALUE`;
    blocks.push(`Its config is not complete. Next:\n${indent(step)}`);
  }
  return blocks.join("\n\n");
}

export const install = command<[string], InstallFlags>({
  usage: "install <script>",
  summary: "Install a shared script, or change its config or its pin",
  more: "With --tenant, the operator installs it for that tenant. What is not given stays as it was.",
  flags: [
    ["--config <json>", "All of its config: JSON, @FILE, or - for standard input"],
    ["--pin <version>", "Stay at this version", versionNumber],
    ["--no-pin", "Follow releases again"],
    ["--approve", "With --tenant: approve its pending grants, in the operator's name"],
    IF_MATCH,
  ],
  examples: [
    `install crm-sync --config '{"list": "leads"}'`,
    "install crm-sync --pin 3",
    "install crm-sync --tenant acme --approve",
  ],
  async run([name], flags) {
    const { pin, approve } = flags;
    const { tenant, edited, put } = await installOf(name, flags);
    if (approve && !tenant)
      throw misuse(
        `--approve is the operator's, and needs --tenant. An admin runs: scriptyard grants approve --script ${name}`,
      );
    const body = { config: await jsonObject("--config", flags.config), version: pin === false ? null : pin, approve };
    const row = await guarded(edited, flags, (condition) => put(body, condition));
    answer(row, () => describe(row, tenant));
  },
});

export const uninstall = command<[string], GuardFlags & { yes?: boolean }>({
  usage: "uninstall <script>",
  summary: "Uninstall a shared script, and delete what it has stored",
  more: "Its executions, secrets and connections stay. With --tenant, the operator uninstalls it for that tenant.",
  flags: [YES, IF_MATCH],
  examples: ["uninstall crm-sync", "uninstall crm-sync --tenant acme"],
  async run([name], flags) {
    const { tenant, edited, remove } = await installOf(name, flags);
    const seen = await edited.read();
    const whose = tenant ? ` for ${tenant}` : "";
    const loss = "delete its grants, config, kv, schedules and URL, and cancel its waiting runs";
    await confirm(`uninstall ${JSON.stringify(name)}${whose}, ${loss}`, flags.yes);
    await guarded({ ...edited, seen }, flags, remove);
    answer({ deleted: name }, () => done(`Uninstalled ${name}${whose}`));
  },
});

export const installs = [
  command<[], ListFlags>({
    usage: "installs available",
    summary: "List the shared scripts that your tenant can install",
    more: "--json also shows each script's config fields.",
    flags: LIST_FLAGS,
    examples: ["installs available"],
    async run(_, flags) {
      const { paginate } = await connect(flags);
      await showList("shared scripts", flags, (query) => paginate("/shared-scripts", { query }), {
        script: (row) => row.name,
        released: (row) => `v${row.version}`,
        installed: ({ install }) => install && `v${install.version}, ${status(install.status)}`,
        "asks for": (row) => clipped(row.requests.map((each) => each.resource ?? each.capability).join(" ")),
        description: (row) => clipped(row.description ?? row.title ?? "", 60),
      });
    },
  }),
  command<[string]>({
    usage: "installs get <script>",
    summary: "Show which version an install runs, and what it waits for",
    examples: ["installs get crm-sync", "installs get crm-sync --tenant acme"],
    async run([name], flags) {
      const row = await (await installOf(name, flags)).edited.read();
      answer(row, () =>
        fields({
          version: `v${row.version}`,
          offered: `v${row.offered_version}`,
          pin: row.pin && `v${row.pin}`,
          status: status(row.status),
          etag: bareEtag(row),
        }),
      );
    },
  }),
  command<[string], ListFlags>({
    usage: "installs list <script>",
    summary: "List the tenants that have a shared script, as the operator",
    flags: LIST_FLAGS,
    examples: ["installs list crm-sync --all"],
    async run([name], flags) {
      const { paginate } = await connectAsOperator(flags);
      await showList("installs", flags, (query) => paginate("/scripts/{name}/installs", { params: { name }, query }), {
        tenant: (row) => row.tenant_name,
        version: (row) => `v${row.version}`,
        offered: (row) => `v${row.offered_version}`,
        status: (row) => status(row.status),
      });
    },
  }),
];
