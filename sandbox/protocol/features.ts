import { LOAD_MODULE } from "../../core/script/node-modules.ts";

/**
 * The features of the guest, each with the globals that it exports. A feature is compiled when one of its globals
 * is first read, so those that a script never touches cost it nothing.
 */
export const FEATURE_GLOBALS: Record<string, string[]> = {
  app: ["hooks", "events", "xript"],
  abort: ["AbortController", "AbortSignal"],
  atomics: ["Atomics"],
  base64: ["atob", "btoa"],
  bext: ["__dbQuery", "__env", "__httpFetch", "__log", "__readDir", "__readFile", "__readFileExists"],
  blob: ["Blob", "File"],
  channel: ["MessageChannel", "MessagePort", "MessageEvent"],
  clone: ["structuredClone"],
  crypto: ["crypto", "Crypto"],
  "dom-exception": ["DOMException"],
  encoding: ["TextEncoder", "TextDecoder"],
  "event-target": ["Event", "CustomEvent", "EventTarget"],
  fetch: ["fetch", "Headers", "Request", "Response"],
  "form-data": ["FormData"],
  intl: ["Intl"],
  mikro: ["AbortError", "TimeoutError"],
  "node:buffer": ["Buffer"],
  "node:process": ["process"],
  "node:require": ["require", LOAD_MODULE],
  performance: ["performance"],
  rustyscript: ["rustyscript"],
  scope: ["global", "navigator", "reportError", "setImmediate", "clearImmediate", "WebSocket"],
  // biome-ignore format: one list
  streams: [
    "ReadableStream", "ReadableStreamDefaultReader", "ReadableStreamBYOBReader", "ReadableStreamBYOBRequest",
    "ReadableStreamDefaultController", "ReadableByteStreamController", "WritableStream", "WritableStreamDefaultWriter",
    "WritableStreamDefaultController", "TransformStream", "TransformStreamDefaultController", "ByteLengthQueuingStrategy",
    "CountQueuingStrategy",
  ],
  subtle: ["CryptoKey", "SubtleCrypto"],
  timers: ["setTimeout", "setInterval", "clearTimeout", "clearInterval"],
  transforms: ["TextEncoderStream", "TextDecoderStream", "CompressionStream", "DecompressionStream"],
  url: ["URL", "URLSearchParams"],
  "url-pattern": ["URLPattern"],
  webassembly: ["WebAssembly"],
};

/**
 * Other words in a script that suggest it will load a feature, which is then compiled once, into its snapshot. A hint
 * only saves time: without it, each run compiles the feature when it gets there.
 */
export const FEATURE_HINTS: Record<string, string[]> = {
  blob: ["blob"],
  console: ["console"],
  fetch: ["blobs"],
  "form-data": ["formData"],
  "locale-methods": [
    "localeCompare",
    "toLocaleString",
    "toLocaleDateString",
    "toLocaleTimeString",
    "toLocaleUpperCase",
    "toLocaleLowerCase",
  ],
  "node:mime": ["MIMEType"],
  "node:proxies": ["isProxy"],
  result: ["scriptyard"],
  services: ["scriptyard"],
  sort: ["sort", "toSorted"],
  "stand-ins": ["Map", "Set", "class", "Uint8Array", "Buffer"],
  statics: ["fromAsync", "captureStackTrace"],
  subtle: ["subtle"],
  url: ["fetch"],
};

export const mayWait = (code: string): boolean => /\bscriptyard\b/.test(code) && /\b(?:sleep|waitFor)\b/.test(code);
