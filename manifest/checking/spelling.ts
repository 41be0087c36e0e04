import { MANIFEST } from "../../core/limits.ts";
import { quote } from "./report.ts";

function editDistance(a: string, b: string): number {
  const row: number[] = [];
  for (let j = 0; j <= b.length; j++) row.push(j);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = i - 1;
    let left = i;
    for (let j = 1; j <= b.length; j++) {
      const above = row[j] as number;
      left = Math.min(above + 1, left + 1, diagonal + (a[i - 1] === b[j - 1] ? 0 : 1));
      row[j] = left;
      diagonal = above;
    }
  }
  return row[b.length] as number;
}

/** `; did you mean "x"?` for the nearest candidate within so many edits, else nothing. */
export function didYouMean(name: string, candidates: Iterable<string>, maxEdits = Number.POSITIVE_INFINITY): string {
  let nearest: string | undefined;
  let toBeat = maxEdits + 1;
  let steps: number = MANIFEST.suggestionSteps;
  for (const candidate of candidates) {
    const hopeless = Math.abs(candidate.length - name.length) >= toBeat;
    steps -= hopeless ? 1 : (candidate.length + 1) * (name.length + 1);
    if (steps < 0) break;
    if (hopeless) continue;
    const edits = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < toBeat) [nearest, toBeat] = [candidate, edits];
  }
  return nearest === undefined ? "" : `; did you mean ${quote(nearest)}?`;
}

/** Whether the author of an unknown key probably meant it as a gate. */
export function resemblesCapability(key: string): boolean {
  const word = key
    .toLowerCase()
    .replace(/[^a-z]/g, "")
    .replace(/^(require[sd]?|needs?)/, "");
  if (word === "cap" || word === "caps") return true;
  // Two edits away with another first letter are real words, such as "scalability".
  const edits = word.startsWith("c") ? 2 : 1;
  return ["capability", "capabilities"].some(
    (target) => Math.abs(target.length - word.length) <= edits && editDistance(word, target) <= edits,
  );
}
