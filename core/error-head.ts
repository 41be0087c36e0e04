// Lists read only the start of a stored error, since the whole may be large.

import { codeOf } from "./execution.ts";

export interface ErrorHead {
  code: string;
  name: string;
  message: string;
}

/** A text member of JSON that may be cut anywhere, even within an escape. */
function textIn(head: string, member: string): string {
  const pattern = new RegExp(String.raw`,"${member}":"((?:[^"\\]|\\[^u]|\\u\w{4})*)(")?`);
  const [, text = "", end] = pattern.exec(head) ?? [];
  return JSON.parse(`"${text}"`) + (end ? "" : "…");
}

export function readErrorHead(head: string): ErrorHead {
  return { code: codeOf(head) ?? "", name: textIn(head, "name"), message: textIn(head, "message") };
}
