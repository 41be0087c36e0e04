import { until } from "./processes.ts";

/** Follows a topic as a client would. It resolves once the stream is open. */
export async function follow({ url, key }, topic, headers = {}) {
  const hangUp = new AbortController();
  const response = await fetch(`${url}/events/${encodeURIComponent(topic)}`, {
    headers: { authorization: `Bearer ${key}`, ...headers },
    signal: hangUp.signal,
  });
  if (!response.ok) throw new Error(`the stream answered ${response.status}: ${await response.text()}`);
  const events = [];

  async function read() {
    let rest = "";
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
      const frames = (rest + chunk).split("\n\n");
      rest = frames.pop();
      for (const frame of frames) {
        const fields = Object.fromEntries(frame.split("\n").map((line) => /^(\w*): (.*)$/s.exec(line).slice(1)));
        if (fields.data) events.push({ ...fields, value: JSON.parse(fields.data) });
      }
    }
    return "ended";
  }

  return {
    events,
    ended: read().catch(() => "broken"),
    /** The values, once there are at least this many. */
    values: (count) => until(() => events.length >= count && events.map(({ value }) => value)),
    close: () => hangUp.abort(),
  };
}
