import { randomBytes } from "node:crypto";
import { isRecord } from "../../../core/json.ts";
import { BINDING } from "../../../core/limits.ts";
import { getOwn } from "../../../manifest/checking/json.ts";
import { bindingError, type CallContext, type Ending, typeError } from "../operation.ts";
import { callEndpoint } from "./endpoint.ts";

/** An instance as the backend writes it. */
export interface Handle {
  $class: string;
  $handle: string;
}

const RELEASE_MS = 2_000;
export const HANDLE_NOTE = "handle";

const keyOf = ({ $class, $handle }: Handle, isReal: boolean): string => `${isReal} ${$class} ${$handle}`;

function replaceHandles(value: unknown, replace: (handle: Record<string, unknown>) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => replaceHandles(item, replace));
  if (!isRecord(value)) return value;
  if (Object.hasOwn(value, "$handle")) return replace(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, replaceHandles(item, replace)]));
}

/** The instances of host classes that one run holds. The script gets a random token for each, never the backend's id. */
export class Handles {
  readonly #context: CallContext;
  readonly #byToken = new Map<string, Handle>();
  readonly #tokens = new Map<string, string>();
  readonly #real = new Set<Handle>();

  constructor(context: CallContext) {
    this.#context = context;
  }

  get #hasClasses(): boolean {
    return Object.keys(this.#context.plan.app?.manifest.classes ?? {}).length > 0;
  }

  find(value: unknown): Handle | undefined {
    return isRecord(value) && typeof value.$handle === "string" ? this.#byToken.get(value.$handle) : undefined;
  }

  /** For a value that claims to be an instance, and is none of this segment's. */
  refuseIfParked(name: string, value: unknown): void {
    if (this.#context.carried.hadHandles && isRecord(value) && "$handle" in value && !this.find(value))
      throw bindingError(name, "the instance was released when the run was parked. Make it anew", "E_INVALID_STATE");
  }

  /** `isReal`: whether the call goes out. The backend never hears of an id that a request's `bindings` made up. */
  toBackend(name: string, args: unknown[], isReal: boolean): unknown[] {
    if (!this.#hasClasses) return args;
    return replaceHandles(args, (value) => {
      this.refuseIfParked(name, value);
      const handle = this.find(value);
      if (!handle) throw typeError(`${name}(): "$handle" is reserved for instances of the app's classes`);
      if (!isReal || this.#real.has(handle)) return handle;
      throw typeError(
        `${name}(): this ${handle.$class} was given in "bindings", so the answer must be given there too`,
      );
    }) as unknown[];
  }

  /** `isReal`: whether the backend is to be told when the run lets go of them. */
  toScript(name: string, value: unknown, isReal: boolean): unknown {
    if (!this.#hasClasses) return value;
    const classes = this.#context.plan.app?.manifest.classes ?? {};
    return replaceHandles(value, ({ $class, $handle }) => {
      if (typeof $handle !== "string" || typeof $class !== "string" || !getOwn(classes, $class)) {
        throw bindingError(
          name,
          'the endpoint\'s answer has a "$handle" that is not text, or no known "$class"',
          "E_INVALID_DATA",
        );
      }
      const token = this.#tokenFor({ $class, $handle }, isReal);
      if (this.#tokens.size <= BINDING.handles) return { $class, $handle: token };
      throw bindingError(name, `the run holds more than the limit of ${BINDING.handles} instances`, "E_OUT_OF_RANGE");
    });
  }

  /** Makes an instance known to the run under this token. */
  add(token: string, handle: Handle, isReal: boolean): void {
    if (this.#tokens.size === 0) this.#context.atEnd((ending) => this.#end(ending));
    if (isReal) this.#real.add(handle);
    this.#tokens.set(keyOf(handle, isReal), token);
    this.#byToken.set(token, handle);
  }

  #tokenFor(handle: Handle, isReal: boolean): string {
    const known = this.#tokens.get(keyOf(handle, isReal));
    if (known) return known;
    const token = randomBytes(12).toString("base64url");
    this.add(token, handle, isReal);
    this.#context.note(HANDLE_NOTE, JSON.stringify([token, handle, isReal]));
    return token;
  }

  /** An interrupted run keeps its instances, and gets their tokens back from its notes. */
  async #end(ending: Ending): Promise<void> {
    if (ending === "parked") this.#context.carried.hadHandles = true;
    if (ending !== "interrupted" && this.#real.size > 0) await this.#release();
  }

  async #release(): Promise<void> {
    const { plan, log, execution } = this.#context;
    if (!plan.app) return;
    const callId = `${execution.id}-${execution.attempt}-release`;
    const call = { binding: "$release", args: [...this.#real], callId, timeoutMs: RELEASE_MS };
    await callEndpoint(this.#context, plan.app, { ...call, more: { operation: "release" } }).catch(() =>
      log.warn({ execution_id: execution.id }, "the backend did not take the release of a run's handles"),
    );
  }
}

export const handlesOf = (context: CallContext): Handles => new Handles(context);

/** Gives an interrupted run the instances that it has got since its latest park. */
export function restoreHandles(context: CallContext): void {
  for (const [subject, text] of context.notes.slice(context.earlier?.atPark.notes))
    if (subject === HANDLE_NOTE) context.stateOf(handlesOf).add(...(JSON.parse(text) as Parameters<Handles["add"]>));
}
