import { isUtf8 } from "node:buffer";
import { MIMEType } from "node:util";
import { ApiError } from "../../core/errors.ts";
import { rawMembers } from "../../core/json.ts";
import { WAITS } from "../../core/limits.ts";
import { decodeText } from "../../core/text.ts";
import { checkJson } from "../submission.ts";

type Decode = (bytes: Uint8Array) => string;

const unreadable = (why: string): ApiError => new ApiError("invalid_json", `The body ${why}. Send JSON or a form.`);

/** Text is UTF-8, unless its content type names another charset. */
function decoderFor(type: string, subject: string): Decode {
  return (bytes) => {
    let charset: string | null = null;
    try {
      charset = /charset/i.test(type) ? new MIMEType(type).params.get("charset") : null;
      return charset ? new TextDecoder(charset, { fatal: true }).decode(bytes) : decodeText(bytes);
    } catch {
      throw new ApiError("invalid_json", `The ${subject} is not text in ${charset?.slice(0, 40) ?? "UTF-8"}.`);
    }
  };
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** A name that comes more than once gives a list. */
function fieldsOf(form: Iterable<[string, unknown]>): string {
  const fields = new Map<string, unknown[]>();
  for (const [name, value] of form) {
    if (typeof value !== "string") throw unreadable("has a file in it");
    fields.get(name)?.push(value) ?? fields.set(name, [value]);
  }
  return JSON.stringify(Object.fromEntries(Array.from(fields, ([name, all]) => [name, all.length > 1 ? all : all[0]])));
}

const bytesOfEscaped = (ascii: string): Buffer =>
  Buffer.from(
    ascii.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
    "latin1",
  );

/** `URLSearchParams` would read every escape as UTF-8, and replace what is not. */
function readForm(text: string, decode: Decode): string {
  const unescaped = (part: string): string =>
    part.replaceAll("+", " ").replace(/[ -~]+/g, (ascii) => decode(bytesOfEscaped(ascii)));
  const pairs = text.split("&").filter(Boolean);
  return fieldsOf(
    pairs.map((pair) => pair.split(/=(.*)/s)).map(([name = "", value = ""]) => [unescaped(name), unescaped(value)]),
  );
}

async function readBody(bytes: Buffer, type: string): Promise<string> {
  if (/^multipart\/form-data/i.test(type)) {
    const form = new Response(new Uint8Array(bytes), { headers: { "content-type": type } }).formData();
    const fields = fieldsOf(await form.catch(() => Promise.reject(unreadable("is not the form that its type says"))));
    if (!isUtf8(bytes)) throw unreadable("is a multipart form that is not in UTF-8");
    return fields;
  }
  const decode = decoderFor(type, "body");
  const text = decode(bytes).trim();
  const isForm = /^application\/x-www-form-urlencoded/i.test(type);
  // curl calls whatever it sends a form.
  if (isForm && text !== "" && !/^[{["]/.test(text) && !isJson(text)) return readForm(text, decode);
  if (text === "") return isForm ? "{}" : "null";
  if (isJson(checkJson("data", text, WAITS.signalBytes))) return text;
  throw unreadable("is not valid JSON");
}

function withQuery(body: string, query: string): string {
  const fields = readForm(query, decoderFor("", "query"));
  if (fields === "{}") return body;
  if (body !== "null" && !body.startsWith("{"))
    throw unreadable("is not an object, so the URL's query cannot be added to it");
  const members = body === "null" ? new Map() : rawMembers(body);
  const twice = [...rawMembers(fields).keys()].find((name) => members.has(name));
  if (twice !== undefined)
    throw unreadable(`has ${JSON.stringify(twice.slice(0, 100))}, which the URL's query has too`);
  return members.size === 0 ? fields : `${fields.slice(0, -1)},${body.slice(1)}`;
}

/** The body and the query of a request to a signal's URL, as JSON text. */
export async function signalDataOf(bytes: Buffer, type = "", query = ""): Promise<string> {
  return checkJson("data", withQuery(await readBody(bytes, type), query), WAITS.signalBytes);
}
