import { MANIFEST, type RunLimits } from "../../core/limits.ts";
import { getOwn, isObject, type JsonObject } from "../checking/json.ts";
import type { Place } from "../checking/report.ts";
import {
  anyObject,
  anything,
  flag,
  listOf,
  mapOf,
  matching,
  mismatch,
  objectOf,
  oneOf,
  type Rule,
  text,
  textUpTo,
} from "../checking/rules.ts";
import {
  type Header,
  headerRules,
  limits,
  NO_CALLBACKS,
  NO_INTENT,
  type Parameter,
  parameters,
  type Returns,
  type Risk,
  returns,
  risk,
  type TypeRef,
  typeRef,
} from "../checking/shared-fields.ts";
import { capabilityRule as capability, scopeRule } from "./capability-rules.ts";
import { type AppEvent, eventsRule } from "./events.ts";
import { GLOBAL_FUNCTIONS, IDENTIFIER_PATTERN, isVariableName, RESERVED_GLOBALS } from "./globals.ts";

export type { AppEvent };

export interface AppManifest extends Header {
  xript: string;
  name: string;
  bindings?: Record<string, Binding>;
  capabilities?: Record<string, CapabilityDeclaration>;
  types?: Record<string, TypeDefinition>;
  classes?: Record<string, HostClass>;
  hooks?: Record<string, Hook>;
  events?: AppEvent[];
  slots?: Slot[];
  libraries?: Record<string, Library>;
}

export interface Example {
  code: string;
  title?: string;
  description?: string;
}

/** What anything that a script can use says about itself. */
export interface Offer {
  description?: string;
  capability?: string;
  deprecated?: string;
  examples?: Example[];
  /** Whether a call that was in flight when its worker was lost may be sent again. */
  idempotent?: boolean;
}

export interface Callable extends Offer {
  params?: Parameter[];
  returns?: Returns;
  async?: boolean;
}

export interface Namespace {
  description: string;
  members: Record<string, Binding>;
}

/** A value that the backend gives on each read, and with `get-set` takes on each write. */
export interface Accessor extends Offer {
  accessor: "get" | "get-set";
  type?: TypeRef;
}

interface Omissible {
  /** A backend may leave it out. */
  optional?: boolean;
}

export type Binding = (Callable | Accessor | Namespace) & Omissible;

export interface CapabilityDeclaration {
  description: string;
  risk?: Risk;
  reserved?: boolean;
  /** A person must approve each call of a binding that needs it, or a capability below it. */
  approval?: "each_call";
}

export interface Field {
  type: TypeRef;
  description?: string;
  optional?: boolean;
  default?: unknown;
  enum?: unknown[];
  open?: boolean;
}

export interface TypeDefinition {
  description: string;
  fields?: Record<string, Field>;
  values?: string[];
  open?: boolean;
  abstract?: boolean;
  refines?: boolean;
}

export type ClassConstructor = Omit<Callable, "returns" | "async">;

export interface ClassProperty extends Offer {
  type: TypeRef;
  readonly?: boolean;
  /** `Object.keys` and `for…in` list it. */
  enumerable?: boolean;
}

/** It may also have a `constructor`. Every object inherits one of those, so read it with `constructorOf`. */
export interface HostClass {
  description?: string;
  methods?: Record<string, Callable>;
  properties?: Record<string, ClassProperty>;
  statics?: Record<string, Callable>;
}

export interface Hook extends Omit<Callable, "returns"> {
  phases?: ("pre" | "post" | "done" | "error")[];
  limits?: Partial<RunLimits>;
}

export interface Slot {
  id: string;
  accepts: string[];
  description?: string;
  capability?: string;
  multiple?: boolean;
  payload?: JsonObject;
  reserved?: boolean;
  style?: "inherit" | "isolated" | "scoped";
  limits?: Partial<RunLimits>;
  refines?: boolean;
}

export interface Library extends Omit<Offer, "examples" | "idempotent"> {
  version?: string;
}

/** A slot that accepts this is fired like a hook, and its fills name handlers. */
export const HOOK_FORMAT = "application/x-xript-hook";

export const COMMAND_FORMAT = "application/x-xript-command";

export function isAccessor(binding: Callable | Accessor): binding is Accessor {
  return Object.hasOwn(binding, "accessor");
}

export function isNamespace(binding: Binding): binding is Namespace {
  return Object.hasOwn(binding, "members");
}

const dottedId = matching(/^[a-z][a-z0-9.-]*$/, "lower-case letters, digits, dots and hyphens, from a letter");
const specifier = matching(/^(@[a-z0-9~-][a-z0-9._~-]*\/)?[a-z0-9~-][a-z0-9._~-]*$/, "an npm package name");
const described = { required: ["description"] } as const;

const examples = listOf(objectOf<Example>({ code: text, title: text, description: text }, { required: ["code"] }));
const offer = { description: text, capability, deprecated: text, examples, idempotent: flag };
const callable = { ...offer, params: parameters, returns, async: flag };
const functionBinding = objectOf<Callable & Omissible>(
  { ...callable, optional: flag },
  { ...described, unsupported: NO_INTENT },
);
const accessor = objectOf<Accessor & Omissible>(
  { ...offer, accessor: oneOf("get", "get-set"), type: typeRef, optional: flag },
  described,
);
const namespace = objectOf<Namespace & Omissible>({ description: text, members: anyObject, optional: flag }, described);

function checkBindings(bindings: JsonObject, place: Place, prefixChars: number): void {
  for (const [name, binding] of Object.entries(bindings)) {
    const here = place.at(name);
    const chars = prefixChars + name.length;
    if (chars > MANIFEST.nameChars) here.error(`has a full name of more than ${MANIFEST.nameChars} characters`);
    else if (!isObject(binding)) mismatch(here, "an object", binding);
    else if (!Object.hasOwn(binding, "members")) (isAccessor(binding) ? accessor : functionBinding)(binding, here);
    else {
      namespace(binding, here);
      if (isObject(binding.members)) checkBindings(binding.members, here.at("members"), chars + 1);
    }
  }
}

const field = objectOf<Field>(
  {
    type: typeRef,
    description: text,
    optional: flag,
    default: anything,
    enum: listOf(anything, { min: 1 }),
    open: flag,
  },
  { required: ["type"], unsupported: { retain: NO_CALLBACKS } },
);

const typeDefinition = objectOf<TypeDefinition>(
  { description: text, fields: mapOf(field), values: listOf(text), open: flag, abstract: flag, refines: flag },
  described,
);

const className = textUpTo(MANIFEST.nameChars, (name, place) => {
  if (!isVariableName(name)) place.error("a class's name must be a JavaScript identifier");
  else if (RESERVED_GLOBALS.has(name) || GLOBAL_FUNCTIONS.has(name)) place.error("is the name of a built-in global");
});

function memberName(...taken: string[]): Rule {
  return textUpTo(MANIFEST.nameChars, (name, place) => {
    if (!IDENTIFIER_PATTERN.test(name)) place.error("a member's name must be a JavaScript identifier");
    else if (taken.includes(name)) place.error("has a meaning of its own in JavaScript; choose another name");
  });
}

function refuseSharedNames(value: JsonObject, place: Place, section: string, rival: string): void {
  const [ours, theirs] = [value[section], value[rival]];
  if (!isObject(ours) || !isObject(theirs)) return;
  for (const name of Object.keys(ours)) {
    if (getOwn(theirs, name) !== undefined) place.at(section, name).error(`is also a name in "${rival}"`);
  }
}

// An instance with `then` would be taken for a promise whenever it is returned or awaited.
const instanceMember = memberName("constructor", "then");

const hostClass = objectOf<HostClass & { constructor: ClassConstructor }>(
  {
    description: text,
    constructor: objectOf<ClassConstructor>({ ...offer, params: parameters }),
    methods: mapOf(objectOf<Callable>(callable), instanceMember),
    properties: mapOf(
      objectOf<ClassProperty>({ ...offer, type: typeRef, readonly: flag, enumerable: flag }, { required: ["type"] }),
      instanceMember,
    ),
    statics: mapOf(objectOf<Callable>(callable), memberName("constructor", "prototype", "name", "length", "then")),
  },
  { more: (value, place) => refuseSharedNames(value, place, "properties", "methods") },
);

const phases = listOf(oneOf("pre", "post", "done", "error"), { min: 1 });
const hook = objectOf<Hook>(
  { ...offer, params: parameters, async: flag, phases, limits },
  {
    ...described,
    unsupported: NO_INTENT,
    more({ phases }, place) {
      if (Array.isArray(phases) && new Set(phases).size < phases.length) place.at("phases").error("repeats a phase");
    },
  },
);

const slot = objectOf<Slot>(
  {
    id: dottedId,
    accepts: listOf(text, { min: 1 }),
    description: text,
    capability,
    multiple: flag,
    payload: anyObject,
    reserved: flag,
    style: oneOf("inherit", "isolated", "scoped"),
    limits,
    refines: flag,
  },
  { required: ["id", "accepts"], unsupported: NO_INTENT },
);

const library = objectOf<Library>({ description: text, capability, deprecated: text, version: text }, described);

const capabilityDeclaration = objectOf<CapabilityDeclaration>(
  { description: text, risk, reserved: flag, approval: oneOf("each_call") },
  {
    ...described,
    unsupported: { instances: "it is not shown anywhere, though a script can ask for any scope below this one" },
  },
);

const ONLY_HTML = "fragments are HTML or JSML, with HTML's elements";

export const appFormat: Rule = objectOf<AppManifest>(
  {
    ...headerRules,
    bindings: (value, place) =>
      isObject(value) ? checkBindings(value, place, 0) : mismatch(place, "an object", value),
    capabilities: mapOf(capabilityDeclaration, scopeRule),
    types: mapOf(typeDefinition),
    classes: mapOf(hostClass, className),
    hooks: mapOf(hook),
    events: eventsRule,
    slots: listOf(slot),
    libraries: mapOf(library, specifier),
  },
  {
    required: ["xript", "name"],
    unsupported: { ...NO_INTENT, formats: ONLY_HTML, vocabularies: ONLY_HTML },
    more(value, place) {
      refuseSharedNames(value, place, "classes", "bindings");
      refuseSharedNames(value, place, "classes", "types");
    },
  },
);
