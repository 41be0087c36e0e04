import type { JsonObject } from "../checking/json.ts";
import { type Place, quote } from "../checking/report.ts";
import { forRepeats } from "../checking/rules.ts";
import { NO_CALLBACKS, resultOf, type TypeRef } from "../checking/shared-fields.ts";
import { didYouMean } from "../checking/spelling.ts";
import { declaredBindings } from "./bindings.ts";
import { knownScopes, scopeOf } from "./capability.ts";
import { classMembers } from "./classes.ts";
import { type AppManifest, type Callable, COMMAND_FORMAT, isAccessor } from "./format.ts";
import { isVariableName, RESERVED_GLOBALS } from "./globals.ts";
import { lookUpType, typeNamesOf } from "./type-names.ts";

const SECTION_OF = { method: "methods", property: "properties", static: "statics" } as const;

/** Points out what is valid but probably not meant. `ownTypes` are those that were not inherited. */
export function warnAboutApp(app: AppManifest, ownTypes: JsonObject, root: Place): void {
  const declared = Object.keys(app.capabilities ?? {});
  const isKnown = knownScopes(declared);
  const typeNames = typeNamesOf(app);

  const checkGate = ({ capability }: { capability?: string }, place: Place): void => {
    if (capability === undefined || isKnown(scopeOf(capability))) return;
    place.at("capability").warn(() => {
      const hint = didYouMean(scopeOf(capability), declared, 3);
      return `${quote(capability)} is not declared in "capabilities", so no script can ask for it${hint}`;
    });
  };

  const checkType = (type: TypeRef | undefined, place: Place): void => {
    if (typeof type === "string") {
      const named = lookUpType(app, type);
      if (named.kind === "array") checkType(named.of, place);
      if (named.kind !== "undeclared") return;
      if (type === "function") place.warn(`is not supported, so any value passes: ${NO_CALLBACKS}`);
      else place.warn(() => `${quote(type)} is not a known type, so any value passes${didYouMean(type, typeNames, 2)}`);
    } else if (type) {
      for (const form of ["array", "map", "optional"] as const) if (type[form]) checkType(type[form], place.at(form));
      for (const [index, member] of (type.union ?? []).entries()) checkType(member, place.at("union", index));
    }
  };

  const checkCallable = (callable: Callable, place: Place): void => {
    checkGate(callable, place);
    for (const [index, { type }] of (callable.params ?? []).entries())
      checkType(type, place.at("params", index, "type"));
  };

  for (const name of Object.keys(app.bindings ?? {})) {
    const place = root.at("bindings", name);
    if (RESERVED_GLOBALS.has(name)) place.warn("is not offered to scripts, because the sandbox needs that global");
    else if (!isVariableName(name)) place.warn(`is not an identifier: scripts must write globalThis[${quote(name)}]`);
  }
  for (const { name, path, declaration, offered } of declaredBindings(app)) {
    const place = path.reduce((parent, key, depth) => parent.at(depth ? "members" : "bindings", key), root);
    if (!offered && !RESERVED_GLOBALS.has(path[0] ?? "")) {
      place.warn(`is not offered to scripts, because an earlier binding is also called ${quote(name)}`);
    }
    if (isAccessor(declaration)) {
      checkGate(declaration, place);
      checkType(declaration.type, place.at("type"));
    } else {
      checkCallable(declaration, place);
      checkType(resultOf(declaration.returns).type, place.at("returns"));
    }
  }

  for (const member of classMembers(app)) {
    const owner = root.at("classes", member.className);
    const place = member.kind === "constructor" ? owner.at(member.key) : owner.at(SECTION_OF[member.kind], member.key);
    if (member.kind === "property") {
      checkGate(member.declaration, place);
      checkType(member.declaration.type, place.at("type"));
    } else {
      checkCallable(member.declaration, place);
      if (member.kind !== "constructor") checkType(resultOf(member.declaration.returns).type, place.at("returns"));
    }
  }

  const nothingToRefine = 'says "refines", but no base declares it';
  for (const [name, type] of Object.entries(app.types ?? {})) {
    const place = root.at("types", name);
    if (type.abstract && !Object.hasOwn(ownTypes, name)) {
      place.warn('is abstract in a base, so any value passes; declare it with "fields" or "values"');
    }
    if (type.refines) place.warn(nothingToRefine);
    for (const [key, field] of Object.entries(type.fields ?? {}))
      checkType(field.type, place.at("fields", key, "type"));
  }

  for (const [name, hook] of Object.entries(app.hooks ?? {})) checkCallable(hook, root.at("hooks", name));
  for (const [name, library] of Object.entries(app.libraries ?? {})) checkGate(library, root.at("libraries", name));
  for (const [index, event] of (app.events ?? []).entries()) {
    checkGate(event, root.at("events", index));
    checkType(event.payload, root.at("events", index, "payload"));
  }
  for (const [index, slot] of (app.slots ?? []).entries()) {
    checkGate(slot, root.at("slots", index));
    if (slot.accepts.includes(COMMAND_FORMAT)) {
      root
        .at("slots", index, "accepts")
        .warn(`${quote(COMMAND_FORMAT)} is not supported: nothing lists or runs commands`);
    }
    if (slot.refines) root.at("slots", index).warn(nothingToRefine);
  }
  for (const section of ["events", "slots"] as const) {
    forRepeats(app[section], "id", (index) =>
      root.at(section, index, "id").warn("repeats an id; only the first counts"),
    );
  }
}
