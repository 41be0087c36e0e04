import { connect } from "../client/connect.ts";
import { YES } from "../client/listing.ts";
import { command, pairOf } from "../command.ts";
import { answer, done } from "../terminal/output.ts";
import { confirm } from "../terminal/prompt.ts";

export const erase = command<[string[]], { yes?: boolean }>({
  usage: "erase <name=value...>",
  summary: "Remove every execution, message and event that has all of this metadata",
  more: "Runs that have not ended are cancelled. What scripts have put in kv or in blobs stays.",
  flags: [YES],
  examples: ["erase user=u1"],
  async run([pairs], flags) {
    const metadata = Object.fromEntries(pairs.map(pairOf));
    await confirm(`erase all that has the metadata ${JSON.stringify(metadata)}`, flags.yes);
    const counts = await (await connect(flags)).erase(metadata);
    answer(counts, () =>
      done(`Erased ${counts.executions} executions, ${counts.messages} messages and ${counts.events} events`),
    );
  },
});
