// Each of these returns a tenant's text in a form that no Markdown renderer takes for markup.

const ENTITIES: Record<string, string> = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };

/** Prose on one line. */
export function plain(text = ""): string {
  return (
    text
      .replace(/\s+/g, " ")
      .trim()
      .replace(/[\\`*_[\]|~#$@]/g, "\\$&")
      .replace(/[<>&]/g, (char) => ENTITIES[char] as string)
      // Some renderers turn bare addresses into links.
      .replace(/:(?=\/\/)|(?<=www)\./gi, "\\$&")
      .replace(/^[-+=]/, "\\$&")
      .replace(/^(\d+)([.)])/, "$1\\$2")
  );
}

function fenceFor(text: string, shortest: number): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  return "`".repeat(Math.max(shortest, longestRun + 1));
}

export function code(text: string): string {
  const line = text.replace(/\s+/g, " ") || " ";
  const fence = fenceFor(line, 1);
  return fence.length > 1 ? `${fence} ${line} ${fence}` : `${fence}${line}${fence}`;
}

export function codeBlock(text: string, language: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}
