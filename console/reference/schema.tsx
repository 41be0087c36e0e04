import type { ComponentChildren, VNode } from "preact";
import { count } from "../format.ts";
import type { Schema } from "./document.ts";

/** Descriptions are Markdown, of which they use paragraphs and code spans. */
export function Prose({ text }: { text?: string }): VNode {
  return (
    <>
      {text?.split("\n\n").map((paragraph) => (
        <p key={paragraph}>{paragraph.split("`").map((part, at) => (at % 2 ? <code key={at}>{part}</code> : part))}</p>
      ))}
    </>
  );
}

const choicesOf = (schema: Schema): Schema[] | undefined => schema.anyOf ?? schema.oneOf;
const valuesOf = ({ additionalProperties: values }: Schema): Schema | undefined =>
  typeof values === "object" ? values : undefined;

export function typeOf(schema: Schema): ComponentChildren {
  const name = schema.$ref?.split("/").at(-1);
  if (name) return <a href={`#schema-${name}`}>{name}</a>;
  const choices = choicesOf(schema);
  if (choices) return choices.map((choice, at) => [at > 0 && " or ", typeOf(choice)]);
  if (schema.const !== undefined) return JSON.stringify(schema.const);
  if (schema.items) return ["list of ", typeOf(schema.items)];
  const values = valuesOf(schema);
  if (values && !schema.properties) return ["map of ", typeOf(values)];
  return schema.format ?? [schema.type ?? "any"].flat().join(" or ");
}

function rulesOf(schema: Schema): string[] {
  const bounds = {
    "At least": schema.minimum,
    "More than": schema.exclusiveMinimum,
    "At most": schema.maximum ?? schema.maxItems,
    "Length at most": schema.maxLength,
  };
  const values = schema.enum ?? schema.items?.enum;
  return [
    ...(values ? [`One of ${values.map((value) => `\`${value}\``).join(", ")}.`] : []),
    ...Object.entries(bounds).flatMap(([words, bound]) => (bound === undefined ? [] : `${words} ${count(bound)}.`)),
    ...(schema.pattern ? [`Matches \`${schema.pattern}\`.`] : []),
    ...(schema.default === undefined ? [] : [`By default \`${JSON.stringify(schema.default)}\`.`]),
    ...(choicesOf(schema)?.flatMap(rulesOf) ?? []),
  ];
}

/** The object within a schema whose fields are written in place. */
function objectIn(schema: Schema | undefined): Schema | undefined {
  if (!schema || schema.properties) return schema;
  return [schema.items, valuesOf(schema), ...(choicesOf(schema) ?? [])].map(objectIn).find(Boolean);
}

export function Fields({ of, isRequest }: { of: Schema; isRequest?: boolean }): VNode | null {
  const object = objectIn(of);
  if (!object?.properties) return null;
  return (
    <dl class="fields">
      {Object.entries(object.properties).map(([name, field]) => {
        const isRequired = object.required?.includes(name);
        return (
          <div key={name}>
            <dt>
              <code>{name}</code> <span class="muted">{typeOf(field)}</span>{" "}
              {isRequest && isRequired && <span class="required">required</span>}
              {!isRequest && !isRequired && <span class="muted">(may be absent)</span>}
            </dt>
            <dd>
              <Prose text={[field.description, ...rulesOf(field)].filter(Boolean).join(" ") || undefined} />
              {objectIn(field) && (
                <details>
                  <summary>Fields of {name}</summary>
                  <Fields of={field} isRequest={isRequest} />
                </details>
              )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
