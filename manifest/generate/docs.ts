import { RUN_LIMIT_NAMES, type RunLimits } from "../../core/limits.ts";
import { declaredFunctions } from "../app/bindings.ts";
import { membersOf } from "../app/classes.ts";
import type { AppManifest, Callable, HostClass, Offer, Slot, TypeDefinition } from "../app/format.ts";
import { indexById } from "../app/reach.ts";
import { isOptional, type Parameter } from "../checking/shared-fields.ts";
import { code, codeBlock, plain } from "./markdown.ts";
import { literal, type TypeWriter, typeWriter } from "./signatures.ts";

/** Paragraphs, headings and lists. Empty ones are dropped. */
type Blocks = (string | undefined)[];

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
    isOptional(param) && "optional",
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

function callable(heading: string, signature: string, declaration: Callable, write: TypeWriter): Blocks {
  return offer(heading, declaration, [codeBlock(signature, "ts"), parameterList(declaration.params, write)]);
}

function hostClass(name: string, declared: HostClass, write: TypeWriter): Blocks {
  const members = membersOf(name, declared).flatMap((member) => {
    const heading = `#### ${code(member.name)}`;
    const { kind, key, declaration } = member;
    if (kind === "property") {
      const line = `${declaration.readonly ? "readonly " : ""}${key}: ${write.type(declaration.type)}`;
      return offer(heading, declaration, [codeBlock(line, "ts")]);
    }
    const signature =
      kind === "constructor"
        ? `${member.name}(${write.parameters(declaration.params)})`
        : `${kind === "static" ? member.name : key}${write.signature(declaration)}`;
    return callable(heading, signature, declaration, write);
  });
  return [`### ${code(name)}`, plain(declared.description), ...members];
}

function customType(name: string, type: TypeDefinition, write: TypeWriter): Blocks {
  const fields = Object.entries(type.fields ?? {}).map(([key, field]) =>
    item(key, [code(write.field(field)), field.optional && "optional", defaultOf(field.default)], field.description),
  );
  const values = type.values?.map((value) => code(literal(value))).join(", ");
  return [
    `### ${code(write.nameOf(name))}`,
    plain(type.description),
    fields.join("\n"),
    values && `One of ${values}${type.open ? ", or any other string" : ""}.`,
  ];
}

function slot({ id, description, capability, accepts, multiple, limits }: Slot): Blocks {
  const takes = `Accepts ${accepts.map(code).join(", ")}. Takes ${multiple ? "any number of fills" : "one fill"}.`;
  return offer(`### ${code(id)}`, { description, capability }, [takes, limitList(limits)]);
}

/** A Markdown reference for people who write scripts under the app. */
export function generateDocs(app: AppManifest): string {
  const write = typeWriter(app);
  const capabilities = Object.entries(app.capabilities ?? {}).map(([name, { risk = "low", description }]) =>
    item(name, [`${risk} risk`], description),
  );
  const bindings = declaredFunctions(app).flatMap(({ name, declaration, offered }) =>
    offered ? callable(`### ${code(name)}`, `${name}${write.signature(declaration)}`, declaration, write) : [],
  );
  const classes = Object.entries(app.classes ?? {}).flatMap(([name, declared]) => hostClass(name, declared, write));
  const hooks = Object.entries(app.hooks ?? {}).flatMap(([name, hook]) =>
    offer(`### ${code(name)}`, hook, [
      hook.phases && `Phases: ${hook.phases.map(code).join(", ")}.`,
      parameterList(hook.params, write),
      limitList(hook.limits),
    ]),
  );
  const events = [...indexById(app.events).values()].flatMap(({ id, description, capability, payload }) =>
    offer(`### ${code(id)}`, { description, capability }, [payload && `Payload: ${code(write.type(payload))}.`]),
  );
  const libraries = Object.entries(app.libraries ?? {}).flatMap(([name, library]) =>
    offer(`### ${code(name)}`, { ...library, examples: [] }, [library.version && `Version ${code(library.version)}.`]),
  );
  const types = Object.entries(app.types ?? {}).flatMap(([name, type]) => customType(name, type, write));

  const blocks = [
    `# ${plain(app.title) || app.name}`,
    plain(app.description),
    app.version && `Version ${code(app.version)}.`,
    ...section("Capabilities", [capabilities.join("\n")]),
    ...section("Bindings", bindings),
    ...section("Classes", classes),
    ...section("Hooks", hooks),
    ...section("Events", events),
    ...section("Slots", [...indexById(app.slots).values()].flatMap(slot)),
    ...section("Libraries", libraries),
    ...section("Types", types),
    ...section("Limits", [limitList(app.limits)]),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
