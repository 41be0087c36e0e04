// Reads the rest of a body that `fetch` gave only the start of, also when that was in an earlier segment.

import type { AbortSignalLike } from "../../../core/concurrency/abort.ts";
import { parseJson } from "../../../core/json.ts";
import type { RecordedCall } from "../../../core/record.ts";
import { READ_BODY } from "../../../sandbox/protocol/guest.ts";
import type { CallContext, Operation, Service } from "../operation.ts";
import { type BodyPart, bytesOfPart, partOfBytes } from "./arriving-body.ts";
import { failed } from "./failure.ts";
import { close, openBodiesOf, type Rest, restSubject } from "./open-bodies.ts";
import { fetching, nextPart } from "./service.ts";

/** A response from an earlier segment, whose connection has gone. */
interface Unfinished {
  fetch: RecordedCall;
  status: unknown;
  /** The part of its body that the script has had. */
  given: Buffer;
  wasParked: boolean;
}

function findUnfinished(id: number, { earlier }: CallContext): Unfinished | undefined {
  const calls = earlier?.record?.calls ?? [];
  const at = calls.findLastIndex((call) => call.id === id && call.name === "platform.fetch");
  const fetch = calls[at];
  if (!fetch?.answer) return undefined;
  const reads = calls.slice(at).filter(({ name, args, answer }) => answer && name === READ_BODY && args === `[${id}]`);
  const parts = [fetch, ...reads].map(({ answer }) => JSON.parse(answer?.text ?? "{}").value);
  if (parts.at(-1)?.more === undefined) return undefined;
  const given = Buffer.concat(parts.map((part) => bytesOfPart(part ?? {})));
  return { fetch, status: parts[0]?.status, given, wasParked: at < (earlier?.atPark.calls ?? 0) };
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
    for (let length = chunks[0]?.length ?? 0; length <= given.length; length += chunks.at(-1)?.length ?? 0) {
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
  if (!unfinished)
    return reading(() => Promise.reject(failed("The body has been read or cancelled.", "E_INVALID_STATE")));

  const note = context.notes.findLast(([subject]) => subject === restSubject(id));
  const { from, ...rest }: Partial<Rest> = note ? JSON.parse(note[1]) : {};
  return from === unfinished.given.length ? reading(async () => rest) : refetching(unfinished, context);
};
