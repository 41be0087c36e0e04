import { use } from "./recipe.ts";

/** Printable ASCII in the order of the root collation, where a capital differs from its small letter only in a tie. */
const ORDER = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";
const RANKS = new Uint8Array(128);
for (const [index, character] of [...ORDER].entries()) {
  RANKS[character.charCodeAt(0)] = index + 1;
  RANKS[character.toUpperCase().charCodeAt(0)] = index + 1;
}

/** Languages that order ASCII as the root does, with no options. */
const ROOT_ORDER = /^\["Collator",\[("(de|en|es|fr|it|nl|pt)(-(BR|DE|ES|FR|GB|US))?")?\],\{\}\]$/;

/** Nothing where a character beyond printable ASCII comes before the answer is known. */
function compareAscii(a: string, b: string): number | undefined {
  const shared = Math.min(a.length, b.length);
  let tie = 0;
  for (let at = 0; at < shared; at++) {
    const left = a.charCodeAt(at);
    const right = b.charCodeAt(at);
    const leftRank = RANKS[left];
    const rightRank = RANKS[right];
    if (!leftRank || !rightRank) return undefined;
    if (leftRank !== rightRank) return leftRank < rightRank ? -1 : 1;
    if (tie === 0 && left !== right) tie = left > right ? -1 : 1;
  }
  if (a.length === b.length) return tie;
  if (!RANKS[(a.length > shared ? a : b).charCodeAt(shared)]) return undefined;
  return a.length > shared ? 1 : -1;
}

/** A sort compares many times over, so the common case does not cross to the host. */
export function comparer(recipe: string): (a: string, b: string) => number {
  const ask = (a: string, b: string): number => use(recipe, "compare", a, b) as number;
  return ROOT_ORDER.test(recipe) ? (a, b) => compareAscii(a, b) ?? ask(a, b) : ask;
}
