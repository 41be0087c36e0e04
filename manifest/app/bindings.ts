import type { Parameter } from "../checking/shared-fields.ts";
import { type Accessor, type AppManifest, type Binding, type Callable, isAccessor, isNamespace } from "./format.ts";
import { RESERVED_GLOBALS } from "./globals.ts";

export { type CheckedArguments, checkArguments } from "./arguments.ts";

export interface FlatBinding {
  path: string[];
  async: boolean;
  capability?: string;
  /** An accessor that can be written has one: the value. */
  params: Parameter[];
  /** A call with no argument reads it, and a call with one writes it. */
  accessor?: Accessor["accessor"];
  /** What writing a gated accessor needs. Leave to read it is not leave to change it. */
  writeCapability?: string;
  /** Of its own dotted name and its namespaces', those that a backend may leave out, outermost first. */
  optional?: string[];
  idempotent?: true;
}

export interface DeclaredBinding {
  name: string;
  path: string[];
  declaration: Callable | Accessor;
  /** False under a reserved global, or where an earlier binding has the same dotted name. */
  offered: boolean;
  optional: string[];
}

/** Every function and accessor in the app's `bindings`, in order. */
export function declaredBindings(app: AppManifest): DeclaredBinding[] {
  const found: DeclaredBinding[] = [];
  const names = new Set<string>();
  const visit = (bindings: Record<string, Binding>, parents: string[], optionalParents: string[]): void => {
    for (const [key, declaration] of Object.entries(bindings)) {
      const path = [...parents, key];
      const name = path.join(".");
      const optional = declaration.optional ? [...optionalParents, name] : optionalParents;
      if (isNamespace(declaration)) {
        visit(declaration.members, path, optional);
        continue;
      }
      const offered = !RESERVED_GLOBALS.has(parents[0] ?? key) && !names.has(name);
      if (offered) names.add(name);
      found.push({ name, path, declaration, offered, optional });
    }
  };
  visit(app.bindings ?? {}, [], []);
  return found;
}

function usageOf(declaration: Callable | Accessor): Omit<FlatBinding, "path"> {
  if (!isAccessor(declaration)) return { async: declaration.async ?? false, params: declaration.params ?? [] };
  const { accessor, type = "any", capability } = declaration;
  if (accessor === "get") return { async: false, params: [], accessor };
  const gate = capability !== undefined && { writeCapability: capability.replace(/^read:/, "") };
  return { async: false, params: [{ name: "value", type }], accessor, ...gate };
}

/** The functions and accessors that scripts are offered, by dotted name. */
export function flattenBindings(app: AppManifest): Map<string, FlatBinding> {
  const flat = new Map<string, FlatBinding>();
  for (const { name, path, declaration, offered, optional } of declaredBindings(app)) {
    if (!offered) continue;
    const { capability, idempotent } = declaration;
    flat.set(name, {
      path,
      ...usageOf(declaration),
      ...(capability !== undefined && { capability }),
      ...(optional.length > 0 && { optional }),
      ...(idempotent && { idempotent }),
    });
  }
  return flat;
}
