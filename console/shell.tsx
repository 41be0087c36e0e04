import type { VNode } from "preact";
import { useErrorBoundary, useLayoutEffect, useRef, useState } from "preact/hooks";
import { sentenceCase } from "./format.ts";
import { useLoad } from "./load.ts";
import { currentPath, IS_EMBEDDED, navigate, SERVICE_URL, to } from "./router.ts";
import { SECTIONS, type Section } from "./sections.tsx";
import { useSession } from "./session.ts";
import { signOutEverywhere } from "./single-sign-on.ts";
import { KeyNames, nameOf } from "./ui/actor.tsx";
import { Icon, Logo } from "./ui/icon.tsx";
import { Page } from "./ui/page.tsx";
import { Empty, Failure } from "./ui/states.tsx";
import { Toasts } from "./ui/toast.tsx";

const MOST_COUNTED = 99;

function PendingCount(): VNode | null {
  const { api } = useSession();
  const query = { status: "pending", limit: MOST_COUNTED } as const;
  const { data: pages = [] } = useLoad(
    () => Promise.all([api.request("GET", "/grants", { query }), api.request("GET", "/approvals", { query })]),
    [],
    30_000,
  );
  const total = pages.reduce((sum, { data }) => sum + data.length, 0);
  if (total === 0) return null;
  return (
    <span class="count">
      {total}
      {pages.some(({ next_cursor }) => next_cursor) && "+"}
      <span class="unseen"> pending</span>
    </span>
  );
}

function ThemeChoice(): VNode {
  function choose(theme: string): void {
    localStorage.setItem("theme", theme);
    document.documentElement.dataset.theme = theme;
  }
  return (
    <select
      aria-label="Theme"
      value={document.documentElement.dataset.theme}
      onChange={(e) => choose(e.currentTarget.value)}
    >
      <option value="system">System</option>
      <option value="light">Light</option>
      <option value="dark">Dark</option>
    </select>
  );
}

function View({ path: [name, ...rest] }: { path: string[] }): VNode {
  const session = useSession();
  const [error, retry] = useErrorBoundary();
  const section = SECTIONS.find((each) => each.name === name);
  if (error) {
    return (
      <Page title="This view failed">
        <Failure error={error} retry={retry} />
      </Page>
    );
  }
  if (section?.isOpenTo(session, rest)) return section.view(...rest);
  return (
    <Page title={section ? "Not for this role" : "Page not found"}>
      <Empty title={section ? `Your role is ${session.me.role}` : "Nothing is at this address"}>
        {section && !IS_EMBEDDED && "Sign in with another role to see this page. "}
        <a href={to([])}>Go to the start</a>
      </Empty>
    </Page>
  );
}

interface MenuProps {
  open: Section[];
  current: string | undefined;
}

function Links({ open, current }: MenuProps): VNode {
  return (
    <>
      {open.map(({ name }) => (
        <a key={name} href={to([name])} aria-current={name === current ? "page" : undefined}>
          {!IS_EMBEDDED && <Icon name={name} />}
          {sentenceCase(name)}
          {name === "approvals" && <PendingCount />}
        </a>
      ))}
    </>
  );
}

function Sidebar({ place, onSkip, ...menu }: MenuProps & { place: string; onSkip(): void }): VNode {
  const { me } = useSession();
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => setOpen(false), [place]);
  return (
    <header class={isOpen ? "sidebar open" : "sidebar"}>
      <button type="button" class="skip" onClick={onSkip}>
        Skip to content
      </button>
      <div class="brand">
        <Logo />
        <div>
          <strong>Scriptyard</strong>
          <small>{[me.tenant?.name, me.role].filter(Boolean).join(" · ")}</small>
          {me.subject && (
            <small>
              <bdi>{nameOf(me.subject)}</bdi>
            </small>
          )}
        </div>
        <button type="button" class="menu" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Menu
        </button>
      </div>
      <nav aria-label="Main">
        <Links {...menu} />
        <a href={`${SERVICE_URL}/docs`} class="apart">
          <Icon name="reference" />
          API reference
        </a>
      </nav>
      <div class="account">
        <ThemeChoice />
        <button type="button" onClick={signOutEverywhere}>
          Sign out
        </button>
      </div>
    </header>
  );
}

export function Shell(): VNode {
  const session = useSession();
  const main = useRef<HTMLElement>(null);
  const open = SECTIONS.filter((section) => section.isOpenTo(session, []));
  const asked = currentPath();
  const isHome = asked.length === 0 || (!session.may("runner") && asked[0] === "playground");
  const path = isHome ? [(open[0] ?? SECTIONS[0])?.name ?? ""] : asked;
  const place = path.slice(0, 2).join("/");
  const lastPlace = useRef(place);

  useLayoutEffect(() => {
    if (isHome) navigate(to(path), "replaceState");
    if (lastPlace.current === place) return;
    lastPlace.current = place;
    // As a page load would, for those who use a keyboard or a screen reader.
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [place, isHome]);

  return (
    <div class={IS_EMBEDDED ? "shell embedded" : "shell"}>
      {IS_EMBEDDED ? (
        <nav class="tabs" aria-label="Main">
          <Links open={open} current={path[0]} />
        </nav>
      ) : (
        <Sidebar open={open} current={path[0]} place={place} onSkip={() => main.current?.focus()} />
      )}
      <main ref={main} tabIndex={-1}>
        <KeyNames>
          <View key={place} path={path} />
        </KeyNames>
        <Toasts />
      </main>
    </div>
  );
}
