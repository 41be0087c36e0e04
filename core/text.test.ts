import { expect, it } from "vitest";
import { decodeText } from "./text.ts";

const text = '{"name":"Zoë 😀"}';
const little = (value) => Buffer.from(value, "utf16le");

it.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE with a mark", little(`\ufeff${text}`)],
  ["UTF-16BE with a mark", little(`\ufeff${text}`).swap16()],
])("%s gives the same text", (_, bytes) => {
  expect(decodeText(bytes)).toBe(text);
});

it.each([
  ["Latin-1", Buffer.from('"Zoë"', "latin1")],
  ["UTF-16LE with no mark", little("{}")],
  ["UTF-16BE with no mark", little("{}").swap16()],
  ["UTF-16 that is cut short", little(`\ufeff${text}`).subarray(0, -1)],
  ["half of a surrogate pair", little("\ufeff\ud83d")],
  ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0])],
])("%s is refused, not guessed at", (_, bytes) => {
  expect(() => decodeText(bytes)).toThrow("Save it as UTF-8");
  expect(decodeText(little(`\ufeff${text}`))).toBe(text);
});

it("a replacement character that was written is text like any other", () => {
  expect(decodeText(Buffer.from("\ufffd"))).toBe("\ufffd");
});
