import type { Schemas } from "../../sdk/index.ts";
import { connect } from "../client/connect.ts";
import { theUrl } from "../client/edited.ts";
import { bareEtag, type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { showDeleted } from "../client/listing.ts";
import { command, wholeNumber } from "../command.ts";
import { answer, note } from "../terminal/output.ts";
import { showWarnings } from "../terminal/problems.ts";
import { fields } from "../terminal/table.ts";
import {
  KEEPS_THE_REST,
  nullIfEmpty,
  RETRY_FLAGS,
  type ResetFlags,
  type RetryFlags,
  resetFlag,
  retryOf,
  withResets,
} from "./flags.ts";

type Url = Schemas["ScriptUrl"];
type Scheme = NonNullable<Url["verify"]>["scheme"];

interface UrlFlags extends RetryFlags, ResetFlags {
  mode?: Url["mode"];
  verify?: Scheme | "none";
  secret?: string;
  idempotencyHeader?: string;
  requestsPerMinute?: number;
}

const PATH = "/scripts/{name}/url";

/** Standard output gets the URL alone, for a shell to take. */
function show(row: Url): void {
  showWarnings(row.warnings);
  note(
    fields({
      mode: row.mode,
      verify: row.verify ? `${row.verify.scheme}, with the secret ${row.verify.secret}` : "nothing",
      "idempotency header": row.idempotency_header,
      attempts: row.retry?.attempts ?? 1,
      "requests a minute": row.requests_per_minute,
      etag: bareEtag(row),
    }),
  );
  answer(row, () => row.url);
}

function verifyOf({ verify: scheme, secret }: UrlFlags): Partial<Url["verify"]> | undefined {
  if (scheme === "none") return null;
  return scheme || secret ? { scheme, secret } : undefined;
}

export const urls = [
  command<[string], UrlFlags & GuardFlags>({
    usage: "urls set <script>",
    summary: "Give a script a public URL, or change how it answers",
    more: KEEPS_THE_REST,
    flags: [
      ["--mode <mode>", "Wait for the script's answer, or answer 202 at once", ["wait", "queue"]],
      [
        "--verify <scheme>",
        "The signature to demand",
        ["standard-webhooks", "stripe", "github", "slack", "shopify", "none"],
      ],
      ["--secret <name>", "The stored secret that it is made with"],
      ["--idempotency-header <name>", "A repeat of its value starts no run; '' for none"],
      ["--requests-per-minute <count>", "Past it, 429 (default: 6000)", wholeNumber],
      ...RETRY_FLAGS,
      resetFlag("mode", "verify", "idempotency_header", "retry", "requests_per_minute"),
      IF_MATCH,
    ],
    examples: ["urls set hello", "urls set payments --mode queue --verify stripe --secret stripe-webhook"],
    async run([name], flags) {
      const client = await connect(flags);
      const body = withResets(flags, {
        mode: flags.mode,
        verify: verifyOf(flags),
        idempotency_header: nullIfEmpty(flags.idempotencyHeader),
        retry: retryOf(flags),
        requests_per_minute: flags.requestsPerMinute,
      });
      show(await guarded(theUrl(client, name), flags, (condition) => client.setUrl(name, body, condition)));
    },
  }),
  command<[string]>({
    usage: "urls get <script>",
    summary: "Show a script's URL",
    examples: ["urls get hello"],
    run: async ([name], flags) => show(await (await connect(flags)).request("GET", PATH, { params: { name } })),
  }),
  command<[string], GuardFlags>({
    usage: "urls rotate <script>",
    summary: "Replace a script's URL with a new one",
    flags: [IF_MATCH],
    examples: ["urls rotate hello"],
    async run([name], flags) {
      const client = await connect(flags);
      show(
        await guarded(theUrl(client, name), flags, (condition) =>
          client.request("POST", `${PATH}/rotate`, { ...condition, params: { name } }),
        ),
      );
    },
  }),
  command<[string], GuardFlags>({
    usage: "urls delete <script>",
    summary: "Take a script's URL away",
    flags: [IF_MATCH],
    examples: ["urls delete hello"],
    async run([name], flags) {
      const client = await connect(flags);
      await guarded(theUrl(client, name), flags, (condition) =>
        client.request("DELETE", PATH, { ...condition, params: { name } }),
      );
      showDeleted("URL of", name);
    },
  }),
];
