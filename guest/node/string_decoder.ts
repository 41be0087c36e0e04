// The `string_decoder` package, which would cut base64url in the middle of a group.

import packaged from "string_decoder/lib/string_decoder.js";

type Convert = (bytes?: Uint8Array) => string;

const urlSafe = (convert: Convert): Convert =>
  function (this: unknown, bytes) {
    return convert.call(this, bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  };

/** Not a class, since packages call it on their own `this`. */
function StringDecoder(this: Record<"write" | "end", Convert>, encoding?: unknown): void {
  packaged.StringDecoder.call(this, encoding === "base64url" ? "base64" : encoding);
  if (encoding === "base64url") Object.assign(this, { encoding, write: urlSafe(this.write), end: urlSafe(this.end) });
}
StringDecoder.prototype = packaged.StringDecoder.prototype;

export default { StringDecoder: StringDecoder as typeof packaged.StringDecoder };
