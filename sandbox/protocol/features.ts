/**
 * The files of guest/features/, each with the globals that it exports. A feature is compiled when one of its globals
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
  statics: ["fromAsync", "captureStackTrace"],
  subtle: ["subtle"],
  url: ["fetch"],
};
