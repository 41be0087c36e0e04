// AES. No cipher lives here between calls: the guest sends what a piece needs of those before it.

import { type CipherGCMTypes, createCipheriv, createDecipheriv } from "node:crypto";
import { BUILTINS, KB } from "../../../core/limits.ts";
import { type Builtin, readChoice, readInteger, readPart, withParts } from "../arguments.ts";

const BLOCK = 16;
const WRAP_IV = Buffer.alloc(8, 0xa6);

function readKey(given: unknown): Buffer {
  const key = readPart(given, "The key");
  if ([16, 24, 32].includes(key.length)) return key;
  throw Object.assign(new RangeError("Invalid key length"), { code: "ERR_CRYPTO_INVALID_KEYLEN" });
}

const nameOf = (key: Buffer, mode: string): string => `aes-${8 * key.length}-${mode}`;

function whole(
  name: string,
  isEncrypting: unknown,
  key: Buffer,
  iv: Buffer | null,
  data: Buffer,
  isPadded = false,
): Buffer {
  const cipher = (isEncrypting ? createCipheriv : createDecipheriv)(name, key, iv);
  if (!name.endsWith("wrap")) cipher.setAutoPadding(isPadded);
  return Buffer.concat([cipher.update(data), cipher.final()]);
}

/** Only the counter block's last `bits` count, and they wrap round. `offset` bytes have gone before. */
function counted(key: Buffer, block: Buffer, bits: number, offset: number, data: Buffer): Buffer {
  const size = 1n << BigInt(bits);
  const first = BigInt(`0x${block.toString("hex")}`);
  const input = Buffer.concat([Buffer.alloc(offset % BLOCK), data]);
  if (BigInt(Math.ceil(input.length / BLOCK)) > size)
    throw new RangeError("The counter is too short for this much data.");
  const start = (first + BigInt(Math.floor(offset / BLOCK))) % size;
  const from = (count: bigint, part: Buffer): Buffer => {
    const iv = Buffer.from((first - (first % size) + count).toString(16).padStart(2 * BLOCK, "0"), "hex");
    return whole(nameOf(key, "ctr"), true, key, iv, part);
  };
  const turn = Math.min(Number(size - start) * BLOCK, input.length);
  return Buffer.concat([from(start, input.subarray(0, turn)), from(0n, input.subarray(turn))]).subarray(offset % BLOCK);
}

const readOffset = (offset: unknown): number => readInteger(offset, "The offset", 0, Number.MAX_SAFE_INTEGER);
const readGcmIv = (iv: unknown): Buffer => readPart(iv, "The IV", 128);

const blocks = withParts(BUILTINS.digestBytes, ([mode, isEncrypting, given, iv, data, isPadded]) => {
  const key = readKey(given);
  const name = nameOf(key, readChoice({ cbc: "cbc", ecb: "ecb" }, mode));
  return whole(
    name,
    isEncrypting,
    key,
    mode === "ecb" ? null : readPart(iv, "The IV"),
    readPart(data, "The data"),
    !!isPadded,
  );
});

const ctr = withParts(BUILTINS.digestBytes, ([key, counter, bits, offset, data]) => {
  const block = readPart(counter, "The counter");
  if (block.length !== BLOCK) throw new RangeError("The counter must have 16 bytes.");
  const length = readInteger(bits, "The counter's length", 1, 128);
  return counted(readKey(key), block, length, readOffset(offset), readPart(data, "The data"));
});

/** Encrypting gives the text with its tag behind it, and decrypting takes that. */
const gcm = withParts(BUILTINS.digestBytes, ([isEncrypting, given, iv, more, content, tagBytes]) => {
  const [key, data] = [readKey(given), readPart(content, "The data")];
  const authTagLength = readInteger(tagBytes, "The tag's length", 4, 16);
  const how = [nameOf(key, "gcm") as CipherGCMTypes, key, readGcmIv(iv), { authTagLength }] as const;
  const additional = readPart(more, "The additional data");
  if (isEncrypting) {
    const cipher = createCipheriv(...how).setAAD(additional);
    return Buffer.concat([cipher.update(data), cipher.final(), cipher.getAuthTag()]);
  }
  const decipher = createDecipheriv(...how)
    .setAAD(additional)
    .setAuthTag(data.subarray(-authTagLength));
  return Buffer.concat([decipher.update(data.subarray(0, -authTagLength)), decipher.final()]);
});

/** One piece of a GCM stream, unauthenticated. GCM is CTR from a block that its first keystream gives away. */
const gcmPiece = withParts(BUILTINS.digestBytes, ([given, iv, offset, data]) => {
  const key = readKey(given);
  const keystream = createCipheriv(nameOf(key, "gcm"), key, readGcmIv(iv)).update(Buffer.alloc(BLOCK));
  const block = whole(nameOf(key, "ecb"), false, key, null, keystream);
  return counted(key, block, 32, readOffset(offset), readPart(data, "The data"));
});

const wrap = withParts(64 * KB, ([isWrapping, given, data]) => {
  const key = readKey(given);
  return whole(`id-aes${8 * key.length}-wrap`, isWrapping, key, WRAP_IV, readPart(data, "The data"));
});

export const ciphers: Record<string, Builtin> = {
  "aes.blocks": blocks,
  "aes.ctr": ctr,
  "aes.gcm": gcm,
  "aes.gcmPiece": gcmPiece,
  "aes.wrap": wrap,
};
