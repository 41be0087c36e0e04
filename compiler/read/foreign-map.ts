import { posix } from "node:path";
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { SOURCE } from "../../core/limits.ts";
import { type Files, normalizePath } from "./files.ts";

/**
 * The source map that a bundle made elsewhere names in its last `sourceMappingURL` comment: inline, or another
 * uploaded file. A map that is absent or malformed is ignored, since the code runs as well without it.
 */
export function readForeignMap(files: Files, path: string, comments: string[]): TraceMap | null {
  const comment = comments.findLast((text) => /^[#@] sourceMappingURL=/.test(text));
  if (!comment) return null;
  const url = comment.slice(comment.indexOf("=") + 1).trim();
  try {
    const { mappings, sources, sourcesContent } = JSON.parse(mapText(files, path, url));
    if (typeof mappings !== "string") return null;
    const map = new TraceMap({
      version: 3,
      names: [],
      mappings,
      sources: sources.map(displayPath),
      sourcesContent: sources.map((_: string, index: number) => {
        const text = sourcesContent?.[index];
        return typeof text === "string" ? text : null;
      }),
    });
    decodedMappings(map);
    return map;
  } catch {
    return null;
  }
}

function mapText(files: Files, path: string, url: string): string {
  if (!url.startsWith("data:")) return files.get(normalizePath(`${posix.dirname(path)}/${url}`) ?? "") ?? "";
  const comma = url.indexOf(",");
  const data = url.slice(comma + 1);
  return url.slice(0, comma).endsWith(";base64") ? Buffer.from(data, "base64").toString() : decodeURIComponent(data);
}

// Sources are relative to an output folder that means nothing here.
function displayPath(source: string): string {
  return source
    .slice(-SOURCE.pathChars)
    .replace(/\p{Cc}/gu, "")
    .replaceAll("\\", "/")
    .replace(/^(\w+:\/\/)?(\.{0,2}\/)*/, "");
}
