const LINES_AROUND = 2;
const WIDTH = 100;

/** The lines around a position (counted from 1), with a caret under it. Null if the text has no such line. */
export function codeFrame(text: string, line: number, column: number): string | null {
  if (!(line >= 1)) return null;
  const first = Math.max(1, line - LINES_AROUND);
  const rows = linesOf(text, first, line + LINES_AROUND);
  const target = rows[line - first];
  if (target === undefined) return null;
  while (rows.length > line - first + 1 && rows.at(-1)?.trim() === "") rows.pop();

  // All rows show the same columns, which on a minified line are those around the caret.
  const caret = Math.min(Math.max(column - 1, 0), target.length);
  const left = caret < WIDTH - 10 ? 0 : caret - WIDTH / 2;
  const lead = left > 0 ? "…" : "";
  const gutter = String(first + rows.length - 1).length;
  return rows
    .map((row, index) => {
      const number = first + index;
      const shown =
        row.length > left ? lead + row.slice(left, left + WIDTH) + (row.length > left + WIDTH ? "…" : "") : "";
      const printed =
        `${number === line ? ">" : " "} ${String(number).padStart(gutter)} | ${printable(shown)}`.trimEnd();
      if (number !== line) return printed;
      return `${printed}\n  ${" ".repeat(gutter)} | ${(lead + row.slice(left, caret)).replace(/[^\t]/gu, " ")}^`;
    })
    .join("\n");
}

/** Lines `first` to `last`, counted from 1, without splitting the whole of a large text. */
function linesOf(text: string, first: number, last: number): string[] {
  const rows: string[] = [];
  for (let number = 1, start = 0; number <= last && start <= text.length; number++) {
    const found = text.indexOf("\n", start);
    const end = found === -1 ? text.length : found;
    if (number >= first) rows.push(text.slice(start, text[end - 1] === "\r" ? end - 1 : end));
    start = end + 1;
  }
  return rows;
}

// A frame is shown in terminals, and a cut may have split a surrogate pair.
function printable(row: string): string {
  return row.toWellFormed().replace(/(?!\t)\p{Cc}/gu, "\ufffd");
}
