import { createHmac, randomBytes } from "node:crypto";
import type { Need } from "../../../catalog/rights.ts";
import { openSecret, SECRETS_OF } from "../../../catalog/secrets.ts";
import type { SecretPlace } from "../../../db/schema/index.ts";
import { urlMatcher } from "../../../manifest/script/url-pattern.ts";
import { bindingError, type CallContext, type Service, typeError } from "../operation.ts";
import { readChoice, readName, readOptions } from "./options.ts";

const CAPABILITY = "platform.secrets";
const HASHES = ["SHA-256", "SHA-1", "SHA-384", "SHA-512"] as const;
const KEY_FORMS = { hex: /^(?:[\da-f]{2})+$/i, base64: /^[\w+/-]{2,}={0,2}$/ };

/** Lower-case letters, digits and underscores, which no URL, form or JSON encoding changes. */
export const PLACEHOLDER = /scriptyard_secret_[\da-f]{32}/g;

export interface Secret {
  name: string;
  value: string;
  /** Only `secret()` tells the script. */
  placeholder: string;
  places: SecretPlace[];
  canSign: boolean;
  isFor(url: URL): boolean;
}

const needOf = (name: string): Need => ({ capability: CAPABILITY, resource: name });

/** All that the run's version is granted, used or not: a host may give back what an earlier run sent it. */
export async function grantedSecrets({ catalog, plan }: CallContext): Promise<Secret[]> {
  const names = plan.rights.held.filter(({ capability }) => capability === CAPABILITY).map(({ resource }) => resource);
  const rows = names.length > 0 ? await catalog.get(SECRETS_OF, plan.tenant.id) : undefined;
  return names
    .flatMap((name) => rows?.get(name) ?? [])
    .map((row) => ({
      name: row.name,
      value: openSecret(catalog.keyring, row),
      placeholder: `scriptyard_secret_${randomBytes(16).toString("hex")}`,
      places: row.places,
      canSign: row.canSign,
      isFor: urlMatcher(row.urls),
    }));
}

async function requireSecret(call: string, context: CallContext, name: string): Promise<Secret> {
  const found = (await context.stateOf(grantedSecrets)).find((each) => each.name === name);
  if (found) return found;
  throw bindingError(call, `there is no secret "${name}". An admin can store it: PUT /secrets/${name}`, "E_NOT_FOUND");
}

// A `read`, so that a replay gets the recorded placeholder and makes the same requests with it.
export const secret: Service = ([given], context) => {
  const name = readName("secret", "secret", given);
  const perform = async () => (await requireSecret("secret", context, name)).placeholder;
  return { name: "secret", need: needOf(name), effect: "read", perform };
};

function readData(given: unknown): Buffer {
  if (typeof given === "string") return Buffer.from(given);
  if (Array.isArray(given) && given.every((byte) => typeof byte === "number" && byte === (byte & 0xff))) {
    return Buffer.from(given);
  }
  throw typeError("sign(): the data must be a string, a Uint8Array or an ArrayBuffer");
}

function keyOf({ name, value }: Secret, encoding: "utf8" | "base64" | "hex"): Buffer {
  if (encoding === "utf8") return Buffer.from(value);
  const text = value.trim().replace(/^whsec_/, "");
  // Node decodes as far as it can, and a key made of a secret's first few characters could be guessed.
  if (KEY_FORMS[encoding].test(text)) return Buffer.from(text, encoding);
  throw bindingError("sign", `the secret "${name}" is not written in ${encoding}`, "E_INVALID_DATA");
}

export const sign: Service = ([given, content, more], context) => {
  const [name, data] = [readName("sign", "secret", given), readData(content)];
  const options = readOptions("sign", more, ["hash", "encoding", "keyEncoding"]);
  const hash = readChoice("sign", '"hash"', options.hash, HASHES);
  const encoding = readChoice("sign", '"encoding"', options.encoding, ["hex", "base64", "base64url"]);
  const keyEncoding = readChoice("sign", '"keyEncoding"', options.keyEncoding, ["utf8", "base64", "hex"]);
  return {
    name: "sign",
    need: needOf(name),
    effect: "read",
    async perform() {
      const found = await requireSecret("sign", context, name);
      if (!found.canSign) {
        const reason = `the secret "${name}" may not sign. An admin can store it again with "sign": true`;
        throw bindingError("sign", reason, "E_PERMISSION_DENIED");
      }
      return createHmac(hash.replace("-", ""), keyOf(found, keyEncoding)).update(data).digest(encoding);
    },
  };
};
