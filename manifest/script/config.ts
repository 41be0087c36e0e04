import { kindOf } from "../checking/json.ts";
import { anything, flag, listOf, mismatch, objectOf, oneOf, type Rule, text } from "../checking/rules.ts";

const CONFIG_TYPES = ["string", "url", "number", "checkbox", "color", "json", "select", "file"] as const;

export interface ConfigOption {
  value: string | number | boolean;
  label?: string;
}

export interface ConfigField {
  type: (typeof CONFIG_TYPES)[number];
  required?: boolean;
  defaultValue?: unknown;
  /** A select's choices. `font-family` leaves them to whoever draws the form, so any string passes. */
  options?: ConfigOption[] | "font-family";
  label?: string;
  description?: string;
  placeholder?: string;
  accept?: string;
  hidden?: boolean;
  autoFocus?: boolean;
  /** A file whose default export rewrites the value before the script sees it. */
  transform?: { $ref: string };
}

export const transformPath = (field: ConfigField | undefined): string | undefined =>
  field?.transform?.$ref.replace(/^\.\//, "");

export const hasTransforms = (fields: Record<string, ConfigField> = {}): boolean =>
  Object.values(fields).some((field) => field.transform);

export function withScheme(url: string): string {
  return /^[a-z][a-z\d+.-]*:\/\//i.test(url) ? url : `https://${url}`;
}

/** What is wrong with a value for a field, or undefined if it fits. */
export function configValueProblem(field: ConfigField, value: unknown): string | undefined {
  const kind = kindOf(value);
  if (field.type === "json") return undefined;
  if (field.type === "number") return kind === "number" ? undefined : `must be a number, got ${kind}`;
  if (field.type === "checkbox") return kind === "boolean" ? undefined : `must be true or false, got ${kind}`;
  if (field.type === "select" && Array.isArray(field.options)) {
    return field.options.some((option) => option?.value === value) ? undefined : "must be the value of an option";
  }
  if (typeof value !== "string") return `must be a string, got ${kind}`;
  if (field.type === "color" && !/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)) {
    return 'must be a colour such as "#336699"';
  }
  if (field.type === "url" && !URL.canParse(withScheme(value))) return "must be a URL";
  return undefined;
}

const scalar: Rule = (value, place) => {
  if (typeof value === "object") mismatch(place, "a string, a number, true or false", value);
};

const optionList = listOf(objectOf<ConfigOption>({ value: scalar, label: text }, { required: ["value"] }), { min: 1 });

export const configField: Rule = objectOf<ConfigField>(
  {
    type: oneOf(...CONFIG_TYPES),
    required: flag,
    defaultValue: anything,
    options: (value, place) => value === "font-family" || optionList(value, place),
    label: text,
    description: text,
    placeholder: text,
    accept: text,
    hidden: flag,
    autoFocus: flag,
    transform: objectOf({ $ref: text }, { required: ["$ref"] }),
  },
  {
    required: ["type"],
    more(value, place) {
      const field = value as unknown as ConfigField;
      if (field.type === "select" && field.options === undefined) place.at("options").error("is required for a select");
      if (field.defaultValue === undefined || !CONFIG_TYPES.includes(field.type)) return;
      const problem = configValueProblem(field, field.defaultValue);
      if (problem) place.at("defaultValue").error(problem);
    },
  },
);
