import type { Schemas } from "../../sdk/index.ts";
import { connect, ifFound } from "../client/connect.ts";
import { theConnection } from "../client/edited.ts";
import { bareEtag, type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { LIST_FLAGS, type ListFlags, showDeleted, showList, YES } from "../client/listing.ts";
import { command, type Flag } from "../command.ts";
import { answer, done, note } from "../terminal/output.ts";
import { confirm, readSecret } from "../terminal/prompt.ts";
import { fields, shortTime, status } from "../terminal/table.ts";

const PROVIDER: Flag = ["--provider <name>", "By default the one that it has, or else the one of its own name"];

const describe = (row: Schemas["Connection"]): string =>
  fields({
    provider: row.provider,
    status: status(row.status),
    problem: row.problem,
    updated: shortTime(row.updated_at),
    etag: bareEtag(row),
  });

export const connections = [
  command<[], ListFlags>({
    usage: "connections list",
    summary: "List connections",
    flags: LIST_FLAGS,
    examples: ["connections list"],
    async run(_, flags) {
      const { paginate } = await connect(flags);
      await showList("connections", flags, (query) => paginate("/connections", { query }), {
        name: (row) => row.name,
        provider: (row) => row.provider,
        status: (row) => status(row.status),
        problem: (row) => row.problem,
      });
    },
  }),
  command<[string]>({
    usage: "connections get <name>",
    summary: "Show whether a connection works",
    examples: ["connections get crm"],
    async run([name], flags) {
      const row = await theConnection(await connect(flags), name).read();
      answer(row, () => describe(row));
    },
  }),
  command<[string], { provider?: string; returnTo?: string }>({
    usage: "connections authorize <name>",
    summary: "Print the URL at which a person gives consent",
    more: "Whoever opens the URL connects their account to your tenant.",
    flags: [PROVIDER, ["--return-to <url>", "Where the person is sent afterwards"]],
    examples: ["connections authorize crm", "connections authorize sales --provider crm"],
    async run([name], flags) {
      const client = await connect(flags);
      const provider = flags.provider ?? (await ifFound(theConnection(client, name).read()))?.provider ?? name;
      const consent = await client.authorizeConnection(name, { provider, return_to: flags.returnTo });
      note(`Open this URL to give consent. It works once, until ${shortTime(consent.expires_at)}:`);
      answer(consent, () => consent.url);
    },
  }),
  command<[string], GuardFlags & { provider?: string; refreshToken?: boolean }>({
    usage: "connections set <name>",
    summary: "Connect with client credentials, or with a refresh token",
    more: "It replaces the tokens that the connection has. The provider is first asked when a script uses it.",
    flags: [PROVIDER, ["--refresh-token", "Read a refresh token from standard input or a prompt"], IF_MATCH],
    examples: ["connections set billing", "cat token.txt | scriptyard connections set crm --refresh-token"],
    async run([name], flags) {
      const client = await connect(flags);
      let token: string | undefined;
      const edited = { ...theConnection(client, name), isTyped: flags.refreshToken === true };
      const row = await guarded(edited, flags, async (condition, before) => {
        if (flags.refreshToken) token ??= await readSecret("the refresh token");
        const provider = flags.provider ?? before?.provider ?? name;
        return client.setConnection(name, { provider, refresh_token: token }, condition);
      });
      answer(row, () => done(`Stored the connection ${name}, to ${row.provider}`));
    },
  }),
  command<[string], GuardFlags & { yes?: boolean }>({
    usage: "connections delete <name>",
    summary: "Forget a connection's tokens",
    more: "They are not revoked at the provider.",
    flags: [YES, IF_MATCH],
    examples: ["connections delete crm"],
    async run([name], flags) {
      const client = await connect(flags);
      await confirm(`delete the connection ${JSON.stringify(name)} with its tokens`, flags.yes);
      await guarded(theConnection(client, name), flags, (condition) =>
        client.request("DELETE", "/connections/{name}", { ...condition, params: { name } }),
      );
      showDeleted("connection", name);
    },
  }),
];
