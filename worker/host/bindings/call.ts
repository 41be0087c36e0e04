import type { App } from "../../../catalog/apps.ts";
import { draftAsksFor } from "../../../catalog/drafts.ts";
import { isRecord, parseJson } from "../../../core/json.ts";
import { checkArguments } from "../../../manifest/app/bindings.ts";
import type { AppManifest } from "../../../manifest/app/check.ts";
import { classMembers } from "../../../manifest/app/classes.ts";
import type { Parameter } from "../../../manifest/checking/shared-fields.ts";
import { bindingError, type CallContext, type CallFacts, callKey, type Operation, typeError } from "../operation.ts";
import { callEndpoint } from "./endpoint.ts";
import { handlesOf } from "./handles.ts";

/** A binding, or something that can be done with a host class. */
interface Callee {
  name: string;
  capability?: string | undefined;
  /** For an accessor that is given a value. */
  writeCapability?: string | undefined;
  params?: Parameter[] | undefined;
  idempotent?: boolean | undefined;
  member?: { class: string; member: string; operation: "construct" | "call" | "get" | "set" | "static" };
}

const OPERATIONS = { constructor: "construct", method: "call", static: "static" } as const;
const memberLists = new WeakMap<AppManifest, Map<string, Callee>>();

/** By the name that the guest calls each under. */
function membersOf(manifest: AppManifest): Map<string, Callee> {
  let members = memberLists.get(manifest);
  if (members) return members;
  members = new Map();
  for (const { name, className, key, kind, declaration } of classMembers(manifest)) {
    const { capability, idempotent } = declaration;
    const where = { class: className, member: key };
    if (kind !== "property") {
      members.set(name, {
        name,
        capability,
        params: declaration.params,
        idempotent,
        member: { ...where, operation: OPERATIONS[kind] },
      });
      continue;
    }
    members.set(`get ${name}`, { name, capability, idempotent, member: { ...where, operation: "get" } });
    if (declaration.readonly) continue;
    // Leave to read a property is not leave to change it.
    const toWrite = capability?.replace(/^read:/, "");
    const params = [{ name: key, type: declaration.type }];
    members.set(`set ${name}`, {
      name,
      capability: toWrite,
      params,
      idempotent,
      member: { ...where, operation: "set" },
    });
  }
  memberLists.set(manifest, members);
  return members;
}

export function findCallee(app: App, name: string): Callee | undefined {
  const binding = app.bindings.get(name);
  return binding ? { ...binding, name } : membersOf(app.manifest).get(name);
}

function namedArguments({ params = [] }: Callee, receiver: unknown, args: unknown[]): [string | null, unknown][] {
  const rest = params.find(({ variadic }) => variadic);
  const named = args.map((value, index): [string | null, unknown] => [(params[index] ?? rest)?.name ?? null, value]);
  return receiver ? [["this", receiver], ...named] : named;
}

/** A call to the app: one of its bindings, or of its classes. */
export function bindingCall(called: string, sent: unknown[], context: CallContext, facts: CallFacts): Operation {
  const { app, draft } = context.plan;
  const given = context.execution.spec.bindings?.find(([name]) => name === called)?.[1];
  if (!app && given !== undefined) return { name: called, effect: "read", perform: async () => parseJson(given) };
  const callee = app && findCallee(app, called);
  if (!callee) throw bindingError(called, "the app offers nothing of that name", "E_NOT_SUPPORTED");

  const { name, member } = callee;
  const capability = (sent.length > 0 && callee.writeCapability) || callee.capability;
  const handles = context.stateOf(handlesOf);
  const hasReceiver = member && member.operation !== "construct" && member.operation !== "static";
  const receiver = hasReceiver ? handles.find(sent[0]) : undefined;
  let args = hasReceiver ? sent.slice(1) : sent;
  return {
    name,
    need:
      capability === undefined || (given !== undefined && draftAsksFor(draft, capability)) ? undefined : { capability },
    effect: given === undefined ? "outside" : "read",
    sending: callee.idempotent ? "repeatable" : "once",
    ...(given === undefined && { sentArgs: () => namedArguments(callee, receiver, args) }),
    check() {
      for (const value of sent) handles.refuseIfParked(name, value);
      if (hasReceiver && receiver?.$class !== member.class) throw typeError(`${name}(): this is not a ${member.class}`);
      const isInstance = (value: unknown, className: string): boolean => handles.find(value)?.$class === className;
      const checked = checkArguments(app.manifest, name, callee, args, isInstance);
      if (!checked.ok) throw typeError(checked.message);
      if (hasReceiver) handles.toBackend(name, [sent[0]], given === undefined);
      args = handles.toBackend(name, checked.args, given === undefined);
    },
    async perform(signal) {
      const more = member && { ...member, handle: receiver?.$handle };
      const call = { binding: name, args, callId: callKey(context, facts), signal, facts, ...(more && { more }) };
      const value = given === undefined ? await callEndpoint(context, app, call) : parseJson(given);
      if (
        member?.operation === "construct" &&
        !(isRecord(value) && value.$class === member.class && "$handle" in value)
      ) {
        throw bindingError(name, `the endpoint's answer is not a handle to a ${member.class}`, "E_INVALID_DATA");
      }
      // An instance that was given in advance is none of the backend's.
      return handles.toScript(name, value, given === undefined);
    },
  };
}
