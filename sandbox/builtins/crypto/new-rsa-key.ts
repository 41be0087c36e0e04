// OpenSSL's own search for primes takes anything from a moment to many seconds, and cannot be stopped. This one can,
// after each candidate.

import { checkPrimeSync, type JsonWebKey, randomBytes } from "node:crypto";

function inverse(value: bigint, modulus: bigint): bigint {
  let [a, b, x, y] = [value % modulus, modulus, 1n, 0n];
  while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  return (x + modulus) % modulus;
}

function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** Its top two bits are set, so that the product of two has their bits together. */
function newPrime(bits: number, exponent: bigint, pause: () => void): bigint {
  for (;;) {
    pause();
    const random = BigInt.asUintN(bits, BigInt(`0x${randomBytes(Math.ceil(bits / 8)).toString("hex")}`));
    const candidate = random | (3n << BigInt(bits - 2)) | 1n;
    if (gcd(candidate - 1n, exponent) === 1n && checkPrimeSync(candidate)) return candidate;
  }
}

function encoded(value: bigint): string {
  const hex = value.toString(16);
  return Buffer.from(hex.length % 2 ? `0${hex}` : hex, "hex").toString("base64url");
}

export function newRsaKey(bits: number, e: bigint, pause: () => void): JsonWebKey {
  const [p, q] = [newPrime(Math.ceil(bits / 2), e, pause), newPrime(Math.floor(bits / 2), e, pause)];
  const d = inverse(e, ((p - 1n) * (q - 1n)) / gcd(p - 1n, q - 1n));
  const numbers = { n: p * q, e, d, p, q, dp: d % (p - 1n), dq: d % (q - 1n), qi: inverse(q, p) };
  return { kty: "RSA", ...Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, encoded(value)])) };
}
