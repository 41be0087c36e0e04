import { showStatus } from "./output.ts";

const FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const FRAME_MS = 100;

/** Shows a spinner, on a terminal, for work that takes long enough to be noticed. */
export async function withProgress<T>(label: string, work: Promise<T>): Promise<T> {
  const beganMs = Date.now();
  let frame = 0;
  const timer = setInterval(() => {
    const seconds = Math.floor((Date.now() - beganMs) / 1_000);
    if (++frame > 1) showStatus(`${FRAMES[frame % FRAMES.length]} ${label}${seconds > 1 ? ` (${seconds} s)` : ""}`);
  }, FRAME_MS);
  try {
    return await work;
  } finally {
    clearInterval(timer);
    showStatus("");
  }
}
