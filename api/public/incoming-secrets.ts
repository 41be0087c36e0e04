// A caller proves itself by sending one of the script's secrets, and the script compares that with its placeholder.
// So the secret is swapped for the placeholder here, before the request is stored or the script sees it.

import { newPlaceholder } from "../../catalog/secrets.ts";
import { throttle } from "../../core/concurrency/throttle.ts";
import { SECRETS } from "../../core/limits.ts";
import { isShort } from "../../core/short-secrets.ts";

export interface Incoming {
  /** The path and the query. */
  below: string;
  headers: Map<string, string>;
  body: Buffer;
}

interface Secret {
  name: string;
  value: string;
}

/** A field that is likely to hold a credential. Under any other name, a short secret's text is taken for a coincidence. */
const CREDENTIAL_FIELD = /key|token|secret|pass|auth|pin\b|credential|cookie/i;

const asBytes = (text: string): string => Buffer.from(text).toString("latin1");
const escaped = (text: string): string =>
  text.replace(/[^\w]/g, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`);

/** As it is, and as a URL, a form or JSON would write it. Each character of a form stands for one byte. */
function formsOf(value: string): string[] {
  const text = value.trim();
  const inForm = new URLSearchParams([["", text]]).toString().slice(1);
  const inJson = JSON.stringify(text).slice(1, -1);
  const forms = [text, encodeURIComponent(text), inForm, inJson, inJson.replaceAll("/", "\\/")];
  return [...new Set(forms)].filter(Boolean).map(asBytes);
}

class Swap {
  readonly name: string;
  readonly placeholder = newPlaceholder();
  count = 0;
  readonly #forms: string[];
  readonly #isShort: boolean;

  constructor({ name, value }: Secret) {
    this.name = name;
    this.#forms = formsOf(value);
    this.#isShort = isShort(value);
  }

  /** In a path with its query, in a body, or in a list of cookies. */
  inText(text: string): string {
    const present = this.#forms.filter((form) => text.includes(form));
    if (present.length === 0) return text;
    if (!this.#isShort)
      return present.reduce((swapped, form) => swapped.replaceAll(form, (found) => this.#take(found)), text);
    const value = `(?:${present.map(escaped).join("|")})`;
    const fields = new RegExp(
      `(?<=(?:^|[?&; ])([\\w.-]{1,64})=)${value}(?=$|[&;])|(?<="([\\w.-]{1,64})" ?: ?")${value}(?=")`,
      "g",
    );
    return text.replace(fields, (found, inForm, inJson) =>
      this.#isCredential(inForm ?? inJson) ? this.#take(found) : found,
    );
  }

  inHeader(name: string, text: string): string {
    const basic = /^(basic +)([\w+/]+=*)$/i.exec(text);
    if (basic) {
      const parts = Buffer.from(basic[2] as string, "base64")
        .toString("latin1")
        .split(/:(.*)/s, 2);
      const swapped = parts.map((part) => this.#inValue(part));
      if (swapped.join() !== parts.join())
        return basic[1] + Buffer.from(swapped.join(":"), "latin1").toString("base64");
    }
    if (this.#isShort && !this.#isCredential(name)) return text;
    const [, scheme = "", rest = ""] = /^([a-z]+ )?(.*)$/is.exec(text) ?? [];
    return this.#forms.includes(rest) ? scheme + this.#take(rest) : this.#inValue(text);
  }

  #inValue(text: string): string {
    return this.#forms.includes(text) ? this.#take(text) : this.inText(text);
  }

  #isCredential(field: string): boolean {
    return CREDENTIAL_FIELD.test(field) || field.toLowerCase().endsWith(this.name.toLowerCase());
  }

  /** A placeholder may be longer than its secret, so there is a limit to how far a request can grow. */
  #take(found: string): string {
    return ++this.count > SECRETS.strikes ? found : this.placeholder;
  }
}

/** The request with a new placeholder for each secret that it holds, and those placeholders by the secrets' names. */
export async function withPlaceholders(
  tenantId: string,
  request: Incoming,
  secrets: Secret[],
): Promise<Incoming & { placeholders: [string, string][] }> {
  // The longest first, since one secret may hold another.
  const swaps = secrets.toSorted((a, b) => b.value.length - a.value.length).map((secret) => new Swap(secret));
  const headers = new Map(request.headers);
  const sent = request.body.toString("latin1");
  let [below, swapped] = [request.below, sent];
  for (const swap of swaps) {
    await throttle.waitIfLarge(tenantId, "scans", sent.length);
    for (const [name, value] of headers) headers.set(name, swap.inHeader(name, value));
    [below, swapped] = [swap.inText(below), swap.inText(swapped)];
  }
  const body = swapped === sent ? request.body : Buffer.from(swapped, "latin1");
  if (body !== request.body && headers.has("content-length")) headers.set("content-length", String(body.length));
  const placeholders = swaps
    .filter(({ count }) => count > 0)
    .map(({ name, placeholder }): [string, string] => [name, placeholder]);
  return { below, headers, body, placeholders };
}
