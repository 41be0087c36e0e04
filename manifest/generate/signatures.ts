import type { AppManifest, Callable, Field } from "../app/format.ts";
import { IDENTIFIER_PATTERN, isFreeTypeName, isVariableName } from "../app/globals.ts";
import { lookUpType } from "../app/type-names.ts";
import { isOptional, type Parameter, resultOf, type TypeRef } from "../checking/shared-fields.ts";

/** A JSON value as source text. TypeScript ends a line, and so a comment, at two characters that JSON leaves bare. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u0085\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function propertyKey(name: string): string {
  // A bare `new(...)` would be a construct signature.
  return IDENTIFIER_PATTERN.test(name) && name !== "new" ? name : literal(name);
}

/** For each name, itself where `isUsable` and not yet taken, else a similar identifier that nothing else has. */
function identifiersFor(names: string[], isUsable: (name: string) => boolean, taken: string[] = []): string[] {
  const occupied = new Set([...names, ...taken]);
  const given = new Set<string>();
  let serial = 1;
  return names.map((name) => {
    let identifier = name;
    if (!isUsable(name) || given.has(name)) {
      const stem = `${name.replace(/[^\w$]/g, "_").replace(/^\d/, "_$&")}_`;
      for (identifier = stem; occupied.has(identifier); ) identifier = `${stem}${++serial}`;
      occupied.add(identifier);
    }
    given.add(identifier);
    return identifier;
  });
}

export function parameterNames(params: readonly Parameter[]): string[] {
  return identifiersFor(
    params.map(({ name }) => name),
    isVariableName,
  );
}

/** Writes an app's types in TypeScript. */
export interface TypeWriter {
  /** The identifier of a declared type or class. */
  nameOf(name: string): string;
  type(type: TypeRef): string;
  field(field: Field): string;
  choices(values: unknown[], open: boolean | undefined): string;
  /** A parameter list, without its brackets. */
  parameters(params: readonly Parameter[] | undefined): string;
  /** `(parameters): result` */
  signature(callable: Callable): string;
}

export function typeWriter(app: AppManifest): TypeWriter {
  const declared = [...Object.keys(app.types ?? {}), ...Object.keys(app.classes ?? {})];
  const identifiers = identifiersFor(declared, isFreeTypeName, Object.keys(app.bindings ?? {}));
  const names = new Map(declared.map((name, index) => [name, identifiers[index] as string]));
  const nameOf = (name: string): string => names.get(name) ?? "unknown";

  const arrayOf = (item: TypeRef): string =>
    typeof item !== "string" && (item.union || item.optional !== undefined) ? `(${type(item)})[]` : `${type(item)}[]`;

  const type = (ref: TypeRef): string => {
    if (typeof ref !== "string") {
      if (ref.union) return ref.union.map(type).join(" | ");
      if (ref.array !== undefined) return arrayOf(ref.array);
      if (ref.map !== undefined) return `Record<string, ${type(ref.map)}>`;
      // Values cross to and from the backend as JSON, where "nothing" is null.
      return `${type(ref.optional ?? "any")} | null | undefined`;
    }
    const named = lookUpType(app, ref);
    if (named.kind === "array") return arrayOf(named.of);
    if (named.kind === "custom" || named.kind === "class") return nameOf(ref);
    return named.kind === "undeclared" ? "unknown" : ref;
  };

  const choices = (values: unknown[], open: boolean | undefined): string =>
    [...values.map(literal), ...(open ? ["(string & {})"] : [])].join(" | ") || "never";

  const field = ({ type: ref, enum: values, open }: Field): string => {
    if (!values || values.some((value) => typeof value === "object" && value !== null)) return type(ref);
    return open && ref !== "string" ? type(ref) : choices(values, open);
  };

  const parameters = (params: readonly Parameter[] = []): string => {
    const lastRequired = params.findLastIndex((parameter) => !isOptional(parameter) && !parameter.variadic);
    const identifiers = parameterNames(params);
    const write = (parameter: Parameter, index: number): string => {
      if (parameter.variadic) return `...${identifiers[index]}: ${arrayOf(parameter.type)}`;
      if (index > lastRequired) return `${identifiers[index]}?: ${type(parameter.type)}`;
      // Only a trailing parameter may have a question mark.
      return `${identifiers[index]}: ${type(parameter.type)}${isOptional(parameter) ? " | undefined" : ""}`;
    };
    return params.map(write).join(", ");
  };

  const signature = ({ params, returns, async }: Callable): string => {
    const result = type(resultOf(returns).type);
    return `(${parameters(params)}): ${async ? `Promise<${result}>` : result}`;
  };

  return { nameOf, type, field, choices, parameters, signature };
}
