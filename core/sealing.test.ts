import { expect, test } from "vitest";
import { deriveKey, seal, UnsealError, unseal } from "./sealing.ts";

const ROOT = "r".repeat(32);
const key = deriveKey(ROOT, "secrets");

test.each([
  ["empty", ""],
  ["odd", "\ufeffé😀\0"],
  ["long", "a".repeat(100_000)],
])("%s text comes back, and is never sealed the same way twice", (_, text) => {
  const sealed = seal(key, text, "acme/token");
  expect(unseal(key, sealed, "acme/token")).toBe(text);
  expect(seal(key, text, "acme/token")).not.toBe(sealed);
});

test("a stored v1 value opens", () => {
  // Made with WebCrypto. If this fails, so does every secret in every existing database.
  expect(unseal(key, "v1.IH70q7JkSyVzRZPRcfgDcIaT47o8p_fRyVRdjsmm_Dg2S8Q", "acme/token")).toBe("hunter2");
});

test.each([
  ["root secret", deriveKey("s".repeat(32), "secrets"), "acme/token"],
  ["purpose", deriveKey(ROOT, "tokens"), "acme/token"],
  ["place", key, "other/token"],
])("a value does not open with another %s", (_, otherKey, boundTo) => {
  expect(() => unseal(otherKey, seal(key, "hunter2", "acme/token"), boundTo)).toThrow(UnsealError);
});

test("a value that is changed or cut anywhere does not open", () => {
  const sealed = seal(key, "hunter2", "acme/token");
  for (let at = 0; at < sealed.length; at++) {
    const changed = sealed.slice(0, at) + (sealed[at] === "A" ? "B" : "A") + sealed.slice(at + 1);
    expect(() => unseal(key, changed, "acme/token")).toThrow(UnsealError);
    expect(() => unseal(key, sealed.slice(0, at), "acme/token")).toThrow(UnsealError);
  }
});
