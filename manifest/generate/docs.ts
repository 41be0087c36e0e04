import { RUN_LIMIT_NAMES, type RunLimits } from "../../core/limits.ts";
import { type DeclaredBinding, declaredBindings } from "../app/bindings.ts";
import { membersOf } from "../app/classes.ts";
import {
  type AppEvent,
  type AppManifest,
  type Callable,
  type HostClass,
  isAccessor,
  type Offer,
  type Slot,
  type TypeDefinition,
} from "../app/format.ts";
import { indexById } from "../checking/json.ts";
import { isOptional, type Parameter, type Returns, resultOf } from "../checking/shared-fields.ts";
import { reads } from "../checking/versions.ts";
import { code, codeBlock, plain } from "./markdown.ts";
import { literal, type TypeWriter, typeWriter } from "./signatures.ts";

/** Paragraphs, headings and lists. Empty ones are dropped. */
export type Blocks = (string | undefined)[];

export const joined = (blocks: Blocks): string => `${blocks.filter(Boolean).join("\n\n")}\n`;

function section(title: string, blocks: Blocks): Blocks {
  return blocks.some(Boolean) ? [`## ${title}`, ...blocks] : [];
}

function item(name: string, traits: (string | false | undefined)[], description: string | undefined): string {
  const about = plain(description);
  return `- ${code(name)} (${traits.filter(Boolean).join(", ")})${about && `: ${about}`}`;
}

const defaultOf = (value: unknown): string | false => value !== undefined && `default ${code(literal(value))}`;

function parameterList(params: Parameter[] | undefined, write: TypeWriter): string | undefined {
  const traits = (param: Parameter) => [
    code(write.type(param.type)),
    param.variadic ? "any number of them" : isOptional(param) && "optional",
    defaultOf(param.default),
  ];
  return params?.map((param) => item(param.name, traits(param), param.description)).join("\n");
}

function limitList(limits: Partial<RunLimits> = {}): string {
  const stated = RUN_LIMIT_NAMES.filter((name) => typeof limits[name] === "number");
  return stated.map((name) => `- ${code(name)}: ${limits[name]}`).join("\n");
}

function offer(
  heading: string,
  { description, capability, deprecated, examples = [] }: Offer,
  details: Blocks,
): Blocks {
  return [
    heading,
    deprecated === undefined ? undefined : `**Deprecated.** ${plain(deprecated)}`,
    plain(description),
    ...details,
    capability && `Requires the capability ${code(capability)}.`,
    ...examples.flatMap((example) => [
      `Example${example.title ? `: ${plain(example.title)}` : ""}`,
      plain(example.description),
      codeBlock(example.code, "js"),
    ]),
  ];
}

function usage(signature: string, params: Callable["params"], returns: Returns | undefined, write: TypeWriter): Blocks {
  const result = plain(resultOf(returns).description);
  return [codeBlock(signature, "ts"), parameterList(params, write), result && `Returns: ${result}`];
}

/** `level` is the heading's mark, such as `##`. */
export function bindingEntry(
  level: string,
  { name, declaration, optional }: DeclaredBinding,
  write: TypeWriter,
): Blocks {
  const details = isAccessor(declaration)
    ? [
        codeBlock(
          `${declaration.accessor === "get" ? "readonly " : ""}${name}: ${write.type(declaration.type ?? "unknown")}`,
          "ts",
        ),
        `Each read ${declaration.accessor === "get" ? "" : "or write "}is a call to the app.`,
      ]
    : usage(`${name}${write.signature(declaration)}`, declaration.params, declaration.returns, write);
  const probe =
    optional.length > 0 ? `The app may leave it out: test ${code(`xript.has(${literal(name)})`)} first.` : "";
  return offer(`${level} ${code(name)}`, declaration, [...details, probe]);
}

export function hostClass(level: string, name: string, declared: HostClass, write: TypeWriter): Blocks {
  const members = membersOf(name, declared).flatMap((member) => {
    const heading = `${level}# ${code(member.name)}`;
    const { kind, key, declaration } = member;
    if (kind === "property") {
      const line = `${declaration.readonly ? "readonly " : ""}${key}: ${write.type(declaration.type)}`;
      return offer(heading, declaration, [codeBlock(line, "ts")]);
    }
    const signature =
      kind === "constructor"
        ? `${member.name}(${write.parameters(declaration.params)})`
        : `${kind === "static" ? member.name : key}${write.signature(declaration)}`;
    const returns = kind === "constructor" ? undefined : declaration.returns;
    return offer(heading, declaration, usage(signature, declaration.params, returns, write));
  });
  return [`${level} ${code(name)}`, plain(declared.description), ...members];
}

export function customType(level: string, name: string, type: TypeDefinition, write: TypeWriter): Blocks {
  const fields = Object.entries(type.fields ?? {}).map(([key, field]) =>
    item(key, [code(write.field(field)), field.optional && "optional", defaultOf(field.default)], field.description),
  );
  const values = type.values?.map((value) => code(literal(value))).join(", ");
  return [
    `${level} ${code(write.nameOf(name))}`,
    plain(type.description),
    fields.join("\n"),
    values && `One of ${values}${type.open ? ", or any other string" : ""}.`,
  ];
}

function slot({ id, description, capability, accepts, multiple, limits }: Slot): Blocks {
  const takes = `Accepts ${accepts.map(code).join(", ")}. Takes ${multiple ? "any number of fills" : "one fill"}.`;
  return offer(`### ${code(id)}`, { description, capability }, [takes, limitList(limits)]);
}

function event(
  { id, description, capability, payload, emit, pattern, addressed, keys }: AppEvent,
  write: TypeWriter,
): Blocks {
  const listed = (lead: string, names: string[] = []): string =>
    names.length > 0 ? `${lead} ${names.map(code).join(", ")}.` : "";
  return offer(`### ${code(id)}`, { description, capability }, [
    payload && `Payload: ${code(write.type(payload))}.`,
    pattern ? "Each part in angle brackets stands for any one part of an id." : "",
    listed("Also emitted as", addressed),
    listed("A listener's `match` may name", keys),
    emit === "mods" ? "Scripts may emit it too, with `events.emit`." : "",
  ]);
}

/** The app's main page, around the sections that may be spelt out or be links. `slots` goes before the slots. */
export function reference(
  app: AppManifest,
  { bindings, classes, types, slots }: Record<"bindings" | "classes" | "types" | "slots", Blocks>,
  write: TypeWriter,
): string {
  const capabilities = Object.entries(app.capabilities ?? {}).map(([name, { risk = "low", description }]) =>
    item(name, [`${risk} risk`], description),
  );
  const hooks = Object.entries(app.hooks ?? {}).flatMap(([name, hook]) =>
    offer(`### ${code(name)}`, hook, [
      hook.phases && `Phases: ${hook.phases.map(code).join(", ")}.`,
      parameterList(hook.params, write),
      limitList(hook.limits),
    ]),
  );
  const events = [...indexById(app.events).values()].flatMap((each) => event(each, write));
  const isSpread = events.length > 0 && reads(app, "0.10");
  const libraries = Object.entries(app.libraries ?? {}).flatMap(([name, library]) =>
    offer(`### ${code(name)}`, { ...library, examples: [] }, [library.version && `Version ${code(library.version)}.`]),
  );

  return joined([
    `# ${plain(app.title) || app.name}`,
    plain(app.description),
    app.version && `Version ${code(app.version)}.`,
    ...section("Capabilities", [capabilities.join("\n")]),
    ...section("Bindings", bindings),
    ...section("Classes", classes),
    ...section("Hooks", hooks),
    ...section("Events", [
      isSpread ? "A listener gets an object payload's values as separate arguments." : "",
      ...events,
    ]),
    ...section("Slots", [...slots, ...[...indexById(app.slots).values()].flatMap(slot)]),
    ...section("Libraries", libraries),
    ...section("Types", types),
    ...section("Limits", [limitList(app.limits)]),
  ]);
}

/** A Markdown reference for people who write scripts under the app. */
export function generateDocs(app: AppManifest): string {
  const write = typeWriter(app);
  const bindings = declaredBindings(app).flatMap((each) => (each.offered ? bindingEntry("###", each, write) : []));
  const classes = Object.entries(app.classes ?? {}).flatMap(([name, each]) => hostClass("###", name, each, write));
  const types = Object.entries(app.types ?? {}).flatMap(([name, type]) => customType("###", name, type, write));
  return reference(app, { bindings, classes, types, slots: [] }, write);
}
