import { request as requestHttp } from "node:http";
import { request as requestHttps } from "node:https";
import { isIPv6, type LookupFunction, type Socket } from "node:net";
import { unescape as decode } from "node:querystring";
import { PROXY } from "../../core/limits.ts";
import type { AllowList } from "./allow-list.ts";
import { EgressError } from "./error.ts";

/** The operator's HTTP proxy. */
export interface EgressProxy {
  url: URL;
  /** What is reached without it. */
  bypass: AllowList;
}

interface Tunnel {
  /** Only for messages. */
  host: string;
  address: string;
  port: number;
}

/** The proxy is given the address that was checked, never the name, which it might resolve to another. */
export function openTunnel(
  { url }: EgressProxy,
  lookup: LookupFunction,
  { host, address, port }: Tunnel,
): Promise<Socket> {
  const path = `${isIPv6(address) ? `[${address}]` : address}:${port}`;
  const credentials = Buffer.from(`${decode(url.username)}:${decode(url.password)}`).toString("base64");
  const headers = {
    host: path,
    ...((url.username || url.password) && { "proxy-authorization": `Basic ${credentials}` }),
  };
  const hostname = url.hostname.replace(/^\[|\]$/g, "");
  // Otherwise TLS would take the name from the Host header.
  const servername = /^[\d.]+$|:/.test(hostname) ? "" : hostname;
  const options = { hostname, port: url.port, servername, method: "CONNECT", path, headers, lookup, agent: false };

  return new Promise((resolve, reject) => {
    const request = (url.protocol === "https:" ? requestHttps : requestHttp)(options);
    const fail = (reason: string): void => {
      clearTimeout(deadline);
      request.destroy();
      reject(new EgressError("unreachable", `${host} is unreachable: the operator's proxy ${reason}.`));
    };
    const deadline = setTimeout(() => fail("did not answer in time"), PROXY.connectMs);
    request.on("error", ({ code = "no code" }: NodeJS.ErrnoException) => fail(`could not be used (${code})`));
    request.on("connect", ({ statusCode = 0 }, socket, early) => {
      if (statusCode < 200 || statusCode > 299) {
        socket.destroy();
        return fail(`answered with HTTP ${statusCode}`);
      }
      clearTimeout(deadline);
      if (early.length > 0) socket.unshift(early);
      resolve(socket.setNoDelay().setKeepAlive(true, 60_000));
    });
    request.end();
  });
}
