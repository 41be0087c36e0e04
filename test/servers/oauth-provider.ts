import { createHash, randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { startBackend } from "./backend.ts";

export const CLIENT = { client_id: "yard", client_secret: "made-up/client+secret" };

/**
 * An OAuth provider and its API on loopback. It rotates refresh tokens, and ends a connection whose refresh token is used
 * twice. `takes` says where the client's secret must be, and `shape(status, body, grant)` may change any answer.
 */
export async function startProvider({ takes = "post", shape = (status, body, _grant) => [status, body] } = {}) {
  const [codes, accessTokens, refreshTokens] = [new Map(), new Set(), new Set()];
  const provider = { grants: [], issued: [], accessTokens, refreshTokens, shape, delayMs: 0 };

  function issue(withRefresh) {
    const tokens = {
      access_token: `access-${randomUUID()}`,
      ...(withRefresh && { refresh_token: `refresh-${randomUUID()}` }),
    };
    accessTokens.add(tokens.access_token);
    if (withRefresh) refreshTokens.add(tokens.refresh_token);
    provider.issued.push(...Object.values(tokens));
    return [200, { ...tokens, token_type: "Bearer", expires_in: 3_600 }];
  }

  function answerGrant(grant, authorization = "") {
    const basic = atob(authorization.slice("Basic ".length)).split(":").map(decodeURIComponent);
    if ((takes === "basic" ? basic[1] : grant.client_secret) !== CLIENT.client_secret)
      return [401, { error: "invalid_client" }];
    provider.grants.push(grant);
    if (grant.grant_type === "client_credentials") return issue(false);
    const challenge = createHash("sha256")
      .update(grant.code_verifier ?? "")
      .digest("base64url");
    const isGood = grant.code
      ? codes.get(grant.code) === challenge + grant.redirect_uri && codes.delete(grant.code)
      : refreshTokens.delete(grant.refresh_token);
    return isGood ? issue(true) : [400, { error: "invalid_grant", error_description: `Bad: ${grant.refresh_token}` }];
  }

  const server = await startBackend(async (_, response, { url, headers, body }) => {
    const { pathname, searchParams: query } = new URL(url, server.url);
    if (pathname === "/authorize") {
      const [code, back] = [randomUUID(), query.get("redirect_uri")];
      codes.set(code, query.get("code_challenge") + back);
      return void response
        .writeHead(302, { location: `${back}?${new URLSearchParams({ code, state: query.get("state") })}` })
        .end();
    }
    if (pathname !== "/token") {
      response.statusCode = accessTokens.has(headers.authorization?.slice("Bearer ".length)) ? 200 : 401;
      return { seen: headers.authorization };
    }
    const grant = Object.fromEntries(new URLSearchParams(body));
    if (provider.isDown) return void response.writeHead(503).end("<html>Down</html>");
    const [status, answer] = provider.shape(...answerGrant(grant, headers.authorization), grant);
    await sleep(provider.delayMs);
    response.statusCode = status;
    return answer;
  });
  const { url } = server;
  const settings = { ...CLIENT, authorize_url: `${url}/authorize`, token_url: `${url}/token`, urls: [`${url}/api/*`] };
  return Object.assign(provider, server, { settings });
}
