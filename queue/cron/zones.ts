const formats = new Map<string, Intl.DateTimeFormat>();

/** Making one takes far longer than using it. Throws where there is no such zone. */
function formatOf(timeZone: string): Intl.DateTimeFormat {
  const key = timeZone.toLowerCase();
  const format = formats.get(key) ?? new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  formats.set(key, format);
  return format;
}

/** The zone in its proper letter case, or undefined where there is none of that name. */
export function findTimezone(text: string): string | undefined {
  const name = text.trim();
  try {
    const known = formatOf(name).resolvedOptions().timeZone;
    // Intl also swaps some names for older ones, such as Asia/Kolkata.
    return known.toLowerCase() === name.toLowerCase() ? known : name;
  } catch {
    return undefined;
  }
}

/** The place whose clocks a name stands for. */
export const placeOf = (timezone: string): string => formatOf(timezone).resolvedOptions().timeZone;

/** How far the zone's clocks are ahead of UTC at a moment. */
export function offsetMs(timezone: string, atMs: number): number {
  const [, sign, hours = 0, minutes = 0] = /GMT([+\u2212-])(\d\d):(\d\d)/.exec(formatOf(timezone).format(atMs)) ?? [];
  const size = (Number(hours) * 60 + Number(minutes)) * 60_000;
  return sign && sign !== "+" ? -size : size;
}

/** The first second at which the offset is no longer what it is at `fromMs`. It must differ at `toMs`. */
export function findChange(timezone: string, fromMs: number, toMs: number): number {
  const before = offsetMs(timezone, fromMs);
  let [early, late] = [fromMs / 1_000, toMs / 1_000];
  while (late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (offsetMs(timezone, middle * 1_000) === before) early = middle;
    else late = middle;
  }
  return late * 1_000;
}
