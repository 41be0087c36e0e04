// The `files` of a request.

import { fromBase64, toBase64 } from "@exodus/bytes/base64.js";
import { z } from "zod";
import { readFiles } from "../../../compiler/read/files.ts";
import { CompileError } from "../../../compiler/source.ts";
import { ApiError, invalid, refuseWith } from "../../../core/errors.ts";
import { fileSize } from "../../../core/file-bytes.ts";
import type { FileContent, ScriptFiles } from "../../../core/files.ts";
import { isRecord } from "../../../core/json.ts";
import { MB, SOURCE } from "../../../core/limits.ts";

export const files = z.custom<Record<string, unknown>>(isRecord, "must be an object of files by path").meta({
  type: "object",
  additionalProperties: {
    anyOf: [
      { type: "string" },
      { type: "object", properties: { base64: { type: "string" } }, required: ["base64"], additionalProperties: false },
    ],
  },
  description: "By path, each file's text, or its bytes as `{base64}`. Text stands for its UTF-8.",
});

function checkedFile(path: string, sent: unknown): FileContent {
  if (typeof sent === "string") return sent;
  const place = `files.${path.slice(0, SOURCE.pathChars)}`;
  if (!isRecord(sent) || typeof sent.base64 !== "string" || Object.keys(sent).length > 1)
    throw invalid(place, 'must be the file\'s text, or its bytes as {"base64": "…"}');
  try {
    // The `base64` command breaks its output into lines.
    return { base64: toBase64(fromBase64(sent.base64.replace(/[\r\n]+/g, ""))) };
  } catch {
    throw invalid(`${place}.base64`, "is not valid base64");
  }
}

/** The files by their normalised paths, each with the bytes that were sent. */
export function checkedFiles(sent: Record<string, unknown>): ScriptFiles {
  const entries = Object.entries(sent).map(([path, file]) => [path, checkedFile(path, file)] as const);
  if (entries.reduce((sum, [, file]) => sum + fileSize(file), 0) > SOURCE.filesBytes) {
    throw new ApiError("too_large", `The files are larger than the limit of ${SOURCE.filesBytes / MB} MB together.`);
  }
  try {
    return Object.fromEntries(readFiles(Object.fromEntries(entries)).contents);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    throw refuseWith(
      "invalid_request",
      error.rejection.errors.map(({ path, message }) => ({ path, message })),
    );
  }
}
