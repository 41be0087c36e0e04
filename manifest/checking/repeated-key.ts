// The console uses this too, so it imports nothing.

export const REPEATED = "is given twice in one object, and only the last would count";

const [QUOTE, BACKSLASH, COMMA] = [0x22, 0x5c, 0x2c];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const SHOWN_CHARS = 80;

/** The path of the first key that an object of this valid JSON has twice, however each is escaped. */
export function findRepeatedKey(text: string): (string | number)[] | undefined {
  const path: (string | number)[] = [];
  /** The keys so far of each open object, and null for a list. */
  const open: (Set<string> | null)[] = [];
  let isAtKey = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      const start = at++;
      while (at < text.length && text.charCodeAt(at) !== QUOTE) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
      if (!isAtKey) continue;
      isAtKey = false;
      const key: string = JSON.parse(text.slice(start, at + 1));
      const keys = open.at(-1) as Set<string>;
      path[path.length - 1] = key.slice(0, SHOWN_CHARS);
      if (keys.has(key)) return path;
      keys.add(key);
    } else if (code === OPEN_OBJECT || code === OPEN_LIST) {
      isAtKey = code === OPEN_OBJECT;
      open.push(isAtKey ? new Set() : null);
      path.push(0);
    } else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
      isAtKey = false;
      open.pop();
      path.pop();
    } else if (code === COMMA) {
      isAtKey = open.at(-1) !== null;
      if (!isAtKey) path.push((path.pop() as number) + 1);
    }
  }
  return undefined;
}
