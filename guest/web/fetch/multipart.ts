// multipart/form-data, both ways. Bytes are searched as Latin-1 text, which the engine does far faster.

import { feature, randomBytes } from "../../core/bridge.ts";
import type * as Blobs from "../blob.ts";
import { joinBytes } from "../shared/bytes.ts";
import { fromText, toText } from "../shared/text-bytes.ts";

export type Entry = [name: string, value: string | Blobs.File];

const { bytesOf, File } = feature<typeof Blobs>("blob");

const withCrlf = (text: string): string => text.replace(/\r\n?|\n/g, "\r\n");
const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;

export function writeMultipart(entries: Iterable<Entry>): { bytes: Uint8Array; type: string } {
  // Random, so that no value can hold it.
  const boundary = `----formdata-${toText(randomBytes(12), "hex")}`;
  const parts = [...entries].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(withCrlf(name))}`;
    if (typeof value === "string") return `${head}\r\n\r\n${withCrlf(value)}\r\n`;
    const type = value.type || "application/octet-stream";
    return [`${head}; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`, bytesOf(value), "\r\n"];
  });
  const bytes = [...parts, `--${boundary}--\r\n`].map((part) =>
    typeof part === "string" ? fromText(part, "utf8") : part,
  );
  return { bytes: joinBytes(bytes), type: `multipart/form-data; boundary=${boundary}` };
}

const malformed = (why: string): TypeError => new TypeError(`Failed to parse body as FormData: ${why}.`);

function parametersOf(header: string): Map<string, string> {
  const found = header.matchAll(/;\s*([\w*-]+)=(?:"((?:\\"(?!\s*(?:;|$))|[^"])*)"|([^;\s]*))/g);
  return new Map(
    Array.from(found, ([, name = "", inQuotes, bare]) => [
      name.toLowerCase(),
      inQuotes?.replaceAll('\\"', '"') ?? bare ?? "",
    ]),
  );
}

function readEntry(head: string, content: Uint8Array): Entry {
  const header = (name: string): string | undefined => new RegExp(`^${name}:[ \t]*(.*)`, "im").exec(head)?.[1]?.trim();
  const parameters = parametersOf(header("content-disposition") ?? "");
  const [name, plainName] = ["name", "filename"].map((key) =>
    parameters.get(key)?.replace(/%(22|0[AD])/gi, decodeURIComponent),
  );
  if (name === undefined) throw malformed("a part has no name");
  const encodedName = /^utf-8''(.*)/i.exec(parameters.get("filename*") ?? "")?.[1];
  const fileName = encodedName === undefined ? plainName : decodeURIComponent(encodedName);
  const isBase64 = header("content-transfer-encoding") === "base64";
  const bytes = isBase64 ? fromText(toText(content, "latin1"), "base64") : content;
  if (fileName === undefined) return [name, toText(bytes, "utf8")];
  return [name, new File([bytes], fileName, { type: header("content-type") ?? "text/plain" })];
}

export function* readMultipart(bytes: Uint8Array, type: string): Generator<Entry> {
  const boundary = parametersOf(type).get("boundary");
  if (!boundary) throw malformed("its content type names no boundary");
  // The first boundary need not follow a line break, so positions here are two ahead of those in the bytes.
  const text = `\r\n${toText(bytes, "latin1")}`;
  const delimiter = `\r\n--${boundary}`;
  for (let at = text.indexOf(delimiter); !text.startsWith(`${delimiter}--`, at); ) {
    const [headEnd, end] = [text.indexOf("\r\n\r\n", at + 1), text.indexOf(delimiter, at + 1)];
    if (at < 0 || headEnd < 0 || end < headEnd + 2) throw malformed("it ends before its last boundary");
    const head = toText(bytes.subarray(at + delimiter.length - 2, headEnd - 2), "utf8");
    yield readEntry(head, bytes.subarray(headEnd + 2, end - 2));
    at = end;
  }
}
