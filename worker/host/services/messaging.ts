import { topicNeed } from "../../../catalog/receivers.ts";
import { apiErrorIn } from "../../../core/errors.ts";
import { isRecord, writeJson } from "../../../core/json.ts";
import { KB, MESSAGING, STORED } from "../../../core/limits.ts";
import { type Inheritance, inheritedMetadata } from "../../../core/metadata.ts";
import { Producer, TOPIC_NAME, TOPIC_RULE } from "../../../queue/producer.ts";
import { bindingError, type CallContext, type CallFacts, type Service, typeError } from "../operation.ts";

const QUEUE_NAME = new RegExp(`^\\w[\\w.-]{0,${STORED.nameChars - 1}}$`);

const depthAfter = ({ execution }: CallContext): number => (execution.spec.depth ?? 0) + 1;

const inheritanceOf = (context: CallContext, call: CallFacts): Inheritance => ({
  metadata: inheritedMetadata(context.execution),
  trace: context.traceOf(call),
});

function checkSendable(name: string, text: string, context: CallContext): void {
  if (Buffer.byteLength(text) > MESSAGING.bodyBytes) {
    throw bindingError(name, `the value is larger than the limit of ${MESSAGING.bodyBytes / KB} KB`, "E_OUT_OF_RANGE");
  }
  if (depthAfter(context) >= MESSAGING.chainDepth) {
    const reason =
      `this run is the last of ${MESSAGING.chainDepth} that started one another by queue or event, ` +
      "which is the limit on a chain's depth. Look for a loop";
    throw bindingError(name, reason, "E_OUT_OF_RANGE");
  }
}

/** A quota is the script's to handle. An outage is not. */
const asCallError = (name: string) => (error: unknown) => {
  const refusal = apiErrorIn(error);
  if (refusal?.code !== "quota_exceeded" && refusal?.code !== "conflict") throw error;
  throw bindingError(name, refusal.message, "E_OUT_OF_RANGE");
};

function delayOf(options: unknown): number {
  const given = options ?? {};
  if (!isRecord(given) || Object.keys(given).some((key) => key !== "delay")) {
    throw typeError('queue.push(): the options must be an object, with nothing but "delay"');
  }
  const delay = given.delay ?? 0;
  if (typeof delay === "number" && delay >= 0 && delay <= MESSAGING.delaySeconds) return delay;
  throw typeError(`queue.push(): "delay" must be from 0 to ${MESSAGING.delaySeconds} seconds`);
}

export const pushMessage: Service = ([queue, value, options], context, call) => {
  const name = "queue.push";
  if (typeof queue !== "string" || !QUEUE_NAME.test(queue)) {
    throw typeError(`${name}(): the queue's name must be up to ${STORED.nameChars} letters, digits, "_", "." and "-"`);
  }
  const message = { body: writeJson(value), depth: depthAfter(context), delaySeconds: delayOf(options) };
  return {
    name,
    need: { capability: `platform.queue.${queue}` },
    effect: "outside",
    sending: "own",
    check: () => checkSendable(name, message.body, context),
    perform: (_, receipt) =>
      Producer.of(context)
        .push(context.execution.tenantId, queue, { ...message, ...inheritanceOf(context, call), receipt })
        .catch(asCallError(name)),
  };
};

export const publishEvent: Service = ([topic, value], context, call) => {
  const name = "publish";
  if (typeof topic !== "string" || !TOPIC_NAME.test(topic)) throw typeError(`${name}(): the topic ${TOPIC_RULE}`);
  const { tenantId, script, person } = context.execution;
  const event = { data: writeJson(value), depth: depthAfter(context), actor: `script:${script}`, person };
  return {
    name,
    need: topicNeed("send", topic),
    effect: "outside",
    sending: "own",
    check: () => checkSendable(name, event.data, context),
    perform: (_, receipt) =>
      Producer.of(context)
        .publish(tenantId, topic, { ...event, ...inheritanceOf(context, call), receipt })
        .then(({ id }) => id, asCallError(name)),
  };
};
