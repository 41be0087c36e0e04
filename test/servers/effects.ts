import { type Call, startBackend } from "./backend.ts";

const MANIFEST = {
  xript: "0.7",
  name: "effects",
  bindings: {
    charge: { description: "Has a side effect", async: true },
    chargeNow: { description: "Has a side effect, and blocks" },
    quote: { description: "May be sent again", async: true, idempotent: true },
    waitSafely: { description: "Is answered when it is let go, and may be sent again", async: true, idempotent: true },
    hold: { description: "Blocks its thread until it is let go" },
    wait: { description: "Is answered when it is let go", async: true },
  },
};

/** A backend for inline code with `app: "effects"`. It counts calls, and answers `hold` and the waits once `letGo`. */
export async function startEffects(onCall: (call: Call) => unknown = () => {}) {
  let open: () => void;
  const gate = new Promise<void>((resolve) => {
    open = resolve;
  });
  const backend = await startBackend(async (call) => {
    if (call) await onCall(call);
    if (/^(?:hold|wait)/.test(call?.binding ?? "")) await gate;
    return { value: call?.call_id };
  });
  return {
    ...backend,
    letGo: () => open(),
    /** How often one execution called a binding. */
    count: (id: string, binding = "charge") => backend.callsOf(id).filter((call) => call?.binding === binding).length,
    async install<Tenant extends { put(path: string, body: object): Promise<unknown> }>(tenant: Tenant) {
      await tenant.put("/manifests/effects", MANIFEST);
      await tenant.put("/manifests/effects/endpoint", { url: backend.url });
      return tenant;
    },
  };
}

/** Code that awaits a timer, and so has no side effect. */
export const nap = (ms: number) => `await new Promise((done) => setTimeout(done, ${ms}));`;
