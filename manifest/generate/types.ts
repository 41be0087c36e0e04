import { declaredBindings } from "../app/bindings.ts";
import { constructorOf, membersOf } from "../app/classes.ts";
import {
  type Accessor,
  type AppManifest,
  type Binding,
  HOOK_FORMAT,
  type Hook,
  type HostClass,
  isAccessor,
  isNamespace,
  type TypeDefinition,
} from "../app/format.ts";
import { GLOBAL_FUNCTIONS, isVariableName, RESERVED_GLOBALS } from "../app/globals.ts";
import { indexById } from "../checking/json.ts";
import { comment, indent, jsDoc } from "./comments.ts";
import { declareEvents } from "./event-types.ts";
import { literal, propertyKey, type TypeWriter, typeWriter } from "./signatures.ts";

const SANDBOX_GLOBALS = `/** Thrown when the backend answers a call with an error, or does not answer. */
declare class BindingError extends Error {
  readonly binding: string;
  readonly code?: string;
  readonly data?: unknown;
}

/** Thrown when the script uses something without holding its capability. */
declare class CapabilityDeniedError extends Error {
  readonly binding: string;
  readonly capability: string;
}

declare const xript: {
  /** Whether the backend serves a binding, by its dotted name. It says nothing of the script's grants. */
  has(path: string): boolean;
  readonly exports: {
    /** Makes a function callable from outside under a name. */
    register(name: string, handler: (...args: any[]) => unknown): void;
  };
};

declare namespace xript {
  /** Records changes for the page to apply to a fragment. */
  interface Fragment {
    toggle(selector: string, visible: boolean): void;
    addClass(selector: string, className: string): void;
    removeClass(selector: string, className: string): void;
    setText(selector: string, text: string | number): void;
    setAttr(selector: string, name: string, value: string | number | boolean | null): void;
    /** Sets the attribute. \`false\` and \`null\` remove it. */
    setProp(selector: string, name: string, value: string | number | boolean | null): void;
    removeAttr(selector: string, name: string): void;
    /** Takes HTML, pieces of HTML, or JSML nodes. */
    replaceChildren(selector: string, content: string | JsmlNode[]): void;
  }

  type JsmlAttributes = Record<string, string | number | boolean | null>;
  type JsmlNode = string | number | [string, ...JsmlNode[]] | [string, JsmlAttributes, ...JsmlNode[]];

  interface FragmentHooks {
    update(id: string, handler: (bindings: Record<string, any>, fragment: Fragment) => unknown): void;
    mount(id: string, handler: (fragment: Fragment) => unknown): void;
    unmount(id: string, handler: (fragment: Fragment) => unknown): void;
    suspend(id: string, handler: (fragment: Fragment) => unknown): void;
    resume(id: string, handler: (fragment: Fragment) => unknown): void;
  }
}`;

export function declareType(name: string, type: TypeDefinition, write: TypeWriter): string[] {
  const doc = comment([type.description]);
  const identifier = write.nameOf(name);
  const choices = type.values && write.choices(type.values, type.open);
  if (!type.fields) return [...doc, `type ${identifier} = ${choices ?? "unknown"};`];
  const fields = Object.entries(type.fields).flatMap(([key, field]) => [
    ...comment([field.description]),
    `${propertyKey(key)}${field.optional || field.default !== undefined ? "?" : ""}: ${write.field(field)};`,
  ]);
  if (choices) return [...doc, `type ${identifier} = ${choices} | {`, ...indent(fields), "};"];
  return [...doc, `interface ${identifier} {`, ...indent(fields), "}"];
}

export function declareClass(name: string, hostClass: HostClass, write: TypeWriter): string[] {
  const members = membersOf(name, hostClass).flatMap(({ kind, key, declaration }) => {
    if (kind === "property") {
      const line = `${declaration.readonly ? "readonly " : ""}${propertyKey(key)}: ${write.type(declaration.type)};`;
      return [...jsDoc({ ...declaration, params: [] }), line];
    }
    if (kind === "constructor") return [...jsDoc(declaration), `constructor(${write.parameters(declaration.params)});`];
    return [
      ...jsDoc(declaration, declaration.returns),
      `${kind === "static" ? "static " : ""}${propertyKey(key)}${write.signature(declaration)};`,
    ];
  });
  // A private member stops an object that merely looks like an instance from passing for one.
  const hidden = ['private "opaque handle": unknown;', ...(constructorOf(hostClass) ? [] : ["private constructor();"])];
  const identifier = write.nameOf(name);
  const alias = identifier === name ? [] : [`declare const ${name}: typeof ${identifier};`];
  const body = indent([...hidden, ...members]);
  return [...comment([hostClass.description]), `declare class ${identifier} {`, ...body, "}", ...alias];
}

const accessorDoc = (accessor: Accessor): string[] => jsDoc({ ...accessor, params: [] });

export function declareBindings(app: AppManifest, write: TypeWriter): string[][] {
  const offered = new Set(declaredBindings(app).flatMap((found) => (found.offered ? [found.declaration] : [])));
  const members = (bindings: Record<string, Binding>, margin: string): string[] =>
    Object.entries(bindings).flatMap(([key, binding]) => {
      const aligned = (lines: string[]): string[] => lines.map((line) => margin + line);
      const name = `${propertyKey(key)}${binding.optional ? "?" : ""}`;
      if (!isNamespace(binding)) {
        if (!offered.has(binding)) return [];
        if (!isAccessor(binding))
          return aligned([...jsDoc(binding, binding.returns), `${name}${write.signature(binding)};`]);
        const line = `${binding.accessor === "get" ? "readonly " : ""}${name}: ${write.type(binding.type ?? "unknown")};`;
        return aligned([...accessorDoc(binding), line]);
      }
      const opening = aligned([...comment([binding.description]), `readonly ${name}: {`]);
      return [...opening, members(binding.members, `${margin}  `).join("\n"), `${margin}};`];
    });

  return Object.entries(app.bindings ?? {}).map(([name, binding]) => {
    if (RESERVED_GLOBALS.has(name)) return [];
    const isVariable = isNamespace(binding) || isAccessor(binding) || binding.optional;
    if (!isVariableName(name) || (isVariable && GLOBAL_FUNCTIONS.has(name))) {
      return [`// globalThis[${literal(name)}] exists, but TypeScript cannot declare a global of that name.`];
    }
    const end = binding.optional ? " | undefined;" : ";";
    if (isNamespace(binding))
      return [
        ...comment([binding.description]),
        `declare const ${name}: {`,
        ...members(binding.members, "  "),
        `}${end}`,
      ];
    if (isAccessor(binding)) {
      const keyword = binding.accessor === "get" ? "const" : "let";
      return [...accessorDoc(binding), `declare ${keyword} ${name}: ${write.type(binding.type ?? "unknown")}${end}`];
    }
    const signature = write.signature(binding);
    const line = binding.optional
      ? `declare const ${name}: { ${signature} }${end}`
      : `declare function ${name}${signature};`;
    return [...jsDoc(binding, binding.returns), line];
  });
}

function declareHook(name: string, hook: Hook, write: TypeWriter): string[] {
  const doc = jsDoc({ ...hook, params: [] });
  const register = `(handler: (${write.parameters(hook.params)}) => unknown): void;`;
  if (!hook.phases) return [...doc, `${propertyKey(name)}${register}`];
  return [...doc, `readonly ${propertyKey(name)}: {`, ...hook.phases.map((phase) => `  ${phase}${register}`), "};"];
}

function declareHooks(app: AppManifest, write: TypeWriter): string[] {
  const hooks = app.hooks ?? {};
  const declared = Object.entries(hooks).flatMap(([name, hook]) => declareHook(name, hook, write));
  const fromSlots = [...indexById(app.slots).values()]
    .filter(({ id, accepts }) => accepts.includes(HOOK_FORMAT) && !Object.hasOwn(hooks, id))
    .flatMap(({ id, description, capability }) => [
      ...jsDoc({ description, capability }),
      `${propertyKey(id)}(handler: (...args: any[]) => unknown): void;`,
    ]);
  // An intersection, because the app may have a hook of its own called "fragment".
  return [
    "declare const hooks: { readonly fragment: xript.FragmentHooks } & {",
    ...indent([...declared, ...fromSlots]),
    "};",
  ];
}

/** A global declaration file for scripts that run under the app. */
export function generateTypes(app: AppManifest): string {
  const write = typeWriter(app);
  const blocks = [
    [`// What scripts can use under ${app.name}${app.version ? ` ${app.version}` : ""}. Generated from its manifest.`],
    ...Object.entries(app.types ?? {}).map(([name, type]) => declareType(name, type, write)),
    ...Object.entries(app.classes ?? {}).map(([name, hostClass]) => declareClass(name, hostClass, write)),
    ...declareBindings(app, write),
    declareHooks(app, write),
    declareEvents(app, write),
    [SANDBOX_GLOBALS],
  ];
  const written = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  return `${written.join("\n\n")}\n`;
}
