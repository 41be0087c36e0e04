const digits = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 });

export const count = (value: number | bigint): string => value.toLocaleString("en");

export const compact = (value: number): string =>
  value.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 3 });

export const plural = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? "" : "s"}`;

export const percent = (part: number, whole: number): string => (whole ? `${digits((100 * part) / whole)}%` : "–");

export function duration(ms: number | null): string {
  if (ms === null || Number.isNaN(ms)) return "–";
  if (ms < 1_000) return `${digits(Math.round(ms * 100) / 100)} ms`;
  if (ms < 120_000) return `${digits(ms / 1_000)} s`;
  if (ms >= 172_800_000) return `${digits(ms / 86_400_000)} d`;
  return ms < 7_200_000 ? `${digits(ms / 60_000)} min` : `${digits(ms / 3_600_000)} h`;
}

export function bytes(size: number): string {
  if (size < 2 ** 10) return `${size} B`;
  return size < 2 ** 20 ? `${digits(size / 2 ** 10)} KB` : `${digits(size / 2 ** 20)} MB`;
}

export const sentenceCase = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Shows the characters that would hide or reorder what a reviewer reads. */
export const reveal = (text: string): string =>
  text.replace(
    /[\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]|\r(?!\n|$)/g,
    (found) => `⟨U+${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}⟩`,
  );

/** Usage and failures are summed by script, so they cannot tell a draft's runs from those of inline code. */
export const NO_SCRIPT = "Drafts and inline code";
