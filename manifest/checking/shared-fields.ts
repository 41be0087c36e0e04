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
import { xriptVersion } from "./versions.ts";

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
  optional?: boolean;
  /** It takes all the remaining arguments, each of its `type`. */
  variadic?: boolean;
}

/** A type, alone or with what the value stands for. */
export type Returns = TypeRef | { type: TypeRef; description?: string };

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
  if (parameter.default !== undefined || parameter.required === false || parameter.optional) return true;
  return typeof type !== "string" && type.optional !== undefined;
}

export const NO_CALLBACKS = "a function cannot be passed to the backend as a callback";

/** What xript's `execution` would say, wherever it stands. */
export const NO_INTENT = { execution: 'calls are not routed by their declared cost; "limits" bound them' };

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
    if (forms.length === 1) return;
    if (Object.hasOwn(value, "function")) place.at("function").error(`is not supported: ${NO_CALLBACKS}`);
    else place.error('must have exactly one of "array", "union", "map" and "optional"');
  },
});

function isDescribed(value: unknown): value is Exclude<Returns, TypeRef> {
  if (!isObject(value) || !Object.hasOwn(value, "type")) return false;
  return !Object.keys(compoundRules).some((form) => Object.hasOwn(value, form));
}

const describedType = objectOf<Exclude<Returns, TypeRef>>({ type: typeRef, description: text });

export const returns: Rule = (value, place) => (isDescribed(value) ? describedType : typeRef)(value, place);

export function resultOf(declared: Returns = "void"): { type: TypeRef; description?: string } {
  return isDescribed(declared) ? declared : { type: declared };
}

const parameterList = listOf(
  objectOf<Parameter>(
    {
      name: shortText,
      type: typeRef,
      description: text,
      default: anything,
      required: flag,
      optional: flag,
      variadic: flag,
    },
    {
      required: ["name", "type"],
      unsupported: { retain: NO_CALLBACKS },
      more({ required, optional, variadic, default: fallback }, place) {
        if (typeof optional === "boolean" && optional === required)
          place.at("optional").error('contradicts "required"');
        if (variadic === true && fallback !== undefined) place.at("default").error('cannot go with "variadic"');
      },
    },
  ),
);

export const parameters: Rule = (value, place) => {
  parameterList(value, place);
  const index = Array.isArray(value) ? value.slice(0, -1).findIndex((each) => each?.variadic === true) : -1;
  if (index >= 0) place.at(index, "variadic").error("is only for the last parameter");
};

const positive = integer(1);

export const limits: Rule = objectOf<RunLimits>(
  {
    timeout_ms: positive,
    memory_mb: positive,
    fuel: (value, place) => value === null || positive(value, place),
    max_stack_depth: positive,
    host_calls: integer(0),
  },
  { unsupported: { max_retained_callbacks: NO_CALLBACKS } },
);

export const headerRules: Record<keyof Header, Rule> = {
  $schema: text,
  xript: xriptVersion,
  name: slug,
  version: matching(/^\d+\.\d+\.\d+(-[a-zA-Z0-9.]+)?$/, 'a version such as "1.0.0" or "1.0.0-beta.1"'),
  title: textUpTo(128),
  description: textUpTo(1024),
  limits,
};
