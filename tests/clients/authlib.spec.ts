/** Authlib in a Flask app, `authlib_app.py`, as a client and as a resource server. */
import { join } from "node:path";
import { expect, stopAndKeepLog, test as base } from "../browser/support/fixtures";
import { ada } from "../browser/support/provider";
import { Service } from "../browser/support/service";
import { enterPassword } from "../browser/support/steps";
import { addAda, addClient, CLIENT_ID } from "./register";

const RESOURCE = "https://ledger.example/api";

interface Tokens {
  access_token: string;
  refresh_token: string;
  userinfo?: Record<string, unknown>;
}

const test = base.extend<{ flask: string; authorize: (query: object) => Promise<Tokens> }>({
  flask: async ({ provider, appPort }, use, info) => {
    const origin = `http://127.0.0.1:${appPort}`;
    const { client_secret } = addClient(provider, `${origin}/callback`, "--resource", RESOURCE);
    provider.run(["resource", "add", RESOURCE, "--scope", "ledger:read", "ledger:write"]);
    const flask = new Service({
      command: join(import.meta.dirname, "out/venv/bin/flask"),
      args: ["--app", "authlib_app", "run", "--port", String(appPort)],
      cwd: import.meta.dirname,
      readyUrl: origin,
      settings: {
        ISSUER: provider.issuer,
        RESOURCE,
        CLIENT_ID,
        CLIENT_SECRET: client_secret,
        PYTHONDONTWRITEBYTECODE: "1",
      },
    });
    await flask.start();
    await use(origin);
    await stopAndKeepLog(flask, "flask", info);
  },
  authorize: ({ page, flask }, use) =>
    use(async (query) => {
      const answer = page.waitForResponse(`${flask}/callback?*`);
      await page.goto(`${flask}/login?${new URLSearchParams({ ...query, prompt: "login" })}`);
      await enterPassword(page, ada);
      return (await answer).json();
    }),
});

test("signs in, and refreshes with a scope that was ignored", async ({
  provider,
  flask,
  authorize,
}) => {
  const sub = addAda(provider);
  const scope = "openid profile email groups phone";
  const { userinfo, refresh_token } = await authorize({ scope });
  expect(userinfo).toMatchObject({ sub, preferred_username: sub, email: ada.email, groups: [] });

  const body = new URLSearchParams({ refresh_token, scope });
  const refreshed = await fetch(`${flask}/refresh`, { method: "POST", body });
  expect(await refreshed.json()).toMatchObject({ scope: "openid profile email groups" });
});

test("guards an API by signature and by introspection", async ({ provider, flask, authorize }) => {
  addAda(provider);
  const statuses = async (scope: string) => {
    const headers = { authorization: `Bearer ${(await authorize({ scope })).access_token}` };
    const call = async (path: string) => (await fetch(flask + path, { headers })).status;
    return [await call("/by-signature"), await call("/by-introspection")];
  };
  const scope = "profile groups ledger:read";
  // The empty list of roles, which is why the setting exists.
  expect(await statuses(scope)).toEqual([401, 200]);
  provider.run(["client", "update", CLIENT_ID, "--omit-empty-roles"]);
  expect(await statuses(scope)).toEqual([200, 200]);
  provider.run(["client", "update", CLIENT_ID, "--access-token-alg", "RS256"]);
  expect(await statuses(scope)).toEqual([200, 200]);
  expect(await statuses("ledger:write")).toEqual([403, 403]);
  expect(await statuses("profile")).toEqual([401, 403]);
});
