import { writeJson } from "../../../core/json.ts";
import { type Service, typeError } from "../operation.ts";

/** Gives whoever waits at the script's URL its answer, while the run goes on with what it passed to `waitUntil`. */
export const answerEarly: Service = ([value], context) => {
  if (context.execution.spec.http?.mode !== "wait") throw typeError("No request is waiting for this run's answer.");
  async function perform(): Promise<void> {
    await context.answerEarly(writeJson(value));
    context.carried.hasAnswered = true;
  }
  return { name: "waitUntil", effect: "silent", takesPlaceholders: true, perform };
};
