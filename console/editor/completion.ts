import type { Completion, CompletionSource } from "@codemirror/autocomplete";
import { completionPath } from "@codemirror/lang-javascript";
import { type Binding, signatureOf } from "../bindings.ts";

const named = (...names: string[]): Binding => ({ members: Object.fromEntries(names.map((name) => [name, {}])) });

const SERVICES: Record<string, Binding> = {
  kv: named("get", "set", "delete", "list", "increment"),
  files: named("readFile", "readDir", "exists"),
  db: named("query"),
  queue: named("push"),
};

const GLOBALS: Record<string, Binding> = {
  ...named("input", "fetch", "crypto", "setTimeout", "structuredClone", "URL", "JSON", "Math", "Promise").members,
  ...named("Buffer", "Blob", "FormData", "ReadableStream", "require").members,
  process: named("env", "nextTick"),
  eval: { capability: "platform.eval" },
  console: named("log", "info", "warn", "error", "debug", "table"),
  scriptyard: {
    members: {
      ...named("ok", "err", "defineError", "panic", "config", "metric", "publish", "secret", "sign").members,
      ...SERVICES,
    },
  },
};

function completionOf([label, binding]: [string, Binding]): Completion {
  const { description, capability, members, params, returns } = binding;
  const info = [description, capability && `Needs ${capability}.`].filter(Boolean).join(" ");
  const isDeclared = !members && (params || returns || description);
  return { label, detail: isDeclared ? signatureOf(binding) : undefined, info: info || undefined, boost: info ? 1 : 0 };
}

/** Offers the app's bindings, with their signatures, and the globals that scripts use most. */
export function completeNames(app: () => { bindings?: Record<string, Binding> } | undefined): CompletionSource {
  return (context) => {
    const place = completionPath(context);
    if (!place) return null;
    // A service is only in reach by its own name once imported, so it is not offered as a global.
    const scope = { ...(place.path.length > 0 && SERVICES), ...GLOBALS, ...app()?.bindings };
    const members = place.path.reduce<Binding["members"]>((within, name) => within?.[name]?.members, scope);
    if (!members) return null;
    return {
      from: context.pos - place.name.length,
      options: Object.entries(members).map(completionOf),
      validFor: /^[\w$]*$/,
    };
  };
}
