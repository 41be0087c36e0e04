import type { Parameter } from "../checking/shared-fields.ts";
import { type AppManifest, type Binding, type Callable, isNamespace } from "./format.ts";
import { RESERVED_GLOBALS } from "./globals.ts";

export { type CheckedArguments, checkArguments } from "./arguments.ts";

export interface FlatBinding {
  path: string[];
  async: boolean;
  capability?: string;
  params: Parameter[];
}

export interface DeclaredFunction {
  name: string;
  path: string[];
  declaration: Callable;
  /** False under a reserved global, or where an earlier function has the same dotted name. */
  offered: boolean;
}

/** Every function in the app's `bindings`, in order. */
export function declaredFunctions(app: AppManifest): DeclaredFunction[] {
  const functions: DeclaredFunction[] = [];
  const names = new Set<string>();
  const visit = (bindings: Record<string, Binding>, parents: string[]): void => {
    for (const [key, declaration] of Object.entries(bindings)) {
      const path = [...parents, key];
      if (isNamespace(declaration)) {
        visit(declaration.members, path);
        continue;
      }
      const name = path.join(".");
      const offered = !RESERVED_GLOBALS.has(parents[0] ?? key) && !names.has(name);
      if (offered) names.add(name);
      functions.push({ name, path, declaration, offered });
    }
  };
  visit(app.bindings ?? {}, []);
  return functions;
}

/** The functions that scripts are offered, by dotted name. */
export function flattenBindings(app: AppManifest): Map<string, FlatBinding> {
  const flat = new Map<string, FlatBinding>();
  for (const { name, path, declaration, offered } of declaredFunctions(app)) {
    if (!offered) continue;
    const { async = false, capability, params = [] } = declaration;
    flat.set(name, { path, async, ...(capability !== undefined && { capability }), params });
  }
  return flat;
}
