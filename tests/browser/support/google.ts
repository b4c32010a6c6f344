/** `oidc-provider` standing in for Google, on a third site. */
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { exportJWK, generateKeyPair } from "jose";
import OidcProvider from "oidc-provider";
import type { Settings } from "./service";

const CLIENT = { client_id: "anteroom", client_secret: randomBytes(24).toString("hex") };

const CHOOSER = `<!doctype html><title>Google stand-in</title>
<form><label>Google account <input name="account"></label>
<button name="choice" value="allow">Allow</button> <button name="choice" value="deny">Deny</button></form>`;

export class Google {
  readonly issuer: string;
  #server?: Server;

  constructor(private readonly port: number) {
    this.issuer = `http://127.0.0.1:${port}`;
  }

  get settings(): Settings {
    return {
      ANTEROOM_GOOGLE_ISSUER: this.issuer,
      ANTEROOM_GOOGLE_CLIENT_ID: CLIENT.client_id,
      ANTEROOM_GOOGLE_CLIENT_SECRET: CLIENT.client_secret,
    };
  }

  async start(anteroomIssuer: string): Promise<void> {
    const { privateKey } = await generateKeyPair("RS256", { extractable: true });
    const oidc = new OidcProvider(this.issuer, {
      clients: [{ ...CLIENT, redirect_uris: [`${anteroomIssuer}/login/google/callback`] }],
      jwks: { keys: [await exportJWK(privateKey)] },
      cookies: { keys: [randomBytes(32).toString("hex")] },
      pkce: { required: () => true },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      features: { devInteractions: { enabled: false } },
      // Like Google, it puts the profile in the ID token.
      conformIdTokenClaims: false,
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
    await oidc.interactionFinished(request, response, { login: { accountId }, consent });
  }
}
