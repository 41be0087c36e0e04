import { partsOfShape } from "../../core/script/event-shape.ts";
import { shapesOf } from "../app/events.ts";
import type { AppEvent, AppManifest } from "../app/format.ts";
import { lookUpType } from "../app/type-names.ts";
import { indexById } from "../checking/json.ts";
import { reads } from "../checking/versions.ts";
import { indent, jsDoc } from "./comments.ts";
import { literal, type TypeWriter } from "./signatures.ts";

const BUS_TYPES = `declare namespace xript {
  interface Subscription {
    readonly id: string;
    readonly event: string;
    cancel(): Cancellation;
  }

  interface Cancellation {
    cancelled: boolean;
    /** It was made with \`once\`, and has run. */
    spent: boolean;
  }

  interface EventDeclaration {
    id: string;
    description: string;
    payload?: unknown;
    capability?: string;
    emit?: "host" | "mods";
    pattern?: boolean;
    addressed?: string[];
    keys?: string[];
  }

  /** For the events that a script declares as it runs, add a key for each: \`interface DeclaredEvents { "quest.done": true }\`. */
  interface DeclaredEvents {}
}`;

const ANY_ARGUMENTS = "...args: any[]";

/** A type for every id that the event answers for. */
function idsOf(event: AppEvent): string {
  const fitting = (shape: string): string =>
    `\`${partsOfShape(shape)
      .map((part) => part ?? `\${string}`)
      .join(".")}\``;
  return [...(event.pattern ? [] : [literal(event.id)]), ...shapesOf(event).map(fitting)].join(" | ");
}

/** An object's values arrive as separate arguments, and any other payload as one. */
function spreadPayload(app: AppManifest, { payload, keys }: AppEvent, write: TypeWriter): string {
  if (payload === undefined) return keys ? ANY_ARGUMENTS : "";
  const named = typeof payload === "string" ? lookUpType(app, payload) : undefined;
  const definition = named?.kind === "custom" ? named.definition : undefined;
  if (definition?.fields && !definition.values) {
    const fields = Object.entries(definition.fields);
    // A field that is left out moves up those after it.
    const certain = fields.findIndex(([, field]) => field.optional || field.default !== undefined);
    const params = fields.slice(0, certain < 0 ? undefined : certain).map(([name, { type }]) => ({ name, type }));
    return write.parameters(certain < 0 ? params : [...params, { name: "rest", type: "any", variadic: true }]);
  }
  const isScalar = definition
    ? definition.values && !definition.fields
    : ["string", "number", "boolean"].includes(named?.kind ?? "");
  return isScalar ? `payload: ${write.type(payload)}` : ANY_ARGUMENTS;
}

function declareBus(app: AppManifest, events: AppEvent[], write: TypeWriter): string[] {
  const members = events.flatMap((event) => {
    const { description, capability, payload, keys, emit } = event;
    const doc = jsDoc({ description, capability });
    const match = `{ [key in ${keys ? write.choices(keys, false) : "string"}]?: unknown }`;
    const listening = `(id: ${idsOf(event)}, handler: (${spreadPayload(app, event, write)}) => unknown, options?: { match?: ${match} }): xript.Subscription;`;
    const sent = payload === undefined ? "payload?: unknown" : `payload: ${write.type(payload)}`;
    const emitting = emit === "mods" ? [...doc, `emit(id: ${idsOf(event)}, ${sent}): unknown[];`] : [];
    return [...doc, `on${listening}`, ...doc, `once${listening}`, ...emitting];
  });
  const declared = `(id: keyof xript.DeclaredEvents, handler: (${ANY_ARGUMENTS}) => unknown, options?: { match?: Record<string, unknown> }): xript.Subscription;`;
  const verbs = [
    `on${declared}`,
    `once${declared}`,
    "emit(id: keyof xript.DeclaredEvents, payload?: unknown): unknown[];",
    "/** Drops the script's listeners of an event, and gives their number. */",
    `off(id: ${[...events.map(idsOf), "keyof xript.DeclaredEvents"].join(" | ")}): number;`,
    "cancel(subscription: string | xript.Subscription): xript.Cancellation;",
    "declare(event: xript.EventDeclaration): xript.EventDeclaration;",
  ];
  return ["declare const events: {", ...indent([...members, ...verbs]), "};", "", BUS_TYPES];
}

export function declareEvents(app: AppManifest, write: TypeWriter): string[] {
  const events = [...indexById(app.events).values()];
  if (reads(app, "0.10")) return declareBus(app, events, write);
  const overloads = events.flatMap(({ id, description, capability, payload }) => [
    ...jsDoc({ description, capability }),
    `on(id: ${literal(id)}, handler: (${payload === undefined ? "" : `payload: ${write.type(payload)}`}) => unknown): void;`,
  ]);
  return ["declare const events: {", ...indent(overloads), "};"];
}
