// The OpenID Connect providers that the operator trusts.

import { type Role, TENANT_ROLES } from "../../core/roles.ts";
import type { Schemas } from "../../sdk/index.ts";
import { connectAsOperator } from "../client/connect.ts";
import { theIssuer } from "../client/edited.ts";
import { bareEtag, type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { LIST_FLAGS, type ListFlags, showDeleted, showList, YES } from "../client/listing.ts";
import { listedId, tenantId } from "../client/short-ids.ts";
import { command, repeated } from "../command.ts";
import { misuse } from "../failure.ts";
import { answer, done } from "../terminal/output.ts";
import { confirm, readSecret } from "../terminal/prompt.ts";
import { fields } from "../terminal/table.ts";
import { KEEPS_THE_REST, type ResetFlags, resetFlag, withResets } from "./flags.ts";

type Issuer = Schemas["Issuer"];

interface IssuerFlags extends GuardFlags, ResetFlags {
  issuer?: string;
  audience?: string;
  tenantClaim?: string;
  roleClaim?: string;
  role?: [string, Role][];
  clientId?: string;
  clientSecret?: boolean;
  scope?: string[];
}

const PATH = "/issuers/{name}";

/** Split at the last sign, since a directory's group may be named `cn=support,ou=groups`. */
function roleMapping(text: string, previous: [string, Role][] = []): [string, Role][] {
  const [, group, name] = /^(.+)=(\w+)$/.exec(text) ?? [];
  const role = TENANT_ROLES.find((each) => each === name);
  if (group && role) return [...previous, [group, role]];
  throw misuse(`It must be GROUP=ROLE, where the role is one of ${TENANT_ROLES.join(", ")}.`);
}

const tenantOf = (row: Issuer): string => (row.tenant ? listedId(row.tenant) : `by the claim ${row.tenant_claim}`);

const describe = (row: Issuer): string =>
  fields({
    issuer: row.issuer,
    audience: row.audience,
    tenant: tenantOf(row),
    "role claim": row.role_claim,
    roles: Object.entries(row.roles)
      .map((pair) => pair.join("="))
      .join(" "),
    "client id": row.client_id,
    "client secret": row.has_client_secret ? "stored" : null,
    scopes: row.scopes.join(" "),
    etag: bareEtag(row),
  });

export const issuers = [
  command<[], ListFlags>({
    usage: "issuers list",
    summary: "List identity providers",
    flags: LIST_FLAGS,
    examples: ["issuers list"],
    async run(_, flags) {
      const { paginate } = await connectAsOperator(flags);
      await showList("issuers", flags, (query) => paginate("/issuers", { query }), {
        name: (row) => row.name,
        issuer: (row) => row.issuer,
        audience: (row) => row.audience,
        tenant: tenantOf,
        "sign-in": (row) => (row.client_id ? "yes" : "no"),
      });
    },
  }),
  command<[string]>({
    usage: "issuers get <name>",
    summary: "Show a provider, without its client secret",
    examples: ["issuers get company"],
    async run([name], flags) {
      const row = await theIssuer(await connectAsOperator(flags), name).read();
      answer(row, () => describe(row));
    },
  }),
  command<[string], IssuerFlags>({
    usage: "issuers set <name>",
    summary: "Trust an OpenID Connect provider, or change its terms",
    more: `Its people belong to the tenant that --tenant or --tenant-claim names. ${KEEPS_THE_REST} A change to anything but the client secret signs them out.`,
    flags: [
      ["--issuer <url>", "Exactly as in its tokens' iss"],
      ["--audience <text>", "What a bearer token's aud must hold"],
      ["--tenant-claim <claim>", "The claim that holds the tenant's id or name"],
      ["--role-claim <claim>", "The claim that holds a person's groups"],
      ["--role <group=role>", "A group's role (repeatable). They replace all that were there", roleMapping],
      ["--client-id <id>", "With this, the console offers to sign in"],
      ["--client-secret", "Read the client's secret from standard input or a prompt"],
      ["--scope <scope>", "What a sign-in asks for (repeatable; default: openid, profile, email)", repeated],
      resetFlag("client_id", "client_secret", "scopes"),
      IF_MATCH,
    ],
    examples: [
      "issuers set company --issuer https://login.example.com --audience scriptyard --tenant acme --role-claim groups --role support=viewer",
      "cat secret.txt | scriptyard issuers set company --client-id scriptyard --client-secret",
    ],
    async run([name], flags) {
      const { tenant, tenantClaim } = flags;
      if (tenant && tenantClaim) throw misuse("Give either --tenant or --tenant-claim.");
      const client = await connectAsOperator(flags);
      const terms = withResets(flags, {
        issuer: flags.issuer,
        audience: flags.audience,
        ...(tenant && { tenant: await tenantId(client, tenant), tenant_claim: null }),
        ...(tenantClaim && { tenant: null, tenant_claim: tenantClaim }),
        role_claim: flags.roleClaim,
        roles: flags.role && Object.fromEntries(flags.role),
        client_id: flags.clientId,
        client_secret: flags.clientSecret ? "" : undefined,
        scopes: flags.scope,
      });
      const edited = { ...theIssuer(client, name), isTyped: flags.clientSecret === true };
      const row = await guarded(edited, flags, async (condition) => {
        if (terms.client_secret === "") terms.client_secret = await readSecret("the client's secret");
        return client.request("PUT", PATH, { ...condition, params: { name }, body: terms });
      });
      answer(row, () => `${done(`Stored the issuer ${name}`)}\n${describe(row)}`);
    },
  }),
  command<[string], GuardFlags & { yes?: boolean }>({
    usage: "issuers delete <name>",
    summary: "Stop trusting a provider, and sign its people out",
    flags: [YES, IF_MATCH],
    examples: ["issuers delete company"],
    async run([name], flags) {
      const client = await connectAsOperator(flags);
      await confirm(`delete the issuer ${JSON.stringify(name)}, and sign its people out`, flags.yes);
      await guarded(theIssuer(client, name), flags, (condition) =>
        client.request("DELETE", PATH, { ...condition, params: { name } }),
      );
      showDeleted("issuer", name);
    },
  }),
];
