/** Lower-case letters, digits and underscores, which no URL, form or JSON encoding changes. */
export const PLACEHOLDER = /scriptyard_secret_[\da-f]{32}/g;
export const PLACEHOLDER_START = "scriptyard_secret_";
export const PLACEHOLDER_CHARS = PLACEHOLDER_START.length + 32;
