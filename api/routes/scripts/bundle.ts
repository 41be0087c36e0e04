import { z } from "zod";
import { inlineSourceOf } from "../../../compiler/inline.ts";
import { refuseWith } from "../../../core/errors.ts";
import { checkScriptManifest } from "../../../manifest/script/check.ts";
import { json, route } from "../../route.ts";
import { anyJson, problem } from "../../schemas.ts";
import { compileFiles } from "./build-version.ts";
import { checkedFiles, files } from "./uploaded-files.ts";

export const bundleFiles = route({
  id: "bundleFiles",
  method: "POST",
  path: "/bundle",
  summary: "Join a script's files into code that can be run inline",
  description: "They are compiled as a deploy would compile them. Nothing is stored, and nothing runs.",
  access: "developer",
  isShared: true,
  isRated: true,
  body: z.strictObject({ files, entry: anyJson.optional().describe("As in a script's manifest.") }),
  example: { files: { "index.ts": 'export { default } from "./rate.ts";', "rate.ts": "export default 0.9;" } },
  responses: {
    200: [
      "JavaScript for the `code` of `POST /execute`. Its errors name these files and their lines.",
      z.object({ code: z.string(), warnings: z.array(problem) }),
    ],
  },
  async handle(request) {
    const { files: sent, entry } = request.body;
    const checked = checkScriptManifest(entry === undefined ? {} : { entry }, () => undefined);
    if (!checked.ok) throw refuseWith("invalid_request", checked.errors);
    const { program, warnings } = await compileFiles(request, checkedFiles(sent), checked.manifest);
    return json({ code: inlineSourceOf(program), warnings });
  },
});
