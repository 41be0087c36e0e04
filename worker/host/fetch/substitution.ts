import { SECRETS } from "../../../core/limits.ts";
import { PLACEHOLDER } from "../../../core/script/secret-placeholder.ts";
import { isShort, NEIGHBOUR_CHARS, standsAlone } from "../../../core/short-secrets.ts";
import type { SecretPlace } from "../../../db/schema/index.ts";
import { traceFinder } from "../../../sandbox/builtins/placeholder-traces.ts";
import { EgressError } from "../../egress/error.ts";
import { type HeaderList, type Hop, headerValues, isStreamed } from "../../egress/hop.ts";
import type { Secret } from "../services/secrets.ts";
import { formEncoded, jsonEncoded, type Sought } from "./redaction.ts";

type Encode = (value: string) => string;

const asItIs: Encode = (value) => value;
const asBytes: Encode = (value) => Buffer.from(value).toString("latin1");

const refused = (message: string): EgressError => new EgressError("refused", message);

function bodyEncoding(headers: HeaderList): Encode {
  const [type = ""] = headerValues(headers, "content-type");
  if (/^[^;]*json/i.test(type)) return jsonEncoded;
  return /^\s*application\/x-www-form-urlencoded/i.test(type) ? formEncoded : asItIs;
}

/** Basic authentication hides its placeholder in base64. */
function basicCredentials([name, value]: HeaderList[number]): string | undefined {
  const encoded = name === "authorization" ? /^basic +([\w+/]+=*)$/i.exec(value)?.[1] : undefined;
  return encoded && Buffer.from(encoded, "base64").toString("latin1");
}

export const holdsPlaceholder = (header: HeaderList[number], { placeholder }: Secret): boolean =>
  header[1].includes(placeholder) || basicCredentials(header)?.includes(placeholder) === true;

/** Swaps the placeholders of one request for their secrets. It throws where one would go out as it is. */
class Substitution {
  readonly sent: Sought[] = [];
  readonly #url: URL;
  readonly #secrets: Map<string, Secret>;
  /** By placeholder, the names of the secrets that the run has been given. */
  readonly #given: Map<string, string>;
  readonly #findTrace: ReturnType<typeof traceFinder>;
  #uses = 0;

  constructor(url: URL, secrets: Secret[], given: Map<string, string>) {
    this.#url = url;
    this.#secrets = new Map(secrets.map((secret) => [secret.placeholder, secret]));
    this.#given = given;
    this.#findTrace = traceFinder([...this.#given.keys()]);
  }

  fill(text: string, place: SecretPlace, encode: Encode): string {
    const filled = text.replace(PLACEHOLDER, (placeholder, at: number) => {
      const secret = this.#secretFor(placeholder, place);
      if (!secret) return placeholder;
      const end = at + placeholder.length;
      if (isShort(secret.value)) {
        if (!standsAlone(text.slice(Math.max(at - NEIGHBOUR_CHARS, 0), at), text.slice(end, end + NEIGHBOUR_CHARS))) {
          throw refused(
            `The secret "${secret.name}" is short, so it cannot be joined to other letters or digits: an answer that ` +
              "repeated it could not be redacted. Store the whole text as the secret.",
          );
        }
        this.sent.push({ ...secret, wasSent: true });
      }
      return encode(secret.value);
    });
    this.refuseTrace(filled);
    return filled;
  }

  fillHeader(header: HeaderList[number]): string {
    const credentials = basicCredentials(header);
    const sentBefore = this.sent.length;
    const filled = credentials && this.fill(credentials, "headers", asBytes);
    if (!filled || filled === credentials) return this.fill(header[1], "headers", asBytes);
    const encoded = Buffer.from(filled, "latin1").toString("base64");
    // A short secret's own part of the base64 is too short to look for, so the whole of it is.
    if (this.sent.length > sentBefore) this.sent.push({ name: "Authorization", value: encoded, wasSent: true });
    return `Basic ${encoded}`;
  }

  refuseTrace(text: string): void {
    const found = this.#findTrace(text);
    if (!found) return;
    throw refused(
      `The request holds the placeholder of the secret "${this.#given.get(found)}" in a form or a place in which it ` +
        "cannot be swapped for the secret: cut, encoded or in the host's name. Pass it on exactly as it was given.",
    );
  }

  #secretFor(placeholder: string, place: SecretPlace): Secret | undefined {
    const secret = this.#secrets.get(placeholder);
    if (!secret) {
      const name = this.#given.get(placeholder);
      if (name) throw refused(`The secret "${name}" was deleted, or its grant ended, after the run was given it.`);
      // A body may quote anything, such as an earlier run's log.
      if (place === "body") return undefined;
      throw refused("The request holds a secret's placeholder from another run. Call secret() in this run.");
    }
    if (++this.#uses > SECRETS.usesPerRequest) {
      const message = `A request may hold ${SECRETS.usesPerRequest} placeholders of secrets at most.`;
      throw new EgressError("too_large", message);
    }
    const isFor = secret.isFor(this.#url);
    if (isFor && secret.places.includes(place)) return secret;
    const cause = isFor ? `its "in" does not list "${place}"` : `its "urls" do not cover this request`;
    throw refused(
      `The secret "${secret.name}" may not be sent to ${this.#url.origin}: ${cause}. An admin can change that: ` +
        `PUT /secrets/${secret.name}`,
    );
  }
}

/** The request as it goes on the wire, and the short secrets that it carries. `given` are the run's placeholders. */
export function fillIn(hop: Hop, secrets: Secret[], given: Map<string, string>): { hop: Hop; sent: Sought[] } {
  if (secrets.length === 0 && given.size === 0) return { hop, sent: [] };
  const substitution = new Substitution(hop.url, secrets, given);

  function fillBody(body: Hop["body"]): Hop["body"] {
    // No placeholder can be written to a blob.
    if (isStreamed(body)) return body;
    const encode = bodyEncoding(hop.headers);
    if (typeof body !== "object") return body && substitution.fill(body, "body", encode);
    const text = Buffer.from(body).toString("latin1");
    return Buffer.from(
      substitution.fill(text, "body", (value) => asBytes(encode(value))),
      "latin1",
    );
  }

  // Never in the host, which the name servers on the way would see.
  const { origin, pathname, search } = hop.url;
  substitution.refuseTrace(origin);
  const filled: Hop = {
    url: new URL(origin + substitution.fill(pathname + search, "url", encodeURIComponent)),
    method: hop.method,
    headers: hop.headers.map((header) => [header[0], substitution.fillHeader(header)]),
    body: fillBody(hop.body),
  };
  return { hop: filled, sent: substitution.sent };
}
