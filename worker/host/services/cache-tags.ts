import { RESULTS } from "../../../core/limits.ts";
import { isStorable } from "../../../core/text.ts";
import { bindingError, type CallContext, isOrderly, type Service, typeError } from "../operation.ts";

const NAME = "cache.tag";

function startTags(context: CallContext): Set<string> {
  const tags = new Set<string>();
  // Where they cannot be stored the run fails, or no purge could find its result.
  if (context.execution.spec.isForCache)
    context.atEnd(async (ending) => (isOrderly(ending) ? context.tagResult([...tags]) : undefined));
  return tags;
}

export const tagResult: Service = (args, context) => {
  const given = args.flat();
  if (!given.every((tag) => typeof tag === "string" && tag !== "" && tag.length <= RESULTS.tagChars && isStorable(tag)))
    throw typeError(`${NAME}(): each tag must be text of 1 to ${RESULTS.tagChars} characters`);
  async function perform(): Promise<void> {
    const tags = context.stateOf(startTags);
    if (new Set([...tags, ...given]).size > RESULTS.tags)
      throw bindingError(NAME, `a result may have ${RESULTS.tags} tags at most`, "E_OUT_OF_RANGE");
    for (const tag of given) tags.add(tag as string);
  }
  return { name: NAME, effect: "silent", perform };
};
