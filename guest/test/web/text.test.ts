import fc from "fast-check";
import { expect, test } from "vitest";
import { likeNode } from "../../../test/like-node.ts";
import { openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();
const samples = (arbitrary, numRuns = 300) => fc.sample(arbitrary, { seed: 4, numRuns });

const unit = fc.oneof(fc.nat(0x7f), fc.nat(0xff), fc.nat(0xffff), fc.integer({ min: 0xd800, max: 0xdfff }));
const anyText = fc.array(unit).map((units) => String.fromCharCode(...units));
const byte = fc.oneof(fc.nat(255), fc.constantFrom(0xef, 0xbb, 0xbf, 0xe2, 0x82, 0xf0, 0x9f, 0xd8, 0xdc, 0x41));
const almostBase64 = fc.string({ unit: fc.constantFrom(..."AQz9+/AQz9== \n-é") });
const LABELS = ["utf-8", "utf-16le", "utf-16be", "shift_jis", "gb18030", "euc-kr", "koi8-r"];

likeNode(sandbox, {
  "btoa on any text": ["return Promise.all(input.map((text) => attempt(() => btoa(text))))", samples(anyText)],
  "atob on valid text": ["return input.map(atob)", samples(fc.base64String())],
  "atob on near misses": [
    "return Promise.all(input.map((text) => attempt(() => atob(text))))",
    samples(almostBase64, 1_000),
  ],
  "base64 takes any value, but needs one": "return [btoa(null), atob(1234), await attempt(() => btoa())]",
  "TextEncoder on any text": ["return input.map((text) => [...new TextEncoder().encode(text)])", samples(anyText)],
  "encodeInto stops between characters": [
    `return input.map(([text, room]) => {
      const target = new Uint8Array(room);
      return [new TextEncoder().encodeInto(text, target), [...target]];
    })`,
    samples(fc.tuple(fc.string({ unit: "binary" }), fc.nat(20))),
  ],
  "TextDecoder on any bytes": [
    `return Promise.all(input.map(([label, bytes, fatal]) =>
      attempt(() => new TextDecoder(label, { fatal }).decode(Uint8Array.from(bytes)))))`,
    samples(fc.tuple(fc.constantFrom(...LABELS), fc.array(byte), fc.boolean()), 1_000),
  ],
  "labels and options": `return [
    [" UTF8 ", "latin1", "ucs-2", "sjis"].map((label) => new TextDecoder(label).encoding),
    await attempt(() => new TextDecoder("klingon")), await attempt(() => new TextDecoder().decode("text")),
    [false, true].map((ignoreBOM) => new TextDecoder("utf-8", { ignoreBOM }).decode(Uint8Array.of(239, 187, 191, 65))),
    new TextDecoder().decode(new DataView(Uint8Array.of(65, 66, 67).buffer, 1, 1)), new TextDecoder().decode(),
    String(new TextEncoder()), TextDecoder.name]`,
  "a stream keeps its shift state": `
    const decoder = new TextDecoder("iso-2022-jp");
    const pieces = [[27, 36, 66, 36], [34, 36, 36], [27, 40, 66, 65]].map((piece) => Uint8Array.from(piece));
    return pieces.map((piece) => decoder.decode(piece, { stream: true })).join("") + decoder.decode()`,
  "5 MB of text is encoded, hashed and turned to base64": `
    const text = "añ€😀!".repeat(480_000);
    const bytes = new TextEncoder().encode(text);
    const hash = async (data) => [...new Uint8Array(await crypto.subtle.digest("SHA-256", data))];
    const digits = btoa("\\xff\\0ab~".repeat(1_000_001));
    return [bytes.length, await hash(bytes), new TextDecoder().decode(bytes) === text,
      await hash(new TextEncoder().encode(digits)), atob(" " + digits) === "\\xff\\0ab~".repeat(1_000_001)]`,
});

test("windows-1252 follows the standard, which some releases of Node do not", async () => {
  expect(await sandbox.resultOf("new TextDecoder('latin1').decode(Uint8Array.of(0x80, 0xe9))")).toBe("€é");
});

test("a stream cut anywhere gives the text that Node reads from the whole", async () => {
  const input = samples(fc.tuple(fc.constantFrom(...LABELS), fc.array(fc.array(byte, { maxLength: 4 }))), 1_000);
  const code = `input.map(([label, pieces]) => {
    const decoder = new TextDecoder(label);
    return pieces.map((piece) => decoder.decode(Uint8Array.from(piece), { stream: true })).join("") + decoder.decode();
  })`;
  const whole = input.map(([label, pieces]) => new TextDecoder(label).decode(Uint8Array.from(pieces.flat())));
  expect(await sandbox.resultOf(code, { input })).toEqual(whole);
});
