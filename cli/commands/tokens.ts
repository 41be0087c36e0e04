import { type Role, TENANT_ROLES } from "../../core/roles.ts";
import { connect } from "../client/connect.ts";
import { command, durationMs, repeated } from "../command.ts";
import { misuse } from "../failure.ts";
import { jsonValue } from "../input.ts";
import { answer, done, note } from "../terminal/output.ts";
import { shortTime } from "../terminal/table.ts";

interface TokenFlags {
  role?: Role;
  subject?: string;
  name?: string;
  email?: string;
  script?: string[];
  topic?: string[];
  app?: string;
  capability?: string[];
  context?: string;
  embed?: boolean;
  ttl?: number;
}

export const tokens = [
  command<[], TokenFlags>({
    usage: "tokens create",
    summary: "Make a short-lived token, and print it",
    more: "An AI agent sends its token to /mcp.",
    flags: [
      ["--role <role>", "What it may do (default: runner)", TENANT_ROLES],
      ["--subject <id>", "The person that it stands for"],
      ["--name <name>", "That person's name"],
      ["--email <address>", "That person's address"],
      ["--script <name>", "It reaches only this script (repeatable)", repeated],
      ["--topic <name>", "It may subscribe only to this topic (repeatable)", repeated],
      ["--app <name>", "The app whose bindings its inline code gets"],
      ["--capability <name>", "With --app: what its inline code holds (repeatable)", repeated],
      ["--context <json>", "The context of all its executions"],
      ["--embed", "For the embedded console"],
      ["--ttl <duration>", "How long it lasts (default: 1h)", durationMs],
    ],
    examples: [
      "tokens create --role developer --subject u-17 --email u17@example.com",
      "tokens create --topic orders --ttl 10m",
      "tokens create --app shop --capability read:orders --subject support-agent --ttl 24h",
    ],
    async run(_, flags) {
      const { subject: id, name, email } = flags;
      if (id === undefined && (name ?? email) !== undefined) throw misuse("--name and --email go with --subject.");
      const made = await (await connect(flags)).createToken({
        role: flags.role,
        subject: id === undefined ? undefined : { id, name, email },
        scripts: flags.script,
        topics: flags.topic,
        app: flags.app,
        capabilities: flags.capability,
        context: await jsonValue("--context", flags.context),
        embed: flags.embed,
        ttl_seconds: flags.ttl && Math.ceil(flags.ttl / 1_000),
      });
      note(done(`Made a token that lasts until ${shortTime(made.expires_at)}:`));
      answer(made, () => made.token);
    },
  }),
];
