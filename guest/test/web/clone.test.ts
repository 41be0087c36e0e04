import fc from "fast-check";
import { likeNode } from "../../../test/like-node.ts";
import { openSandbox } from "../../../test/sandbox.ts";

const everything = { withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true };
const values = fc.sample(fc.anything({ ...everything, withBoxedValues: true, withSparseArray: true }), {
  seed: 4,
  numRuns: 200,
});

likeNode(openSandbox(), {
  "any value": `for (const value of [${values.map((value) => fc.stringify(value))}]) {
    console.dir(structuredClone(value), { depth: null });
  }`,
  "shared parts stay shared": `
    const buffer = new ArrayBuffer(8);
    const value = { buffer, words: new Uint16Array(buffer, 2, 2), view: new DataView(buffer), map: new Map() };
    value.map.set(value, new Set([value.map]));
    const copy = structuredClone(value);
    return [copy.words.buffer === copy.buffer, copy.buffer === buffer, copy.words.byteOffset, copy.view.byteLength,
      copy.map.get(copy).has(copy.map)]`,
  "classes, getters and symbols are lost": `
    class Point { x = 1; get y() { return 2; } }
    const copy = structuredClone([new Point(), { get a() { return 1; }, [Symbol()]: 2 }, JSON.parse('{"__proto__":1}'), /a/gi]);
    console.log(copy);`,
  "errors keep their kind, message and cause": `
    class Mine extends Error {}
    return [new RangeError("a", { cause: { b: 1 } }), Object.assign(new Mine("c"), { code: 1 })]
      .map((error) => structuredClone(error)).map((e) => [e.constructor.name, e.message, e.cause, e.code])`,
  "what cannot be cloned": `return Promise.all([() => {}, Symbol(), { a: [new WeakMap()] }, Promise.resolve()]
    .map((value) => attempt(() => structuredClone(value))))`,
  "a transferred buffer is emptied": `
    const bytes = Uint8Array.of(1, 2);
    return [[...structuredClone(bytes, { transfer: [bytes.buffer] })], bytes.length]`,
});
