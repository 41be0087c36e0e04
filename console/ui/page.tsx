import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { sentenceCase } from "../format.ts";
import { to } from "../router.ts";

interface Titled {
  title: string;
  about?: ComponentChildren;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

export function Page(props: Titled & { under?: string; badge?: ComponentChildren }): VNode {
  const { title, about, actions, under, badge, children } = props;
  useLayoutEffect(() => {
    document.title = `${title} · Scriptyard`;
  }, [title]);
  return (
    <div class="page">
      <div class="heading">
        <div>
          {under && (
            <a class="back" href={to([under])}>
              ‹ {sentenceCase(under)}
            </a>
          )}
          <div class="row">
            <h1>{title}</h1>
            {badge}
          </div>
          {about && <p class="muted">{about}</p>}
        </div>
        <div class="row">{actions}</div>
      </div>
      {children}
    </div>
  );
}

export function Card({ title, about, actions, children }: Titled): VNode {
  return (
    <section class="card">
      <div class="heading">
        <div>
          <h2>{title}</h2>
          {about && <p class="muted">{about}</p>}
        </div>
        <div class="row">{actions}</div>
      </div>
      {children}
    </section>
  );
}

/** Labelled values. Those that are absent are left out. */
export function Facts({ of, look = "facts" }: { of: Record<string, ComponentChildren>; look?: string }): VNode {
  const present = Object.entries(of).filter(([, value]) => value || value === 0);
  return (
    <dl class={look}>
      {present.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

interface TabsProps {
  label: string;
  names: readonly string[];
  current: string;
  urlOf(name: string): string;
}

export function Tabs({ label, names, current, urlOf }: TabsProps): VNode {
  return (
    <nav class="tabs" aria-label={label}>
      {names.map((name) => (
        <a key={name} href={urlOf(name)} aria-current={name === current ? "page" : undefined}>
          {name === "url" ? "URL" : sentenceCase(name)}
        </a>
      ))}
    </nav>
  );
}
