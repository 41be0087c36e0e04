// What admins offer to scripts: app manifests and libraries.

import { KB } from "../../core/limits.ts";
import { type Client, connect } from "../client/connect.ts";
import { theLibrary, theManifest } from "../client/edited.ts";
import { bareEtag, type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import type { LibraryFlags } from "../client/libraries.ts";
import { LIST_FLAGS, type ListFlags, showDeleted, showList, YES } from "../client/listing.ts";
import { type Command, command, type Flag, repeated, wholeNumber } from "../command.ts";
import { misuse } from "../failure.ts";
import { jsonObject } from "../input.ts";
import { writeDocument } from "../terminal/document.ts";
import { answer, done, prettyJson, warn } from "../terminal/output.ts";
import { showWarnings } from "../terminal/problems.ts";
import { confirm } from "../terminal/prompt.ts";
import { shortTime } from "../terminal/table.ts";
import { OPERATOR, OUTPUT } from "./flags.ts";

const REVISION: Flag = ["--revision <number>", "An earlier revision", wholeNumber];

function generated(kind: "types" | "docs", summary: string, file: string): Command {
  return command<[string], { revision?: number; output?: string }>({
    usage: `manifests ${kind} <name>`,
    summary,
    flags: [REVISION, OUTPUT],
    examples: [`manifests ${kind} shop --output ${file}`],
    async run([name], flags) {
      const options = { params: { name }, query: { revision: flags.revision } };
      writeDocument(await (await connect(flags)).request("GET", `/manifests/{name}/${kind}`, options), flags.output);
    },
  });
}

const setEndpoint = (client: Client, name: string, url: string | null, flags: GuardFlags) =>
  guarded(theManifest(client, name), flags, (condition) =>
    client.request("PUT", "/manifests/{name}/endpoint", { ...condition, params: { name }, body: { url } }),
  );

export const manifests = [
  command<[], ListFlags>({
    usage: "manifests list",
    summary: "List app manifests",
    flags: [...LIST_FLAGS, OPERATOR],
    examples: ["manifests list"],
    async run(_, flags) {
      const { paginate } = await connect(flags);
      await showList("manifests", flags, (query) => paginate("/manifests", { query }), {
        name: (row) => `${row.name}${row.shared ? " (shared)" : ""}`,
        revision: (row) => row.revision,
        endpoint: (row) => row.endpoint,
        revised: (row) => shortTime(row.revised_at),
      });
    },
  }),
  command<[string], ListFlags>({
    usage: "manifests revisions <name>",
    summary: "List a manifest's revisions, newest first",
    flags: [...LIST_FLAGS, OPERATOR],
    examples: ["manifests revisions shop"],
    async run([name], flags) {
      const { paginate } = await connect(flags);
      const pages = (query: object) => paginate("/manifests/{name}/revisions", { params: { name }, query });
      await showList("revisions", flags, pages, {
        revision: (row) => row.revision,
        by: (row) => row.created_by,
        stored: (row) => shortTime(row.created_at),
      });
    },
  }),
  command<[string | undefined], { endpoint?: string } & GuardFlags>({
    usage: "manifests push [file]",
    summary: "Store an app's manifest, as a new revision",
    more: "By default, app-manifest.json.",
    flags: [["--endpoint <url>", "Where its bindings are served"], OPERATOR, IF_MATCH],
    examples: ["manifests push --endpoint https://shop.example.com/scriptyard"],
    async run([file = "app-manifest.json"], flags) {
      const body = (await jsonObject(file, file === "-" ? file : `@${file}`)) ?? {};
      if (typeof body.name !== "string" || !/^\w/.test(body.name)) throw misuse(`${file} needs a "name".`);
      const client = await connect(flags);
      const { name } = body;
      const stored = await guarded(theManifest(client, name), flags, (condition) =>
        client.request("PUT", "/manifests/{name}", { ...condition, params: { name }, body }),
      );
      if (flags.endpoint !== undefined) {
        const { url, etag } = await setEndpoint(client, name, flags.endpoint, { ifMatch: bareEtag(stored) });
        Object.assign(stored, { endpoint: url, etag });
      }
      showWarnings(stored.warnings);
      for (const { script, capability, added, added_count: count } of stored.changes) {
        const names = added.map(({ name }) => name).join(", ");
        const more = count > added.length ? ` and ${count - added.length} more` : "";
        if (count > 0) warn(`With its grant of ${capability}, ${script} can now also use ${names}${more}`);
      }
      answer(stored, () => done(`Stored ${stored.name}, revision ${stored.revision}`));
    },
  }),
  command<[string], { revision?: number; output?: string }>({
    usage: "manifests get <name>",
    summary: "Print an app's manifest, with its bases merged in",
    flags: [REVISION, OUTPUT, OPERATOR],
    examples: ["manifests get shop --output app-manifest.json"],
    async run([name], flags) {
      const options = { params: { name }, query: { revision: flags.revision } };
      const stored = await (await connect(flags)).request("GET", "/manifests/{name}", options);
      writeDocument(`${prettyJson(stored.manifest)}\n`, flags.output, stored);
    },
  }),
  generated("types", "Print the TypeScript types of a stored app", "app.d.ts"),
  generated("docs", "Print the Markdown reference of a stored app", "shop.md"),
  command<[string, string | undefined], { clear?: boolean } & GuardFlags>({
    usage: "manifests endpoint <name> [url]",
    summary: "Say where an app's bindings are served",
    flags: [["--clear", "Nowhere"], OPERATOR, IF_MATCH],
    examples: ["manifests endpoint shop https://shop.example.com/scriptyard"],
    async run([name, url], flags) {
      if ((url === undefined) !== (flags.clear === true)) throw misuse("Give either a URL or --clear.");
      const stored = await setEndpoint(await connect(flags), name, url ?? null, flags);
      answer(stored, () => done(stored.url ? `${name} is served at ${stored.url}` : `${name} has no endpoint`));
    },
  }),
  command<[string], { yes?: boolean } & GuardFlags>({
    usage: "manifests delete <name>",
    summary: "Delete an app's manifest with its revisions",
    flags: [YES, OPERATOR, IF_MATCH],
    examples: ["manifests delete shop"],
    async run([name], flags) {
      const client = await connect(flags);
      await confirm(`delete the manifest ${JSON.stringify(name)}`, flags.yes);
      await guarded(theManifest(client, name), flags, (condition) =>
        client.request("DELETE", "/manifests/{name}", { ...condition, params: { name } }),
      );
      showDeleted("manifest", name);
    },
  }),
];

export const libraries = [
  command<[], ListFlags>({
    usage: "libraries list",
    summary: "List libraries",
    flags: [...LIST_FLAGS, OPERATOR],
    examples: ["libraries list"],
    async run(_, flags) {
      const { paginate } = await connect(flags);
      await showList("libraries", flags, (query) => paginate("/libraries", { query }), {
        specifier: (row) => `${row.specifier}${row.shared ? " (shared)" : ""}`,
        version: (row) => row.version,
        kb: (row) => Math.ceil(row.bytes / KB),
        updated: (row) => shortTime(row.updated_at),
      });
    },
  }),
  command<[string], LibraryFlags>({
    usage: "libraries add <specifier>",
    summary: "Bundle an installed npm package, and store it for scripts to import",
    flags: [
      ["--file <file>", "Store this ES module instead"],
      ["--version <version>", "Its version, if not the package's"],
      ["--external <specifier>", "Leave this import to another library, as react always is (repeatable)", repeated],
      OPERATOR,
      IF_MATCH,
    ],
    examples: ["libraries add zod", "libraries add money --file money.js --version 1.0.0"],
    run: async ([specifier], flags) => (await import("../client/libraries.ts")).addLibrary(specifier, flags),
  }),
  command<[string], GuardFlags>({
    usage: "libraries delete <specifier>",
    summary: "Delete a library",
    flags: [OPERATOR, IF_MATCH],
    examples: ["libraries delete zod"],
    async run([specifier], flags) {
      const client = await connect(flags);
      await guarded(theLibrary(client, specifier), flags, (condition) =>
        client.request("DELETE", "/libraries/{specifier}", { ...condition, params: { specifier } }),
      );
      showDeleted("library", specifier);
    },
  }),
];
