import type { ChartRow } from "./chart.ts";

export interface Goal {
  least?: number;
  most?: number;
}

/** Prints each figure beside its goal, and counts the goals that are missed. */
export class Report {
  readonly chart: ChartRow[] = [];
  missed = 0;

  figure(name: string, value: number, { least, most }: Goal = {}) {
    const isMet = value >= (least ?? value) && value <= (most ?? value);
    if (!isMet) this.missed++;
    const goal =
      least === undefined && most === undefined
        ? ""
        : `${least === undefined ? `≤ ${most}` : `≥ ${least}`} ${isMet ? "met" : "MISSED"}`;
    console.log(
      `  ${name.padEnd(76)}${value.toLocaleString("en-US", { maximumSignificantDigits: 3 }).padStart(9)}  ${goal}`,
    );
  }
}
