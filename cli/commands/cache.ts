import { connect } from "../client/connect.ts";
import { command, repeated } from "../command.ts";
import { misuse } from "../failure.ts";
import { answer, done } from "../terminal/output.ts";
import { SCRIPT_FILTER } from "./flags.ts";

export const cache = [
  command<[], { tag?: string[]; script?: string; all?: boolean }>({
    usage: "cache purge",
    summary: "Drop cached results, by tag or by script",
    flags: [
      ["--tag <tag>", "Those with this tag (repeatable)", repeated],
      SCRIPT_FILTER,
      ["--all", "All of the tenant's"],
    ],
    examples: ["cache purge --tag product:17", "cache purge --all"],
    async run(_, flags) {
      const { tag: tags, script, all } = flags;
      if (Boolean(all) === Boolean(tags ?? script)) throw misuse("Give --tag, --script or both, or else --all.");
      await (await connect(flags)).purgeCache({ tags, script });
      answer({ purged: true }, () => done("Purged"));
    },
  }),
];
