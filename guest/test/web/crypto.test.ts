import fc from "fast-check";
import { expect, test } from "vitest";
import { likeNode } from "../../../test/like-node.ts";
import { load, openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();
const hash = fc.constantFrom("SHA-1", "SHA-256", "sha-384", { name: "SHA-512" });
const bytes = fc.array(fc.nat(255), { minLength: 1, maxLength: 200, size: "max" });

likeNode(sandbox, {
  "digests and signatures of any bytes": [
    `const { subtle } = crypto;
    return Promise.all(input.map(async ([hash, secret, list]) => {
      const data = Uint8Array.from(list).subarray(1);
      const key = await subtle.importKey("raw", Uint8Array.from(secret), { name: "HMAC", hash }, true, ["sign", "verify"]);
      const jwk = await subtle.exportKey("jwk", key);
      const twin = await subtle.importKey("jwk", jwk, key.algorithm, true, ["verify"]);
      const signature = await subtle.sign("HMAC", key, data);
      const verdicts = [signature, signature.slice(1), new ArrayBuffer(signature.byteLength)].map((s) => subtle.verify("HMAC", twin, s, data));
      const buffers = [await subtle.digest(hash, data), signature, await subtle.exportKey("raw", twin)];
      return [buffers.map((buffer) => [...new Uint8Array(buffer)]), jwk, key.algorithm, await Promise.all(verdicts)];
    }))`,
    fc.sample(fc.tuple(hash, bytes, bytes), { seed: 4, numRuns: 60 }),
  ],
  "a generated key": `
    const key = await crypto.subtle.generateKey({ name: "HMAC", hash: "SHA-256" }, false, ["sign"]);
    return [key.type, key.extractable, key.algorithm, key.usages, key instanceof CryptoKey,
      await attempt(() => crypto.subtle.verify("HMAC", key, new Uint8Array(1), new Uint8Array(1))),
      await crypto.subtle.exportKey("raw", key).catch((error) => error.message)]`,
  "wrong arguments": `
    const importing = (...args) => attempt(() => crypto.subtle.importKey(...args));
    const hmac = { name: "HMAC", hash: "SHA-1" };
    return [await attempt(() => crypto.subtle.digest("MD5", new Uint8Array(1))), await attempt(() => crypto.subtle.digest("SHA-1", "text")),
      await importing("raw", new Uint8Array(0), hmac, true, ["sign"]), await importing("raw", new Uint8Array(1), hmac, true, ["encrypt"]),
      await importing("jwk", { kty: "RSA" }, hmac, true, ["sign"]), await attempt(() => crypto.getRandomValues(new Float64Array(1))),
      await attempt(() => crypto.getRandomValues(new Uint8Array(65_537)))]`,
});

test("no UUID or key repeats, within a run or between runs of one snapshot", async () => {
  const program = await load(`export default async () => {
    const key = await crypto.subtle.generateKey({ name: "HMAC", hash: "SHA-1" }, true, ["sign"]);
    return [(await crypto.subtle.exportKey("jwk", key)).k, ...Array.from({ length: 50 }, () => crypto.randomUUID())];
  }`);
  const runs = [await sandbox.resultOf(program), await sandbox.resultOf(program)];
  expect(new Set(runs.flat()).size).toBe(102);
  for (const id of runs[0].slice(1))
    expect(id).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
});

test("getRandomValues fills just the view", async () => {
  const words = await sandbox.resultOf(
    "const all = new BigUint64Array(3); crypto.getRandomValues(all.subarray(1, 2)); all",
  );
  expect(words.map(Boolean)).toEqual([false, true, false]);
});

test("an algorithm that scripts lack says what they have", async () => {
  const { failure } = await sandbox.run(
    "crypto.subtle.generateKey({ name: 'AES-OCB', length: 128 }, true, ['encrypt'])",
  );
  expect(failure).toMatchObject({ name: "NotSupportedError", message: expect.stringContaining("AES-GCM") });
});
