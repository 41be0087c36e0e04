// The parts that app manifests and script manifests have in common.

import type { RunLimits } from "../../core/limits.ts";
import { isObject } from "./json.ts";
import {
  anything,
  flag,
  integer,
  listOf,
  matching,
  mismatch,
  objectOf,
  oneOf,
  type Rule,
  shortText,
  text,
  textUpTo,
} from "./rules.ts";

export const RISKS = ["low", "medium", "high"] as const;
export type Risk = (typeof RISKS)[number];

/** A type's name, with any number of `[]` after it, or an object with exactly one of these keys. */
export type TypeRef = string | { array?: TypeRef; union?: TypeRef[]; map?: TypeRef; optional?: TypeRef };

export interface Parameter {
  name: string;
  type: TypeRef;
  description?: string;
  default?: unknown;
  required?: boolean;
}

export interface Header {
  $schema?: string;
  xript?: string;
  name?: string;
  version?: string;
  title?: string;
  description?: string;
  limits?: Partial<RunLimits>;
}

export function isOptional(parameter: Parameter): boolean {
  const { type } = parameter;
  if (parameter.default !== undefined || parameter.required === false) return true;
  return typeof type !== "string" && type.optional !== undefined;
}

export const risk: Rule = oneOf(...RISKS);
export const slug: Rule = matching(/^[a-z][a-z0-9-]*$/, "lower-case letters, digits and hyphens, from a letter", 64);

export const typeRef: Rule = (value, place) => {
  if (typeof value === "string") shortText(value, place);
  else if (isObject(value)) compoundType(value, place);
  else mismatch(place, "a type's name or an object", value);
};

const compoundRules = { array: typeRef, union: listOf(typeRef, { min: 2 }), map: typeRef, optional: typeRef };
const compoundType: Rule = objectOf<Exclude<TypeRef, string>>(compoundRules, {
  more(value, place) {
    const forms = Object.keys(compoundRules).filter((key) => Object.hasOwn(value, key));
    if (forms.length !== 1) place.error('must have exactly one of "array", "union", "map" and "optional"');
  },
});

export const parameters: Rule = listOf(
  objectOf<Parameter>(
    { name: shortText, type: typeRef, description: text, default: anything, required: flag },
    { required: ["name", "type"] },
  ),
);

const positive = integer(1);

export const limits: Rule = objectOf<RunLimits>({
  timeout_ms: positive,
  memory_mb: positive,
  fuel: (value, place) => value === null || positive(value, place),
  max_stack_depth: positive,
  host_calls: integer(0),
});

export const headerRules: Record<keyof Header, Rule> = {
  $schema: text,
  xript: matching(/^\d+\.\d+$/, 'a version of xript such as "0.7"'),
  name: slug,
  version: matching(/^\d+\.\d+\.\d+(-[a-zA-Z0-9.]+)?$/, 'a version such as "1.0.0" or "1.0.0-beta.1"'),
  title: textUpTo(128),
  description: textUpTo(1024),
  limits,
};
