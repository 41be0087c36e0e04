import { constants, createHmac, generateKeyPairSync, verify } from "node:crypto";
import { expect, test } from "vitest";
import { deployGranted } from "../../../test/granted.ts";
import { sharedService } from "../../../test/service.ts";

const admin = await (await sharedService()).newTenant();

const VALUE = "wJalrXUtnFEMI/K7MDENG+é";
const PAIRS = {
  rsa: generateKeyPairSync("rsa", { modulusLength: 2048 }),
  ec: generateKeyPairSync("ec", { namedCurve: "P-256" }),
  ed: generateKeyPairSync("ed25519"),
};
const pemOf = (name, type = "pkcs8") => PAIRS[name].privateKey.export({ type, format: "pem" });
const SIGNERS = { mac: VALUE, rsa: pemOf("rsa", "pkcs1"), ec: pemOf("ec").replaceAll("\n", "\\n"), ed: pemOf("ed") };
for (const [name, value] of Object.entries(SIGNERS)) await admin.put(`/secrets/${name}`, { value, sign: true });
await admin.put("/secrets/plain", { value: pemOf("ed"), urls: ["https://api.example.com/*"], in: ["body"] });

const PRELUDE = `const node = require("node:crypto"), { subtle } = crypto;
  const bytes = (text) => new TextEncoder().encode(text), hex = (data) => Buffer.from(data).toString("hex"), data = bytes("data");
  const hmacKey = (key, canExport = false) => subtle.importKey("raw", bytes(key), { name: "HMAC", hash: "SHA-256" }, canExport, ["sign", "verify"]);
  const pairKey = (name, algorithm, canExport = false) => subtle.importKey("pkcs8", bytes(secret(name)), algorithm, canExport, ["sign"]);`;
const deploy = (source) =>
  deployGranted(admin, PRELUDE + source, { permissions: { secrets: [...Object.keys(SIGNERS), "plain"] } });
const run = async (source) => (await deploy(source)).run();
const hmac = (key) => createHmac("sha256", key).update("data").digest("hex");

test.each(["", "AWS4"])("an HMAC whose key is %j and a placeholder is made with the secret", async (prefix) => {
  const value = await run(`const text = "${prefix}" + secret("mac"), key = await hmacKey(text);
    const signature = await subtle.sign("HMAC", key, data);
    const viaNode = [text, Buffer.from(text), node.createSecretKey(text)].map((each) => node.createHmac("sha256", each).update("da").update("ta").digest("hex"));
    return [hex(signature), ...viaNode, await subtle.verify("HMAC", key, signature, data), await subtle.verify("HMAC", key, signature, bytes("other"))]`);
  expect(value).toEqual([...Array(4).fill(hmac(prefix + VALUE)), true, false]);
});

const PSS = { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 };

test.each([
  ["rsa", "sha256", {}, { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" }],
  ["rsa", "sha256", PSS, { name: "RSA-PSS", hash: "SHA-256", saltLength: 32 }],
  ["ec", "sha256", { dsaEncoding: "ieee-p1363" }, { name: "ECDSA", hash: "SHA-256", namedCurve: "P-256" }],
  ["ed", null, {}, { name: "Ed25519" }],
])(
  "the private key %s signs with %s and %j, and shows only its public half",
  async (name, hash, options, algorithm) => {
    const script =
      await deploy(`const [name, hash, options, algorithm] = input, key = node.createPrivateKey(secret(name));
    const signatures = [
      await subtle.sign(algorithm, await pairKey(name, algorithm), data),
      node.sign(hash, data, { key, ...options }),
      hash ? node.createSign(hash).update(data).sign({ key: secret(name), ...options }) : node.sign(null, data, secret(name)),
    ];
    return [signatures.map(hex), node.createPublicKey(key).export({ format: "jwk" })]`);
    const [signatures, jwk] = await script.run([name, hash, options, algorithm]);
    const key = PAIRS[name].publicKey;
    expect(
      signatures.map((each) => verify(hash, Buffer.from("data"), { key, ...options }, Buffer.from(each, "hex"))),
    ).toEqual([true, true, true]);
    expect(jwk).toEqual(key.export({ format: "jwk" }));
  },
);

/** What each of the expressions throws, by its text. */
async function expectRefusals(uses, pattern) {
  const failures = await run(`return Promise.all([${uses.map((use) => `failure(async () => ${use})`)}])`);
  const messages = uses.map((use, at) => [use, failures[at].message ?? failures[at]]);
  expect(messages).toEqual(uses.map((use) => [use, expect.stringMatching(pattern)]));
}

test("a secret signs only if it was stored to", () =>
  expectRefusals(
    [
      'node.createHmac("sha256", secret("plain")).digest()',
      'subtle.sign("HMAC", await hmacKey("AWS4" + secret("plain")), data)',
      'node.sign(null, data, secret("plain"))',
      'subtle.sign("Ed25519", await pairKey("plain", "Ed25519"), data)',
    ],
    /"plain" may not sign/,
  ));

test("any other use as a key throws, naming the secret", () =>
  expectRefusals(
    [
      'node.createHmac("sha256", secret("mac") + "&").digest()',
      'node.createHmac("sha256", secret("mac") + secret("mac")).digest()',
      'node.createHmac("sha256", Buffer.from(secret("mac"), "base64")).digest()',
      'node.createHmac("sha256", Buffer.from(secret("mac"), "hex")).digest()',
      'node.createHmac("sha256", secret("mac"), { encoding: "hex" }).digest()',
      'node.createHmac("sha256", node.createSecretKey(secret("mac"), "base64")).digest()',
      'node.createCipheriv("aes-256-gcm", secret("mac"), Buffer.alloc(12))',
      'node.createCipheriv("aes-128-gcm", Buffer.from(secret("mac")).subarray(0, 16), Buffer.alloc(12))',
      'node.createHmac("sha256", secret("mac").toUpperCase()).digest()',
      'node.createHmac("sha256", secret("mac").slice(-32)).digest()',
      'node.createHmac("sha256", Buffer.from(secret("mac"), "utf16le")).digest()',
      'node.pbkdf2Sync(secret("mac"), "salt", 1, 16, "sha256")',
      'node.hkdfSync("sha256", secret("mac"), "salt", "", 16)',
      'node.scryptSync(secret("mac"), "salt", 16)',
      'node.sign("sha256", data, secret("mac"))',
      'subtle.importKey("raw", bytes(secret("mac")), "AES-GCM", false, ["encrypt"])',
      'subtle.deriveBits({ name: "HKDF", hash: "SHA-256", salt: data, info: data }, await subtle.importKey("raw", bytes(secret("mac")), "HKDF", false, ["deriveBits"]), 128)',
      'node.privateDecrypt(secret("rsa"), Buffer.alloc(256))',
      'node.privateEncrypt(secret("rsa"), data)',
      'node.createPrivateKey(secret("rsa")).export({ format: "jwk" })',
      'node.createPrivateKey(secret("rsa")).export({ format: "pem", type: "pkcs8" })',
      'subtle.exportKey("jwk", await pairKey("ed", "Ed25519", true))',
      'node.diffieHellman({ privateKey: node.createPrivateKey(secret("ec")), publicKey: node.createPublicKey(secret("ec")) })',
    ],
    /secret "(mac|rsa|ec|ed)"/,
  ));

test("a placeholder that is cut short, or from another run, does not sign as its own text", async () => {
  const stale = await run('return secret("mac")');
  await expectRefusals(
    [
      `node.createHmac("sha256", "${stale}").digest()`,
      'node.createHmac("sha256", secret("mac").slice(0, 32)).digest()',
    ],
    /cut short, or from another run/,
  );
});

test("a replay gives the recorded signatures, though they are random and the secret has changed", async () => {
  const script = await deploy(
    `return [hex(node.sign("sha256", data, secret("ec"))), hex(await subtle.sign("HMAC", await hmacKey(secret("mac")), data))]`,
  );
  const { id, value } = await script.execute();
  await admin.put("/secrets/mac", { value: "another value altogether", sign: true });
  expect((await script.run())[1]).toBe(hmac("another value altogether"));
  expect(await admin.post(`/executions/${id}/replay`)).toMatchObject({ same: true, execution: { value } });
});
