import { type FetchHandler, kv, metric } from "scriptyard";

// By now the service has checked the signature, dropped any repeat and told the sender that it has the event.
export default {
  async fetch(request) {
    const { type } = (await request.json()) as { type: string };
    metric("events", 1, { type });
    return { seen: await kv.increment(`events/${type}`) };
  },
} satisfies FetchHandler;
