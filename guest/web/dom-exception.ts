import { framesOf } from "../core/bridge.ts";
import { defineInterface } from "./shared/interface.ts";

/** In the order of their codes, from 1: the name that has the code, if any, and its constant. */
const LEGACY =
  "IndexSize:INDEX_SIZE :DOMSTRING_SIZE HierarchyRequest:HIERARCHY_REQUEST WrongDocument:WRONG_DOCUMENT InvalidCharacter:INVALID_CHARACTER :NO_DATA_ALLOWED NoModificationAllowed:NO_MODIFICATION_ALLOWED NotFound:NOT_FOUND NotSupported:NOT_SUPPORTED InUseAttribute:INUSE_ATTRIBUTE InvalidState:INVALID_STATE Syntax:SYNTAX InvalidModification:INVALID_MODIFICATION Namespace:NAMESPACE InvalidAccess:INVALID_ACCESS :VALIDATION TypeMismatch:TYPE_MISMATCH Security:SECURITY Network:NETWORK Abort:ABORT URLMismatch:URL_MISMATCH QuotaExceeded:QUOTA_EXCEEDED Timeout:TIMEOUT InvalidNodeType:INVALID_NODE_TYPE DataClone:DATA_CLONE";

const codes = new Map<string, number>();

export class DOMException extends Error {
  readonly #name: string;
  readonly #message: string;

  constructor(message: unknown = "", options: unknown = "Error") {
    const isOptions = typeof options === "object" && options !== null;
    super(undefined, isOptions ? options : undefined);
    this.#message = `${message}`;
    this.#name = `${isOptions ? ((options as Partial<Error>).name ?? "Error") : options}`;
    this.stack = [`${this}`, ...framesOf({ stack: this.stack as string })].join("\n");
  }

  override get name(): string {
    return this.#name;
  }

  override get message(): string {
    return this.#message;
  }

  get code(): number {
    return codes.get(this.#name) ?? 0;
  }
}

defineInterface(DOMException, "DOMException");
for (const [index, entry] of LEGACY.split(" ").entries()) {
  const [name, constant] = entry.split(":");
  if (name) codes.set(`${name}Error`, index + 1);
  for (const holder of [DOMException, DOMException.prototype]) {
    Object.defineProperty(holder, `${constant}_ERR`, { value: index + 1, enumerable: true });
  }
}
