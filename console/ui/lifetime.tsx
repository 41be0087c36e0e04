import type { VNode } from "preact";
import { Field } from "./form.tsx";

const SECONDS = { "1 hour": 3_600, "8 hours": 28_800, "1 day": 86_400, "7 days": 604_800, "30 days": 2_592_000 };

/** Chooses the field `ttl_seconds`, for a token or a link. */
export function Lifetime({ of }: { of: (keyof typeof SECONDS)[] }): VNode {
  return (
    <Field label="Lasts for">
      <select name="ttl_seconds">
        {of.map((span) => (
          <option key={span} value={SECONDS[span]}>
            {span}
          </option>
        ))}
      </select>
    </Field>
  );
}
