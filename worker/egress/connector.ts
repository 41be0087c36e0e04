import { isIP, type LookupFunction } from "node:net";
import { buildConnector } from "undici";
import type { AllowList } from "./allow-list.ts";
import { resolveAllAllowed } from "./guard.ts";

/** Opens connections to checked addresses only. The name still goes to TLS, for SNI and the certificate. */
export function guardedConnector(allowList: AllowList): buildConnector.connector {
  return (options, callback) => {
    const port = Number(options.port || (options.protocol === "https:" ? 443 : 80));
    resolveAllAllowed(options.hostname, port, allowList)
      .then((addresses) => {
        // The socket gets the answer that was checked. A second look-up could be given another one.
        const answer = addresses.map((address) => ({ address, family: isIP(address) }));
        const lookup: LookupFunction = (_name, _options, done) => process.nextTick(done, null, answer);
        buildConnector({ lookup, autoSelectFamily: true, maxCachedSessions: 0 })(options, callback);
      })
      .catch((error: Error) => callback(error, null));
  };
}
