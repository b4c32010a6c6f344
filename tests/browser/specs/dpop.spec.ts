/** A token that is bound to a key, at the example app's resource guard. */
import { createHash, randomUUID } from "node:crypto";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { expect, test } from "../support/fixtures";
import { CALLBACK, requestsTo } from "../support/observe";
import { ada } from "../support/provider";
import { enterPassword } from "../support/steps";

const sha256 = (text: string) => createHash("sha256").update(text).digest("base64url");

async function newKey() {
  const { publicKey, privateKey } = await generateKeyPair("ES256");
  const header = { typ: "dpop+jwt", alg: "ES256", jwk: await exportJWK(publicKey) };
  return (htu: string, token?: string) =>
    new SignJWT({ htm: "POST", htu, jti: randomUUID(), ath: token && sha256(token) })
      .setProtectedHeader(header)
      .setIssuedAt()
      .sign(privateKey);
}

test("a bound token opens the API only with a new proof by its key", async ({
  page,
  app,
  provider,
  client,
}) => {
  provider.addUser(ada);
  const api = `${app.origin}/api/mcp`;
  provider.run(["resource", "add", api, "--scope", "ledger:read", "--introspector", "ledger"]);
  provider.run(["client", "update", "ledger", "--resource", api]);
  const [verifier, callbacks, prove] = ["v".repeat(43), requestsTo(page, CALLBACK), await newKey()];
  const request = { client_id: "ledger", redirect_uri: app.origin + CALLBACK };
  const pkce = { code_challenge: sha256(verifier), code_challenge_method: "S256" };
  // With this state the app leaves the code alone.
  const more = { response_type: "code", scope: "ledger:read", state: "approval_ref=none" };
  await page.goto(
    `${provider.issuer}/oauth/authorize?${String(new URLSearchParams({ ...request, ...pkce, ...more }))}`,
  );
  await enterPassword(page, ada);
  await page.waitForURL(`${app.origin}/**`);
  const endpoint = await provider.endpoint("token_endpoint");
  const grant = {
    grant_type: "authorization_code",
    code: callbacks[0]?.searchParams.get("code") ?? "",
    code_verifier: verifier,
  };
  const issued = await fetch(endpoint, {
    method: "POST",
    headers: { dpop: await prove(endpoint) },
    body: new URLSearchParams({ ...request, ...grant, client_secret: client.client_secret }),
  });
  const { access_token: token } = (await issued.json()) as { access_token: string };

  const call = async (scheme: string, dpop: string) => {
    const headers = {
      authorization: `${scheme} ${token}`,
      dpop,
      "content-type": "application/json",
      accept: "application/json, text/event-stream",
    };
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "ping" });
    const response = await fetch(`${app.direct}/api/mcp`, { method: "POST", headers, body });
    return (
      /error="(\w+)"/.exec(response.headers.get("www-authenticate") ?? "")?.[1] ?? response.status
    );
  };
  const proof = await prove(api, token);
  expect(await call("Bearer", proof)).toBe("invalid_token");
  expect(await call("DPoP", await (await newKey())(api, token))).toBe("invalid_token");
  expect(await call("DPoP", await prove(`${app.origin}/api/other`, token))).toBe(
    "invalid_dpop_proof",
  );
  expect(await call("DPoP", proof)).toBe(200);
  expect(await call("DPoP", proof)).toBe("invalid_dpop_proof");
});
