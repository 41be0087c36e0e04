/** What `import … from "scriptyard"` offers. Each name is a property of the global `scriptyard`. */
export const SCRIPTYARD_EXPORTS = [
  "ok",
  "err",
  "defineError",
  "panic",
  "config",
  "db",
  "files",
  "kv",
  "metric",
  "publish",
  "queue",
  "secret",
  "sign",
  "signalUrl",
  "sleep",
  "waitFor",
] as const;
