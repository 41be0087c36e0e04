import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

const CLIENT = { client_id: "console", client_secret: "example-secret" };

/** The library's own pages load a font from the internet, so each page here is a bare form. */
const pageOf = (body) => `<!doctype html><title>Provider</title>${body}`;
const LOGIN = pageOf('<form method="post"><label>User <input name="user"></label><button>Continue</button></form>');

/**
 * A real OpenID Connect provider on loopback. `people` gives each user's claims, and `lifetimeSeconds` among them the
 * life of that user's ID token. Any other user is refused. `client` is what an issuer's settings need.
 */
export async function startIdentityProvider(consoleUrl, people) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  // Another site than the service's, as a real provider is.
  const url = `http://localhost:${server.address().port}`;
  const key = generateKeyPairSync("rsa", { modulusLength: 2_048 }).privateKey.export({ format: "jwk" });
  const provider = new Provider(url, {
    clients: [{ ...CLIENT, redirect_uris: [consoleUrl], post_logout_redirect_uris: [consoleUrl] }],
    jwks: { keys: [key] },
    cookies: { keys: ["example-cookie-key"] },
    claims: { profile: ["name", "groups"], email: ["email"] },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...people[sub] }) }),
    ttl: {
      IdToken: (_, token) => people[token.available.sub]?.lifetimeSeconds ?? 600,
      AccessToken: 600,
      Grant: 600,
      Interaction: 600,
      Session: 600,
    },
    features: {
      devInteractions: { enabled: false },
      rpInitiatedLogout: {
        logoutSource(context, form) {
          context.body = pageOf(`${form}<button form="op.logoutForm" name="logout" value="yes">End session</button>`);
        },
      },
    },
  });

  async function logIn(request, response) {
    if (request.method === "GET") return response.setHeader("content-type", "text/html").end(LOGIN);
    const accountId = new URLSearchParams((await request.toArray()).join("")).get("user");
    if (!people[accountId])
      return provider.interactionFinished(request, response, {
        error: "access_denied",
        error_description: "no such user",
      });
    const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
    grant.addOIDCScope("openid profile email");
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  }

  const serve = provider.callback();
  server.on("request", (request, response) =>
    (request.url.startsWith("/interaction/") ? logIn : serve)(request, response),
  );
  return { url, client: CLIENT, close: () => server.close().closeAllConnections() };
}
