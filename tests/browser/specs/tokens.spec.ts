import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { createRemoteJWKSet, jwtVerify } from "jose";
import { appOrigin } from "../support/app";
import { expect, test } from "../support/fixtures";
import { CALLBACK } from "../support/observe";
import { ada } from "../support/provider";
import { enterPassword, expectSignInPage } from "../support/steps";

// Auth.js checks no signature and keeps one PKCE verifier, so here the test is the client.
let callbackPage: ReturnType<typeof createServer>;

test.beforeEach(async ({ appPort, provider }) => {
  provider.addUser(ada, ["auditor"]);
  callbackPage = createServer((_request, response) => response.end("Back at the client"));
  await once(callbackPage.listen(appPort, "127.0.0.1"), "listening");
});

test.afterEach(() => callbackPage.close().closeAllConnections());

for (const algorithm of ["RS256", "ES256"]) {
  test.describe(algorithm, () => {
    test.use({ clientArgs: ["--id-token-alg", algorithm] });

    test("two tabs each get their own code, and jose verifies the tokens against JWKS", async ({
      context,
      provider,
      client,
      appPort,
    }) => {
      const { issuer } = provider;
      const keys = createRemoteJWKSet(new URL(await provider.endpoint("jwks_uri")));
      const redirect_uri = appOrigin(appPort) + CALLBACK;

      const tabs = [];
      for (const state of ["first", "second"]) {
        const [verifier, nonce] = [randomBytes(32).toString("hex"), randomBytes(8).toString("hex")];
        const query = new URLSearchParams({
          response_type: "code",
          client_id: client.client_id,
          redirect_uri,
          scope: "openid profile email",
          state,
          nonce,
          code_challenge: createHash("sha256").update(verifier).digest("base64url"),
          code_challenge_method: "S256",
        });
        const page = await context.newPage();
        await page.goto(`${await provider.endpoint("authorization_endpoint")}?${query.toString()}`);
        await expectSignInPage(page);
        tabs.push({ page, state, nonce, verifier });
      }

      for (const { page, state, nonce, verifier } of tabs) {
        await enterPassword(page, ada);
        await page.waitForURL(`${redirect_uri}?*`);
        const { code = "", ...answer } = Object.fromEntries(new URL(page.url()).searchParams);
        expect(answer).toEqual({ state, iss: issuer });

        const form = {
          grant_type: "authorization_code",
          code,
          redirect_uri,
          code_verifier: verifier,
        };
        const tokens = await provider.post("token_endpoint", client, form);
        const id = await jwtVerify(String(tokens.id_token), keys, {
          issuer,
          audience: client.client_id,
          algorithms: [algorithm],
        });
        expect(id.payload).toMatchObject({
          nonce,
          name: ada.name,
          email: ada.email,
          email_verified: true,
          roles: ["auditor"],
          acr: "pwd",
          amr: ["pwd"],
        });
        const access = await jwtVerify(String(tokens.access_token), keys, {
          issuer,
          typ: "at+jwt",
          algorithms: ["ES256"],
          requiredClaims: ["sub", "sid", "aud", "exp", "jti"],
        });
        expect(access.payload).toMatchObject({
          sub: id.payload.sub,
          sid: id.payload.sid,
          client_id: client.client_id,
        });
      }
    });
  });
}
