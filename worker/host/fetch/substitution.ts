import { SECRETS } from "../../../core/limits.ts";
import type { Carried } from "../../../core/record.ts";
import { PLACEHOLDER } from "../../../core/script/secret-placeholder.ts";
import type { SecretPlace } from "../../../db/schema/index.ts";
import { EgressError } from "../../egress/error.ts";
import { type HeaderList, type Hop, headerValues } from "../../egress/hop.ts";
import type { Secret } from "../services/secrets.ts";
import { formEncoded, jsonEncoded } from "./redaction.ts";

type Encode = (value: string) => string;

const asItIs: Encode = (value) => value;
const asBytes: Encode = (value) => Buffer.from(value).toString("latin1");

function bodyEncoding(headers: HeaderList): Encode {
  const [type = ""] = headerValues(headers, "content-type");
  if (/^[^;]*json/i.test(type)) return jsonEncoded;
  return /^\s*application\/x-www-form-urlencoded/i.test(type) ? formEncoded : asItIs;
}

/**
 * The request as it goes on the wire: each placeholder is swapped for its value where that secret may go. Any other is
 * sent as it is, which tells the host nothing, and `warn` hears why. `given` are those that the run has been given.
 */
export function fillIn(
  hop: Hop,
  secrets: Secret[],
  warn: (message: string) => void,
  given: Carried["placeholders"] = [],
): Hop {
  if (secrets.length === 0 && given.length === 0) return hop;
  const byPlaceholder = new Map(secrets.map((secret) => [secret.placeholder, secret]));
  let uses = 0;

  function fill(text: string, place: SecretPlace, encode: Encode): string {
    return text.replace(PLACEHOLDER, (placeholder) => {
      const secret = byPlaceholder.get(placeholder);
      if (!secret) {
        const [name] = given.find(([, each]) => each === placeholder) ?? [];
        if (name === undefined) return placeholder;
        throw new EgressError(
          "refused",
          `The secret "${name}" was deleted, or its grant ended, while the run was parked.`,
        );
      }
      if (++uses > SECRETS.usesPerRequest) {
        throw new EgressError(
          "too_large",
          `A request may hold ${SECRETS.usesPerRequest} placeholders of secrets at most.`,
        );
      }
      const isFor = secret.isFor(hop.url);
      if (isFor && secret.places.includes(place)) return encode(secret.value);
      const cause = isFor ? `its "in" does not list "${place}"` : `its "urls" do not cover this request`;
      warn(`The secret "${secret.name}" was not sent to ${hop.url.origin}: ${cause}.`);
      return placeholder;
    });
  }

  // Basic authentication hides its placeholder in base64.
  function fillHeader(name: string, value: string): string {
    const credentials = name === "authorization" ? /^basic +([\w+/]+=*)$/i.exec(value)?.[1] : undefined;
    if (!credentials) return fill(value, "headers", asBytes);
    const plain = Buffer.from(credentials, "base64").toString("latin1");
    const filled = fill(plain, "headers", asBytes);
    return filled === plain
      ? fill(value, "headers", asBytes)
      : `Basic ${Buffer.from(filled, "latin1").toString("base64")}`;
  }

  function fillBody(body: Hop["body"]): Hop["body"] {
    const encode = bodyEncoding(hop.headers);
    if (typeof body !== "object") return body && fill(body, "body", encode);
    return Buffer.from(
      fill(Buffer.from(body).toString("latin1"), "body", (value) => asBytes(encode(value))),
      "latin1",
    );
  }

  // Never in the host, which the name servers on the way would see.
  const { origin, pathname, search } = hop.url;
  return {
    url: new URL(origin + fill(pathname + search, "url", encodeURIComponent)),
    method: hop.method,
    headers: hop.headers.map(([name, value]) => [name, fillHeader(name, value)]),
    body: fillBody(hop.body),
  };
}
