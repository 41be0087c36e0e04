import type { AppManifest, Callable, ClassConstructor, ClassProperty, HostClass } from "./format.ts";

export type ClassMember = {
  /** `new Cart`, `Cart#add` for a method or property, `Cart.load` for a static. */
  name: string;
  className: string;
  /** The member's own name. */
  key: string;
} & (
  | { kind: "constructor" | "method" | "static"; declaration: Callable }
  | { kind: "property"; declaration: ClassProperty }
);

/** Undefined where scripts may not use `new`, and get instances only from the backend. */
export function constructorOf(hostClass: HostClass): ClassConstructor | undefined {
  return Object.hasOwn(hostClass, "constructor") ? (hostClass.constructor as ClassConstructor) : undefined;
}

export function membersOf(className: string, hostClass: HostClass): ClassMember[] {
  const members: ClassMember[] = [];
  const made = constructorOf(hostClass);
  if (made)
    members.push({ kind: "constructor", name: `new ${className}`, className, key: "constructor", declaration: made });
  for (const [key, declaration] of Object.entries(hostClass.properties ?? {})) {
    members.push({ kind: "property", name: `${className}#${key}`, className, key, declaration });
  }
  for (const [key, declaration] of Object.entries(hostClass.methods ?? {})) {
    members.push({ kind: "method", name: `${className}#${key}`, className, key, declaration });
  }
  for (const [key, declaration] of Object.entries(hostClass.statics ?? {})) {
    members.push({ kind: "static", name: `${className}.${key}`, className, key, declaration });
  }
  return members;
}

export function classMembers(app: AppManifest): ClassMember[] {
  return Object.entries(app.classes ?? {}).flatMap(([name, hostClass]) => membersOf(name, hostClass));
}
