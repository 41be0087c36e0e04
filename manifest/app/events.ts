// An app's events, and the families of ids that one of them can stand for.

import { MANIFEST } from "../../core/limits.ts";
import { fitsShape, partsOfShape } from "../../core/script/event-shape.ts";
import { indexById } from "../checking/json.ts";
import { flag, listOf, matching, objectOf, oneOf, type Rule, shortText, text } from "../checking/rules.ts";
import { type TypeRef, typeRef } from "../checking/shared-fields.ts";
import { capabilityRule } from "./capability-rules.ts";

export interface AppEvent {
  id: string;
  description: string;
  payload?: TypeRef;
  capability?: string;
  /** With `mods`, scripts may emit it too. */
  emit?: "host" | "mods";
  /** The id is a shape, such as `cell.<x>.lit`. */
  pattern?: boolean;
  /** Shapes of further ids that this event answers for. */
  addressed?: string[];
  /** The keys of the payload that a listener's `match` may name. */
  keys?: string[];
}

const SHAPE = /^(?:[a-z][a-z\d-]*|<[A-Za-z_]\w*>)(?:\.(?:[a-z\d-]*|<[A-Za-z_]\w*>))*$/;

const shape = matching(SHAPE, 'lower-case letters, digits, dots and hyphens, from a letter, or "<name>" between dots');

const event = objectOf<AppEvent>(
  {
    id: shape,
    description: text,
    payload: typeRef,
    capability: capabilityRule,
    emit: oneOf("host", "mods"),
    pattern: flag,
    addressed: listOf(shape),
    keys: listOf(shortText),
  },
  {
    required: ["id", "description"],
    more({ id, pattern, keys }, place) {
      if (Array.isArray(keys) && new Set(keys).size < keys.length) place.at("keys").error("repeats a key");
      if (typeof id !== "string" || !SHAPE.test(id) || id.includes("<") === (pattern === true)) return;
      const problem = pattern
        ? 'must have a part such as "<name>", since the event is a "pattern"'
        : 'may have a part such as "<name>" only with "pattern": true, from xript 0.10';
      place.at("id").error(problem);
    },
  },
);

export const eventsRule: Rule = (value, place) => {
  listOf(event)(value, place);
  const count = (each: AppEvent | null): number => Number(each?.pattern === true) + (each?.addressed?.length ?? 0);
  if (Array.isArray(value) && value.reduce((sum, each) => sum + count(each), 0) > MANIFEST.eventShapes)
    place.error(`must have at most ${MANIFEST.eventShapes} patterns and "addressed" shapes together`);
};

/** The shapes of the ids that an event answers for, beside any plain id of its own. */
export function shapesOf({ id, pattern, addressed = [] }: AppEvent): string[] {
  return pattern ? [id, ...addressed] : addressed;
}

type Family = [parts: (string | undefined)[], event: AppEvent];

// Manifests are checked once and then serve many calls.
const indexes = new WeakMap<object, { byId: Map<string, AppEvent>; families: Family[] }>();

/** The event that an id belongs to: its own, else the first with a shape that it fits. A shape is not an id. */
export function findEvent(app: { events?: AppEvent[] }, id: string): AppEvent | undefined {
  if (/[<>]/.test(id)) return undefined;
  let index = indexes.get(app);
  if (!index) {
    const byId = indexById(app.events);
    const families = [...byId.values()].flatMap((event) =>
      shapesOf(event).map((shape): Family => [partsOfShape(shape), event]),
    );
    index = { byId, families };
    indexes.set(app, index);
  }
  return index.byId.get(id) ?? index.families.find(([parts]) => fitsShape(parts, id))?.[1];
}
