// Reads the rest of a body that `fetch` gave only the start of, also when that was in an earlier segment.

import type { AbortSignalLike } from "../../../core/concurrency/abort.ts";
import { parseJson } from "../../../core/json.ts";
import type { Note, RecordedCall, RunRecord } from "../../../core/record.ts";
import { READ_BODY } from "../../../sandbox/protocol/guest.ts";
import type { CallContext, Operation, Service } from "../operation.ts";
import { type BodyPart, bytesOfPart, partOfBytes } from "./arriving-body.ts";
import { failed } from "./failure.ts";
import { close, idOfRest, openBodiesOf, type Rest, restSubject } from "./open-bodies.ts";
import { fetching, nextPart, pipeBody } from "./service.ts";

/** A response from an earlier segment, whose connection has gone. */
interface Unfinished {
  fetch: RecordedCall;
  status: unknown;
  /** The part of its body that the script has had. */
  given: Buffer;
  wasParked: boolean;
}

/** The calls that brought a body's parts, with those parts, unless the script has had all of it. */
function findUnread(
  id: number,
  calls: RecordedCall[],
): { calls: RecordedCall[]; parts: BodyPart[]; at: number } | undefined {
  const at = calls.findLastIndex((call) => call.id === id && call.name === "platform.fetch");
  const fetch = calls[at];
  if (!fetch?.answer) return undefined;
  const reads = calls.slice(at).filter(({ name, args, answer }) => answer && name === READ_BODY && args === `[${id}]`);
  const parts = [fetch, ...reads].map(({ answer }) => JSON.parse(answer?.text ?? "{}").value ?? {});
  return parts.at(-1).more === undefined ? undefined : { calls: [fetch, ...reads], parts, at };
}

function findUnfinished(id: number, { earlier }: CallContext): Unfinished | undefined {
  const unread = findUnread(id, earlier?.record?.calls ?? []);
  if (!unread) return undefined;
  const { calls, parts, at } = unread;
  const [fetch, { status }] = [calls[0] as RecordedCall, parts[0] as { status?: unknown }];
  return { fetch, status, given: Buffer.concat(parts.map(bytesOfPart)), wasParked: at < (earlier?.atPark.calls ?? 0) };
}

/** What a record must keep for the script to read, after this park, the bodies that it has not read yet. */
export function unreadBodies({ calls = [], notes = [] }: RunRecord): { calls: Set<RecordedCall>; spent: Set<Note> } {
  const found = { calls: new Set<RecordedCall>(), spent: new Set<Note>() };
  for (const note of notes) {
    const id = idOfRest(note[0]);
    if (id === undefined) continue;
    const unread = findUnread(id, calls);
    for (const call of unread?.calls ?? []) found.calls.add(call);
    if (!unread) found.spent.add(note);
  }
  return found;
}

const noBody = (): Error =>
  failed("The body has been read or cancelled, or was still arriving when the run was parked.", "E_INVALID_STATE");

/** The rest of a body that had arrived whole when its segment ended. */
function findRest(id: number, { given }: Unfinished, { notes }: CallContext): BodyPart | undefined {
  const note = notes.findLast(([subject]) => subject === restSubject(id));
  const { from, ...rest }: Partial<Rest> = note ? JSON.parse(note[1]) : {};
  return from === given.length ? rest : undefined;
}

/** After a crash, sends the request again, and goes on with the new body if that starts as the old one did. */
function refetching({ fetch, status, given, wasParked }: Unfinished, context: CallContext): Operation {
  const { id } = fetch;
  const operation = fetching((parseJson(fetch.args) as unknown[])[0], id, context);
  const lost = (more: string): Error =>
    failed(
      `The rest of the body was lost when ${wasParked ? "the run was parked" : "the run's worker was"}. ${more}`,
      "E_INVALID_STATE",
    );
  if (wasParked) throw lost("It was still arriving. Read it before waiting.");

  async function perform(signal: AbortSignalLike): Promise<BodyPart> {
    const response = await operation.perform(signal);
    let part: BodyPart = response;
    const chunks = [bytesOfPart(part)];
    for (let length = chunks[0]?.length ?? 0; length < given.length; length += chunks.at(-1)?.length ?? 0) {
      const body = context.stateOf(openBodiesOf).get(id);
      if (!body) break;
      part = await nextPart(body, id, context);
      chunks.push(bytesOfPart(part));
    }
    const bytes = Buffer.concat(chunks);
    if (response.status === status && bytes.subarray(0, given.length).equals(given))
      return { ...partOfBytes(bytes.subarray(given.length)), ...(part.more !== undefined && { more: id }) };
    close(id, context);
    throw lost("The request was sent again, but got another response.");
  }
  return { ...operation, isRepeat: true, perform };
}

/** The grant was checked when the request was sent. */
export const readBody: Service = ([given, wish], context) => {
  const id = Number(given);
  if (wish === "cancel") return { name: "fetch", effect: "silent", perform: async () => close(id, context) };
  const reading = (perform: Operation["perform"]): Operation => ({ name: "fetch", effect: "read", perform });
  const body = context.stateOf(openBodiesOf).get(id);
  if (body) return reading(() => nextPart(body, id, context));
  const unfinished = findUnfinished(id, context);
  if (!unfinished) return reading(() => Promise.reject(noBody()));
  const rest = findRest(id, unfinished, context);
  return rest ? reading(async () => rest) : refetching(unfinished, context);
};

/** The body of a `fetch` that the script has not read, for a blob. After a crash, a safe request is sent again. */
export async function* wholeBody(id: number, context: CallContext, signal: AbortSignalLike): AsyncGenerator<Buffer> {
  const bodies = context.stateOf(openBodiesOf);
  if (!bodies.has(id)) {
    const unfinished = findUnfinished(id, context);
    if (!unfinished) throw noBody();
    let part = findRest(id, unfinished, context);
    if (!part) {
      const { need, sending, prepare, perform } = refetching(unfinished, context);
      if (sending !== "repeatable")
        throw failed(
          "The body was lost when the run's worker was, and its request is not safe to send again.",
          "E_INVALID_STATE",
        );
      if (need) await context.admit("fetch", need);
      await prepare?.();
      part = (await perform(signal)) as BodyPart;
    }
    yield bytesOfPart(part);
    if (part.more === undefined) return;
  }
  const body = bodies.get(id);
  if (!body) throw noBody();
  yield* pipeBody(body, id, context);
}
