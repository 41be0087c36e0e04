import type { Schemas } from "../../sdk/index.ts";
import { connect } from "../client/connect.ts";
import { theSettings } from "../client/edited.ts";
import { bareEtag, type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { command } from "../command.ts";
import { misuse } from "../failure.ts";
import { answer } from "../terminal/output.ts";
import { fields } from "../terminal/table.ts";
import { KEEPS_THE_REST } from "./flags.ts";

const onOrOff = (isOn: boolean): string => (isOn ? "on" : "off");

export function showTenant(tenant: Schemas["Tenant"]): void {
  const { id, name, two_person: twoPerson, record, limits } = tenant;
  answer(tenant, () =>
    fields({
      id,
      name,
      suspended: tenant.suspended ? "yes" : "no",
      two_person: onOrOff(twoPerson),
      record: onOrOff(record),
      ...limits,
      etag: bareEtag(tenant),
    }),
  );
}

export const settings = [
  command({
    usage: "settings get",
    summary: "Show your tenant's settings and limits",
    examples: ["settings get"],
    run: async (_, flags) => showTenant(await theSettings(await connect(flags)).read()),
  }),
  command<[], GuardFlags & { twoPerson?: boolean; record?: boolean }>({
    usage: "settings set",
    summary: "Change your tenant's settings",
    more: KEEPS_THE_REST,
    flags: [
      ["--two-person", "Nobody may approve what they have asked for themselves"],
      ["--no-two-person", "They may"],
      ["--record", "Keep inputs and records, so that executions can be replayed"],
      ["--no-record", "Do not"],
      IF_MATCH,
    ],
    examples: ["settings set --two-person"],
    async run(_, flags) {
      const body = { two_person: flags.twoPerson, record: flags.record };
      if ((body.two_person ?? body.record) === undefined)
        throw misuse("Give --two-person, --no-two-person, --record or --no-record.");
      const client = await connect(flags);
      showTenant(
        await guarded(theSettings(client), flags, (condition) =>
          client.request("PATCH", "/settings", { ...condition, body }),
        ),
      );
    },
  }),
];
