let [lastSecond, lastPrefix] = [Number.NaN, ""];

/** As `toISOString`, which is slow enough to show in a profile. Most times lie in the same second as the last. */
export function isoTime(ms: number): string {
  const second = Math.floor(ms / 1_000);
  if (second !== lastSecond) [lastSecond, lastPrefix] = [second, new Date(ms).toISOString().slice(0, -4)];
  return `${lastPrefix}${String(ms - second * 1_000).padStart(3, "0")}Z`;
}
