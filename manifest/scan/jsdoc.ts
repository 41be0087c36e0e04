export interface JsDoc {
  description: string;
  tags: { name: string; text: string }[];
}

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

/** Reads what stands between a block comment's delimiters. */
export function parseJsDoc(comment: string): JsDoc {
  const lines = comment.split("\n").map((line) => line.trimStart().replace(/^\*+/, ""));
  const [description = "", ...tags] = ` ${lines.join("\n")}`.split(/\s@(?=[a-z])/);
  return {
    description: oneLine(description),
    tags: tags.map((tag) => {
      const [name = ""] = tag.split(/\s/, 1);
      return { name, text: oneLine(tag.slice(name.length)) };
    }),
  };
}

/** Splits a tag's leading `{type}` from the rest. */
export function splitType(text: string): { type: string | undefined; rest: string } {
  for (let at = 0, depth = 0; text.startsWith("{") && at < text.length; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return { type: text.slice(1, at), rest: text.slice(at + 1).trim() };
  }
  return { type: undefined, rest: text };
}

/** Reads `{type} name - about`, where `[name]` or `[name=3]` is optional. */
export function parseParamTag(text: string): {
  name: string;
  type: string | undefined;
  optional: boolean;
  about: string;
} {
  const { type, rest } = splitType(text);
  const [whole = "", bracketed, bare] = /^(?:\[([^\]=]*)[^\]]*\]|(\S+)) ?(?:- ?)?/.exec(rest) ?? [];
  return { name: bracketed ?? bare ?? "", type, optional: bracketed !== undefined, about: rest.slice(whole.length) };
}
