import { explainDenial } from "../../catalog/denial.ts";
import type { Plan } from "../../catalog/plan.ts";
import { findHeld, type Held, meets, type Need, nameOf, needsApproval } from "../../catalog/rights.ts";
import { Abort, type AbortSignalLike } from "../../core/concurrency/abort.ts";
import { within } from "../../core/concurrency/deadline.ts";
import { bytesOf, type Flow, throttle } from "../../core/concurrency/throttle.ts";
import { attemptOf, type Execution } from "../../core/execution.ts";
import { timeOfId } from "../../core/ids.ts";
import { isNestedDeeper, parseJson, writeJson } from "../../core/json.ts";
import { MB, REQUEST, RUN, SHARES } from "../../core/limits.ts";
import type { Carried, Note, RecordedCall } from "../../core/record.ts";
import type { JoinedRecord } from "../../core/record-pieces.ts";
import type { Receipt } from "../../db/executions/pieces.ts";
import { READ_BODY } from "../../sandbox/protocol/guest.ts";
import type { HostCall } from "../../sandbox/protocol/messages.ts";
import type { Answer, Awaited } from "../run/answer.ts";
import type { RecordKeeper } from "../run/recorder.ts";
import type { Holdings } from "../run/run-io.ts";
import { seekApproval } from "./approval.ts";
import { bindingCall } from "./bindings/call.ts";
import { restoreHandles } from "./bindings/handles.ts";
import { CallAudit, type WriteAudit } from "./call-audit.ts";
import { CallSpans } from "./call-spans.ts";
import type { BodyPart } from "./fetch/arriving-body.ts";
import {
  bindingError,
  type CallContext,
  CallError,
  type Ending,
  type Holding,
  type HostDependencies,
  type Operation,
  OutcomeUnknown,
  typeError,
} from "./operation.ts";
import { SERVICES, TALLIED } from "./services/index.ts";
import { notInDraft } from "./services/own-script.ts";
import { refusePlaceholder } from "./services/secrets.ts";

/** What must be stored before a run may touch anything. */
export interface CallWrites {
  /** Notes an audit entry, which is stored before anything can leave the run. */
  audit: WriteAudit;
  /** Resolves once Postgres has the audit entries so far. */
  flush(): Promise<unknown>;
  /** The same, and Postgres then also has the record so far, with the calls that are marked as sent. */
  beforeEffect(): Promise<unknown>;
  receiptFor(call: RecordedCall): Receipt | undefined;
  answerEarly: CallContext["answerEarly"];
  sendPart: CallContext["sendPart"];
  tagResult: CallContext["tagResult"];
}

export interface GateOptions {
  /** What the run's services remembered in its last segment. The gate adds to these. */
  carried?: Carried | undefined;
  notes?: Note[];
  earlier?: JoinedRecord | undefined;
  keeper?: RecordKeeper;
  replayed?: Execution;
  blobs?: CallContext["blobs"];
  /** The attempt's span, if it is being recorded. */
  trace?: string | undefined;
  /** Says why the run cannot wait for an approval, if it cannot. A local run has none, and needs no approvals. */
  whyNotPark?(): Promise<string | undefined>;
  /** For local runs: takes the place of `operation.perform`, once the call has passed every check. */
  perform?(call: HostCall, operation: Operation, signal: AbortSignalLike): Promise<unknown>;
}

export function argumentsOf({ name: called, args }: HostCall): unknown[] {
  // A script knows a service as `kv.set`, not as `platform.kv.set`.
  const name = SERVICES.has(called) ? called.slice(called.indexOf(".") + 1) : called;
  if (Buffer.byteLength(args) > RUN.callBytes) {
    throw bindingError(name, `the arguments are larger than the limit of ${RUN.callBytes / MB} MB`, "E_OUT_OF_RANGE");
  }
  try {
    const parsed = isNestedDeeper(args, REQUEST.jsonDepth + 1) ? undefined : parseJson(args);
    if (Array.isArray(parsed)) return parsed;
  } catch {
    // The guest wrote it, and a script can tamper with the guest.
  }
  throw typeError(`${name}(): the arguments are not JSON, or are nested more than ${REQUEST.jsonDepth} levels deep`);
}

function operationOf(call: HostCall, context: CallContext): Operation {
  const args = argumentsOf(call);
  const service = SERVICES.get(call.name);
  const operation = service ? service(args, context, call) : bindingCall(call.name, args, context, call);
  if (!operation.takesPlaceholders) refusePlaceholder(operation.name, call.args, context);
  return operation;
}

const isBodyPart = ({ name }: HostCall): boolean => name === "platform.fetch" || name === READ_BODY;

function errorAnswer(error: unknown): Answer {
  if (!(error instanceof CallError)) throw error;
  return { text: writeJson({ error: error.error }), ...(error.failure && { code: error.failure }) };
}

/** Every host call of a run passes through here. The gate checks the call's grant, audits it, and has it performed. */
export class Gate implements Holdings {
  /** For a replay: the version's requests that were needed. */
  readonly used = new Set<string>();
  readonly #context: CallContext;
  readonly #writes: CallWrites;
  readonly #audit: CallAudit;
  readonly #spans: CallSpans | undefined;
  readonly #standIn: GateOptions["perform"];
  readonly #whyNotPark: GateOptions["whyNotPark"];
  readonly #endings: ((ending: Ending) => Promise<void>)[] = [];
  readonly #holdings: Holding[] = [];
  #underWay = 0;
  #onQuiet: (() => void) | undefined;

  constructor(
    { catalog, dispatcher, egress, connections, guard, log, publicUrl }: HostDependencies,
    execution: Execution,
    plan: Plan,
    writes: CallWrites,
    { carried = {}, notes = [], earlier, keeper, replayed, blobs, trace, whyNotPark, perform }: GateOptions = {},
  ) {
    const states = new Map<unknown, unknown>();
    // The request that started the run has these in place of the secrets that it held.
    const inRequest = execution.spec.http?.placeholders;
    if (inRequest) carried.placeholders ??= inRequest;
    this.#writes = writes;
    const spans = trace === undefined ? undefined : new CallSpans(trace, plan);
    this.#spans = spans;
    this.#standIn = perform;
    this.#whyNotPark = whyNotPark;
    this.#audit = new CallAudit(execution, (entry) => writes.audit(entry));
    this.#context = {
      catalog,
      dispatcher,
      egress,
      connections,
      guard,
      log,
      execution,
      plan,
      publicUrl,
      replayed,
      blobs,
      earlier,
      carried,
      notes,
      note: (subject, text) => void ((keeper?.hasRoom(text.length) ?? true) && notes.push([subject, text])),
      hold: (holding) => void this.#holdings.push(holding),
      traceOf: (call) => spans?.traceOf(call) ?? execution.trace,
      admit: async (name, need) => {
        this.admit(name, need);
        await writes.flush();
      },
      answerEarly: (value) => writes.answerEarly(value),
      sendPart: (part, signal) => writes.sendPart(part, signal),
      tagResult: (tags) => writes.tagResult(tags),
      flush: () => writes.flush(),
      atEnd: (task) => void this.#endings.push(task),
      stateOf: <T>(create: (context: CallContext) => T): T => {
        if (!states.has(create)) states.set(create, create(this.#context));
        return states.get(create) as T;
      },
    };
  }

  isMovable(): boolean {
    return this.#holdings.every((holding) => holding.isMovable());
  }

  arrived(withinMs: number): Promise<unknown> | undefined {
    const arriving = this.#holdings.flatMap((holding) => holding.arrived?.() ?? []);
    return arriving.length > 0 ? within(Math.max(withinMs, 0), Promise.all(arriving), () => {}) : undefined;
  }

  /** For a run that goes on after an interruption: brings back what its services had in memory. */
  async resume(): Promise<void> {
    const { earlier } = this.#context;
    restoreHandles(this.#context);
    for (const call of earlier?.record?.calls?.slice(earlier.atPark.calls) ?? []) {
      if (TALLIED.has(call.name) && call.answer && !call.answer.text.startsWith('{"error"'))
        await operationOf(call, this.#context).perform(new Abort());
    }
  }

  answer(call: RecordedCall, signal: AbortSignalLike): Promise<Answer | Awaited> {
    return this.#spans?.around(call, () => this.#answer(call, signal)) ?? this.#answer(call, signal);
  }

  async #answer(call: RecordedCall, signal: AbortSignalLike): Promise<Answer | Awaited> {
    if (call.receipt !== undefined) return { text: call.receipt };
    this.#underWay++;
    try {
      if (call.args.length >= SHARES.smallBytes) await this.#throttle("calls", call.args.length, signal);
      if (signal.aborted) throw bindingError(call.name, "the run has ended", "E_ABORT");
      const operation = this.#check(call);
      const awaited = operation.sentArgs && (await this.#seekApproval(call, operation));
      if (awaited) return awaited;
      const value = await this.#perform(call, operation, signal);
      const bytes = bytesOf(value);
      if (bytes >= SHARES.smallBytes) await this.#throttle("calls", bytes, signal);
      const text = writeJson({ value });
      return isBodyPart(call) ? { text, isPartial: (value as BodyPart | undefined)?.more !== undefined } : { text };
    } catch (error) {
      return errorAnswer(error);
    } finally {
      if (--this.#underWay === 0) this.#onQuiet?.();
    }
  }

  /** `what` is how a denial's message starts. */
  admit(name: string, need: Need, what = `${name}()`): void {
    const held = findHeld(this.#context.plan.rights, need);
    this.#audit.note(name, need, held);
    if (!held) throw this.#denial(name, need, what);
  }

  /**
   * A replay's answer to a call, with nothing performed outside and nothing audited. A replay of the same version
   * goes by the record alone; another version is held to its own grants.
   */
  async review(
    call: HostCall,
    recorded: RecordedCall | undefined,
    isSame: boolean,
  ): Promise<Answer | RecordedCall | undefined> {
    try {
      const { name, need, effect, perform } = operationOf(call, this.#context);
      const held = need && this.lookUp(need);
      if (isSame) return recorded;
      if (need && !held) throw this.#denial(name, need, `${name}()`);
      if (effect === "silent") return recorded ?? { text: "{}" };
      if (effect === "fixed") return { text: writeJson({ value: await perform(new Abort()) }) };
      // What this version may ask was never put to the backend.
      return recorded?.answer?.code === "capability_denied" && need ? undefined : recorded;
    } catch (error) {
      return isSame ? recorded : errorAnswer(error);
    }
  }

  /** For a replay, which audits nothing. */
  lookUp(need: Need): Held | undefined {
    const { version, rights } = this.#context.plan;
    for (const request of version?.requests ?? []) if (meets(request, need)) this.used.add(nameOf(request));
    return findHeld(rights, need);
  }

  /** Once the run has ended, and its calls have been aborted. */
  async close(ending: Ending = "ended"): Promise<void> {
    if (this.#underWay > 0) await new Promise<void>((resolve) => (this.#onQuiet = resolve));
    this.#audit.close();
    if (this.#endings.length > 0) await Promise.all(this.#endings.map((task) => task(ending)));
  }

  #throttle(flow: Flow, bytes: number, signal: AbortSignalLike): Promise<void> | undefined {
    const { tenantId, id } = this.#context.execution;
    return throttle.wait(tenantId, flow, bytes, { rank: timeOfId(id), signal });
  }

  #check(call: RecordedCall): Operation {
    const operation = operationOf(call, this.#context);
    const { name, need } = operation;
    // Whatever a draft has been granted, it writes nothing that the service stores.
    if (operation.sending === "own" && this.#context.plan.draft) throw notInDraft(name);
    if (need && !findHeld(this.#context.plan.rights, need)) this.admit(name, need);
    operation.check?.();
    return operation;
  }

  #seekApproval(
    call: RecordedCall,
    { name, need, sending, sentArgs }: Operation,
  ): Promise<Awaited | undefined> | undefined {
    const [{ app, rights }, whyNotPark] = [this.#context.plan, this.#whyNotPark];
    if (!whyNotPark || !need || !app || !needsApproval(rights, app.manifest, need)) return undefined;
    const sent = sentArgs?.() ?? [];
    const [params, args] = [writeJson(sent.map(([param]) => param)), writeJson(sent.map(([, value]) => value))];
    const request = { binding: name, capability: need.capability, params, args };
    const terms = { whyNotPark, checkpoint: () => this.#writes.beforeEffect() };
    return seekApproval(this.#context, call, request, sending === "repeatable", terms);
  }

  async #perform(call: RecordedCall, operation: Operation, signal: AbortSignalLike): Promise<unknown> {
    const { name, need, effect, sending } = operation;
    const ended = (): CallError => bindingError(name, "the run has ended", "E_ABORT");
    if (need) this.admit(name, need);
    if (effect === "outside" || effect === "read") await this.#throttle("call starts", SHARES.callBytes, signal);
    if (operation.prepare && !this.#standIn) await operation.prepare();
    if (signal.aborted || (effect === "outside" && !(await this.#markSent(call, operation, signal)))) throw ended();
    const receipt = sending === "own" ? this.#writes.receiptFor(call) : undefined;
    return (this.#standIn?.(call, operation, signal) ?? operation.perform(signal, receipt)).catch((error) => {
      throw signal.aborted && error === signal.reason ? ended() : error;
    });
  }

  /** Stores the intent to send a side effect. Gives false if the run has ended meanwhile. */
  async #markSent(
    call: RecordedCall,
    { sending = "once", isRepeat }: Operation,
    signal: AbortSignalLike,
  ): Promise<boolean> {
    const { sent = null, resentIn = [] } = call;
    call.sent = sending;
    if (isRepeat && sending === "once" && !sent) throw new OutcomeUnknown();
    if (sent && sent !== "own") call.resentIn = [...resentIn, attemptOf(this.#context.execution)];
    let isSent = false;
    try {
      await this.#writes.beforeEffect();
      isSent = !signal.aborted;
    } finally {
      if (!isSent) Object.assign(call, { sent, resentIn });
    }
    return isSent;
  }

  #denial(binding: string, need: Need, what: string): CallError {
    const message = explainDenial(this.#context.plan, what, need);
    const error = {
      name: "CapabilityDeniedError",
      message,
      binding,
      capability: need.capability,
      code: "E_PERMISSION_DENIED",
    };
    return new CallError(error, "capability_denied");
  }
}
