import { connect } from "../client/connect.ts";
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
  command<[string], { ca?: string | false }>({
    usage: "databases set <name>",
    summary: "Store a Postgres URL, from standard input or a prompt",
    more: "The URL holds a password, so it is no argument, and is never shown.",
    flags: [
      ["--ca <file>", "Trust the certificate authorities in this PEM file"],
      ["--no-ca", "Forget the authorities that were given before"],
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
      const { request } = await connect(flags);
      const ca = flags.ca === undefined ? {} : { ca: flags.ca === false ? null : readText(flags.ca) };
      const body = { url: (await readSecret("the database's URL")).trim(), ...ca };
      answer(await request("PUT", PATH, { params: { name }, body }), () => done(`Stored the database ${name}`));
    },
  }),
  command<[string]>({
    usage: "databases delete <name>",
    summary: "Forget a database's URL. Its data is not touched",
    examples: ["databases delete reports"],
    async run([name], flags) {
      await (await connect(flags)).request("DELETE", PATH, { params: { name } });
      showDeleted("database", name);
    },
  }),
];
