// What a signal link's page says. It claims only what the execution's row shows.

import { html } from "hono/html";
import type { SignalLink } from "../../catalog/signal-links.ts";
import { isFinal } from "../../core/execution.ts";
import { stateOfLink } from "../../core/link-states.ts";
import type { LinkTarget } from "../../db/executions/waiting.ts";
import type { Reply } from "../route.ts";

export type Verdict =
  /** The link has not been used, and can still answer. */
  | { kind: "open" }
  /** The script has been given the link's signal, or may still be. */
  | { kind: "received" | "stored" }
  | { kind: "late"; why: string };

const WHY_LATE = {
  ended: "The run has ended, so it takes no more signals.",
  replaced: "The run has moved on to a later question, which has a link of its own.",
  outrun: "The run got another answer first.",
};

export function verdictOn({ name, link }: SignalLink, { status, links, use }: LinkTarget): Verdict {
  const state = stateOfLink(links, name, Number.parseInt(link, 10));
  if (state === "received" || use === "earlier") return { kind: "received" };
  // A run that is still handling the other answer may wait for this link again, as a loop over two links does.
  if (state === "replaced" || (state === "outrun" && status !== "running" && status !== "queued"))
    return { kind: "late", why: WHY_LATE[state] };
  if (isFinal(status)) return { kind: "late", why: WHY_LATE.ended };
  return { kind: use === "none" ? "open" : "stored" };
}

export function page(status: number, heading: string, words: string, button?: string): Reply {
  const body = html`<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${heading}</title>
<style>html{color-scheme:light dark}main{font:1.1rem/1.5 system-ui;max-width:28rem;margin:15vh auto;padding:1rem;overflow-wrap:anywhere}button{font:inherit;padding:.6rem 2rem}</style>
<main><h1>${heading}</h1><p>${words}</p>${button && html`<form method="post"><button>${button}</button></form>`}</main></html>`;
  return { status, body: String(body), type: "text/html; charset=utf-8" };
}

/** `status` is for a link that has not come too late. */
export function pageOf({ name, title }: SignalLink, verdict: Verdict, status: number): Reply {
  const [answer, about] = [`“${name}”`, title && `${title} `];
  if (verdict.kind === "late")
    return page(409, `It is too late for ${answer}`, `${about}${verdict.why} This answer has had no effect.`);
  if (verdict.kind === "open")
    return page(
      status,
      title || `Send ${answer}?`,
      `${answer} has not been sent yet. This link works once.`,
      `Send ${answer}`,
    );
  if (verdict.kind === "received")
    return page(status, `${answer} was sent`, `${about}The run has received it. You can close this page.`);
  const words = "The run has not taken it yet, and will only if it waits for this answer. Open the link again to see.";
  return page(status, `${answer} is on its way`, about + words);
}
