/** openid-client, with signature checks on. Its one concession is http, for loopback. */
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import * as oidc from "openid-client";
import { audit } from "../browser/support/audit";
import { ada, type Provider } from "../browser/support/provider";
import {
  enterPassword,
  expectHeading,
  expectSignInPage,
  field,
  press,
} from "../browser/support/steps";
import { addAda, addClient, CLIENT_ID } from "./register";
import { test as base, type Site } from "./site";

const test = base.extend<{ userId: string }>({
  userId: [({ provider }, use) => use(addAda(provider)), { auto: true }],
});

const callback = (site: Site) => `${site.origin}/callback`;
const INVALID_GRANT = { error: "invalid_grant" };

function discover(provider: Provider, auth: oidc.ClientAuth, algorithm?: "oauth2") {
  return oidc.discovery(new URL(provider.issuer), CLIENT_ID, undefined, auth, {
    algorithm,
    execute: [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks],
  });
}

function clientWithSecret(provider: Provider, site: Site, ...flags: string[]) {
  const { client_secret } = addClient(provider, callback(site), ...flags);
  return discover(provider, oidc.ClientSecretBasic(client_secret));
}

/** The parameters of an authorization request, and what its response is held to. */
async function newRequest(site: Site) {
  const checks = {
    pkceCodeVerifier: oidc.randomPKCECodeVerifier(),
    expectedState: oidc.randomState(),
    expectedNonce: oidc.randomNonce(),
    maxAge: 300,
  };
  const parameters = {
    redirect_uri: callback(site),
    scope: "openid profile email",
    code_challenge: await oidc.calculatePKCECodeChallenge(checks.pkceCodeVerifier),
    code_challenge_method: "S256",
    state: checks.expectedState,
    nonce: checks.expectedNonce,
    max_age: String(checks.maxAge),
  };
  return { parameters, checks };
}

async function signIn(
  page: Page,
  site: Site,
  config: oidc.Configuration,
  buildUrl: (
    ...args: Parameters<typeof oidc.buildAuthorizationUrl>
  ) => URL | Promise<URL> = oidc.buildAuthorizationUrl,
) {
  const { parameters, checks } = await newRequest(site);
  await page.goto((await buildUrl(config, parameters)).href);
  await enterPassword(page, ada);
  await page.waitForURL(`${callback(site)}?*`);
  return oidc.authorizationCodeGrant(config, new URL(page.url()), checks);
}

for (const algorithm of ["RS256", "ES256"]) {
  test(`signs in with an ${algorithm} ID token`, async ({ page, site, provider, userId }) => {
    const config = await clientWithSecret(provider, site, "--id-token-alg", algorithm);
    const tokens = await signIn(page, site, config);

    const header = Buffer.from(tokens.id_token!.split(".")[0]!, "base64url").toString();
    expect(JSON.parse(header).alg).toBe(algorithm);
    const profile = { sub: userId, name: ada.name, email: ada.email, email_verified: true };
    expect(tokens.claims()).toMatchObject(profile);
    expect(await oidc.fetchUserInfo(config, tokens.access_token, userId)).toMatchObject(profile);
  });
}

test("signs in as a public client, from RFC 8414 metadata", async ({
  page,
  site,
  provider,
  userId,
}) => {
  addClient(provider, callback(site), "--public");
  const tokens = await signIn(page, site, await discover(provider, oidc.None(), "oauth2"));
  expect(tokens.claims()?.sub).toBe(userId);
});

test("refreshes, and cannot use a refresh token twice", async ({
  page,
  site,
  provider,
  userId,
}) => {
  const config = await clientWithSecret(provider, site, "--refresh-grace", "0");
  const first = await signIn(page, site, config);

  const second = await oidc.refreshTokenGrant(config, first.refresh_token!);
  expect(second.refresh_token).not.toBe(first.refresh_token);
  expect(second.claims()).toMatchObject({ sub: userId, auth_time: first.claims()?.auth_time });
  await oidc.fetchUserInfo(config, second.access_token, userId);

  for (const { refresh_token } of [first, second]) {
    await expect(oidc.refreshTokenGrant(config, refresh_token!)).rejects.toMatchObject(
      INVALID_GRANT,
    );
  }
});

test("introspects and revokes", async ({ page, site, provider, userId }) => {
  const config = await clientWithSecret(provider, site);
  const { access_token, refresh_token = "" } = await signIn(page, site, config);
  const active = { active: true, sub: userId, client_id: CLIENT_ID };
  expect(await oidc.tokenIntrospection(config, access_token)).toMatchObject(active);
  expect(await oidc.tokenIntrospection(config, refresh_token)).toMatchObject(active);

  await oidc.tokenRevocation(config, refresh_token);

  expect(await oidc.tokenIntrospection(config, access_token)).toEqual({ active: false });
  await expect(oidc.refreshTokenGrant(config, refresh_token)).rejects.toMatchObject(INVALID_GRANT);
  await expect(oidc.fetchUserInfo(config, access_token, userId)).rejects.toMatchObject({
    cause: [{ scheme: "bearer", parameters: { error: "invalid_token" } }],
  });
});

test("pushes its request, where that is required", async ({ page, site, provider, userId }) => {
  const config = await clientWithSecret(provider, site, "--require-par");

  const { parameters, checks } = await newRequest(site);
  await page.goto(oidc.buildAuthorizationUrl(config, parameters).href);
  await expect(
    oidc.authorizationCodeGrant(config, new URL(page.url()), checks),
  ).rejects.toMatchObject({ error: "invalid_request" });

  const tokens = await signIn(page, site, config, oidc.buildAuthorizationUrlWithPAR);
  expect(tokens.claims()?.sub).toBe(userId);
});

const rsa = { modulusLength: 2048, publicExponent: new Uint8Array([1, 0, 1]), hash: "SHA-256" };
const keyTypes = {
  ES256: { name: "ECDSA", namedCurve: "P-256" },
  RS256: { name: "RSASSA-PKCS1-v1_5", ...rsa },
  PS256: { name: "RSA-PSS", ...rsa },
};

for (const [algorithm, keyType] of Object.entries(keyTypes)) {
  test(`authenticates by private_key_jwt with ${algorithm}`, async ({
    page,
    site,
    provider,
    folder,
    userId,
  }) => {
    const newKey = () => crypto.subtle.generateKey(keyType, true, ["sign", "verify"]);
    const { publicKey, privateKey } = await newKey();
    const jwks = join(folder, "jwks.json");
    await writeFile(
      jwks,
      JSON.stringify({ keys: [await crypto.subtle.exportKey("jwk", publicKey)] }),
    );
    addClient(provider, callback(site), "--jwks-file", jwks);

    const config = await discover(provider, oidc.PrivateKeyJwt(privateKey));
    const tokens = await signIn(page, site, config, oidc.buildAuthorizationUrlWithPAR);
    const { access_token } = await oidc.refreshTokenGrant(config, tokens.refresh_token!);
    expect(await oidc.tokenIntrospection(config, access_token)).toMatchObject({ sub: userId });

    const stranger = await discover(provider, oidc.PrivateKeyJwt((await newKey()).privateKey));
    await expect(oidc.tokenIntrospection(stranger, access_token)).rejects.toMatchObject({
      status: 401,
    });
  });
}

test("gets a token of its own for a resource", async ({ site, provider }) => {
  const [scope, resource] = ["reports:read", "https://api.example.com/"];
  const config = await clientWithSecret(
    provider,
    site,
    "--machine-scope",
    scope,
    "--resource",
    resource,
  );
  const { access_token } = await oidc.clientCredentialsGrant(config, { scope, resource });
  expect(await oidc.tokenIntrospection(config, access_token)).toMatchObject({
    active: true,
    scope,
    aud: resource,
  });
});

test("logs out", async ({ page, site, provider }) => {
  const goodbye = `${site.origin}/goodbye`;
  const config = await clientWithSecret(provider, site, "--post-logout-redirect-uri", goodbye);
  const { id_token = "", refresh_token = "" } = await signIn(page, site, config);

  const logout = { id_token_hint: id_token, post_logout_redirect_uri: goodbye, state: "leaving" };
  await page.goto(oidc.buildEndSessionUrl(config, logout).href);

  await expect(page).toHaveURL(`${goodbye}?state=leaving`);
  await expect(oidc.refreshTokenGrant(config, refresh_token)).rejects.toMatchObject(INVALID_GRANT);
  await page.goto(`${provider.issuer}/account`);
  await expectSignInPage(page);
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`form_post ${javaScriptEnabled ? "with" : "without"} JavaScript`, () => {
    test.use({ javaScriptEnabled });

    test("carries an error, and then a code", async ({ page, site, provider, userId }) => {
      const config = await clientWithSecret(provider, site);
      const answerTo = async (more: Record<string, string>, signInFirst: boolean) => {
        const { parameters, checks } = await newRequest(site);
        const asked = { ...parameters, ...more, response_mode: "form_post" };
        const posted = page.waitForRequest(callback(site));
        await page.goto(oidc.buildAuthorizationUrl(config, asked).href, { waitUntil: "commit" });
        if (signInFirst) await enterPassword(page, ada);
        if (!javaScriptEnabled) await press(page, "Continue");
        const sent = await posted;
        await page.waitForURL(callback(site));
        const init = { method: sent.method(), headers: sent.headers(), body: sent.postData() };
        return oidc.authorizationCodeGrant(config, new Request(sent.url(), init), checks);
      };

      await expect(answerTo({ prompt: "none" }, false)).rejects.toMatchObject({
        error: "login_required",
      });
      expect((await answerTo({}, true)).claims()?.sub).toBe(userId);
    });
  });
}

test("the device flow", async ({ page, provider, userId }) => {
  provider.run(["client", "add", CLIENT_ID, "--name", "Ledger TV", "--public", "--device-grant"]);
  const config = await discover(provider, oidc.None());
  const ask = () => oidc.initiateDeviceAuthorization(config, { scope: "openid profile" });
  const [mine, strangers] = [await ask(), await ask()];
  const outcomes = Promise.allSettled(
    [mine, strangers].map((codes) => oidc.pollDeviceAuthorizationGrant(config, codes)),
  );

  await page.goto(mine.verification_uri);
  await field(page, "Code").fill("BBBB-BBBB");
  await press(page, "Continue");
  await expect(page.getByRole("alert")).toContainText("That code is wrong");
  await audit(page, "device-code");
  await field(page, "Code").fill(mine.user_code);
  await press(page, "Continue");
  await enterPassword(page, ada);
  await expectHeading(page, "Let Ledger TV use your account?");
  await audit(page, "device-consent");
  await press(page, "Allow");
  await expectHeading(page, "Your device is connected");

  await page.goto(strangers.verification_uri_complete!);
  await press(page, "Continue");
  await press(page, "Deny");
  const [allowed, denied] = await outcomes;
  expect(allowed?.status === "fulfilled" && allowed.value.claims()?.sub).toBe(userId);
  expect(denied).toMatchObject({ reason: { error: "access_denied" } });
});

test("uses DPoP as a public client", async ({ page, site, provider, userId }) => {
  addClient(provider, callback(site), "--public", "--require-dpop");
  const config = await discover(provider, oidc.None());
  const newKey = async () => ({ DPoP: oidc.getDPoPHandle(config, await oidc.randomDPoPKeyPair()) });
  const [own, thiefs] = [await newKey(), await newKey()];
  const { parameters, checks } = await newRequest(site);
  await page.goto((await oidc.buildAuthorizationUrlWithPAR(config, parameters, own)).href);
  await enterPassword(page, ada);
  await page.waitForURL(`${callback(site)}?*`);
  const redeem = (key: typeof own) =>
    oidc.authorizationCodeGrant(config, new URL(page.url()), checks, undefined, key);
  await expect(redeem(thiefs)).rejects.toMatchObject(INVALID_GRANT);
  const { refresh_token = "" } = await redeem(own);

  await expect(
    oidc.refreshTokenGrant(config, refresh_token, undefined, thiefs),
  ).rejects.toMatchObject(INVALID_GRANT);
  const { access_token, token_type } = await oidc.refreshTokenGrant(
    config,
    refresh_token,
    undefined,
    own,
  );
  expect(token_type).toBe("dpop");
  expect(await oidc.fetchUserInfo(config, access_token, userId, own)).toMatchObject({
    email: ada.email,
  });
  for (const key of [thiefs, undefined]) {
    await expect(oidc.fetchUserInfo(config, access_token, userId, key)).rejects.toMatchObject({
      cause: [{ scheme: "dpop", parameters: { error: "invalid_token" } }],
    });
  }
});

test("signs in as a FAPI 2.0 client", async ({ page, site, provider, folder, userId }) => {
  const { publicKey, privateKey } = await oidc.randomDPoPKeyPair("PS256");
  const jwks = join(folder, "jwks.json");
  await writeFile(
    jwks,
    JSON.stringify({ keys: [await crypto.subtle.exportKey("jwk", publicKey)] }),
  );
  // It has to be https. The site speaks no TLS, so the answer is read from the browser's request.
  const redirect_uri = callback(site).replace("http:", "https:");
  addClient(provider, redirect_uri, "--fapi2", "--jwks-file", jwks);
  const config = await discover(provider, oidc.PrivateKeyJwt(privateKey));
  const key = { DPoP: oidc.getDPoPHandle(config, await oidc.randomDPoPKeyPair()) };
  const { parameters, checks } = await newRequest(site);
  const address = await oidc.buildAuthorizationUrlWithPAR(
    config,
    { ...parameters, redirect_uri },
    key,
  );
  await page.goto(address.href);
  await page.goto(address.href);
  await enterPassword(page, ada);
  const [answer] = await Promise.all([
    page.waitForRequest(`${redirect_uri}?*`),
    press(page, "Allow"),
  ]);

  const first = await oidc.authorizationCodeGrant(
    config,
    new URL(answer.url()),
    checks,
    undefined,
    key,
  );
  const { access_token, refresh_token } = await oidc.refreshTokenGrant(
    config,
    first.refresh_token!,
    undefined,
    key,
  );
  expect(refresh_token).toBe(first.refresh_token);
  await oidc.fetchUserInfo(config, access_token, userId, key);
  expect(await oidc.tokenIntrospection(config, access_token)).toMatchObject({
    token_type: "DPoP",
    cnf: { jkt: await key.DPoP.calculateThumbprint() },
  });
});
