import { setTimeout as sleep } from "node:timers/promises";
import { decode } from "next-auth/jwt";
import { App } from "../support/app";
import { expect, test } from "../support/fixtures";
import { askApp, AUTHORIZE, requestsTo, sessionCookies } from "../support/observe";
import { apps } from "../support/paths";
import { freePort } from "../support/ports";
import { ada } from "../support/provider";
import {
  expectDashboard,
  expectHeading,
  expectSignInPage,
  follow,
  fromMenu,
  press,
  signIn,
} from "../support/steps";
import { runsAll } from "../support/extent";

const LIFETIME_SECONDS = 3;
const idlePastTheAccessToken = () => sleep(LIFETIME_SECONDS * 1000 + 100);

async function refreshTokenIn(app: App, token?: string): Promise<string> {
  const sealing = { secret: app.settings.AUTH_SECRET ?? "", salt: "authjs.session-token" };
  const stored = await decode<{ anteroom: { refreshToken: string } }>({ token, ...sealing });
  if (!stored) throw new Error("There is no session cookie.");
  return stored.anteroom.refreshToken;
}

test.use({ providerSettings: { ANTEROOM_ACCESS_TOKEN_LIFETIME: `${LIFETIME_SECONDS}s` } });
test.beforeEach(({ provider }) => provider.addUser(ada));

test("ten pages at once after idling, round after round, never sign the user out", async ({
  page,
  context,
  app,
}) => {
  test.setTimeout(600_000);
  // Cookies ignore the port, so this is a second instance that shares no memory with the first.
  const replica = new App(await freePort(), apps.example, app.settings);
  await replica.start();
  try {
    await signIn(page, app, ada);
    // A silent new sign-in would hide a lost session.
    const signIns = requestsTo(page, AUTHORIZE);
    const tabs = await Promise.all(Array.from({ length: 10 }, () => context.newPage()));

    for (let round = 1; round <= (runsAll ? 20 : 4); round++) {
      const before = await sessionCookies(page);
      await idlePastTheAccessToken();
      await Promise.all(
        tabs.map(async (tab, index) => {
          await tab.goto(`${(index % 2 ? app : replica).origin}/dashboard`);
          await expectDashboard(tab, ada);
        }),
      );
      expect(signIns, `round ${round}`).toEqual([]);
      expect(await sessionCookies(page), `round ${round} refreshed`).not.toEqual(before);
    }
  } finally {
    await replica.stop();
  }
});

test("processes that share nothing, even one started afterwards, refresh to the same token", async ({
  page,
  app,
}) => {
  const replica = new App(await freePort(), apps.example, app.settings);
  await replica.start();
  try {
    await signIn(page, app, ada);
    await idlePastTheAccessToken();
    const old = await sessionCookies(page);
    const refreshedBy = async (process: App) => {
      const response = await askApp(process, "/dashboard", old);
      expect(response.status).toBe(200);
      return refreshTokenIn(app, /=([^;]*)/.exec(response.headers.get("set-cookie") ?? "")?.[1]);
    };

    const successors = await Promise.all([app, replica].map(refreshedBy));
    // As a serverless function is, between two requests.
    await replica.stop();
    await replica.start();
    successors.push(await refreshedBy(replica));

    expect(new Set(successors).size).toBe(1);
    expect(successors[0]).not.toBe(await refreshTokenIn(app, old[0]?.value));
  } finally {
    await replica.stop();
  }
});

test("a new name arrives with the next refresh", async ({ page, app, provider }) => {
  await signIn(page, app, ada);
  provider.run(["user", "update", ada.email, "--name", "Ada King"]);
  await idlePastTheAccessToken();

  await page.reload();
  await expectDashboard(page, { name: "Ada King" });
});

test("signing out while a refresh is due leaves no cookie", async ({ page, app }) => {
  await signIn(page, app, ada);
  await idlePastTheAccessToken();

  await fromMenu(page, "Sign out");
  await page.waitForURL(`${app.origin}/`);
  expect(await sessionCookies(page)).toEqual([]);
  await page.goto(`${app.origin}/dashboard`);
  await expectSignInPage(page);
});

test.describe("with a short grace", () => {
  test.use({ clientArgs: ["--refresh-grace", "1"] });

  test("an old refresh token replayed after the grace ends the family", async ({
    page,
    app,
    newBrowser,
  }) => {
    await signIn(page, app, ada);
    const stolen = await sessionCookies(page);
    await idlePastTheAccessToken();
    await page.reload();
    await expectDashboard(page, ada);
    await idlePastTheAccessToken();

    const thief = await newBrowser();
    await thief.context().addCookies(stolen);
    await thief.goto(`${app.origin}/dashboard`);
    await expectSignInPage(thief);

    const owner = await askApp(app, "/dashboard", await sessionCookies(page));
    expect(owner.headers.get("location")).toContain("/api/auth/restart");
    const signIns = requestsTo(page, AUTHORIZE);
    await page.reload();
    expect(signIns).toHaveLength(1);
  });

  test("a server action that sets cookies keeps the refresh made on its way", async ({
    page,
    context,
    app,
  }) => {
    await page.goto(`${app.origin}/sign-in`);
    await signIn(await context.newPage(), app, ada);
    await idlePastTheAccessToken();
    const before = await sessionCookies(page);

    // Stopped here, since a finished sign-in would replace the cookie.
    await page.route(`**${AUTHORIZE}?*`, (route) =>
      route.fulfill({ contentType: "text/html", body: "<h1>Stopped</h1>" }),
    );
    await press(page, "Sign in");
    await expectHeading(page, "Stopped");
    await idlePastTheAccessToken();

    expect(await sessionCookies(page)).not.toEqual(before);
    expect((await askApp(app, "/dashboard", await sessionCookies(page))).status).toBe(200);
  });
});

test("in an outage protected work is refused, and the session works again afterwards", async ({
  page,
  app,
  provider,
}) => {
  const id = await signIn(page, app, ada);
  const signIns = requestsTo(page, AUTHORIZE);
  await provider.stop();
  const cookie = await sessionCookies(page);

  // Once at the liveness check, and once at the refresh.
  for (const wait of [() => Promise.resolve(), idlePastTheAccessToken]) {
    await wait();
    const response = await page.reload();
    expect(await response?.text()).not.toContain(id);
    expect(response?.status()).toBe(503);
    await expectHeading(page, "Sign-in is unavailable");
    expect((await askApp(app, "/api/auth/session", cookie)).status).toBe(503);
    expect(await sessionCookies(page)).toEqual(cookie);
  }
  const withKey = await fetch(`${app.direct}/api/accounts`, {
    headers: { authorization: "Bearer any" },
  });
  expect(withKey.status).toBe(503);
  expect((await askApp(app, "/", cookie)).status).toBe(200);

  await provider.start();
  await follow(page, "Try again");
  expect(await expectDashboard(page, ada)).toBe(id);
  expect(signIns).toEqual([]);
});
