import { config, signalUrl, sleep, waitFor } from "scriptyard";

interface Refund {
  order: string;
  cents: number;
}

const NEEDS_APPROVAL_CENTS = 5_000;
const REMINDERS = 2;

async function post(url: unknown, body: object): Promise<void> {
  const headers = { "content-type": "application/json" };
  const answer = await fetch(String(url), { method: "POST", headers, body: JSON.stringify(body) });
  if (!answer.ok) throw new Error(`${url} answered ${answer.status}`);
}

/** Asks, reminds, and gives up after the last reminder has had its time. */
async function decisionOn({ order, cents }: Refund): Promise<string> {
  const what = `${(cents / 100).toFixed(2)} for ${order}`;
  const approve = await signalUrl("approved", { title: `Refund ${what}?` });
  const decline = await signalUrl("declined", { title: `Decline to refund ${what}?` });
  const links = `Approve: ${approve}\nDecline: ${decline}`;
  const decision = Promise.race(["approved", "declined"].map((name) => waitFor(name).then(() => name)));
  for (let asked = 0; asked <= REMINDERS; asked++) {
    const text = `${asked > 0 ? "Reminder: refund" : "Refund"} ${what}?\n${links}`;
    await post(config.chat_url, { text });
    const decided = await Promise.race([decision, sleep(String(config.remind_after))]);
    if (decided) return decided;
  }
  return "expired";
}

export default async function refund(request: Refund) {
  const decision = request.cents < NEEDS_APPROVAL_CENTS ? "approved" : await decisionOn(request);
  if (decision === "approved") await post(config.refund_url, request);
  return decision;
}
