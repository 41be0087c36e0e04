import { Fragment, type VNode } from "preact";
import { curl } from "../curl.ts";
import { Logo } from "../ui/icon.tsx";
import { type Document, type Endpoint, endpointsOf, type Message } from "./document.ts";
import { Fields, Prose, typeOf } from "./schema.tsx";

const PLACES = { path: "Path", query: "Query", header: "Headers" };

const anchorOf = (tag: string): string => tag.toLowerCase().replace(/\W+/g, "-");

function Answer({ status, of: { description, content = {} } }: { status: string; of: Message }): VNode {
  const [type, body] = Object.entries(content)[0] ?? [];
  return (
    <div class="answer">
      <p>
        <strong>{status}</strong>{" "}
        <span class="muted">{type === "application/json" && body ? typeOf(body.schema) : type}</span>
      </p>
      <Prose text={description} />
      {body && <Fields of={body.schema} />}
    </div>
  );
}

function Operation({ of }: { of: Endpoint }): VNode {
  const { method, path, parameters = [], "x-role": role } = of;
  const body = of.requestBody?.content?.["application/json"];
  const example = body?.example === undefined ? undefined : JSON.stringify(body.example, null, 2);
  const url = `$SCRIPTYARD_URL${path.replace(/\{(\w+)\}/g, (_, name) => `$${name.toUpperCase()}`)}`;
  return (
    <article id={of.operationId}>
      <div class="stack">
        <h3>
          <a href={`#${of.operationId}`}>{of.summary}</a>
        </h3>
        <p class="row">
          <code class="route">
            <strong>{method}</strong> {path}
          </code>
          <span class="badge">
            {role === "anyone"
              ? "No key"
              : `Role: ${of["x-viewer"] && role === "developer" ? "viewer" : role}${of["x-shared"] ? ", or the operator" : ""}`}
          </span>
        </p>
        <Prose text={of.description} />
        {Object.entries(PLACES).map(([place, title]) => {
          const own = parameters.filter((parameter) => parameter.in === place);
          const properties = Object.fromEntries(
            own.map(({ name, schema, description }) => [name, { ...schema, description }]),
          );
          const required = own.filter((parameter) => parameter.required).map(({ name }) => name);
          return (
            own.length > 0 && (
              <div key={place}>
                <h4>{title}</h4>
                <Fields of={{ properties, required }} isRequest />
              </div>
            )
          );
        })}
        {body && (
          <div>
            <h4>Body</h4>
            {body.schema.properties ? (
              <Fields of={body.schema} isRequest />
            ) : (
              <p class="answer">{typeOf(body.schema)}</p>
            )}
          </div>
        )}
        <div>
          <h4>Answers</h4>
          {Object.entries(of.responses).map(
            ([status, answer]) => status !== "default" && <Answer key={status} status={status} of={answer} />,
          )}
        </div>
      </div>
      <pre>{curl(method, url, example, role !== "anyone")}</pre>
    </article>
  );
}

/** The whole page, rendered by the build, so that it needs no script and the browser's search finds everything. */
export function Reference({ api }: { api: Document }): VNode {
  const sections = api.tags.map(({ name }) => ({ name, endpoints: endpointsOf(api, name) }));
  const { schemas, responses } = api.components;
  return (
    <div class="reference">
      <header>
        <div class="brand">
          <Logo />
          <div>
            <strong>Scriptyard</strong>
            <small>Version {api.info.version}</small>
          </div>
        </div>
        <nav aria-label="Contents">
          <a href="#introduction">Introduction</a>
          {sections.map(({ name, endpoints }) => (
            <details key={name}>
              <summary>{name}</summary>
              {endpoints.map(({ operationId, summary }) => (
                <a key={operationId} href={`#${operationId}`}>
                  {summary}
                </a>
              ))}
            </details>
          ))}
          <a href="#refusals">Refusals</a>
          <a href="#schemas">Schemas</a>
        </nav>
      </header>
      <main>
        <div id="introduction" class="stack text">
          <h1>API reference</h1>
          <Prose text={api.info.description} />
          <Prose text="The examples take the service's address from `$SCRIPTYARD_URL`, and your key from `$SCRIPTYARD_KEY`." />
          <p class="row">
            <a class="button" href="./console">
              Open the console
            </a>
            <a class="button" href="./openapi.yaml">
              openapi.yaml
            </a>
          </p>
        </div>
        {sections.map(({ name, endpoints }) => (
          <Fragment key={name}>
            <h2 id={`tag-${anchorOf(name)}`}>{name}</h2>
            {endpoints.map((endpoint) => (
              <Operation key={endpoint.operationId} of={endpoint} />
            ))}
          </Fragment>
        ))}
        <h2 id="refusals">Refusals</h2>
        <div class="text">{responses.ApiError && <Answer status="4xx, 5xx" of={responses.ApiError} />}</div>
        <h2 id="schemas">Schemas</h2>
        {Object.entries(schemas).map(([name, schema]) => (
          <article key={name} id={`schema-${name}`}>
            <div class="stack">
              <h3>{name}</h3>
              <Prose text={schema.description} />
              {schema.properties ? <Fields of={schema} /> : <p>{typeOf(schema)}</p>}
            </div>
          </article>
        ))}
      </main>
    </div>
  );
}
