import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** Stands between the service and one of its servers, to cut the line in the ways that networks do. */
export async function startProxy(serverUrl: string) {
  const target = new URL(serverUrl);
  const sockets = new Set<Socket>();
  let state: "open" | "refusing" | "frozen" = "open";

  const server = createServer((inner) => {
    if (state === "refusing") return void inner.resetAndDestroy();
    const outer = connect(proxy.targetPort, target.hostname);
    for (const [from, to] of [
      [inner, outer],
      [outer, inner],
    ] as const) {
      sockets.add(from.setNoDelay());
      from.on("data", (bytes) =>
        proxy.cutsAfter?.test(String(bytes)) ? to.end(bytes) && from.destroy() : to.write(bytes),
      );
      from.on("error", () => {});
      from.on("close", () => {
        sockets.delete(from);
        to.end();
      });
      if (state === "frozen") from.pause();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = new URL(serverUrl);
  url.port = String((server.address() as AddressInfo).port);

  const proxy = {
    url: url.href,
    /** Where new connections go. */
    targetPort: Number(target.port),
    /** A pattern: a connection is cut just after it has passed on bytes that match. */
    cutsAfter: undefined as RegExp | undefined,
    /** Every connection is reset, and so is each new one. */
    refuse() {
      state = "refusing";
      for (const socket of sockets) socket.destroy();
    },
    /** Nothing gets through, and nothing says so. */
    freeze() {
      state = "frozen";
      for (const socket of sockets) socket.pause();
    },
    /** The present connections stay open, and dumb. New ones work. */
    silence() {
      for (const socket of sockets) socket.pause();
    },
    mend() {
      state = "open";
      proxy.cutsAfter = undefined;
      for (const socket of sockets) socket.resume();
    },
    close() {
      proxy.refuse();
      server.close();
    },
  };
  return proxy;
}
