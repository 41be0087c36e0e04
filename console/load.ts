import { useEffect, useRef, useState } from "preact/hooks";
import { ScriptyardError } from "../sdk/index.ts";
import { signOut } from "./session.ts";

export interface Loaded<T> {
  data?: T;
  error?: unknown;
  reload(): void;
}

/** How often a view of something that can change loads again, unless it has a reason for another pace. */
export const LIVE_MS = 10_000;

export const statusOf = (error: unknown): number | undefined =>
  error instanceof ScriptyardError ? error.status : undefined;

/** For a `catch`, where it is no failure that a thing is not there. */
export function nullIfAbsent(error: unknown): null {
  if (statusOf(error) !== 404) throw error;
  return null;
}

function noticed(error: unknown): unknown {
  if (statusOf(error) === 401) signOut(error);
  return error;
}

/**
 * Loads again when `inputs` change, and after any action. With `everyMs`, it also does so that often while the tab is in
 * view, and at once when the tab comes back into view.
 * Earlier data stays on show meanwhile, unless it was for other inputs.
 */
export function useLoad<T>(load: () => Promise<T>, inputs: unknown[], everyMs?: number): Loaded<T> {
  const id = JSON.stringify(inputs);
  const [state, setState] = useState<{ id?: string; data?: T; error?: unknown }>({});
  const [round, setRound] = useState(0);
  const reload = (): void => setRound((last) => last + 1);

  useEffect(() => {
    let isCurrent = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const reloadIfSeen = (): void => {
      if (everyMs && !document.hidden) reload();
    };
    const later = (): void => {
      if (everyMs && isCurrent) timer = setTimeout(reloadIfSeen, everyMs);
    };
    load()
      .then(
        (data) => isCurrent && setState({ id, data }),
        (error) => {
          if (!isCurrent) return;
          noticed(error);
          setState((last) => ({ ...(last.id === id && last), id, error }));
        },
      )
      .finally(later);
    addEventListener("changed", reload);
    document.addEventListener("visibilitychange", reloadIfSeen);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
      removeEventListener("changed", reload);
      document.removeEventListener("visibilitychange", reloadIfSeen);
    };
  }, [id, round, everyMs]);

  return { ...(state.id === id && state), reload };
}

/** Has everything on show load again. */
export function refresh(): void {
  dispatchEvent(new Event("changed"));
}

export interface Action {
  isBusy: boolean;
  error: unknown;
  run(work: () => Promise<unknown>): Promise<void>;
}

/** Something that the user sets off, one at a time. */
export function useAction(): Action {
  const [state, setState] = useState<{ isBusy: boolean; error: unknown }>({ isBusy: false, error: undefined });
  const isRunning = useRef(false);
  async function run(work: () => Promise<unknown>): Promise<void> {
    if (isRunning.current) return;
    isRunning.current = true;
    setState({ isBusy: true, error: undefined });
    const error = await work().then(() => undefined, noticed);
    isRunning.current = false;
    setState({ isBusy: false, error });
  }
  return { ...state, run };
}

/** The first `most` items of a list, over as many pages as that takes. */
export async function collect<T>(items: AsyncIterable<T>, most = 1_000): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) if (all.push(item) >= most) break;
  return all;
}
