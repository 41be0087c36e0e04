// The shell asks this command what may come next, so completions are never older than the command.

import { type Command, command, type Flag, wordsOf } from "../command.ts";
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

/** What may stand in the place of the last word. */
function candidates(words: string[], commands: Command[], globals: Flag[]): string[] {
  const before = words.slice(0, -1);
  const takesValue = (word?: string): boolean =>
    globals.some((flag) => flag[0].includes("<") && namesOf(flag).includes(word ?? ""));
  const typed = before.filter((word, at) => !word.startsWith("-") && !takesValue(before[at - 1]));
  const chosen = commands.find((each) => wordsOf(each).every((word, at) => typed[at] === word));
  const flags = [...(chosen?.flags ?? []), ...globals];

  const pending = flags.find((flag) => flag[0].includes("<") && namesOf(flag).includes(before.at(-1) ?? ""));
  if (pending) return Array.isArray(pending[2]) ? pending[2] : [];
  if (words.at(-1)?.startsWith("-"))
    return [...flags.flatMap(namesOf).filter((name) => name.startsWith("--")), "--help"];
  if (chosen) return typed.join() === "completion" ? Object.keys(SCRIPTS) : [];
  const started = commands.map(wordsOf).filter((names) => typed.every((word, at) => names[at] === word));
  return [...new Set(started.flatMap((names) => names[typed.length] ?? []))];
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
      const data = candidates(words, ...known()).filter((word) => word.startsWith(words.at(-1) ?? ""));
      answer({ data }, () => data.join("\n"));
    },
  });
}
