// What a script's manifest says of one value: its input, or its output.

import type { Problem } from "../../core/errors.ts";
import { parseJson } from "../../core/json.ts";
import { type PreparedSchema, prepareSchema, validateAgainst } from "../schema/check.ts";
import type { Port } from "./format.ts";
import { checkInputPorts, checkOutputPorts } from "./ports.ts";

export interface Contract<Schema = unknown> {
  /** What the paths of problems start with. */
  side: "input" | "value";
  schema: Schema | undefined;
  ports: Port[] | undefined;
}

export type PreparedContract = Contract<PreparedSchema>;

export interface SentValue {
  /** JSON. Null where nothing was sent. */
  text: string | null;
  /** It is a list of arguments. That is no way round the schema: the first of them is the input. */
  isSpread: boolean;
}

/** From a `Contract` as JSON. */
export function prepareContract(text: string): PreparedContract {
  const contract: Contract = JSON.parse(text);
  const { schema } = contract;
  return { ...contract, schema: schema === undefined ? undefined : prepareSchema(schema) };
}

/** `isInline` is as for `validateAgainst`. */
export function checkContract(
  { side, schema, ports }: PreparedContract,
  { text, isSpread }: SentValue,
  isInline: boolean,
): Problem[] {
  const sent = text === null ? undefined : parseJson(text);
  const value = isSpread ? (sent as unknown[])[0] : sent;
  const problems = (side === "input" ? checkInputPorts : checkOutputPorts)(ports, value);
  return schema ? [...problems, ...validateAgainst(schema, value ?? null, side, isInline)] : problems;
}
