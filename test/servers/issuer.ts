import { randomUUID } from "node:crypto";
import { exportJWK, generateKeyPair, type JWTPayload, SignJWT } from "jose";
import { startBackend } from "./backend.ts";

export async function newSigningKey() {
  const { privateKey, publicKey } = await generateKeyPair("ES256");
  return { privateKey, jwk: { ...(await exportJWK(publicKey)), kid: randomUUID(), alg: "ES256", use: "sig" } };
}

/** An OpenID Connect provider on loopback that only publishes its metadata and its keys, and signs what it is given. */
export async function startIssuer() {
  let key = await newSigningKey();
  /** Paths that answer 503, and members that replace the metadata's. */
  const faults = { down: [] as string[], metadata: {} };
  const server = await startBackend((_call, response, { url = "" }): unknown => {
    if (faults.down.some((path) => url.startsWith(path))) return void response.writeHead(503).end();
    if (url === "/jwks") return { keys: [key.jwk] };
    return { issuer: server.url, jwks_uri: `${server.url}/jwks`, ...faults.metadata };
  });
  const roles = { runner: "runner", viewer: "viewer", developer: "developer", admin: "admin" };
  return {
    url: server.url,
    requests: server.requests,
    close: server.close,
    faults,
    /** For `PUT /issuers/{name}`, with a tenant added. Each role has a group of its own name. */
    settings: { issuer: server.url, audience: "scriptyard", role_claim: "groups", roles },
    /** Publishes a new key in place of the old one. */
    async rotate() {
      key = await newSigningKey();
    },
    /** A developer's JWT, unless `claims` says otherwise. An undefined claim is left out. */
    sign(claims: Record<string, unknown> = {}, { privateKey, jwk } = key) {
      const exp = Math.floor(Date.now() / 1_000) + 600;
      const usual = { iss: server.url, aud: "scriptyard", sub: "ada", groups: ["developer"], jti: randomUUID(), exp };
      return new SignJWT({ ...usual, ...claims } as JWTPayload)
        .setProtectedHeader({ alg: "ES256", kid: jwk.kid })
        .sign(privateKey);
    },
  };
}
