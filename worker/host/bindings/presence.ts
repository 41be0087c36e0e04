import { bindingError, callKey, type Service, typeError } from "../operation.ts";
import { callEndpoint } from "./endpoint.ts";

/** Whether the backend has a binding or a namespace that its manifest calls optional. It says nothing of grants. */
export const hasBinding: Service = ([path], context, call) => {
  const name = "xript.has";
  const { app } = context.plan;
  const isOptional =
    typeof path === "string" && [...(app?.bindings.values() ?? [])].some(({ optional }) => optional?.includes(path));
  if (!app || !isOptional) throw typeError(`${name}(): the app has nothing optional of that name`);
  return {
    name,
    effect: "read",
    async perform(signal) {
      if (context.execution.spec.bindings?.some(([given]) => `${given}.`.startsWith(`${path}.`))) return true;
      if (!app.endpoint) return false;
      const has = await callEndpoint(context, app, {
        binding: "$has",
        args: [path],
        callId: callKey(context, call),
        signal,
        more: { operation: "has" },
      });
      if (typeof has === "boolean") return has;
      throw bindingError(name, 'the endpoint\'s answer to "$has" is neither true nor false', "E_INVALID_DATA");
    },
  };
};
