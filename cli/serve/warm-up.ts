// V8 takes thousands of requests to compile the code that serves them, and is five times as slow until then. So a new
// process sends itself some before it reports that it is ready. They are the operator's own, and Postgres drops those.

import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { connect } from "node:net";
import { createApi } from "../../api/app.ts";
import { Authenticator } from "../../api/authenticator.ts";
import type { Services } from "../../api/route.ts";
import { execute } from "../../api/routes/executions/execute.ts";
import { listen } from "../../api/server.ts";
import { within } from "../../core/concurrency/deadline.ts";
import { DirectTransport, type LocalWorker } from "../../queue/dispatch/direct.ts";

const CONNECTIONS = 16;
const REQUESTS = 16_000;
/** For the requests that are under way when the time is up. */
const GRACE_MS = 300;

const BODY = JSON.stringify({
  code: "export default ({ lines }) => ({ total: lines.reduce((sum, { price }) => sum + price, 0), ok: true });",
  input: { id: "warm-up", lines: [{ price: 1.5 }, { price: 2 }] },
});

/** Resolves to how many succeeded. An HTTP client would cost as much as the requests do, and each answer is one packet. */
async function sendWhile(isWanted: () => boolean, port: number, key: string): Promise<number> {
  const head = `POST /execute HTTP/1.1\r\nhost: warm-up\r\nauthorization: Bearer ${key}\r\ncontent-length: ${BODY.length}`;
  const socket = connect({ port, host: "127.0.0.1", noDelay: true });
  let succeeded = 0;
  try {
    while (isWanted()) {
      socket.write(`${head}\r\nidempotency-key: ${randomUUID()}\r\n\r\n${BODY}`);
      const [answer] = await once(socket, "data");
      if (answer.includes('"succeeded"')) succeeded++;
    }
    return succeeded;
  } finally {
    socket.destroy();
  }
}

/** Uses a port and a key of its own, so that nothing of it reaches the log, the metrics or a trace. */
export async function warmUp(services: Services, worker: LocalWorker, ms: number): Promise<void> {
  const { catalog, dispatcher, issuers, health, log } = services;
  const key = randomUUID();
  const own: Services = {
    ...services,
    authenticator: new Authenticator(catalog, { operatorKey: key, metricsKey: undefined }, issuers),
    health: { ...health, answered() {} },
    log: log.child({}, { level: "silent" }),
  };
  const http = await listen("127.0.0.1", 0);
  http.serve(createApi(own, [{ ...execute, isShared: true, isRated: undefined }]).listener);
  const { fastPath } = dispatcher;
  dispatcher.fastPath = new DirectTransport(worker);

  const [startedMs, port] = [performance.now(), Number(new URL(http.url).port)];
  let sent = 0;
  const isWanted = (): boolean => performance.now() < startedMs + ms && sent++ < REQUESTS;
  let runs = 0;
  const senders = Array.from({ length: CONNECTIONS }, () => sendWhile(isWanted, port, key).then((n) => (runs += n)));
  await within(ms + GRACE_MS, Promise.allSettled(senders), () => {});
  dispatcher.fastPath = fastPath;
  http.server.close().closeAllConnections();
  log.info({ runs, ms: Math.round(performance.now() - startedMs) }, "warmed up");
}
