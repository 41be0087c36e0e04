import { sign } from "@octokit/webhooks-methods";
import { Webhook } from "standardwebhooks";
import Stripe from "stripe";
import { describe, expect, it } from "vitest";
import { secretProblem, signatureProblem } from "./signatures.ts";

const body = '{"id":820982911946154508,"note":"é"}';
const seconds = 1_800_000_000;
const standardSecret = `whsec_${Buffer.from("a key of twenty-four bytes").toString("base64")}`;
const standard = new Webhook(standardSecret).sign("msg_1", new Date(1_000 * seconds), body);
const stripe = Stripe.webhooks.generateTestHeaderString({ payload: body, secret: "whsec_a", timestamp: seconds });

const SIGNED = [
  {
    scheme: "standard-webhooks",
    secret: standardSecret,
    seconds,
    headers: {
      "webhook-id": "msg_1",
      "webhook-timestamp": `${seconds}`,
      "webhook-signature": `v1,b2xk v2,x ${standard}`,
    },
  },
  { scheme: "stripe", secret: "whsec_a", seconds, headers: { "stripe-signature": `${stripe},v1=00,v0=00` } },
  { scheme: "github", secret: "a secret", headers: { "x-hub-signature-256": await sign("a secret", body) } },
  // Made with createSHA256HMAC of @shopify/shopify-api 15.0.0.
  {
    scheme: "shopify",
    secret: "shpss_example",
    headers: { "x-shopify-hmac-sha256": "o+64C1HntcgPd0WvIK0pFb6X7Z1IcqKPFtD7r8ggIYE=" },
  },
  // Slack's published example.
  {
    scheme: "slack",
    secret: "8f742231b10e8888abcd99yyyzzz85a5",
    seconds: 1_531_420_618,
    body: "token=xyzz0WbapA4vBCDEFasx0q6G&team_id=T1DC2JH3J&team_domain=testteamnow&channel_id=G8PSS9T3V&channel_name=foobar&user_id=U2CERLKJA&user_name=roadrunner&command=%2Fwebhook-collect&text=&response_url=https%3A%2F%2Fhooks.slack.com%2Fcommands%2FT1DC2JH3J%2F397700885554%2F96rGlfmibIGlgcZRskXaIFfN&trigger_id=398738663015.47445629121.803a0bc887a14d10d2c447fce8b6703c",
    headers: {
      "x-slack-request-timestamp": "1531420618",
      "x-slack-signature": "v0=a2114d57b48eac39b9ad189dd8316235a7b4a8d21a10bd27519666489c69b503",
    },
  },
];

describe.each(SIGNED)("a signature of $scheme", (signed) => {
  function problemWith(change) {
    const sent = { body, seconds: 0, ...signed, ...change };
    const header = (name) => sent.headers[name] ?? "";
    return signatureProblem(sent.scheme, sent.secret, header, Buffer.from(sent.body), 1_000 * sent.seconds);
  }

  it("is taken as its maker writes it", () => {
    expect([problemWith({}), secretProblem(signed.scheme, signed.secret)]).toEqual([undefined, undefined]);
  });

  it("is refused with another body or secret, or with any of its headers altered or missing", () => {
    const changes = Object.entries(signed.headers).flatMap(([name, value]) =>
      [
        undefined,
        value.replace(/\d(?=\D*$)|\d(?=\D*,v1=00)/g, (digit) => (Number(digit) + 1) % 10),
        `${value}`.slice(0, 3),
      ].map((altered) => ({ headers: { ...signed.headers, [name]: altered } })),
    );
    changes.push({ body: `${signed.body ?? body} ` }, { secret: signed.secret.replace(/.(?=.$)|[YX]/, "b") });
    expect(changes.filter((change) => problemWith(change) === undefined)).toEqual([]);
  });

  it("is good for five minutes, if it has a time", () => {
    const isTakenAfter = (more) => problemWith({ seconds: (signed.seconds ?? 0) + more }) === undefined;
    expect([300, 301, -301].map(isTakenAfter)).toEqual([true, !signed.seconds, !signed.seconds]);
  });
});
