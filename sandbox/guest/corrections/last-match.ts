// `RegExp.$1` and its relatives. Every method that matches goes through `exec`.

import { replace } from "./shared/replace.ts";

const { exec } = RegExp.prototype;

/** Its own copy, since the script may change the array. */
let last = { input: "", index: 0, groups: [""] as (string | undefined)[] };

replace(RegExp.prototype, "exec", function (this: RegExp, text: string): RegExpExecArray | null {
  const match = exec.call(this, text);
  if (match) last = { input: match.input, index: match.index, groups: [...match] };
  return match;
});

const READERS: [names: string[], read: () => string | undefined][] = [
  [["input", "$_"], () => last.input],
  [["lastMatch", "$&"], () => last.groups[0]],
  [["lastParen", "$+"], () => last.groups.slice(1).at(-1)],
  [["leftContext", "$`"], () => last.input.slice(0, last.index)],
  [["rightContext", "$'"], () => last.input.slice(last.index + (last.groups[0]?.length ?? 0))],
];
for (let number = 1; number <= 9; number++) READERS.push([[`$${number}`], () => last.groups[number]]);

for (const [names, read] of READERS) {
  for (const name of names)
    Object.defineProperty(RegExp, name, { get: () => read() ?? "", set() {}, configurable: true });
}
