// The constants and types that the guest shares with the thread that hosts it. Both sides bundle this file.

import type { Program } from "../../core/program.ts";

/** What the guest can ask of the host, through its one host function. */
export const Ask = {
  finish: 0,
  log: 1,
  call: 2,
  callNow: 3,
  setTimer: 4,
  clearTimer: 5,
  builtin: 6,
  feature: 7,
  seedMath: 8,
  randomBytes: 9,
  config: 10,
  timeOrigin: 11,
  loaded: 12,
  /** Offers a result. If the host can read it straight from memory, the run ends. Otherwise the call returns. */
  offer: 13,
  /** The guest has started more work while idle, and wants another `Tell.idle` once that has run. */
  again: 14,
  /** The top level is about to make code from text, which must not happen during a deploy's check. */
  evaluate: 15,
  /** Whether a pending promise, or one that waits for it, has lost a `Promise.race`. */
  hasLostRace: 16,
  /** Whether a fault may be refused here. See `uncheckedWakes` in the record. */
  mayRefuse: 17,
  /** Names the package whose top level starts to run, or says that it has ended. */
  loading: 18,
  /** Translates one function of a WebAssembly module, and evaluates the text. */
  wasmFunction: 19,
  /** Whether any promise job is queued. */
  hasJobs: 20,
} as const;

/** What the host can tell the guest, through its one entry function. */
export const Tell = {
  prepare: 0,
  adopt: 1,
  load: 2,
  start: 3,
  deliver: 4,
  idle: 5,
  rejected: 6,
  handled: 7,
  throw: 8,
} as const;

/** How the guest says that a run ended. */
export const Ending = { value: 0, threw: 1, notSerializable: 2, syntaxError: 3 } as const;

export const LOG_LEVELS = ["log", "info", "debug", "warn", "error"] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** Every module imports this one, which lets the host compile a module without running it yet. */
export const GATE = "scriptyard:gate";

/** Ends the name of a feature's second form, whose `await`s are `then`s, so that they carry AsyncLocalStorage's stores. */
export const WITHOUT_AWAIT = " without await";

/** JSON text that starts with this is followed by a marker, then by JSON whose marked strings are BigInts. */
export const MARKED = "!";
export const MARKER_CHARS = 16;

export interface ClassShape {
  name: string;
  /** Each with whether it is asynchronous. */
  methods: [string, boolean][];
  statics: [string, boolean][];
  /** Each with whether it can be set, and whether an instance lists it. */
  properties: [string, boolean, boolean?][];
}

/** One of the app's events, as xript 0.10's bus needs it. */
export interface BusEvent {
  id: string;
  /** Such as `cell.<x>.lit`: further ids that it answers for. */
  shapes: string[];
  keys?: string[] | undefined;
  mayEmit: boolean;
}

/** The globals that a script's app and manifest add. It holds names, never permissions. */
export interface Environment {
  /** Each path, with whether the binding is asynchronous, and how it is used if it is a value. */
  bindings?: [string[], boolean, ("get" | "get-set")?][];
  /** The dotted names of the bindings and namespaces that the backend may leave out. */
  optional?: string[];
  bus?: BusEvent[];
  /** `fragment.setAttr` passes `false` and `null` on as they are. */
  falseRemoves?: boolean;
  classes?: ClassShape[];
  /** Each hook with its phases. */
  hooks?: [string, string[]][];
  inputPorts?: string[];
  bext?: boolean;
  /** It asks for a URL, so its snapshot holds what serving a request takes. */
  http?: boolean;
}

/** The names in `process.env`. Only reading one of these ties a top level to its run. */
export interface EnvNames {
  config: string[];
  secrets: string[];
}

/** `asked`: a deploy is checking a version that asks for `platform.eval` but has no grant yet. */
export type Evaluation = "granted" | "asked";

/** What the guest is told before it sees a program. */
export interface Preparation {
  environment: Environment;
  format: Program["format"];
  /** Whether a plain script's statements are its top level, run to register handlers, rather than the run itself. */
  registers: boolean;
  evaluation: Evaluation | undefined;
  env: EnvNames | undefined;
  /** To be loaded at once. */
  features: string[];
  modules: string[];
}

/** Reads the next part of an answer's body. */
export const READ_BODY = "platform.fetch.read";

/** Like timers, these need no grant, and the run itself answers them. */
export const SLEEP = "platform.sleep";
export const WAIT_FOR = "platform.waitFor";

/** The rank of a **watch**: a wait that hears of a signal without taking it, for waits that have lost a race. */
export const WATCH_RANK = -1;

export const isWait = (name: string): boolean => name === SLEEP || name === WAIT_FOR;

export const READ_EXECUTION = "platform.execution";

/** These move one piece of a blob, or of an answer that streams. */
export const READ_BLOB = "platform.blobs.read";
export const UPLOAD_BLOB = "platform.blobs.upload";
export const ANSWER_PART = "platform.http.part";

const FREE_CALLS = [READ_BODY, READ_BLOB, UPLOAD_BLOB, ANSWER_PART, READ_EXECUTION, SLEEP, WAIT_FOR];

/** How many of these a run makes is not up to its author, so they are not counted against `host_calls`. */
export const isFreeCall = (name: string): boolean => FREE_CALLS.includes(name);

export const HAS_BINDING = "platform.has";
export const EMIT = "platform.events.emit";
export const ANSWER_EARLY = "platform.http.answer";

/** What to do once the program has loaded. `spread` passes the input, a list, as the arguments. */
export type Invocation =
  | { kind: "main" }
  | { kind: "export"; name: string; spread: boolean }
  | { kind: "handlers"; target: string; exports: string[] }
  | { kind: "fragment"; id: string; lifecycle: string }
  | { kind: "http"; isAwaited: boolean; streams?: true | undefined }
  | { kind: "describe" };

/** A failed host call, as the guest rebuilds it. */
export interface HostError {
  name: string;
  message: string;
  code?: string;
  data?: unknown;
  binding?: string;
  capability?: string;
}

/** What the guest knows of a public or private key. `kind` and `details` are as Node's `KeyObject` has them. */
export interface KeyFacts {
  jwk: Partial<Record<"kty" | "crv" | "n" | "e" | "d" | "p" | "q" | "dp" | "dq" | "qi" | "x" | "y", string>>;
  kind: string;
  details: { modulusLength?: number; publicExponent?: string; namedCurve?: string };
}
