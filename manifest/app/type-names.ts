import { getOwn } from "../checking/json.ts";
import type { AppManifest, TypeDefinition } from "./format.ts";

export type Primitive = "string" | "number" | "boolean" | "null" | "void";

/** What a type's name stands for in an app. */
export type NamedType =
  | { kind: Primitive | "any" | "class" | "undeclared" }
  | { kind: "array"; of: string }
  | { kind: "custom"; definition: TypeDefinition };

const PRIMITIVES: ReadonlySet<string> = new Set<Primitive>(["string", "number", "boolean", "null", "void"]);

export function lookUpType(app: AppManifest, name: string): NamedType {
  if (PRIMITIVES.has(name)) return { kind: name as Primitive };
  if (name.endsWith("[]")) return { kind: "array", of: name.slice(0, -2) };
  const definition = getOwn(app.types, name);
  if (definition) return { kind: "custom", definition };
  if (getOwn(app.classes, name)) return { kind: "class" };
  return { kind: name === "any" || name === "unknown" ? "any" : "undeclared" };
}

/** The names that a type can be given by, for a "did you mean". */
export function typeNamesOf(app: AppManifest): string[] {
  return [...PRIMITIVES, ...Object.keys(app.types ?? {}), ...Object.keys(app.classes ?? {})];
}
