import { SIGNAL_PREFIX, sealLink } from "../../../catalog/signal-links.ts";
import { WAITS } from "../../../core/limits.ts";
import { SIGNAL_NAME, SIGNAL_NAME_RULE } from "../../../core/script/signal-name.ts";
import { bindingError, type Service, typeError } from "../operation.ts";
import { readOptions, readText } from "./options.ts";

export const signalUrl: Service = ([name, options], context, { id: callId }) => {
  if (typeof name !== "string" || !SIGNAL_NAME.test(name))
    throw typeError(`signalUrl(): a signal's name ${SIGNAL_NAME_RULE}`);
  const title = readText("signalUrl", "the title", readOptions("signalUrl", options, ["title"]).title ?? "");
  if (title.length > WAITS.titleChars)
    throw typeError(`signalUrl(): the title may have at most ${WAITS.titleChars} characters`);
  async function perform(): Promise<string> {
    const { catalog, execution, publicUrl } = context;
    const reason = "this worker does not know the service's address. Its operator can set SCRIPTYARD_PUBLIC_URL";
    if (!publicUrl) throw bindingError("signalUrl", reason, "E_INVALID_STATE");
    // By the call's id, so that a segment that is tried again makes the same link, and not a second.
    const link = { tenantId: execution.tenantId, id: execution.id, name: name as string, link: `${callId} ${name}` };
    return publicUrl + SIGNAL_PREFIX + sealLink(catalog.keyring, { ...link, title });
  }
  return { name: "signalUrl", effect: "read", perform };
};

/** Only a program that names one of them is made ready to wait. */
export const unreadyWait =
  (name: string): Service =>
  () => {
    throw bindingError(name, `it must be called by that name, as imported from "scriptyard"`, "E_CANNOT_WAIT");
  };
