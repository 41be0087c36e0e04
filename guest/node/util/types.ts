import { feature } from "../../core/bridge.ts";
import type * as Proxies from "../proxies.ts";

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice("[object ".length, -1);
const isObject = (value: unknown): value is object => Object(value) === value;
const is =
  (tag: string) =>
  (value: unknown): boolean =>
    isObject(value) && tagOf(value) === tag;

const BOXES = ["Number", "String", "Boolean", "Symbol", "BigInt"];
const CLASSES =
  "Date RegExp Map Set WeakMap WeakSet Promise DataView ArrayBuffer SharedArrayBuffer CryptoKey KeyObject Int8Array Int16Array Int32Array Uint8Array Uint8ClampedArray Uint16Array Uint32Array Float32Array Float64Array BigInt64Array BigUint64Array";

export const types: Record<string, (value: unknown) => boolean> = {
  ...Object.fromEntries(CLASSES.split(" ").map((tag) => [`is${tag}`, is(tag)])),
  ...Object.fromEntries(BOXES.map((tag) => [`is${tag}Object`, is(tag)])),
  isBoxedPrimitive: (value) => isObject(value) && BOXES.includes(tagOf(value)),
  isNativeError: is("Error"),
  isArgumentsObject: is("Arguments"),
  isGeneratorObject: (value) => is("Generator")(value) || is("AsyncGenerator")(value),
  isMapIterator: is("Map Iterator"),
  isSetIterator: is("Set Iterator"),
  isModuleNamespaceObject: is("Module"),
  isAsyncFunction: (value) => typeof value === "function" && tagOf(value).startsWith("Async"),
  isGeneratorFunction: (value) => typeof value === "function" && tagOf(value).endsWith("GeneratorFunction"),
  isAnyArrayBuffer: (value) => is("ArrayBuffer")(value) || is("SharedArrayBuffer")(value),
  isArrayBufferView: ArrayBuffer.isView,
  isTypedArray: (value) => ArrayBuffer.isView(value) && !(value instanceof DataView),
  isProxy: (value) => feature<typeof Proxies>("node:proxies").isProxy(value),
  isExternal: () => false,
};
