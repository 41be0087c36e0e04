import { ApiError } from "../../core/errors.ts";
import { WAITS } from "../../core/limits.ts";
import { decodeText } from "../../core/text.ts";
import { checkJson } from "../submission.ts";

const unreadable = (why: string): ApiError => new ApiError("invalid_json", `The body ${why}. Send JSON or a form.`);

function textOf(bytes: Buffer): string {
  try {
    return decodeText(bytes).trim();
  } catch {
    throw unreadable("is not UTF-8");
  }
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

async function read(bytes: Buffer, type: string): Promise<string> {
  if (/^multipart\/form-data/i.test(type)) {
    const form = new Response(new Uint8Array(bytes), { headers: { "content-type": type } }).formData();
    return fieldsOf(await form.catch(() => Promise.reject(unreadable("is not the form that its type says"))));
  }
  const text = textOf(bytes);
  const isForm = /^application\/x-www-form-urlencoded/i.test(type);
  // curl calls whatever it sends a form.
  if (isForm && !/^[{["]/.test(text) && !isJson(text)) return fieldsOf(new URLSearchParams(text));
  if (text === "") return "null";
  if (isJson(checkJson("data", text, WAITS.signalBytes))) return text;
  throw unreadable("is not valid JSON");
}

/** The body of a request to a signal's URL, as JSON text. */
export async function signalDataOf(bytes: Buffer, type = ""): Promise<string> {
  return checkJson("data", await read(bytes, type), WAITS.signalBytes);
}
