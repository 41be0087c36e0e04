import { HTTP } from "../../catalog/urls.ts";
import { flattenBindings } from "../../manifest/app/bindings.ts";
import { scopeOf } from "../../manifest/app/capability.ts";
import type { AppManifest } from "../../manifest/app/check.ts";
import { shapesOf } from "../../manifest/app/events.ts";
import { HOOK_FORMAT } from "../../manifest/app/format.ts";
import { indexById } from "../../manifest/checking/json.ts";
import { reads } from "../../manifest/checking/versions.ts";
import type { ScriptManifest } from "../../manifest/script/check.ts";
import { requestedCapabilities } from "../../manifest/script/requests.ts";
import type { BusEvent, ClassShape, Environment } from "../../sandbox/protocol/guest.ts";

function classesOf({ classes = {} }: AppManifest): ClassShape[] {
  const callables = (members: Record<string, { async?: boolean }> = {}): [string, boolean][] =>
    Object.entries(members).map(([name, member]) => [name, member.async === true]);
  return Object.entries(classes).map(([name, { methods, statics, properties = {} }]) => ({
    name,
    methods: callables(methods),
    statics: callables(statics),
    properties: Object.entries(properties).map(([key, property]) => [
      key,
      property.readonly !== true,
      property.enumerable === true,
    ]),
  }));
}

function hooksOf({ hooks = {}, slots = [] }: AppManifest): [string, string[]][] {
  const fired = slots
    .filter((slot) => slot.accepts.includes(HOOK_FORMAT))
    .map(({ id }): [string, string[]] => [id, []]);
  const declared = Object.entries(hooks).map(([name, hook]): [string, string[]] => [name, hook.phases ?? []]);
  return [...new Map([...fired, ...declared])];
}

function busOf(app: AppManifest): BusEvent[] {
  const events = [...indexById(app.events).values()];
  return events.map((event) => ({
    id: event.id,
    shapes: shapesOf(event),
    keys: event.keys,
    mayEmit: event.emit === "mods",
  }));
}

/**
 * The globals that a run gets. `given` names the bindings that the request answers itself, which exist even with no
 * app.
 */
export function environmentOf(
  app: AppManifest | undefined,
  script: ScriptManifest | undefined,
  given: string[],
): Environment {
  const environment: Environment = {};
  if (app) {
    const bindings = [...flattenBindings(app).values()];
    environment.bindings = bindings.map(({ path, async, accessor }) =>
      accessor ? [path, async, accessor] : [path, async],
    );
    environment.optional = [...new Set(bindings.flatMap(({ optional = [] }) => optional))];
    // The event bus of xript 0.10 spreads a payload into arguments, which a script for an earlier xript does not
    // expect.
    if (reads(script?.xript === undefined ? app : script, "0.10")) environment.bus = busOf(app);
    if (reads(script, "0.9")) environment.falseRemoves = true;
    environment.classes = classesOf(app);
    environment.hooks = hooksOf(app);
  } else if (given.length > 0) environment.bindings = given.map((name) => [name.split("."), false]);
  if (script?.inputPorts) environment.inputPorts = script.inputPorts.map((port) => port.name);
  if (script && requestedCapabilities(script).some((each) => scopeOf(each) === HTTP.capability))
    environment.http = true;
  if (script?.bext) environment.bext = true;
  return environment;
}
