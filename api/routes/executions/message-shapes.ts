// Which error messages say the same thing about different customers, orders or status codes.

const WORD = /"[^"]*"|'[^']*'|\S+/g;
/** Quoted text, and a word with a digit, an underscore, an at sign or a slash in it. */
const VALUE = /^["']|[\d_@/]/;
const VARYING = "*";
/** A message is compared with only so many shapes, which keeps the work linear. */
const COMPARED_SHAPES = 20;

const wordsOf = (message: string): string[] => message.match(WORD) ?? [];

/** A name has no mark that tells it from a word, so two shapes count as one if they share half of their words. */
function isAlike(a: string[], b: string[]): boolean {
  return a.length === b.length && 2 * a.filter((word, at) => word === b[at]).length >= a.length;
}

/** Sorts things by the shape of their message. Their order is kept. */
export function groupByShape<T extends { message: string }>(things: T[]): T[][] {
  const groups: { shape: string[]; members: T[] }[] = [];
  const known = new Map<string, T[]>();
  for (const thing of things) {
    const shape = wordsOf(thing.message).map((word) => (VALUE.test(word) ? VARYING : word));
    const key = shape.join(" ");
    let members =
      known.get(key) ?? groups.slice(0, COMPARED_SHAPES).find((each) => isAlike(each.shape, shape))?.members;
    if (!members) {
      members = [];
      groups.push({ shape, members });
    }
    known.set(key, members);
    members.push(thing);
  }
  return groups.map(({ members }) => members);
}

/** What the messages of one shape have in common, with a star for each word in which they differ. */
export function patternOf([first = "", ...others]: string[]): string {
  const rest = others.map(wordsOf);
  let at = 0;
  return first.replace(WORD, (word) => {
    const place = at++;
    return rest.every((words) => words[place] === word) ? word : VARYING;
  });
}
