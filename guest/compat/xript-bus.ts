// `events` as xript 0.10 has it. Listeners last as long as the run, and those of the top level are in every run.

import { fitsShape, partsOfShape } from "../../core/script/event-shape.ts";
import { type BusEvent, EMIT } from "../../sandbox/protocol/guest.ts";
import { callNow, defineGlobal, feature, log } from "../core/bridge.ts";
import type * as Handlers from "../scriptyard/app/handlers.ts";

type Fields = Record<string, unknown>;

interface Listener {
  event: string;
  remove(): void;
}

const { addHandler, handlersOf, PASS } = feature<Pick<typeof Handlers, "addHandler" | "handlersOf" | "PASS">>("app");
const live = new Map<string, Listener>();
const spent = new Set<string>();
const declared = new Map<string, BusEvent>();
let ofApp: BusEvent[] = [];
let lastId = 0;

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function refuse(verb: string, reason: string): never {
  const { BindingError } = globalThis as unknown as { BindingError: ErrorConstructor };
  throw Object.assign(new BindingError(`events.${verb}(): ${reason}.`), { binding: `events.${verb}` });
}

function lookUp(events: BusEvent[], id: string): BusEvent | undefined {
  return (
    events.find((event) => event.id === id) ??
    events.find(({ shapes }) => shapes.some((shape) => fitsShape(partsOfShape(shape), id)))
  );
}

function find(verb: string, id: unknown): BusEvent {
  const found = typeof id === "string" && !/[<>]/.test(id) && (lookUp(ofApp, id) ?? lookUp([...declared.values()], id));
  return found || refuse(verb, `there is no event ${JSON.stringify(String(id).slice(0, 100))}`);
}

function matchOf(verb: string, { keys }: BusEvent, options: unknown): [string, unknown][] {
  const match = options === undefined ? {} : isFields(options) ? (options.match ?? {}) : undefined;
  if (!isFields(match)) refuse(verb, 'the options, and their "match", must be objects');
  const stray = keys && Object.keys(match).find((key) => !keys.includes(key));
  if (stray) refuse(verb, `"${stray}" is not among the event's keys`);
  return Object.entries(match);
}

function cancel(given: unknown): { cancelled: boolean; spent: boolean } {
  const id = String(isFields(given) ? given.id : given);
  live.get(id)?.remove();
  return { cancelled: live.delete(id), spent: spent.has(id) };
}

function listen(verb: "on" | "once", event: string, handler: unknown, options: unknown): object {
  const match = matchOf(verb, find(verb, event), options);
  if (typeof handler !== "function") refuse(verb, "the listener must be a function");
  const id = `listener-${++lastId}`;
  const remove = addHandler(`event:${event}`, (...args) => {
    const payload = args.length === 1 && isFields(args[0]) ? args[0] : undefined;
    if (!live.has(id) || !match.every(([key, value]) => payload && payload[key] === value)) return PASS;
    if (verb === "once" && cancel(id)) spent.add(id);
    return handler(...(payload ? Object.values(payload) : args));
  });
  live.set(id, { event, remove });
  return Object.freeze({ id, event, cancel: () => cancel(id) });
}

/** The script's own listeners come first, and then other scripts', each in a run of its own. */
function emit(id: string, payload?: unknown): unknown[] {
  const event = find("emit", id);
  if (!event.mayEmit) refuse("emit", `"${id}" is the host's to emit, since it does not have "emit": "mods"`);
  const args = payload === undefined ? [] : [payload];
  const own = handlersOf(`event:${id}`).map((handler) => {
    try {
      return handler(...args) ?? null;
    } catch (error) {
      log("error", () => `A listener of "${id}" threw ${error}`);
      return null;
    }
  });
  const others = ofApp.includes(event) ? (callNow(EMIT, [id, args]) as unknown[]) : [];
  return [...own.filter((result) => result !== PASS), ...others];
}

const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === "string");

function declare(entry: unknown): object {
  const { id, description, emit = "host", pattern, addressed = [], keys } = Object(entry);
  const isSound =
    typeof id === "string" &&
    /^[a-z<][\w.<>-]*$/.test(id) &&
    id.includes("<") === (pattern === true) &&
    typeof description === "string" &&
    ["host", "mods"].includes(emit) &&
    isTexts(addressed) &&
    isTexts(keys ?? []);
  if (!isSound) refuse("declare", 'it takes an event as a manifest has it, with an "id" and a "description"');
  if (lookUp(ofApp, id)) refuse("declare", `"${id}" is the app's own event`);
  declared.set(id, { id, shapes: pattern ? [id, ...addressed] : addressed, keys, mayEmit: emit === "mods" });
  return Object.freeze({ ...(entry as object) });
}

export function install(events: BusEvent[]): void {
  const on = (id: string, handler: unknown, options?: unknown): object => listen("on", id, handler, options);
  const once = (id: string, handler: unknown, options?: unknown): object => listen("once", id, handler, options);
  const off = (id: string): number => [...live].filter(([each, { event }]) => event === id && cancel(each)).length;
  ofApp = events;
  defineGlobal("events", Object.freeze({ on, subscribe: on, once, off, cancel, emit, declare }));
}
