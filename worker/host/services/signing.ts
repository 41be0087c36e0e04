// Signatures whose key is a secret. The script gets the result, and never the key.

import { createHmac, createPublicKey, type KeyObject, sign as signWithKey } from "node:crypto";
import { promisify } from "node:util";
import type { AbortSignalLike } from "../../../core/concurrency/abort.ts";
import { FairSemaphore, perKey } from "../../../core/concurrency/fair-semaphore.ts";
import { isRecord } from "../../../core/json.ts";
import { BUILTINS, SECRETS } from "../../../core/limits.ts";
import { PLACEHOLDER } from "../../../core/script/secret-placeholder.ts";
import { readHash } from "../../../sandbox/builtins/crypto/digests.ts";
import { factsOf, keyObjectOf, readPem } from "../../../sandbox/builtins/crypto/key-formats.ts";
import { readSigningOptions } from "../../../sandbox/builtins/crypto/key-pairs.ts";
import { traceFinder } from "../../../sandbox/builtins/placeholder-traces.ts";
import { bindingError, type CallContext, CallError, type Operation, type Service, typeError } from "../operation.ts";
import { readChoice, readName, readOptions, readText } from "./options.ts";
import { needOf, placeholderNames, requireSecret, type Secret } from "./secrets.ts";

const HASHES = ["SHA-256", "SHA-1", "SHA-384", "SHA-512"] as const;
const KEY_FORMS = { hex: /^(?:[\da-f]{2})+$/i, base64: /^[\w+/-]{2,}={0,2}$/ };

/** A signature takes one of libuv's few threads, which all tenants need. */
const ONE_EACH = new FairSemaphore(perKey(1));

async function requireSigner(context: CallContext, name: string): Promise<Secret> {
  const found = await requireSecret("sign", context, name);
  if (found.canSign) return found;
  const reason = `the secret "${name}" may not sign, or be signed. An admin can allow that with "sign": true`;
  throw bindingError("sign", reason, "E_PERMISSION_DENIED");
}

function signing(
  name: string,
  context: CallContext,
  work: (secret: Secret, signal: AbortSignalLike) => unknown,
): Operation {
  return {
    name: "sign",
    need: needOf(name),
    effect: "read",
    takesPlaceholders: true,
    perform: async (signal) => work(await requireSigner(context, name), signal),
  };
}

/** What is signed may hold a secret too, as many APIs ask. A signature tells of that secret, so it must allow signing. */
async function withSecrets(data: Buffer, context: CallContext): Promise<Buffer> {
  const names = placeholderNames(context);
  if (names.size === 0) return data;
  const text = data.toString("latin1");
  const used = (text.match(PLACEHOLDER) ?? []).filter((placeholder) => names.has(placeholder));
  if (used.length > SECRETS.usesPerRequest)
    throw typeError(`sign(): the data may hold ${SECRETS.usesPerRequest} placeholders of secrets at most`);
  const values = new Map<string, string>();
  for (const placeholder of used) {
    const { value } = await requireSigner(context, names.get(placeholder) as string);
    values.set(placeholder, Buffer.from(value).toString("latin1"));
  }
  const filled = text.replace(PLACEHOLDER, (placeholder) => values.get(placeholder) ?? placeholder);
  if (!traceFinder([...names.keys()])(filled)) return Buffer.from(filled, "latin1");
  throw typeError(
    "sign(): the data holds a secret's placeholder that was cut or encoded, so the secret cannot take its place",
  );
}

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
  return signing(name, context, async (secret) =>
    createHmac(readHash(hash), keyOf(secret, keyEncoding))
      .update(await withSecrets(data, context))
      .digest(encoding),
  );
};

/** Says nothing of why it cannot be read, since that would tell of its text. */
function privateKeyOf({ name, value }: Secret): KeyObject {
  try {
    // Pasted from a JSON file, its line breaks are still escaped.
    const key = keyObjectOf(readPem(value.replaceAll("\\n", "\n")));
    if (key.type === "private") return key;
  } catch {
    // Refused below.
  }
  const reason = `the secret "${name}" is no unencrypted private key in PEM, of RSA up to ${BUILTINS.rsaBits} bits, EC or Ed25519`;
  throw bindingError("sign", reason, "E_INVALID_DATA");
}

/** For `node:crypto` and `crypto.subtle`: the public half of a secret that is a private key. */
export const describeKey: Service = ([given], context) =>
  signing(readName("sign", "secret", given), context, (secret) => factsOf(createPublicKey(privateKeyOf(secret))));

/** For those two again. With `prefix` it is an HMAC, whose key is those bytes and then the secret. All bytes are base64. */
export const signWithSecret: Service = ([given, request], context) => {
  const { hash, prefix, options, data } = isRecord(request) ? request : ({} as Record<string, unknown>);
  const sent = Buffer.from(readText("sign", "the data", data), "base64");
  const start = prefix === undefined ? undefined : Buffer.from(readText("sign", "the key", prefix), "base64");
  return signing(readName("sign", "secret", given), context, async (secret, signal) => {
    const bytes = await withSecrets(sent, context);
    const free = await ONE_EACH.acquire(context.execution.tenantId, signal);
    if (!free) throw bindingError("sign", "the run has ended", "E_ABORT");
    try {
      if (start)
        return createHmac(readHash(hash), Buffer.concat([start, Buffer.from(secret.value)]))
          .update(bytes)
          .digest("base64");
      const key = { key: privateKeyOf(secret), ...readSigningOptions(options) };
      return (await promisify(signWithKey)(hash ? readHash(hash) : null, bytes, key)).toString("base64");
    } catch (error) {
      throw error instanceof CallError ? error : typeError(`sign(): ${(error as Error).message}`);
    } finally {
      free();
    }
  });
};
