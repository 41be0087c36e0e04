// `@scriptyard/sdk`, which the main package also exports as `scriptyard/sdk`. It runs wherever `fetch` and WebCrypto do,
// so nothing here imports from Node or from the server.

export type { operations, paths } from "./api.generated.ts";
export { BindingError } from "./binding-error.ts";
export {
  createScriptyard,
  type ExecuteOptions,
  type Execution,
  type HandlerResult,
  type Scriptyard,
} from "./client.ts";
export type { ScriptyardOptions } from "./connection.ts";
export { type ErrorCode, ScriptyardError } from "./error.ts";
export { type BindingCall, type BindingHandler, type BindingHandlerOptions, createBindingHandler } from "./handler.ts";
export { type IncomingRequest, type VerificationCode, VerificationError } from "./incoming.ts";
export { parseJson, stringifyJson } from "./json.ts";
export { type AlertMessage, type SignatureOptions, verifyAlert, verifyCallback } from "./signature.ts";
export type { SubscribeOptions, TopicEvent } from "./subscribe.ts";
export type { AnswerOf, BodyOf, CallOptions, RequestOptions, Schemas } from "./types.ts";
