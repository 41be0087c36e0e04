import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import type { Condition } from "../../basis.ts";
import { showJson, typedJson } from "../../json.ts";
import { useLoad } from "../../load.ts";
import { useSession } from "../../session.ts";
import { Field, type Fields, Form } from "../../ui/form.tsx";
import { Await, Empty } from "../../ui/states.tsx";
import { done } from "../../ui/toast.tsx";

interface Option {
  value: unknown;
  label?: string;
}

interface ConfigField {
  type: string;
  required?: boolean;
  defaultValue?: unknown;
  options?: Option[] | string;
  label?: string;
  description?: string;
  placeholder?: string;
  hidden?: boolean;
}

// A checkbox could not say "not set", which is what lets a value follow its default.
const ON_OR_OFF = [
  { value: true, label: "On" },
  { value: false, label: "Off" },
];

function optionsOf({ type, options }: ConfigField): Option[] | undefined {
  if (type === "checkbox") return ON_OR_OFF;
  return type === "select" && Array.isArray(options) ? options : undefined;
}

const isJson = (field: ConfigField): boolean => ["json", "number"].includes(field.type) || Boolean(optionsOf(field));

function textOf(field: ConfigField, value: unknown): string {
  if (value === undefined) return "";
  return isJson(field) ? showJson(value) : String(value);
}

function controlOf(name: string, field: ConfigField, value: unknown): VNode {
  const [text, fallback, options] = [textOf(field, value), textOf(field, field.defaultValue), optionsOf(field)];
  const common = { name, required: field.required && field.defaultValue === undefined };
  if (options) {
    const labelOf = (option: Option): string => option.label ?? String(option.value);
    const usual = options.find((option) => option.value === field.defaultValue);
    return (
      <select {...common}>
        <option value="">{usual ? `Default (${labelOf(usual)})` : "Not set"}</option>
        {options.map((option) => (
          <option key={showJson(option.value)} value={showJson(option.value)} selected={option.value === value}>
            {labelOf(option)}
          </option>
        ))}
      </select>
    );
  }
  const typed = { ...common, defaultValue: text, placeholder: fallback || field.placeholder };
  // A one-line control would drop a value's line breaks.
  if (field.type === "json" || text.includes("\n")) return <textarea {...typed} rows={4} spellcheck={false} />;
  return <input {...typed} inputMode={field.type === "number" ? "decimal" : undefined} />;
}

function typedValue(label: string, field: ConfigField, text: string): unknown {
  if (field.type === "number" && text.trim() && !/^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i.test(text.trim()))
    throw new Error(`${label} must be a number such as 1200 or 0.5, with a point for decimals and no other separator.`);
  return isJson(field) ? typedJson(label, text) : text || undefined;
}

const HINTS: Record<string, string> = {
  json: "JSON.",
  color: "A colour such as #336699.",
  file: "A file's path or URL.",
};

function ConfigForm({ name, config }: { name: string; config: Schemas["Config"] }): VNode {
  const { api, may } = useSession();
  const all = Object.entries(config.fields as Record<string, ConfigField>);
  const stored = new Map(Object.entries(config.values));
  const shown = all.filter(([, field]) => !field.hidden);
  if (shown.length === 0)
    return <Empty title="This script has no settings">They are declared under config in its manifest.</Empty>;

  async function save(fields: Fields, headers: Condition): Promise<void> {
    const values = all.map(([key, field]) => {
      const isKept = field.hidden || fields(`config.${key}`) === textOf(field, stored.get(key));
      return [key, isKept ? stored.get(key) : typedValue(field.label ?? key, field, fields(`config.${key}`))];
    });
    await api.request("PUT", "/scripts/{name}/config", { params: { name }, body: Object.fromEntries(values), headers });
    done("Saved the config.");
  }
  const controls = shown.map(([key, field]) => (
    <Field key={key} label={field.label ?? key} hint={[field.description, HINTS[field.type]].filter(Boolean).join(" ")}>
      {controlOf(`config.${key}`, field, stored.get(key))}
    </Field>
  ));
  return (
    <div class="card narrow">
      <p class="muted">An empty field follows its default.{may("developer") && " The next run sees what you save."}</p>
      {may("developer") ? (
        <Form submit="Save" basis={config} onSubmit={save}>
          {controls}
        </Form>
      ) : (
        <fieldset class="stack" disabled>
          {controls}
        </fieldset>
      )}
    </div>
  );
}

/** A change of `version` loads the fields again. */
export function Config({ name, version }: { name: string; version?: number }): VNode {
  const { api } = useSession();
  const loaded = useLoad(() => api.request("GET", "/scripts/{name}/config", { params: { name } }), [name, version]);
  return <Await on={loaded}>{(config) => <ConfigForm name={name} config={config} />}</Await>;
}
