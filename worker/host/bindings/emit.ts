import { findParts, mayHandle } from "../../../catalog/participants.ts";
import { apiErrorIn } from "../../../core/errors.ts";
import type { Order } from "../../../core/execution.ts";
import { RawJson, rawItems, rawMembers, writeJson } from "../../../core/json.ts";
import { KB, MB, MESSAGING, PLUGINS, RUN } from "../../../core/limits.ts";
import { inheritedMetadata } from "../../../core/metadata.ts";
import { findEvent } from "../../../manifest/app/events.ts";
import { bindingError, callKey, type Service, typeError } from "../operation.ts";
import { notInDraft } from "../services/own-script.ts";

const NAME = "events.emit";

/** Runs the other scripts that listen for one of the app's events, and gives what each listener gave. */
export const emitEvent: Service = ([id, args], context, call) => {
  const { catalog, dispatcher, execution, plan } = context;
  const { app, tenant, limits } = plan;
  const event = typeof id === "string" && app ? findEvent(app.manifest, id) : undefined;
  if (!app || event?.emit !== "mods" || !Array.isArray(args))
    throw typeError(`${NAME}(): the app has no such event that scripts may emit`);
  // The listeners are deployed scripts, which would run for real.
  if (plan.draft) throw notInDraft(NAME);
  const input = writeJson(args);
  const { actor, depth = 0, record } = execution.spec;
  const target = { kind: "event", name: id as string } as const;
  const tooMuch = (reason: string): Error => bindingError(NAME, reason, "E_OUT_OF_RANGE");

  async function perform(): Promise<RawJson> {
    // With no `context`: that is the word of whoever called the emitting script, and about that script.
    const spec: Order = {
      person: execution.person,
      trace: context.traceOf(call),
      caller: "event",
      actor: execution.script ? `script:${execution.script}` : actor,
      target,
      depth: depth + 1,
    };
    if (record === false) spec.record = false;
    const isWanted = (script: string): boolean => script !== execution.script;
    const parts = await findParts(catalog, {
      tenantId: tenant.id,
      app: app as NonNullable<typeof app>,
      trigger: "event",
      spec,
      isWanted,
    });
    const rows = parts
      .filter(({ version }) => mayHandle(version, target))
      .map(({ row }) => Object.assign(row, { input, metadata: inheritedMetadata(execution) }));
    // If the call is sent again, the key gives it the listeners' runs from the first time. No header can start so.
    const idempotency = { key: `\n${callKey(context, call)}`, fingerprint: "emit" };
    const views =
      rows.length > 0 ? await dispatcher.submit(tenant, rows, { waitMs: limits.timeout_ms, idempotency }) : [];
    const values = views.flatMap(({ value }) => rawItems(value ?? "[]").map((row) => rawMembers(row).get("value")));
    const text = `[${values.join(",")}]`;
    if (text.length > RUN.callBytes) throw tooMuch(`the listeners' results are over ${RUN.callBytes / MB} MB together`);
    return new RawJson(text);
  }

  return {
    name: NAME,
    need: event.capability === undefined ? undefined : { capability: event.capability },
    effect: "outside",
    sending: "repeatable",
    check() {
      if (Buffer.byteLength(input) > MESSAGING.bodyBytes)
        throw tooMuch(`the payload is over ${MESSAGING.bodyBytes / KB} KB`);
      if (depth >= PLUGINS.emitDepth)
        throw tooMuch(`this run is ${PLUGINS.emitDepth} deep among scripts that start one another, which is the limit`);
    },
    perform: () =>
      perform().catch((error) => {
        const refusal = apiErrorIn(error);
        throw refusal && refusal.code !== "unavailable" ? tooMuch(refusal.message) : error;
      }),
  };
};
