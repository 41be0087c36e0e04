// The shell asks this command what may come next, so completions are never older than the command.

import { type Command, command, type Flag, isDefault, wordsOf } from "../command.ts";
import { misuse } from "../failure.ts";
import { answer } from "../terminal/output.ts";

// Where nothing is offered, each falls back on the names of files.
const SCRIPTS: Record<string, string> = {
  bash: `_scriptyard() {
  local IFS=$'\\n'
  COMPREPLY=($(scriptyard completion bash -- "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null))
}
complete -o default -F _scriptyard scriptyard`,
  zsh: `#compdef scriptyard
_scriptyard() {
  local -a offered
  offered=(\${(f)"$(scriptyard completion zsh -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( \${#offered} )); then compadd -a offered; else _files; fi
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i; }
if [[ $funcstack[1] == _scriptyard ]]; then _scriptyard "$@"; else compdef _scriptyard scriptyard; fi`,
  fish: `function __scriptyard_complete
  set -l current (commandline -ct)
  scriptyard completion fish -- (commandline -opc)[2..] "$current" 2>/dev/null | string match -r '.+'
  or __fish_complete_path "$current"
end
complete -c scriptyard -f -a '(__scriptyard_complete)'`,
};

const namesOf = ([spelling]: Flag): string[] => spelling.split(/[ ,]+/).filter((part) => part.startsWith("-"));

/** Bash breaks a word at each "=" and ":", as in `--url http://host:8787`. */
function rejoined(parts: string[]): string[] {
  const isBreak = (part = ""): boolean => /^[=:]+$/.test(part);
  const words: string[] = [];
  for (const [at, part] of parts.entries())
    words.push(isBreak(part) || (part !== "" && isBreak(parts[at - 1])) ? (words.pop() ?? "") + part : part);
  return words;
}

const choicesOf = ([, , values = []]: Flag): readonly string[] =>
  typeof values === "function" ? (values.offered ?? []) : values;

/** What may stand in the place of the last word. */
function candidates(words: string[], commands: Command[], globals: Flag[]): readonly string[] {
  const [before, last = ""] = [words.slice(0, -1), words.at(-1)];
  const takingValue = (flags: Flag[], word = ""): Flag | undefined =>
    flags.find((flag) => flag[0].includes("<") && namesOf(flag).includes(word));
  const typed = before.filter((word, at) => !word.startsWith("-") && !takingValue(globals, before[at - 1]));
  const chosen = commands.find((each) => wordsOf(each).every((word, at) => typed[at] === word));
  const implied = commands.find((each) => isDefault(each) && wordsOf(each)[0] === typed[0]);
  const flags = [...((chosen ?? implied)?.flags ?? []), ...globals];

  const [attached = "", flagName] = /^(--[\w-]+)=/.exec(last) ?? [];
  const pending = takingValue(flags, flagName ?? before.at(-1));
  if (pending) return choicesOf(pending).map((choice) => attached + choice);
  if (last.startsWith("-")) return [...flags.flatMap(namesOf).filter((name) => name.startsWith("--")), "--help"];
  if (chosen) return typed.join() === "completion" ? Object.keys(SCRIPTS) : [];
  const started = commands.map(wordsOf).filter((names) => typed.every((word, at) => names[at] === word));
  return [...new Set(started.flatMap((names) => names[typed.length] ?? []))];
}

function offersFor(shell: string, parts: string[], known: [Command[], Flag[]]): string[] {
  const words = shell === "bash" ? rejoined(parts) : parts;
  const fitting = candidates(words, ...known).filter((word) => word.startsWith(words.at(-1) ?? ""));
  // Bash replaces only what follows the "=".
  return shell === "bash" ? fitting.map((word) => word.replace(/^.*=/, "")) : fitting;
}

export function completion(known: () => [Command[], Flag[]]): Command {
  return command<[string, string[]]>({
    usage: "completion <shell> [words...]",
    summary: "Print completions for bash, zsh or fish",
    examples: ["source <(scriptyard completion bash)", "completion fish > ~/.config/fish/completions/scriptyard.fish"],
    async run([shell, words]) {
      const text = Object.hasOwn(SCRIPTS, shell) ? SCRIPTS[shell] : undefined;
      if (!text) throw misuse(`There are completions for ${Object.keys(SCRIPTS).join(", ")}.`);
      if (words.length === 0) return answer({ text }, () => text);
      const data = offersFor(shell, words, known());
      answer({ data }, () => data.join("\n"));
    },
  });
}
