import { storedBlobs } from "../../catalog/blobs/stored.ts";
import type { Plan } from "../../catalog/plan.ts";
import { STREAMED } from "../../core/limits.ts";
import type { Ref } from "../../db/executions/ref.ts";
import type { Content } from "../../db/services/blobs.ts";
import { blobStream } from "../blob-download.ts";
import { countStream } from "../open-streams.ts";
import type { Request } from "../route.ts";

/** The body of a URL's answer that streams. If the answer does not get through whole, its run is cancelled. */
export function openStream(
  request: Request,
  { tenant, script }: Plan,
  run: Ref,
  blob: Content | undefined,
): AsyncIterable<Buffer> {
  const { catalog, dispatcher } = request.services;
  if (blob && script) return blobStream(request, tenant.id, storedBlobs(catalog, tenant, script.id), blob);

  const { signal } = request;
  let isWhole = false;
  // If this fails, the run ends once it finds that nobody takes its parts.
  const cancel = (): void => void (isWhole || dispatcher.cancel(run).catch(() => {}));
  if (signal.aborted) cancel();
  signal.addEventListener("abort", cancel);
  countStream(tenant.id, signal);
  return (async function* () {
    const over = dispatcher.await(tenant.id, [run.id], STREAMED.longestMs, { signal, outlastsParks: true });
    yield* dispatcher.answers.read(
      run,
      over.catch(() => {}),
    );
    isWhole = true;
  })();
}
