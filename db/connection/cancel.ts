import { type NetConnectOpts, Socket } from "node:net";

const CANCEL_MS = 2_000;
const CANCEL_CODE = 80_877_102;

/** What a server gave the driver to cancel statements with. */
export interface CancelKey {
  processID: number | null;
  secretKey: number | null;
}

/**
 * Asks a server to end a session's statement, since one that is busy does not notice a hang-up. Hang up only once this
 * has resolved: a pooler passes a cancel on only for a client that it still has. Never fails.
 */
export function cancelStatement(server: NetConnectOpts, { processID, secretKey }: CancelKey): Promise<void> {
  const request = Buffer.alloc(16);
  for (const [index, word] of [16, CANCEL_CODE, processID, secretKey].entries()) {
    request.writeInt32BE(word ?? 0, 4 * index);
  }
  return new Promise((resolve) => {
    const line = new Socket();
    const deadline = setTimeout(() => line.destroy(), CANCEL_MS);
    line.on("error", () => {});
    line.on("data", () => line.destroy());
    line.on("close", () => {
      clearTimeout(deadline);
      resolve();
    });
    line.connect(server).write(request);
  });
}
