import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { refresh } from "../load.ts";

const SHOWN_MS = 4_000;
const READING_MS_PER_CHAR = 50;

export function toast(message: string): void {
  dispatchEvent(new CustomEvent("toast", { detail: message }));
}

/** Says that a change was made, and has the page show it. */
export function done(message: string): void {
  toast(message);
  refresh();
}

export function Toasts(): VNode {
  const [message, setMessage] = useState("");
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const show = (event: Event): void => {
      const { detail } = event as CustomEvent<string>;
      setMessage(detail);
      clearTimeout(timer);
      timer = setTimeout(() => setMessage(""), SHOWN_MS + READING_MS_PER_CHAR * detail.length);
    };
    addEventListener("toast", show);
    return () => removeEventListener("toast", show);
  }, []);
  return <div role="status">{message && <p class="toast">{message}</p>}</div>;
}
