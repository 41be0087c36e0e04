// The answer of a script's URL, where it goes out before the run has ended.

import { isRecord, writeJson } from "../../../core/json.ts";
import { STREAMED, STREAMS } from "../../../core/limits.ts";
import { bytesOfPart } from "../fetch/arriving-body.ts";
import { bindingError, type CallContext, type Operation, type Service, typeError } from "../operation.ts";

async function answerWith(value: unknown, context: CallContext): Promise<void> {
  await context.answerEarly(writeJson(value));
  context.carried.hasAnswered = true;
}

/** Gives whoever waits at the script's URL its answer, while the run goes on with what it passed to `waitUntil`. */
export const answerEarly: Service = ([value], context) => {
  if (context.execution.spec.http?.mode !== "wait") throw typeError("No request is waiting for this run's answer.");
  return { name: "waitUntil", effect: "silent", takesPlaceholders: true, perform: () => answerWith(value, context) };
};

/** Part 0 of a streamed answer is its head. The later ones have bytes, and the last is null. */
export const answerPart: Service = ([number, part, isKept], context) => {
  const name = "Response.body";
  if (!context.execution.spec.http?.streams) throw typeError("No request is waiting for this run's answer.");
  const { text = "", base64 } = isRecord(part) && number !== 0 ? part : {};
  const data = part === null ? null : bytesOfPart(typeof base64 === "string" ? { base64 } : { text: String(text) });
  if (typeof number !== "number" || number !== (number | 0) || (data?.length ?? 0) > STREAMED.partBytes)
    throw typeError(`${name}: that is not a part of an answer`);
  const perform: Operation["perform"] = async (signal) => {
    if (!(await context.sendPart({ number, data }, signal)))
      throw bindingError(name, `the caller has taken none of the answer for ${STREAMS.stallMs / 1_000} s`, "E_TIMEOUT");
    if (number === 0) await answerWith(part, context);
  };
  // A replay compares the execution's value. It can compare the parts that are not kept there only as calls.
  return { name, effect: isKept === true ? "silent" : "read", takesPlaceholders: true, perform };
};
