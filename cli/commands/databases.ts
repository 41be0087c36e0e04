import { connect } from "../client/connect.ts";
import { theDatabase } from "../client/edited.ts";
import { type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { LIST_FLAGS, type ListFlags, showDeleted, showList } from "../client/listing.ts";
import { command } from "../command.ts";
import { misuse } from "../failure.ts";
import { readText } from "../input.ts";
import { answer, done } from "../terminal/output.ts";
import { readSecret } from "../terminal/prompt.ts";
import { shortTime } from "../terminal/table.ts";

const PATH = "/databases/{name}";

export const databases = [
  command<[], ListFlags>({
    usage: "databases list",
    summary: "List databases, without their URLs",
    flags: LIST_FLAGS,
    examples: ["databases list"],
    async run(_, flags) {
      const { paginate } = await connect(flags);
      await showList("databases", flags, (query) => paginate("/databases", { query }), {
        name: (row) => row.name,
        capability: (row) => `platform.db.${row.name}`,
        ca: (row) => (row.has_ca ? "own" : "public"),
        updated: (row) => shortTime(row.updated_at),
      });
    },
  }),
  command<[string], { ca?: string | false } & GuardFlags>({
    usage: "databases set <name>",
    summary: "Store a Postgres URL, from standard input or a prompt",
    more: "The URL holds a password, so it is no argument, and is never shown.",
    flags: [
      ["--ca <file>", "Trust the certificate authorities in this PEM file"],
      ["--no-ca", "Forget the authorities that were given before"],
      IF_MATCH,
    ],
    examples: [
      "databases set reports",
      "databases set reports --ca provider-ca.pem",
      "cat url.txt | scriptyard databases set reports",
    ],
    async run([name], flags) {
      // Someone who gives the database's URL to --url must not have it sent anywhere, or shown.
      if (/^postgres/i.test(flags.url ?? "") || name.includes("://"))
        throw misuse("Give the database a name, and its URL at the prompt or on standard input.");
      const client = await connect(flags);
      const ca = flags.ca === undefined ? {} : { ca: flags.ca === false ? null : readText(flags.ca) };
      let url: string | undefined;
      const stored = await guarded({ ...theDatabase(client, name), isTyped: true }, flags, async (condition) => {
        url ??= (await readSecret("the database's URL")).trim();
        return client.request("PUT", PATH, { ...condition, params: { name }, body: { url, ...ca } });
      });
      answer(stored, () => done(`Stored the database ${name}`));
    },
  }),
  command<[string], GuardFlags>({
    usage: "databases delete <name>",
    summary: "Forget a database's URL. Its data is not touched",
    flags: [IF_MATCH],
    examples: ["databases delete reports"],
    async run([name], flags) {
      const client = await connect(flags);
      await guarded(theDatabase(client, name), flags, (condition) =>
        client.request("DELETE", PATH, { ...condition, params: { name } }),
      );
      showDeleted("database", name);
    },
  }),
];
