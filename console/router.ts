import { useLayoutEffect, useState } from "preact/hooks";

// This file is served from console/assets/, under whatever path a proxy has put the service at.
const ROOT = new URL("../..", import.meta.url).pathname;

/** With no slash at its end. */
export const SERVICE_URL = location.origin + ROOT.slice(0, -1);
export const IS_EMBEDDED = location.pathname.startsWith(`${ROOT}embed`);

const BASE = ROOT + (IS_EMBEDDED ? "embed" : "console");

export type Query = Record<string, string | number | null | undefined>;

/** The URL of a view. Each segment is encoded, so a name cannot lead elsewhere. */
export function to(segments: (string | number)[], query: Query = {}): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) if (value) search.set(name, String(value));
  return [BASE, ...segments.map(encodeURIComponent)].join("/") + (search.size > 0 ? `?${search}` : "");
}

export function navigate(url: string, how: "pushState" | "replaceState" = "pushState"): void {
  history[how](null, "", url);
  dispatchEvent(new PopStateEvent("popstate"));
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

export const currentPath = (): string[] => location.pathname.slice(BASE.length).split("/").filter(Boolean).map(decode);

export const currentQuery = (): Record<string, string | undefined> =>
  Object.fromEntries([...new URLSearchParams(location.search)].filter(([, value]) => value));

/** Filters live in the URL, so that a filtered list can be shared. */
export function setQuery(changes: Query): void {
  navigate(to(currentPath(), { ...currentQuery(), ...changes }), "replaceState");
}

/** As `useState`, but kept with the browser's history entry, so that Back and a reload find it again. */
export function useRemembered<T>(name: string, initial: T): [value: T, set: (value: T) => void] {
  const [, setRound] = useState(0);
  const render = (): void => setRound((last) => last + 1);
  useLayoutEffect(() => {
    addEventListener("popstate", render);
    return () => removeEventListener("popstate", render);
  }, []);
  function set(value: T): void {
    history.replaceState({ ...history.state, [name]: value }, "");
    render();
  }
  return [history.state?.[name] ?? initial, set];
}

function followLink(event: MouseEvent): void {
  const link = (event.target as Element).closest("a");
  const isPlain = event.button === 0 && !(event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);
  if (!isPlain || !link?.getAttribute("href")?.startsWith(BASE)) return;
  event.preventDefault();
  navigate(link.href);
}

/** Renders the caller again whenever the URL changes. */
export function useRouter(): void {
  const [, setUrl] = useState(location.href);
  useLayoutEffect(() => {
    const update = (): void => setUrl(location.href);
    addEventListener("popstate", update);
    addEventListener("click", followLink);
    return () => {
      removeEventListener("popstate", update);
      removeEventListener("click", followLink);
    };
  }, []);
}
