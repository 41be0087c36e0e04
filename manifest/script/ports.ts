import type { Problem } from "../../core/errors.ts";
import { getOwn, isObject, kindOf } from "../checking/json.ts";
import { type Place, Report } from "../checking/report.ts";
import { mismatch } from "../checking/rules.ts";
import type { Port } from "./format.ts";

// Values cross as JSON, so an image is a URL or base64 text.
const KINDS = { Text: "string", Image: "string", Number: "number", Boolean: "boolean" } as const;

function checkPort({ type }: Port, value: unknown, place: Place): void {
  if (type === "Any") return;
  if (value === undefined) place.error(`is required: it is a port of type ${type}`);
  else if (type !== "Json" && kindOf(value) !== KINDS[type]) mismatch(place, `a ${KINDS[type]} (${type})`, value);
}

function checkByName(ports: readonly Port[], values: unknown, place: Place): void {
  if (ports.length === 0) return;
  const given = values ?? {};
  if (!isObject(given)) mismatch(place, "an object with a value for each port", given);
  else for (const port of ports) checkPort(port, getOwn(given, port.name), place.at(port.name));
}

/** The input is an object by port name, in which only an `Any` port may be left out. Paths start at `input`. */
export function checkInputPorts(ports: readonly Port[] | undefined, input: unknown): Problem[] {
  const report = new Report();
  checkByName(ports ?? [], input, report.root.at("input"));
  return report.errors.list();
}

/** The value is that of the one port, or an object by port name where there are several. Paths start at `value`. */
export function checkOutputPorts(ports: readonly Port[] | undefined, value: unknown): Problem[] {
  const report = new Report();
  const place = report.root.at("value");
  const only = ports?.length === 1 ? ports[0] : undefined;
  if (!only) checkByName(ports ?? [], value, place);
  else {
    // A script may name its one port too, as it would have to with two.
    const named = isObject(value) ? getOwn(value, only.name) : undefined;
    if (named === undefined) checkPort(only, value, place);
    else checkPort(only, named, place.at(only.name));
  }
  return report.errors.list();
}
