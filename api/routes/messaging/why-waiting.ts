import { z } from "zod";
import { countInStatus } from "../../../db/executions/states.ts";
import type { DescribedQueue } from "../../../db/messaging/queues.ts";
import type { Request } from "../../route.ts";

const REASONS = {
  not_due: "No message is due yet. Each was pushed with a delay, or waits for its next attempt.",
  no_consumer: "The queue has no consumer, so its messages wait to be pulled.",
  tenant_suspended: "The tenant is suspended, so the consumer is not run.",
  consumer_disabled: "The consumer is disabled.",
  consumer_unreleased: "The consumer has no released version.",
  at_concurrency: "The consumer has as many runs at once as the queue allows.",
  at_max_queued: "The tenant has reached its limit of queued runs.",
};
type Code = keyof typeof REASONS;

export const whyWaiting = z
  .object({ code: z.enum(Object.keys(REASONS) as Code[]), message: z.string() })
  .nullable()
  .describe("Why its waiting messages are not handed out. Null if none waits, or if nothing holds them back.");

export type Explain = (queue: DescribedQueue) => Promise<z.infer<typeof whyWaiting>>;

/** For the queues of one request, which then counts the tenant's queued runs once at most. */
export function explainerFor({ services, caller: { tenant } }: Pick<Request, "services" | "caller">): Explain {
  const { max_queued: most } = tenant.limits;
  let queued: Promise<number> | undefined;

  // What needs a person comes before what passes by itself.
  async function codeFor(queue: DescribedQueue): Promise<Code | undefined> {
    if (!queue.counts.waiting) return undefined;
    if (queue.consumer === null) return queue.hasDue ? "no_consumer" : "not_due";
    if (tenant.isSuspended) return "tenant_suspended";
    if (queue.isConsumerDisabled) return "consumer_disabled";
    if (queue.consumerVersion === null) return "consumer_unreleased";
    if (!queue.hasDue) return "not_due";
    if (queue.unparked >= queue.concurrency) return "at_concurrency";
    queued ??= countInStatus(services.database, tenant.id, "queued", most);
    return (await queued) >= most ? "at_max_queued" : undefined;
  }

  return async (queue) => {
    const code = await codeFor(queue);
    return code ? { code, message: REASONS[code] } : null;
  };
}
