import type { Problem } from "../../core/errors.ts";
import {
  ancestorsOf,
  isPlatform,
  isReadOnly,
  knownScopes,
  normalizeCapability,
  PLATFORM,
  SCOPE_PATTERN,
  scopeOf,
} from "../app/capability.ts";
import { type AppManifest, COMMAND_FORMAT, HOOK_FORMAT } from "../app/format.ts";
import { indexById, isObject } from "../checking/json.ts";
import { clip, type Place, quote, Report } from "../checking/report.ts";
import { integer, mapOf, objectOf, type Rule, shortText, text } from "../checking/rules.ts";
import { didYouMean } from "../checking/spelling.ts";
import { reads } from "../checking/versions.ts";
import { type Fill, fillsOf, syntaxOf } from "./fills.ts";
import { type EntryBlock, type Fragment, fragmentRules, type ScriptManifest } from "./format.ts";
import { platformMeaning, requestedCapabilities } from "./requests.ts";

type AsksFor = (capability: string) => boolean;

const PLATFORM_ADVICE = new Map([
  ["net", 'list URL patterns in "permissions.allowed_urls"'],
  ["secrets", 'list secrets in "permissions.secrets"'],
  ["events", 'list topics in "permissions.send" or "permissions.receive"'],
  ["db", 'name one database, as "platform.db.<name>"'],
  ["queue", 'name one queue, as "platform.queue.<name>", without "read:"'],
]);

const FILL_RULES: Record<Fill["kind"], Rule> = {
  fragment: objectOf<Fragment>(fragmentRules, { required: ["format", "source"], open: true }),
  handler: objectOf({ handler: shortText, priority: integer() }, { open: true }),
  role: objectOf({ fns: mapOf(text), priority: integer() }, { open: true }),
  data: objectOf({}, { open: true }),
};

/** Holds a valid script manifest against the app that it is deployed under, if any. */
export function crossCheck(
  script: ScriptManifest,
  app: AppManifest | undefined,
): { errors: Problem[]; warnings: Problem[] } {
  const report = new Report();
  const asksFor = coverageOf(requestedCapabilities(script));
  checkCapabilities(script, app, report.root.at("capabilities"));
  checkExports(script, asksFor, report.root.at("entry", "exports"));

  const fills = fillsOf(script);
  checkFillShapes(fills, script, report.root);
  if (app) checkSlots(fills, app, asksFor, report.root);
  else if (fills[0]) report.root.at(...fills[0].path).warn('fills no slot until the script is deployed with an "app"');
  return { errors: report.errors.list(), warnings: report.warnings.list() };
}

// The same answer as `findCovering`, without a pass over the requests for each of thousands of fills.
function coverageOf(requested: string[]): AsksFor {
  const asked = new Set(requested.map(normalizeCapability));
  return (capability) => {
    const scope = scopeOf(capability);
    const scopes = isPlatform(scope) ? [scope] : [scope, ...ancestorsOf(scope)];
    return scopes.some((name) => asked.has(name) || (isReadOnly(capability) && asked.has(`read:${name}`)));
  };
}

function checkCapabilities(script: ScriptManifest, app: AppManifest | undefined, section: Place): void {
  const declared = Object.keys(app?.capabilities ?? {});
  const isKnown = knownScopes(declared);
  for (const [index, capability] of requestedCapabilities(script).entries()) {
    const place = section.at(Array.isArray(script.capabilities) ? index : capability);
    const scope = scopeOf(capability);
    const wellFormed = SCOPE_PATTERN.test(scope);
    const asService = `${PLATFORM}.${scope}`;
    const serviceHint = platformMeaning(asService) && didYouMean(scope, [asService]);
    if (isPlatform(capability)) {
      if (platformMeaning(capability)) continue;
      const advice = PLATFORM_ADVICE.get(scope.split(".")[1] ?? "");
      const choices =
        'ask for "platform.kv", "platform.blobs", "platform.eval", "platform.http", "platform.db.<name>" or "platform.queue.<name>"';
      place.error(`${quote(capability)} cannot be asked for; ${advice ?? choices}`);
    } else if (app) {
      if (wellFormed && isKnown(scope)) continue;
      place.error(
        () =>
          `the app ${quote(app.name)} has no capability ${quote(scope)}${serviceHint || didYouMean(scope, declared)}`,
      );
    } else if (wellFormed) {
      place.warn(
        () =>
          `${quote(capability)} unlocks nothing without an "app"${serviceHint || didYouMean(scope, ["platform.kv", "platform.blobs"], 3)}`,
      );
    } else {
      place.error(`must be a capability such as "orders" or "read:orders.items", got ${quote(capability)}`);
    }
  }
}

function checkExports({ entry }: ScriptManifest, asksFor: AsksFor, section: Place): void {
  const exports = isObject(entry) ? (entry as EntryBlock).exports : undefined;
  for (const [name, { capability }] of Object.entries(exports ?? {})) {
    if (capability === undefined || asksFor(capability)) continue;
    section.at(name, "capability").error(`could never be called; add ${quote(capability)} to "capabilities"`);
  }
}

function checkFormat({ kind, body: { format, interpolate }, path }: Fill, script: ScriptManifest, place: Place): void {
  if (typeof format !== "string") return;
  if (kind === "data" && syntaxOf(format)) place.at("source").warn("is missing, so this fill is not rendered");
  if (kind !== "fragment") return;
  // In the older form, it has been pointed out as an unknown key.
  if (interpolate && path[0] === "fills")
    place.at("interpolate").warn('is not supported: "{{ … }}" stays as it is written; use "data-bind"');
  if (syntaxOf(format)) return;
  const problem = `${quote(format)} is not supported`;
  if (reads(script, "0.8")) place.at("format").error(`${problem}; use "text/html" or "application/jsml+json"`);
  else place.at("format").warn(`${problem}, so the source is read as HTML`);
}

function checkFillShapes(fills: Fill[], script: ScriptManifest, root: Place): void {
  const ids = new Set<string>();
  for (const fill of fills) {
    const { id, kind, body, path } = fill;
    const place = root.at(...path);
    // The older forms have been checked with the rest of the manifest.
    if (path[0] === "fills") FILL_RULES[kind](body, place);
    checkFormat(fill, script, place);
    if (kind !== "fragment") continue;
    if (ids.has(id)) place.at("id").error(`another fragment of this script has the id ${quote(id)}`);
    ids.add(id);
  }
}

interface Target {
  accepts: Set<string>;
  capability: string | undefined;
  multiple: boolean;
}

function targetsOf(app: AppManifest): Map<string, Target> {
  const targets = new Map<string, Target>();
  for (const [name, { capability }] of Object.entries(app.hooks ?? {})) {
    targets.set(name, { accepts: new Set([HOOK_FORMAT]), capability, multiple: true });
  }
  for (const [id, { accepts, capability, multiple = false }] of indexById(app.slots)) {
    targets.set(id, { accepts: new Set(accepts), capability, multiple });
  }
  return targets;
}

function checkSlots(fills: Fill[], app: AppManifest, asksFor: AsksFor, root: Place): void {
  const targets = targetsOf(app);
  const seen = new Set<string>();
  for (const { slot, kind, body, path } of fills) {
    const place = root.at(...path);
    const slotPlace = path[0] === "fills" ? root.at("fills", slot) : place.at(kind === "role" ? "role" : "slot");
    const target = targets.get(slot);
    const repeated = seen.has(slot);
    seen.add(slot);

    if (!target) {
      const message = () => `the app ${quote(app.name)} has no slot ${quote(slot)}${didYouMean(slot, targets.keys())}`;
      // Roles are older than slots, so an app that uses one need not have declared it.
      if (path[0] === "contributions") slotPlace.warn(message);
      else if (!repeated) slotPlace.error(message);
      continue;
    }
    if (!repeated && target.capability !== undefined && !asksFor(target.capability)) {
      slotPlace.error(`the slot ${quote(slot)} is gated; add ${quote(target.capability)} to "capabilities"`);
    }
    // Every handler of a fired slot runs, so those do not compete for it.
    if (repeated && !target.multiple && kind !== "handler") place.error(`the slot ${quote(slot)} takes only one fill`);

    const accepted = () => `the slot ${quote(slot)} accepts ${clip([...target.accepts].join(", "))}`;
    const { format } = body;
    if (typeof format === "string" && kind === "fragment") {
      if (!target.accepts.has(format)) place.at("format").error(() => `${accepted()}, not ${quote(format)}`);
    } else if (kind === "handler" && !target.accepts.has(HOOK_FORMAT)) {
      const isCommand = target.accepts.has(COMMAND_FORMAT);
      place.at("handler").warn(() => `is never called: ${isCommand ? "commands are not supported" : accepted()}`);
    } else if (body.source !== undefined && target.accepts.has("text/html")) {
      place.at("format").error('is required beside "source"');
    }
  }
}
