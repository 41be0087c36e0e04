// What an app manifest lets scripts reach, and where the backend's code has it.

export interface Parameter {
  type?: { optional?: unknown };
  required?: boolean;
}

export type Operation = "function" | "construct" | "static" | "call" | "get" | "set";

export interface Declared {
  operation: Operation;
  /** A binding's namespaces and name, or a class's name and its member's. */
  path: string[];
  params: Parameter[];
}

type Declarations = Record<string, { members?: Declarations; params?: Parameter[]; readonly?: boolean }>;
type ClassDeclaration = Partial<Record<"methods" | "statics" | "properties", Declarations>>;
export type Offered = { bindings?: Declarations; classes?: Record<string, ClassDeclaration> };

/** By operation and wire name, such as `function orders.get` or `set Cart#note`. */
export function declarationsOf(manifest: object): Map<string, Declared> {
  if (typeof manifest !== "object" || manifest === null)
    throw new TypeError('"manifest" must be the parsed app manifest.');
  if ("extends" in manifest) {
    throw new TypeError('"manifest" extends another. Pass the resolved one, which GET /manifests/{name} gives.');
  }
  const { bindings = {}, classes = {} } = manifest as Offered;
  const declared = new Map<string, Declared>();
  function add(operation: Operation, name: string, path: string[], params: Parameter[] = []): void {
    if (!declared.has(`${operation} ${name}`)) declared.set(`${operation} ${name}`, { operation, path, params });
  }
  function addBindings(level: Declarations, parents: string[]): void {
    for (const [key, { members, params }] of Object.entries(level)) {
      const path = [...parents, key];
      if (members) addBindings(members, path);
      else add("function", path.join("."), path, params);
    }
  }
  addBindings(bindings, []);

  for (const [name, members] of Object.entries(classes)) {
    const { methods = {}, statics = {}, properties = {} } = members;
    if (Object.hasOwn(members, "constructor"))
      add("construct", `new ${name}`, [name], (members.constructor as { params?: Parameter[] }).params);
    for (const [key, { params }] of Object.entries(methods)) add("call", `${name}#${key}`, [name, key], params);
    for (const [key, { params }] of Object.entries(statics)) add("static", `${name}.${key}`, [name, key], params);
    for (const [key, { readonly }] of Object.entries(properties)) {
      add("get", `${name}#${key}`, [name, key]);
      if (!readonly) add("set", `${name}#${key}`, [name, key], [{}]);
    }
  }
  return declared;
}

/** What an object or its own classes define. Never what the language gives to every object or function. */
export function memberOf(owner: unknown, key: string): unknown {
  for (let link = owner; link && link !== Object.prototype && link !== Function.prototype; ) {
    if (Object.hasOwn(link, key))
      return key === "constructor" && link !== owner ? undefined : Reflect.get(link, key, owner);
    link = Object.getPrototypeOf(link);
  }
  return undefined;
}

/** The function at a path, bound to what holds it. A binding may also stand under its whole dotted name. */
export function functionAt(root: unknown, path: string[]): ((...args: unknown[]) => unknown) | undefined {
  for (const keys of [path, [path.join(".")]]) {
    const owner = keys.slice(0, -1).reduce(memberOf, root);
    const found = memberOf(owner, keys.at(-1) ?? "");
    if (typeof found === "function") return found.bind(owner);
  }
  return undefined;
}

/**
 * The service checks only the declared arguments, so no others are passed on: a script must not reach a parameter
 * that the manifest leaves out. One that was skipped came as null, and is undefined again, for a default to apply.
 */
export function declaredArguments({ params }: Declared, args: unknown[]): unknown[] {
  const isOptional = ({ required, type }: Parameter = {}): boolean =>
    required === false || type?.optional !== undefined;
  return args
    .slice(0, params.length)
    .map((value, at) => (value === null && isOptional(params[at]) ? undefined : value));
}
