import type { VNode } from "preact";
import type { Session } from "./session.ts";
import type { IconName } from "./ui/icon.tsx";
import { Approval } from "./views/approval.tsx";
import { Approvals } from "./views/approvals.tsx";
import { Audit } from "./views/audit.tsx";
import { Execution } from "./views/execution.tsx";
import { Executions } from "./views/executions.tsx";
import { Keys } from "./views/keys.tsx";
import { Manifest, Manifests } from "./views/manifests.tsx";
import { Overview } from "./views/overview.tsx";
import { Playground } from "./views/playground/playground.tsx";
import { Script } from "./views/script/script.tsx";
import { Scripts } from "./views/scripts.tsx";
import { Secrets } from "./views/secrets.tsx";
import { Tenant, Tenants } from "./views/tenants.tsx";

export interface Section {
  /** Its path, its icon and, capitalised, its title. */
  name: IconName;
  isOpenTo(session: Session, rest: string[]): boolean;
  view(...rest: string[]): VNode;
}

const developers = ({ may }: Session): boolean => may("developer");
const adminsAndOperator = ({ may, isOperator }: Session): boolean => may("admin") || isOperator;

/** In the order of the menu. A caller's home is the first that is open to it. */
export const SECTIONS: Section[] = [
  { name: "tenants", isOpenTo: ({ isOperator }) => isOperator, view: (id) => (id ? <Tenant id={id} /> : <Tenants />) },
  { name: "overview", isOpenTo: developers, view: () => <Overview /> },
  { name: "playground", isOpenTo: ({ may }) => may("runner"), view: () => <Playground /> },
  {
    name: "executions",
    isOpenTo: ({ may }, [id]) => may(id ? "runner" : "developer"),
    view: (id) => (id ? <Execution id={id} /> : <Executions />),
  },
  {
    name: "scripts",
    isOpenTo: developers,
    view: (name, ...rest) => (name ? <Script name={name} rest={rest} /> : <Scripts />),
  },
  { name: "approvals", isOpenTo: developers, view: (id) => (id ? <Approval id={id} /> : <Approvals />) },
  {
    name: "manifests",
    isOpenTo: ({ may, isOperator }) => may("developer") || isOperator,
    view: (name) => (name ? <Manifest name={name} /> : <Manifests />),
  },
  { name: "secrets", isOpenTo: adminsAndOperator, view: () => <Secrets /> },
  { name: "keys", isOpenTo: ({ may }) => may("admin"), view: () => <Keys /> },
  { name: "audit", isOpenTo: adminsAndOperator, view: () => <Audit /> },
];
