import { kv, metric, sign } from "scriptyard";

const TOLERANCE_SECONDS = 5 * 60;
/** Longer than senders keep retrying. */
const REMEMBER_SECONDS = 7 * 24 * 60 * 60;

interface Delivery {
  headers: Record<string, string>;
  /** Exactly as it arrived, since that is what was signed. */
  body: string;
}

/** Takes as long wherever the two differ. */
function isSame(expected: string, given: string): boolean {
  let difference = expected.length ^ given.length;
  for (let at = 0; at < expected.length; at++) difference |= expected.charCodeAt(at) ^ given.charCodeAt(at);
  return difference === 0;
}

function answer(status: number, outcome: string) {
  metric("deliveries", 1, { outcome });
  return { status, outcome };
}

export default async function receive({ headers, body }: Delivery) {
  const header = (name: string) => Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1] ?? "";
  const [id, timestamp] = [header("webhook-id"), header("webhook-timestamp")];

  const expected = await sign("webhook", `${id}.${timestamp}.${body}`, { keyEncoding: "base64", encoding: "base64" });
  const signatures = header("webhook-signature").split(" ");
  if (!signatures.some((given) => isSame(`v1,${expected}`, given))) return answer(401, "bad signature");
  if (!(Math.abs(Date.now() / 1000 - Number(timestamp)) <= TOLERANCE_SECONDS)) return answer(401, "stale");

  // The increment is atomic, so of two deliveries at once, only one sees a 1.
  if ((await kv.increment(`seen/${id}`, 1, { ttl: REMEMBER_SECONDS })) > 1) return answer(200, "duplicate");
  try {
    await kv.increment(`events/${JSON.parse(body).type}`);
  } catch (error) {
    // The sender will try again, and that must not count as a duplicate.
    await kv.delete(`seen/${id}`);
    throw error;
  }
  return answer(200, "accepted");
}
