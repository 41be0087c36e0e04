import { declaredFunctions } from "../app/bindings.ts";
import { constructorOf, membersOf } from "../app/classes.ts";
import {
  type AppManifest,
  type Binding,
  type Callable,
  HOOK_FORMAT,
  type Hook,
  type HostClass,
  isNamespace,
  type TypeDefinition,
} from "../app/format.ts";
import { GLOBAL_FUNCTIONS, isVariableName, RESERVED_GLOBALS } from "../app/globals.ts";
import { indexById } from "../app/reach.ts";
import { literal, parameterNames, propertyKey, type TypeWriter, typeWriter } from "./signatures.ts";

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
    setAttr(selector: string, name: string, value: string | number): void;
    replaceChildren(selector: string, html: string | string[]): void;
  }

  interface FragmentHooks {
    update(id: string, handler: (bindings: Record<string, any>, fragment: Fragment) => unknown): void;
    mount(id: string, handler: (fragment: Fragment) => unknown): void;
    unmount(id: string, handler: (fragment: Fragment) => unknown): void;
    suspend(id: string, handler: (fragment: Fragment) => unknown): void;
    resume(id: string, handler: (fragment: Fragment) => unknown): void;
  }
}`;

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

function comment(paragraphs: (string | undefined)[]): string[] {
  const lines = paragraphs
    .flatMap((paragraph) => (paragraph ? paragraph.split(/\r\n|[\n\r\u2028\u2029]/) : []))
    .map((line) => line.replaceAll("*/", "*\\/"));
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

// Each kind of declaration passes only the keys that its format checks: any other may hold anything.
function jsDoc({ description, params = [], capability, deprecated, examples = [] }: Callable): string[] {
  const names = parameterNames(params);
  return comment([
    description,
    ...params.map((parameter, index) => {
      const fallback = parameter.default === undefined ? "" : `Default: ${literal(parameter.default)}`;
      const about = [parameter.description, fallback].filter(Boolean).join(" ");
      return about && `@param ${names[index]} - ${about}`;
    }),
    capability && `@remarks Requires capability: \`${capability}\``,
    deprecated === undefined ? undefined : `@deprecated ${deprecated}`,
    ...examples.map(({ title = "", code }) => `@example ${title}\n${code}`),
  ]);
}

function declareType(name: string, type: TypeDefinition, write: TypeWriter): string[] {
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

function declareClass(name: string, hostClass: HostClass, write: TypeWriter): string[] {
  const members = membersOf(name, hostClass).flatMap(({ kind, key, declaration }) => {
    if (kind === "property") {
      const line = `${declaration.readonly ? "readonly " : ""}${propertyKey(key)}: ${write.type(declaration.type)};`;
      return [...jsDoc({ ...declaration, params: [] }), line];
    }
    if (kind === "constructor") return [...jsDoc(declaration), `constructor(${write.parameters(declaration.params)});`];
    return [
      ...jsDoc(declaration),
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

function declareBindings(app: AppManifest, write: TypeWriter): string[][] {
  const offered = new Set(declaredFunctions(app).flatMap((found) => (found.offered ? [found.declaration] : [])));
  const members = (bindings: Record<string, Binding>, margin: string): string[] =>
    Object.entries(bindings).flatMap(([key, binding]) => {
      const aligned = (lines: string[]): string[] => lines.map((line) => margin + line);
      if (!isNamespace(binding)) {
        return offered.has(binding)
          ? aligned([...jsDoc(binding), `${propertyKey(key)}${write.signature(binding)};`])
          : [];
      }
      const opening = aligned([...comment([binding.description]), `readonly ${propertyKey(key)}: {`]);
      return [...opening, members(binding.members, `${margin}  `).join("\n"), `${margin}};`];
    });

  return Object.entries(app.bindings ?? {}).map(([name, binding]) => {
    if (RESERVED_GLOBALS.has(name)) return [];
    if (!isVariableName(name) || (isNamespace(binding) && GLOBAL_FUNCTIONS.has(name))) {
      return [`// globalThis[${literal(name)}] exists, but TypeScript cannot declare a global of that name.`];
    }
    if (!isNamespace(binding)) return [...jsDoc(binding), `declare function ${name}${write.signature(binding)};`];
    return [...comment([binding.description]), `declare const ${name}: {`, ...members(binding.members, "  "), "};"];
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

function declareEvents(app: AppManifest, write: TypeWriter): string[] {
  const overloads = [...indexById(app.events).values()].flatMap(({ id, description, capability, payload }) => [
    ...jsDoc({ description, capability }),
    `on(id: ${literal(id)}, handler: (${payload === undefined ? "" : `payload: ${write.type(payload)}`}) => unknown): void;`,
  ]);
  return ["declare const events: {", ...indent(overloads), "};"];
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
