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
  channel: ["MessageChannel", "MessagePort", "MessageEvent"],
  clone: ["structuredClone"],
  crypto: ["crypto"],
  "dom-exception": ["DOMException"],
  encoding: ["TextEncoder", "TextDecoder"],
  "event-target": ["Event", "CustomEvent", "EventTarget"],
  fetch: ["fetch", "Headers", "Request", "Response"],
  intl: ["Intl"],
  performance: ["performance"],
  subtle: ["CryptoKey"],
  url: ["URL", "URLSearchParams"],
};

/** Other words in a script that suggest it will load a feature, which is then compiled once, into its image. */
export const FEATURE_HINTS: Record<string, string[]> = {
  result: ["scriptyard"],
  services: ["scriptyard"],
  console: ["console"],
  "locale-methods": [
    "localeCompare",
    "toLocaleString",
    "toLocaleDateString",
    "toLocaleTimeString",
    "toLocaleUpperCase",
    "toLocaleLowerCase",
  ],
  "stand-ins": ["Map", "Set", "class", "Uint8Array", "Buffer"],
  statics: ["fromAsync", "captureStackTrace"],
  subtle: ["subtle"],
  url: ["fetch"],
};

export const mayWait = (code: string): boolean => /\bscriptyard\b/.test(code) && /\b(?:sleep|waitFor)\b/.test(code);

/** Those that only a program of platform 2 has. An earlier one may test for them, and must find what it always found. */
export const LATER_GLOBALS: Record<string, string[]> = {
  bext: ["__dbQuery", "__env", "__httpFetch", "__log", "__readDir", "__readFile", "__readFileExists"],
  blob: ["Blob", "File"],
  crypto: ["Crypto"],
  "form-data": ["FormData"],
  mikro: ["AbortError", "TimeoutError"],
  "node:buffer": ["Buffer"],
  "node:process": ["process"],
  "node:require": ["require", LOAD_MODULE],
  rustyscript: ["rustyscript"],
  scope: ["global", "navigator", "reportError", "setImmediate", "clearImmediate", "WebSocket"],
  // biome-ignore format: one list
  streams: [
    "ReadableStream", "ReadableStreamDefaultReader", "ReadableStreamBYOBReader", "ReadableStreamBYOBRequest",
    "ReadableStreamDefaultController", "ReadableByteStreamController", "WritableStream", "WritableStreamDefaultWriter",
    "WritableStreamDefaultController", "TransformStream", "TransformStreamDefaultController", "ByteLengthQueuingStrategy",
    "CountQueuingStrategy",
  ],
  subtle: ["SubtleCrypto"],
  transforms: ["TextEncoderStream", "TextDecoderStream", "CompressionStream", "DecompressionStream"],
  "url-pattern": ["URLPattern"],
};

export const LATER_HINTS: Record<string, string[]> = {
  blob: ["blob"],
  "form-data": ["formData"],
  // A program that has this gets Node's timer objects, which only these methods tell from ids.
  "node:timers": ["unref", "hasRef", "refresh"],
};

/** Where QuickJS answers otherwise than Node: each correction, and the code that could tell. Only platform 2 gets them. */
export const CORRECTIONS: Record<string, RegExp> = {
  "big-int": /\basUintN\b/,
  date: /\bDate\s*(?:\(\s*[^\s)]|\.\s*parse\b)|\bextends\s+Date\b/,
  "last-match": /\bRegExp\s*(?:\[|\.\s*(?:\$|input|last[MP]|leftContext|rightContext))/,
  "long-replace": /\breplace(?:All)?\b/,
  sort: /\b(?:sort|toSorted)\s*(?:\(\s*[^\s)]|\.\s*(?:call|apply)\b)/,
  "unicode-sets": /["'`][dgimsy]*v[dgimsy]*["'`]\s*[),;]/,
};
