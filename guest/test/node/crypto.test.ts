import { createPrivateKey, generateKeyPairSync, sign, verify } from "node:crypto";
import { describe, expect, test } from "vitest";
import { likeNode } from "../../../test/like-node.ts";
import { load, openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();
const { run, resultOf } = sandbox;
const limits = { timeout_ms: 100_000 };

const pem = (type, options) => generateKeyPairSync(type, options).privateKey.export({ type: "pkcs8", format: "pem" });
const KEYS = {
  rsa: pem("rsa", { modulusLength: 2048 }),
  ec: pem("ec", { namedCurve: "P-384" }),
  other: pem("ec", { namedCurve: "P-384" }),
  ed: pem("ed25519"),
};
const withKeys = (table) =>
  Object.fromEntries(
    Object.entries(table).map(([name, code]) => [
      name,
      [
        `const node = require("crypto"), { subtle } = crypto;
         const hex = (bytes) => Buffer.from(bytes).toString("hex"), bytes = (length) => Uint8Array.from({ length }, (_, n) => 255 - n);
         const der = (name) => node.createPrivateKey(input[name]).export({ type: "pkcs8", format: "der" });
         const spki = (name) => node.createPublicKey(input[name]).export({ type: "spki", format: "der" });
         ${code}`,
        KEYS,
      ],
    ]),
  );

describe("node:crypto", () =>
  likeNode(
    sandbox,
    withKeys({
      hashes: `
        const hash = node.createHash("sha256").update("a");
        return [["md5", "SHA1", "sha-256", "RSA-SHA512", "sha3-256", "ripemd160"].map((name) => node.createHash(name).update("é").digest("base64url")),
          hash.copy().update("b").digest("hex"), hash.digest(), await codeOf(() => hash.digest())];`,
      "each piece of a cipher gives what Node's does": `
        return [["cbc", 16], ["ecb", 0], ["ctr", 16], ["gcm", 12], ["gcm", 16]].map(([mode, ivBytes]) => {
          const how = [\`aes-192-\${mode}\`, bytes(24), Buffer.alloc(ivBytes, 255)];
          const [cipher, decipher] = [node.createCipheriv(...how), node.createDecipheriv(...how)];
          if (mode === "gcm") for (const each of [cipher, decipher]) each.setAAD(bytes(3));
          const pieces = [...[5, 0, 11, 40].map((length) => cipher.update(bytes(length))), cipher.final()];
          if (mode === "gcm") decipher.setAuthTag(cipher.getAuthTag());
          return [pieces.map(hex), pieces.map((piece) => decipher.update(piece, null, "base64")).join("") + decipher.final("base64")];
        });`,
      "a wrong key, IV or padding has Node's code": `
        const decipher = node.createDecipheriv("aes-128-cbc", bytes(16), bytes(16));
        decipher.update(bytes(16));
        return Promise.all([() => node.createCipheriv("aes-256-cbc", bytes(16), bytes(16)), () => node.createCipheriv("aes-128-cbc", bytes(16), bytes(3)), () => decipher.final()].map(codeOf));`,
      "derived keys": `
        return [node.pbkdf2Sync("a", "b", 10, 70, "sha512"), node.hkdfSync("sha256", "a", "b", "c", 42), node.scryptSync("a", "b", 16, { N: 64 })].map(hex);`,
      "keys in every format": `
        return Object.values(input).map((text) => {
          const key = node.createPrivateKey(text);
          const type = { rsa: "pkcs1", ec: "sec1" }[key.asymmetricKeyType] ?? "pkcs8";
          const again = [key.export({ type, format: "pem" }), { key: key.export({ type, format: "der" }), type, format: "der" }, { key: key.export({ format: "jwk" }), format: "jwk" }];
          const { modulusLength, namedCurve } = key.asymmetricKeyDetails;
          return [key.type, modulusLength, namedCurve, again[0], again.map((each) => node.createPrivateKey(each).equals(key)), node.createPublicKey(key).export({ format: "jwk" })];
        });`,
      "signatures and RSA encryption": `
        const pss = { key: input.rsa, padding: node.constants.RSA_PKCS1_PSS_PADDING };
        return [hex(node.sign("sha256", bytes(9), input.rsa)), hex(node.sign(null, bytes(9), input.ed)),
          node.verify("sha384", bytes(9), pss, node.sign("sha384", bytes(9), pss)), hex(node.privateDecrypt(input.rsa, node.publicEncrypt(input.rsa, bytes(9))))];`,
      ECDH: `
        const [ours, theirs] = [1, 2].map(() => node.createECDH("prime256v1"));
        ours.setPrivateKey(bytes(32).reverse());
        theirs.generateKeys();
        return [ours.getPublicKey("hex", "compressed"), ours.computeSecret(theirs.getPublicKey()).equals(theirs.computeSecret(ours.getPublicKey(null, "compressed")))];`,
    }),
  ));

describe("crypto.subtle", () =>
  likeNode(
    sandbox,
    withKeys({
      "AES in each mode, with a counter that wraps": `
        const modes = [{ name: "AES-CBC", iv: bytes(16) }, { name: "aes-ctr", counter: new Uint8Array(16).fill(255), length: 3 }, { name: "AES-GCM", iv: bytes(12), tagLength: 96, additionalData: bytes(2) }];
        return Promise.all(modes.map(async (how) => {
          const key = await subtle.importKey("raw", bytes(32), how.name, true, ["encrypt", "decrypt"]);
          const sealed = await subtle.encrypt(how, key, bytes(50));
          return [hex(sealed), hex(await subtle.decrypt(how, key, sealed)), key.algorithm, await subtle.exportKey("jwk", key), await attempt(() => subtle.decrypt(how, key, bytes(17)).then(hex))];
        }));`,
      "keys are wrapped and unwrapped": `
        const wrapping = await subtle.importKey("raw", bytes(16), "AES-KW", false, ["wrapKey", "unwrapKey"]);
        const key = await subtle.importKey("raw", bytes(24), "AES-GCM", true, ["encrypt"]);
        const wrapped = await subtle.wrapKey("raw", key, wrapping, "AES-KW");
        const again = await subtle.unwrapKey("jwk", await subtle.wrapKey("jwk", key, wrapping, "AES-KW"), wrapping, "AES-KW", "AES-GCM", true, ["encrypt"]);
        return [hex(wrapped), hex(await subtle.exportKey("raw", again))];`,
      "each kind of signature": `
        const kinds = [["rsa", { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" }], ["rsa", { name: "RSA-PSS", hash: "SHA-512", saltLength: 20 }], ["ec", { name: "ECDSA", namedCurve: "P-384", hash: "SHA-384" }], ["ed", { name: "Ed25519" }]];
        return Promise.all(kinds.map(async ([name, how]) => {
          const [own, shown] = [await subtle.importKey("pkcs8", der(name), how, true, ["sign"]), await subtle.importKey("spki", spki(name), how, true, ["verify"])];
          const signature = await subtle.sign(how, own, bytes(9));
          const { alg, ...jwk } = await subtle.exportKey("jwk", own);
          return [signature.byteLength, await subtle.verify(how, shown, signature, bytes(9)), await subtle.verify(how, shown, bytes(3), bytes(9)), name === "ed" || alg, jwk, shown.algorithm.hash, shown.algorithm.modulusLength];
        }));`,
      "RSA-OAEP with a label": `
        const how = { name: "RSA-OAEP", hash: "SHA-256", label: bytes(2) };
        const sealed = await subtle.encrypt(how, await subtle.importKey("spki", spki("rsa"), how, false, ["encrypt"]), bytes(9));
        const own = await subtle.importKey("pkcs8", der("rsa"), how, false, ["decrypt"]);
        return [hex(await subtle.decrypt(how, own, sealed)), await attempt(() => subtle.decrypt("RSA-OAEP", own, sealed))];`,
      "ECDH, through a raw public key": `
        const how = { name: "ECDH", namedCurve: "P-384" };
        const raw = await subtle.exportKey("raw", await subtle.importKey("spki", spki("other"), how, true, []));
        const agreed = { name: "ECDH", public: await subtle.importKey("raw", raw, how, true, []) };
        const own = await subtle.importKey("pkcs8", der("ec"), how, false, ["deriveBits", "deriveKey"]);
        return [hex(raw), hex(await subtle.deriveBits(agreed, own, 256)), hex(await subtle.exportKey("raw", await subtle.deriveKey(agreed, own, { name: "HMAC", hash: "SHA-1", length: 128 }, true, ["sign"])))];`,
      "misuse has the standard's names": `
        const ecdsa = { name: "ECDSA", namedCurve: "P-256" };
        const key = await subtle.generateKey({ name: "AES-GCM", length: 128 }, false, ["decrypt"]);
        return Promise.all([
          () => subtle.importKey("pkcs8", der("ec"), ecdsa, false, ["sign"]), () => subtle.importKey("pkcs8", bytes(9), ecdsa, false, ["sign"]),
          () => subtle.importKey("raw", bytes(9), "AES-GCM", false, ["encrypt"]), () => subtle.generateKey(ecdsa, false, ["encrypt"]),
          () => subtle.encrypt({ name: "AES-GCM", iv: bytes(12) }, key, bytes(1)), () => subtle.encrypt("ROT13", key, bytes(1)),
        ].map(attempt));`,
    }),
  ));

test("a new RSA key is one that Node accepts", async () => {
  const jwk = await resultOf(
    'require("crypto").generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })',
    { limits },
  );
  const key = createPrivateKey({ key: jwk, format: "jwk" });
  expect(key.asymmetricKeyDetails).toEqual({ modulusLength: 2048, publicExponent: 65537n });
  const number = (name) => BigInt(`0x${Buffer.from(jwk[name], "base64url").toString("hex")}`);
  // OpenSSL falls back on `d` where the factors' numbers are wrong, so a signature alone would not show that.
  expect([(number("e") * number("dp")) % (number("p") - 1n), (number("q") * number("qi")) % number("p")]).toEqual([
    1n,
    1n,
  ]);
  expect(verify("sha256", Buffer.of(1), key, sign("sha256", Buffer.of(1), key))).toBe(true);
});

test("new keys, random signatures and ciphertexts differ from run to run, and replay exactly", async () => {
  const program = await load(`
    import crypto from "node:crypto";
    const pair = crypto.generateKeyPairSync("ec", { namedCurve: "P-256" });
    export default async (rsa) => {
      await new Promise((resolve) => setTimeout(resolve));
      return [pair.publicKey.export({ format: "jwk" }).x, ...[1, 1].map(() => crypto.sign("sha256", "a", pair.privateKey)), crypto.publicEncrypt(rsa, Buffer.of(1))];
    }`);
  const [first, second] = [await run(program, { input: KEYS.rsa }), await run(program, { input: KEYS.rsa })];
  expect(new Set([first, second].flatMap(({ value }) => JSON.parse(value).map(JSON.stringify))).size).toBe(8);
  const again = await run(program, { input: KEYS.rsa, replay: { recording: first.recording } });
  expect([again.value, again.usage.fuel]).toEqual([first.value, first.usage.fuel]);
});

test.each([
  ["a billion rounds of PBKDF2", 'crypto.pbkdf2Sync("a", "b", 1e9, 32, "sha256")', /PBKDF2.*limit is 2000000/],
  ["PBKDF2 for many blocks", 'crypto.pbkdf2Sync("a", "b", 1e5, 64000, "sha1")', /PBKDF2.*limit/],
  ["scrypt with a gigabyte", 'crypto.scryptSync("a", "b", 32, { N: 2 ** 20 })', /scrypt.*limit/],
  ["a new key of 16,384 bits", 'crypto.generateKeyPairSync("rsa", { modulusLength: 16384 })', /limit is 4096 bits/],
  [
    "a given key of 16,384 bits",
    'crypto.createPublicKey({ format: "jwk", key: { kty: "RSA", e: "AQAB", n: "_".repeat(2731) } })',
    /limit is 8192 bits/,
  ],
  [
    "a key whose exponent is as long as its modulus",
    'crypto.createPublicKey({ format: "jwk", key: { kty: "RSA", e: "_".repeat(342), n: "_".repeat(342) } })',
    /"e" is too long/,
  ],
  ["a DSA key", "crypto.createPrivateKey(input.dsa)", /kind of key is not supported/],
  [
    "a key with a passphrase",
    'crypto.createPrivateKey({ key: input.locked, passphrase: "a" })',
    /passphrase is not supported/,
  ],
  [
    "Brotli's slowest setting on a megabyte",
    'require("zlib").brotliCompressSync(Buffer.alloc(2 ** 20))',
    /quality 11.*limit/,
  ],
])("%s is refused before any work", async (_, code, message) => {
  const locked = createPrivateKey(KEYS.ed).export({
    type: "pkcs8",
    format: "pem",
    cipher: "aes-128-cbc",
    passphrase: "a",
  });
  const input = { locked, dsa: code.includes("dsa") && pem("dsa", { modulusLength: 1024 }) };
  const { failure, usage } = await run(`const crypto = require("crypto"); ${code}`, { input });
  expect(failure.message).toMatch(message);
  expect(usage.fuel).toBeLessThan(1_500_000);
});

test("long work in a host built-in is paid for in fuel and time before it starts", async () => {
  const code = 'require("crypto").pbkdf2Sync("a", "b", 2e6, 32, "sha256")';
  expect((await run(code, { limits: { fuel: 5e7 } })).failure.code).toBe("fuel_limit");
  expect((await run(code, { limits: { timeout_ms: 300 } })).failure.code).toBe("timeout");
});
