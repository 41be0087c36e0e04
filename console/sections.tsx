import type { VNode } from "preact";
import { IS_EMBEDDED } from "./router.ts";
import type { Session } from "./session.ts";
import type { IconName } from "./ui/icon.tsx";
import { WholeId } from "./ui/whole-id.tsx";
import { Alerts } from "./views/alerts.tsx";
import { AllFailures, AllUsage } from "./views/all-tenants.tsx";
import { Approvals } from "./views/approvals/approvals.tsx";
import { CallApproval } from "./views/approvals/calls.tsx";
import { Approval } from "./views/approvals/grant.tsx";
import { Audit } from "./views/audit.tsx";
import { Connections } from "./views/connections/connections.tsx";
import { Providers } from "./views/connections/providers.tsx";
import { Databases } from "./views/databases.tsx";
import { Execution } from "./views/execution.tsx";
import { Executions } from "./views/executions.tsx";
import { Integration } from "./views/integrations/integration.tsx";
import { Integrations } from "./views/integrations/integrations.tsx";
import { Issuers } from "./views/issuers.tsx";
import { Keys } from "./views/keys.tsx";
import { Libraries, Library } from "./views/libraries.tsx";
import { Manifest, Manifests } from "./views/manifests.tsx";
import { Overview } from "./views/overview.tsx";
import { Playground } from "./views/playground/playground.tsx";
import { Queue } from "./views/queue.tsx";
import { Queues } from "./views/queues.tsx";
import { Script } from "./views/script/script.tsx";
import { Scripts } from "./views/scripts.tsx";
import { Secrets } from "./views/secrets.tsx";
import { Settings } from "./views/settings.tsx";
import { Tenant, Tenants } from "./views/tenants.tsx";

export interface Section {
  /** Its path, its icon and, capitalised, its title. */
  name: IconName;
  isOpenTo(session: Session, rest: string[]): boolean;
  view(...rest: string[]): VNode;
}

const readers = ({ may }: Session): boolean => may("viewer");
const admins = ({ may }: Session): boolean => may("admin");
const operator = ({ isOperator }: Session): boolean => isOperator;
const readersAndOperator = ({ may, isOperator }: Session): boolean => may("viewer") || isOperator;
const adminsAndOperator = ({ may, isOperator }: Session): boolean => may("admin") || isOperator;

const ALL: Section[] = [
  { name: "tenants", isOpenTo: operator, view: (id) => (id ? <Tenant id={id} /> : <Tenants />) },
  { name: "issuers", isOpenTo: operator, view: () => <Issuers /> },
  { name: "overview", isOpenTo: readers, view: () => <Overview /> },
  { name: "playground", isOpenTo: ({ may }) => may(IS_EMBEDDED ? "developer" : "runner"), view: () => <Playground /> },
  {
    name: "executions",
    isOpenTo: ({ may, isOperator }, [id]) => (id ? !isOperator : may("viewer")),
    view: (id) =>
      id ? (
        <WholeId id={id} list="/executions">
          <Execution id={id} />
        </WholeId>
      ) : (
        <Executions />
      ),
  },
  {
    name: "scripts",
    isOpenTo: readersAndOperator,
    view: (name, ...rest) => (name ? <Script name={name} rest={rest} /> : <Scripts />),
  },
  { name: "failures", isOpenTo: operator, view: () => <AllFailures /> },
  { name: "usage", isOpenTo: operator, view: () => <AllUsage /> },
  { name: "integrations", isOpenTo: readers, view: (name) => (name ? <Integration name={name} /> : <Integrations />) },
  {
    name: "approvals",
    isOpenTo: readers,
    view: (id, call) =>
      id === "calls" && call ? (
        <WholeId id={call} list="/approvals">
          <CallApproval id={call} />
        </WholeId>
      ) : id ? (
        <WholeId id={id} list="/grants">
          <Approval id={id} />
        </WholeId>
      ) : (
        <Approvals />
      ),
  },
  { name: "queues", isOpenTo: readers, view: (name) => (name ? <Queue name={name} /> : <Queues />) },
  {
    name: "manifests",
    isOpenTo: readersAndOperator,
    view: (name) => (name ? <Manifest name={name} /> : <Manifests />),
  },
  {
    name: "libraries",
    isOpenTo: readersAndOperator,
    view: (specifier) => (specifier ? <Library specifier={specifier} /> : <Libraries />),
  },
  { name: "databases", isOpenTo: admins, view: () => <Databases /> },
  { name: "secrets", isOpenTo: adminsAndOperator, view: () => <Secrets /> },
  { name: "connections", isOpenTo: admins, view: () => <Connections /> },
  { name: "providers", isOpenTo: adminsAndOperator, view: () => <Providers /> },
  { name: "alerts", isOpenTo: admins, view: () => <Alerts /> },
  { name: "keys", isOpenTo: admins, view: () => <Keys /> },
  { name: "settings", isOpenTo: admins, view: () => <Settings /> },
  { name: "audit", isOpenTo: adminsAndOperator, view: () => <Audit /> },
];

const EMBEDDED = ["scripts", "playground", "integrations", "executions", "approvals"].flatMap((name) =>
  ALL.filter((each) => each.name === name),
);

/** In the order of the menu. A caller's home is the first that is open to it. */
export const SECTIONS = IS_EMBEDDED ? EMBEDDED : ALL;
