/** Better Auth's generic OAuth plugin, with its accounts in memory. */
import { randomBytes } from "node:crypto";
import { expect } from "@playwright/test";
import { betterAuth } from "better-auth";
import { memoryAdapter } from "better-auth/adapters/memory";
import { toNodeHandler } from "better-auth/node";
import { genericOAuth } from "better-auth/plugins/generic-oauth";
import { ada } from "../browser/support/provider";
import { enterPassword } from "../browser/support/steps";
import { addAda, addClient } from "./register";
import { test } from "./site";

test("Better Auth signs in", async ({ page, site, provider }) => {
  const userId = addAda(provider);
  const api = `${site.origin}/api/auth`;
  const client = addClient(provider, `${api}/callback/anteroom`);
  const anteroom = {
    providerId: "anteroom",
    discoveryUrl: `${provider.issuer}/.well-known/openid-configuration`,
    clientId: client.client_id,
    clientSecret: client.client_secret,
    scopes: ["openid", "profile", "email"],
    requireIdTokenVerification: true,
    requireEmailVerification: true,
  };
  site.handler = toNodeHandler(
    betterAuth({
      baseURL: site.origin,
      secret: randomBytes(32).toString("hex"),
      database: memoryAdapter({ user: [], session: [], account: [], verification: [] }),
      telemetry: { enabled: false },
      plugins: [genericOAuth({ config: [anteroom] })],
    }),
  );
  // These requests share the page's cookies.
  const get = async (path: string) => (await page.request.get(`${api}/${path}`)).json();
  expect(await get("get-session")).toBeNull();

  const start = await page.request.post(`${api}/sign-in/social`, {
    headers: { Origin: site.origin },
    data: { provider: "anteroom", callbackURL: `${api}/ok` },
  });
  await page.goto((await start.json()).url);
  await enterPassword(page, ada);

  await expect(page).toHaveURL(`${api}/ok`);
  expect(await get("get-session")).toMatchObject({
    user: { name: ada.name, email: ada.email, emailVerified: true },
  });
  expect(await get("list-accounts")).toMatchObject([{ providerId: "anteroom", accountId: userId }]);
});
