import type { Answer, Question } from "./protocol.ts";
import { createChecker } from "./service.ts";

/** JSON text, from the build. */
declare const SCRIPT_TYPES: string;

const checker = createChecker(JSON.parse(SCRIPT_TYPES));

addEventListener("message", ({ data: { id, method, args } }: MessageEvent<Question>) => {
  try {
    postMessage({ id, value: Reflect.apply(checker[method], checker, args) } satisfies Answer);
  } catch (error) {
    postMessage({ id, error: String(error) } satisfies Answer);
  }
});
