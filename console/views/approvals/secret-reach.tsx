import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import { reveal } from "../../format.ts";

function destinationsOf(urls: string[] | null): string {
  if (urls === null) return "Only an admin sees where it may be sent.";
  return urls.length > 0 ? `It may be sent to ${reveal(urls.join(" and "))}` : "It may not be sent anywhere.";
}

/** For a request for a secret: whether the secret exists, and where a script could send it. */
export function SecretReach({ of: { secret } }: { of: Schemas["Grant"] }): VNode | null {
  if (!secret) return null;
  if (!secret.exists)
    return <p class="gist">No secret has this name yet. An approval also covers one that is stored later.</p>;
  return (
    <p class="gist">
      The secret exists{secret.sign && ", and scripts may sign with it"}. {destinationsOf(secret.urls)}
    </p>
  );
}
