// The OAuth clients that connections get their tokens through.

import type { Schemas } from "../../sdk/index.ts";
import { type Client, connect } from "../client/connect.ts";
import { theProvider } from "../client/edited.ts";
import { bareEtag, type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { LIST_FLAGS, type ListFlags, showDeleted, showList, WHOLE_PAGES, YES } from "../client/listing.ts";
import { command, pairOf, repeated } from "../command.ts";
import { answer, done } from "../terminal/output.ts";
import { confirm, readSecret } from "../terminal/prompt.ts";
import { fields } from "../terminal/table.ts";
import { KEEPS_THE_REST, OPERATOR, type ResetFlags, resetFlag, withResets } from "./flags.ts";

type Provider = Schemas["Provider"];

interface ProviderFlags extends GuardFlags, ResetFlags {
  authorizeUrl?: string;
  tokenUrl?: string;
  clientId?: string;
  clientSecret?: boolean;
  clientAuth?: "post" | "basic";
  scope?: string[];
  allowUrl?: string[];
  authorizeParam?: string[];
}

const PATH = "/providers/{name}";

const grantOf = (row: Provider): string => (row.authorize_url ? "consent" : "client credentials");

const describe = (row: Provider): string =>
  fields({
    grant: grantOf(row),
    shared: row.shared ? "yes" : "no",
    "authorize url": row.authorize_url,
    "authorize params": new URLSearchParams(row.authorize_params).toString(),
    "token url": row.token_url,
    "client id": row.client_id,
    "client auth": row.client_auth,
    scopes: row.scopes.join(" "),
    urls: row.urls.join(" "),
    etag: bareEtag(row),
  });

/** A tenant reads the operator's providers only in the list. */
async function ownOrShared(client: Client, name: string): Promise<Provider> {
  try {
    return await theProvider(client, name).read();
  } catch (error) {
    if ((error as { code?: string }).code !== "not_found") throw error;
    for await (const row of client.paginate("/providers", { query: WHOLE_PAGES })) if (row.name === name) return row;
    throw error;
  }
}

export const providers = [
  command<[], ListFlags>({
    usage: "providers list",
    summary: "List OAuth providers",
    flags: [...LIST_FLAGS, OPERATOR],
    examples: ["providers list"],
    async run(_, flags) {
      const { paginate } = await connect(flags);
      await showList("providers", flags, (query) => paginate("/providers", { query }), {
        name: (row) => `${row.name}${row.shared ? " (shared)" : ""}`,
        grant: grantOf,
        urls: (row) => row.urls.join(" "),
      });
    },
  }),
  command<[string]>({
    usage: "providers get <name>",
    summary: "Show an OAuth provider, without its client secret",
    flags: [OPERATOR],
    examples: ["providers get crm"],
    async run([name], flags) {
      const row = await ownOrShared(await connect(flags), name);
      answer(row, () => describe(row));
    },
  }),
  command<[string], ProviderFlags>({
    usage: "providers set <name>",
    summary: "Register an OAuth client, or change it",
    more: `For a new provider, the client's secret is read from standard input or a prompt. ${KEEPS_THE_REST}`,
    flags: [
      ["--authorize-url <url>", "Where a person gives consent. Without it, the grant is client credentials"],
      ["--token-url <url>", "Where tokens are issued"],
      ["--client-id <id>", "The client's id at the provider"],
      ["--client-secret", "Read a new secret from standard input or a prompt"],
      ["--client-auth <way>", "How the secret is sent (default: post, and failing that basic)", ["post", "basic"]],
      ["--scope <scope>", "What to ask for (repeatable)", repeated],
      ["--allow-url <pattern>", "Where its access tokens may be sent (repeatable)", repeated],
      ["--authorize-param <name=value>", "Added to the consent URL (repeatable)", repeated],
      resetFlag("authorize_url", "client_auth", "scopes", "authorize_params"),
      OPERATOR,
      IF_MATCH,
    ],
    examples: [
      "providers set crm --authorize-url https://crm.example.com/authorize --token-url https://crm.example.com/token --client-id yard --allow-url 'https://api.crm.example.com/*'",
      "cat secret.txt | scriptyard providers set crm --client-secret",
    ],
    async run([name], flags) {
      const terms = withResets(flags, {
        authorize_url: flags.authorizeUrl,
        token_url: flags.tokenUrl,
        client_id: flags.clientId,
        client_auth: flags.clientAuth,
        scopes: flags.scope,
        urls: flags.allowUrl,
        authorize_params: flags.authorizeParam && Object.fromEntries(flags.authorizeParam.map(pairOf)),
      });
      const client = await connect(flags);
      let secret: string | undefined;
      const edited = { ...theProvider(client, name), isTyped: true };
      const row = await guarded(edited, flags, async (condition, before) => {
        if (flags.clientSecret || !before) secret ??= await readSecret("the client's secret");
        return client.request("PUT", PATH, {
          ...condition,
          params: { name },
          body: { ...terms, client_secret: secret },
        });
      });
      answer(
        row,
        () => `${done(`Stored the provider ${name}${row.shared ? ", for every tenant" : ""}`)}\n${describe(row)}`,
      );
    },
  }),
  command<[string], GuardFlags & { yes?: boolean }>({
    usage: "providers delete <name>",
    summary: "Delete an OAuth provider that no connection uses",
    flags: [YES, OPERATOR, IF_MATCH],
    examples: ["providers delete crm"],
    async run([name], flags) {
      const client = await connect(flags);
      await confirm(`delete the provider ${JSON.stringify(name)} with its client secret`, flags.yes);
      await guarded(theProvider(client, name), flags, (condition) =>
        client.request("DELETE", PATH, { ...condition, params: { name } }),
      );
      showDeleted("provider", name);
    },
  }),
];
