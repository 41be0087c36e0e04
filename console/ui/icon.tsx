import type { VNode } from "preact";

const PATHS = {
  overview: "M3 13.5v-5M8 13.5v-11M13 13.5v-8",
  playground: "M4.5 2.5v11l9-5.5z",
  executions: "M1.5 8h3l2-5 3 10 2-5h3",
  scripts: "M5 4 1.5 8 5 12M11 4l3.5 4-3.5 4",
  approvals: "M8 1.5 2.5 3.5v4c0 3.5 2.5 6 5.5 7 3-1 5.5-3.5 5.5-7v-4zM5.8 8l1.6 1.6 2.8-3",
  manifests: "M8 1.5l6 3v7l-6 3-6-3v-7zM2 4.5l6 3 6-3M8 7.5v7",
  queues: "M2 4h8M2 8h8M2 12h8M12 5.5 14.5 8 12 10.5",
  libraries: "M2.5 2.5v11M6 2.5v11M9.5 3l4 10.3",
  databases: "M2.5 4c0-3 11-3 11 0s-11 3-11 0v8c0 3 11 3 11 0V4M2.5 8c0 3 11 3 11 0",
  alerts: "M2.5 11.5h11L12 9V6a4 4 0 0 0-8 0v3zM6.5 14h3",
  secrets: "M3 7h10v7H3zM5 7V5a3 3 0 0 1 6 0v2",
  keys: "M5 8a3 3 0 1 0 0 6 3 3 0 0 0 0-6zM7.2 8.8 13.5 2.5M11.5 4.5l2 2",
  audit: "M3 1.5h10v13H3zM5.5 5h5M5.5 8h5M5.5 11h3",
  tenants: "M2.5 14.5v-12h7v12M9.5 6.5h4v8M1 14.5h14M5 5.5h2M5 8.5h2",
  issuers: "M8 2a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zM2.5 14c0-6 11-6 11 0z",
  settings: "M2 4.5h12M2 11.5h12M5.5 2.5v4M10.5 9.5v4",
  integrations: "M2 2h5v5H2zM2 9h5v5H2zM9 9h5v5H9zM11.5 2v5M9 4.5h5",
  connections: "M5.5 1.5v3M10.5 1.5v3M3.5 4.5h9V7a4.5 4.5 0 0 1-9 0zM8 11.5v3",
  providers: "M4.5 12.5a3 3 0 0 1-.4-6 4 4 0 0 1 7.8 0 3 3 0 0 1-.4 6z",
  failures: "M8 2 1.5 13.5h13zM8 6.5v3M8 11.5v.1",
  usage: "M2 2v12h12M5 10.5l3-3.5 2 2 3.5-4.5",
  reference: "M8 4C6.5 2.8 4 2.5 1.5 3v9.5c2.5-.5 5-.2 6.5 1 1.5-1.2 4-1.5 6.5-1V3C12 2.5 9.5 2.8 8 4zv9.5",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function Logo(): VNode {
  return (
    <svg class="logo" viewBox="0 0 32 32" aria-hidden="true">
      <rect width="32" height="32" rx="8" />
      <path d="m9 11 5 5-5 5m8 0h6" />
    </svg>
  );
}
