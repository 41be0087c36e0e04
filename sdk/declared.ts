// What an app manifest lets scripts reach, and where the backend's code has it.

export interface Parameter {
  type?: { optional?: unknown };
  required?: boolean;
  optional?: boolean;
  variadic?: boolean;
}

export type Operation = "function" | "accessor" | "construct" | "static" | "call" | "get" | "set";

export interface Declared {
  operation: Operation;
  /** A binding's namespaces and name, or a class's name and its member's. */
  path: string[];
  /** An accessor has one only if it can be written. */
  params: Parameter[];
  /** The dotted names, among a binding's own and its namespaces', that the backend may leave out. */
  optional?: string[];
}

type Declarations = Record<
  string,
  { members?: Declarations; params?: Parameter[]; readonly?: boolean; accessor?: string; optional?: boolean }
>;
type ClassDeclaration = Partial<Record<"methods" | "statics" | "properties", Declarations>>;
export type Offered = { xript?: string; bindings?: Declarations; classes?: Record<string, ClassDeclaration> };

/** By operation and wire name, such as `function orders.get` or `set Cart#note`. An accessor is called as a function. */
export function declarationsOf(manifest: object): Map<string, Declared> {
  if (typeof manifest !== "object" || manifest === null)
    throw new TypeError('"manifest" must be the parsed app manifest.');
  if ("extends" in manifest) {
    throw new TypeError('"manifest" extends another. Pass the resolved one, which GET /manifests/{name} gives.');
  }
  const { xript, bindings = {}, classes = {} } = manifest as Offered;
  // As in the service, a key that the manifest's version of xript lacks has no effect.
  const [major = 0, minor = 0] = String(xript).split(".").map(Number);
  const [hasRestParameters, hasAccessors] = [major > 0 || minor >= 9, major > 0 || minor >= 10];
  const declared = new Map<string, Declared>();
  function add(operation: Operation, name: string, path: string[], given: Parameter[] = [], optional?: string[]): void {
    const key = `${operation === "accessor" ? "function" : operation} ${name}`;
    const params = hasRestParameters ? given : given.map(({ type, required }) => ({ type, required }));
    if (!declared.has(key)) declared.set(key, { operation, path, params, optional });
  }
  function addBindings(level: Declarations, parents: string[], optionalParents: string[]): void {
    for (const [key, { members, params, accessor, optional: isOptional }] of Object.entries(level)) {
      const path = [...parents, key];
      const optional = hasAccessors && isOptional ? [...optionalParents, path.join(".")] : optionalParents;
      if (members) addBindings(members, path, optional);
      else if (hasAccessors && accessor)
        add("accessor", path.join("."), path, accessor === "get" ? [] : [{}], optional);
      else add("function", path.join("."), path, params, optional);
    }
  }
  addBindings(bindings, [], []);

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

/** Whether an object or its own classes define it. Never what the language gives to every object or function. */
function defines(owner: unknown, key: string): boolean {
  for (let link = owner; link && link !== Object.prototype && link !== Function.prototype; ) {
    if (Object.hasOwn(link, key)) return key !== "constructor" || link === owner;
    link = Object.getPrototypeOf(link);
  }
  return false;
}

export function memberOf(owner: unknown, key: string): unknown {
  return defines(owner, key) ? (owner as Record<string, unknown>)[key] : undefined;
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

/** Where an accessor lives, found without reading it. */
function propertyAt(root: unknown, path: string[]): [owner: object, key: string] | undefined {
  for (const keys of [path, [path.join(".")]]) {
    const [owner, key = ""] = [keys.slice(0, -1).reduce(memberOf, root), keys.at(-1)];
    if (defines(owner, key)) return [owner as object, key];
  }
  return undefined;
}

/**
 * An accessor as a function that reads with no argument and writes with one. The backend may have it as a property,
 * as a getter and setter, or as such a function.
 */
export function accessorAt(root: unknown, path: string[]): ((...args: unknown[]) => unknown) | undefined {
  const [owner, key = ""] = propertyAt(root, path) ?? [];
  if (!owner) return undefined;
  let holder = owner;
  while (!Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  const held: unknown = Object.getOwnPropertyDescriptor(holder, key)?.value;
  if (typeof held === "function") return held.bind(owner);
  return (...args) => (args.length === 0 ? memberOf(owner, key) : void Object.assign(owner, { [key]: args[0] }));
}

/** Whether the backend has the function, accessor or namespace that the manifest declares under a dotted name. */
export function isServed(declared: Map<string, Declared>, root: unknown, name: string): boolean {
  const has = ({ operation, path }: Declared): boolean =>
    (operation === "accessor" ? accessorAt : functionAt)(root, path) !== undefined;
  const binding = declared.get(`function ${name}`);
  if (binding) return has(binding);
  const members = [...declared].filter(([key]) => key.startsWith(`function ${name}.`));
  if (members.some(([, member]) => has(member))) return true;
  return members.length > 0 && Boolean(name.split(".").reduce(memberOf, root));
}

/**
 * The service checks only the declared arguments, so no others are passed on: a script must not reach a parameter
 * that the manifest leaves out. One that was skipped came as null, and is undefined again, for a default to apply.
 */
export function declaredArguments({ params }: Declared, args: unknown[]): unknown[] {
  const isOptional = ({ required, optional, type, variadic }: Parameter = {}): boolean =>
    !variadic && (required === false || optional === true || type?.optional !== undefined);
  return args
    .slice(0, params.at(-1)?.variadic ? undefined : params.length)
    .map((value, at) => (value === null && isOptional(params[at]) ? undefined : value));
}
