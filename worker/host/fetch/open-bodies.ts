// The responses whose bodies a run has not read to their end.

import type { CallContext } from "../operation.ts";
import type { ArrivingBody, BodyPart } from "./arriving-body.ts";

/** What was left unread of a body that had arrived whole when its segment ended. */
export interface Rest extends BodyPart {
  /** How many bytes came before it. */
  from: number;
}

export const restSubject = (id: number): string => `body ${id}`;
export const idOfRest = (subject: string): number | undefined =>
  subject.startsWith("body ") ? Number(subject.slice("body ".length)) : undefined;

/** By the id of the call that fetched each. */
export function openBodiesOf(context: CallContext): Map<number, ArrivingBody> {
  const bodies = new Map<number, ArrivingBody>();
  const arriving = (): ArrivingBody[] => [...bodies.values()].filter((body) => !body.hasEnded);
  context.hold({
    isMovable: () => arriving().length === 0,
    arrived: () => (arriving().length > 0 ? Promise.all(arriving().map((body) => body.settled)) : undefined),
  });
  context.atEnd(async (ending) => {
    for (const [id, body] of bodies) {
      const from = body.givenBytes;
      const isKept = body.hasEnded && (ending === "parked" || ending === "interrupted");
      const part = isKept && (await body.next().catch(() => undefined));
      if (part) context.note(restSubject(id), JSON.stringify({ ...part, from } satisfies Rest));
      body.abort.abort();
    }
  });
  return bodies;
}

export function close(id: number, context: CallContext): void {
  const bodies = context.stateOf(openBodiesOf);
  bodies.get(id)?.abort.abort();
  bodies.delete(id);
}

/** Closes the body once nothing more can be read of it. */
export async function partOf(read: Promise<BodyPart>, id: number, context: CallContext): Promise<BodyPart> {
  let part: BodyPart | undefined;
  try {
    part = await read;
    return part;
  } finally {
    if (part?.more === undefined) close(id, context);
  }
}
