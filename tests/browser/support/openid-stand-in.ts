/** `oidc-provider` on a third site, as itself or standing in for Google. */
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { exportJWK, generateKeyPair } from "jose";
import OidcProvider, { interactionPolicy } from "oidc-provider";
import type { Settings } from "./service";

export const CLIENT = { client_id: "anteroom", client_secret: randomBytes(24).toString("hex") };

export const CHOOSER = `<!doctype html><title>Stand-in</title>
<form><label>Account <input name="account"></label>
<button name="choice" value="allow">Allow</button> <button name="choice" value="deny">Deny</button></form>`;

export class OpenIdStandIn {
  readonly issuer: string;
  #server?: Server;

  constructor(private readonly port: number) {
    this.issuer = `http://127.0.0.1:${port}`;
  }

  get asGoogle(): Settings {
    return {
      ANTEROOM_GOOGLE_ISSUER: this.issuer,
      ANTEROOM_GOOGLE_CLIENT_ID: CLIENT.client_id,
      ANTEROOM_GOOGLE_CLIENT_SECRET: CLIENT.client_secret,
    };
  }

  async start(callback: string): Promise<void> {
    const policy = interactionPolicy.base();
    policy.add(new interactionPolicy.Prompt({ name: "select_account", requestable: true }));
    const { privateKey } = await generateKeyPair("RS256", { extractable: true });
    const oidc = new OidcProvider(this.issuer, {
      clients: [{ ...CLIENT, redirect_uris: [callback] }],
      jwks: { keys: [await exportJWK(privateKey)] },
      cookies: { keys: [randomBytes(32).toString("hex")] },
      pkce: { required: () => true },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      features: { devInteractions: { enabled: false } },
      interactions: { policy },
      // Google puts the profile in the ID token. Others keep it for userinfo.
      conformIdTokenClaims: !callback.endsWith("/login/google/callback"),
      claims: { email: ["email", "email_verified"], profile: ["name"] },
      findAccount: (_context, email) => ({
        accountId: email,
        claims: () => ({ sub: email, email, email_verified: true, name: "Grace Hopper" }),
      }),
    });
    const protocol = oidc.callback();
    this.#server = createServer((request, response) => {
      if (request.url?.startsWith("/interaction/")) void choose(oidc, request, response);
      else void protocol(request, response);
    });
    await once(this.#server.listen(this.port, "127.0.0.1"), "listening");
  }

  stop(): void {
    this.#server?.close().closeAllConnections();
  }
}

async function choose(oidc: OidcProvider, request: IncomingMessage, response: ServerResponse) {
  const query = new URL(request.url ?? "", oidc.issuer).searchParams;
  if (!query.has("choice")) {
    response.writeHead(200, { "content-type": "text/html" }).end(CHOOSER);
  } else if (query.get("choice") === "deny") {
    await oidc.interactionFinished(request, response, { error: "access_denied" });
  } else {
    const accountId = query.get("account") ?? "";
    const grant = new oidc.Grant({ accountId, clientId: CLIENT.client_id });
    grant.addOIDCScope("openid email profile");
    const consent = { grantId: await grant.save() };
    await oidc.interactionFinished(request, response, {
      login: { accountId },
      consent,
      select_account: {},
    });
  }
}
