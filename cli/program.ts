import { CommanderError, InvalidArgumentError, Option, Command as Parser } from "commander";
import { packageVersion } from "../core/paths.ts";
import { type Command, type Flag, isDefault, wordsOf } from "./command.ts";
import { COMMANDS, GLOBAL_FLAGS, GROUPS, SECTIONS } from "./commands/index.ts";
import { asFailure, EXIT, exitCodeOf, misuse } from "./failure.ts";
import { note, paint, print, useTerminal } from "./terminal/output.ts";
import { showFailure } from "./terminal/problems.ts";

function optionOf([spelling, description, values]: Flag): Option {
  const option = new Option(spelling, description);
  if (typeof values !== "function") return values ? option.choices(values) : option;
  return option.argParser((text, previous) => {
    try {
      return values(text, previous as never);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  });
}

function examplesOf(commands: Command[], each: number): string {
  const lines = commands
    .flatMap(({ examples }) => examples.slice(0, each))
    .map((example) => `  $ ${/\bscriptyard /.test(example) ? "" : "scriptyard "}${example}`);
  return `\nExamples:\n${lines.join("\n")}`;
}

function overview(): string {
  const row = (name: string, summary: string): string => `  ${name.padEnd(18)}${summary}`;
  const sections = Object.entries(SECTIONS).map(([title, commands]) => {
    const rows = commands.map((each) => {
      const [name = ""] = wordsOf(each);
      return row(name, GROUPS[name] ?? each.summary);
    });
    return [paint("bold", title), ...new Set(rows)].join("\n");
  });
  return [
    "Run other people's JavaScript and TypeScript safely.",
    "Usage: scriptyard <command> [flags]",
    ...sections,
    [paint("bold", "Flags"), ...GLOBAL_FLAGS.map(([spelling, text]) => row(spelling, text))].join("\n"),
    "To begin:\n  $ scriptyard init hello && cd hello && scriptyard test",
    'Each command has more to say: "scriptyard deploy --help".\n',
  ].join("\n\n");
}

function buildParser(perform: (command: Command, parsed: Parser) => Promise<void>): Parser {
  const root = new Parser("scriptyard")
    .exitOverride()
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => print(text.trimEnd()),
      writeErr: (text) => note(text.trimEnd()),
      outputError: () => {},
    });
  root.helpInformation = overview;
  for (const flag of GLOBAL_FLAGS) root.addOption(optionOf(flag));

  const groups = new Map<string, Parser>();
  for (const [name, summary] of Object.entries(GROUPS)) {
    const members = COMMANDS.filter((each) => wordsOf(each)[0] === name);
    if (members.length === 0) continue;
    groups.set(name, root.command(name).description(summary).addHelpText("after", examplesOf(members, 1)));
  }
  for (const each of COMMANDS) {
    const [first = ""] = wordsOf(each);
    const group = groups.get(first);
    const parser = (group ?? root)
      .command(group ? each.usage.slice(first.length + 1) : each.usage, { isDefault: isDefault(each) })
      .summary(each.summary)
      .description([`${each.summary}.`, each.more].filter(Boolean).join(" "))
      .addHelpText("after", examplesOf([each], Number.POSITIVE_INFINITY))
      .action(() => perform(each, parser));
    for (const flag of each.flags ?? []) parser.addOption(optionOf(flag));
  }
  return root;
}

function explain(error: CommanderError, words: string[]): string {
  const known = COMMANDS.map(wordsOf).find((names) => names.every((name, at) => words[at] === name));
  const [first = "", second] = words;
  const isStray = !known && Object.hasOwn(GROUPS, first) && error.code === "commander.excessArguments";
  const message = isStray ? `unknown command '${first} ${second}'` : error.message.replace(/^error: /, "");
  const topic = known ?? (Object.hasOwn(GROUPS, first) ? [first] : []);
  return `${message}\nSee "${["scriptyard", ...topic].join(" ")} --help".`;
}

/** Runs the command that the words name, and gives its exit code. */
export async function main(words: string[]): Promise<number> {
  const flagWords = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
  useTerminal({ isJson: flagWords.includes("--json"), isPlain: flagWords.includes("--no-color") });
  // Commands have a --version of their own, so this one counts only as the first word.
  if (["--version", "-v", "-V", "version"].includes(words[0] ?? "")) {
    const version = packageVersion();
    print(flagWords.includes("--json") ? JSON.stringify({ version }) : version);
    return EXIT.ok;
  }

  let exitCode: number = EXIT.ok;
  const parser = buildParser(async (each, parsed) => {
    if ((await each.run(parsed.processedArgs as never, parsed.optsWithGlobals() as never)) === false)
      exitCode = EXIT.failed;
  });
  try {
    await parser.parseAsync(words.length > 0 ? words : ["--help"], { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError && error.code.startsWith("commander.help"))
      return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
    const failure = error instanceof CommanderError ? misuse(explain(error, words)) : asFailure(error);
    showFailure(failure);
    return exitCodeOf(failure);
  }
}
