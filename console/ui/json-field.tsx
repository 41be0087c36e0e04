import type { VNode } from "preact";
import { showJson } from "../json.ts";
import { Field } from "./form.tsx";

interface JsonFieldProps {
  name: string;
  label: string;
  hint?: string;
  value?: unknown;
  rows?: number;
  isRequired?: boolean;
}

export function JsonField({ name, label, hint = "JSON.", value, rows = 5, isRequired }: JsonFieldProps): VNode {
  return (
    <Field label={label} hint={hint}>
      <textarea
        name={name}
        rows={rows}
        spellcheck={false}
        required={isRequired}
        defaultValue={value === undefined ? "" : showJson(value)}
      />
    </Field>
  );
}
