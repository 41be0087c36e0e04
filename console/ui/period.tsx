// The filters From and Until. The URL holds instants, so a link covers the same hours in every time zone.

import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { currentQuery, setQuery } from "../router.ts";
import { instant } from "./form.tsx";

export function periodInUrl(): Record<"since" | "until", string | undefined> {
  const { since, until } = currentQuery();
  return { since: instant(since), until: instant(until) };
}

interface BoundProps {
  name: "since" | "until";
  label: string;
  isUtc: boolean;
}

/** A day with no time counts whole: From takes its start, and Until its end. */
function instantOf(day: string, time: string, { name, isUtc }: BoundProps): string | undefined {
  const clock = time || (name === "since" ? "00:00" : "24:00");
  return day ? instant(`${day}T${clock}${isUtc ? "Z" : ""}`) : undefined;
}

function dayAndTimeOf(at: string | undefined, { name, isUtc }: BoundProps): [day: string, time: string] {
  const date = new Date(at ?? Number.NaN);
  if (Number.isNaN(date.getTime())) return ["", ""];
  const clockMs = date.getTime() - (isUtc ? 0 : date.getTimezoneOffset() * 60_000);
  const dayAt = (ms: number): string => new Date(ms).toISOString().slice(0, 10);
  const time = new Date(clockMs).toISOString().slice(11, 19).replace(/:00$/, "");
  if (time !== "00:00") return [dayAt(clockMs), time];
  return [dayAt(name === "since" ? clockMs : clockMs - 1_000), ""];
}

function Bound(props: BoundProps): VNode {
  const { name, label, isUtc } = props;
  const at = periodInUrl()[name];
  const day = useRef<HTMLInputElement>(null);
  const time = useRef<HTMLInputElement>(null);
  const [lacksDay, setLacksDay] = useState(false);
  const typed = (): string | undefined => instantOf(day.current?.value ?? "", time.current?.value ?? "", props);
  useLayoutEffect(() => {
    if (day.current && time.current && typed() !== at)
      [day.current.value, time.current.value] = dayAndTimeOf(at, props);
  }, [at]);
  function change(): void {
    setLacksDay(!day.current?.value && Boolean(time.current?.value));
    setQuery({ [name]: typed() });
  }
  const zone = isUtc ? "UTC" : Intl.DateTimeFormat().resolvedOptions().timeZone;
  return (
    <fieldset class="bound" onChange={change}>
      <legend>
        {label} <span class="muted">({zone})</span>
      </legend>
      <input ref={day} name={name} type="date" max="9999-12-30" aria-label={label} />
      <input ref={time} type="time" aria-label={`${label}, time of day`} />
      {lacksDay && !at && <small role="status">Choose a day too.</small>}
    </fieldset>
  );
}

/** In the reader's time zone, unless the view counts its days in UTC. */
export function Period({ isUtc = false }: { isUtc?: boolean }): VNode {
  return (
    <>
      <Bound name="since" label="From" isUtc={isUtc} />
      <Bound name="until" label="Until" isUtc={isUtc} />
    </>
  );
}
