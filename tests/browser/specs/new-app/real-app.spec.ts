/** The example's pages and the manual's recipes, in a new app with a `basePath`. */
import { cp, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseEnv } from "node:util";
import type { Page } from "@playwright/test";
import { inspect } from "../../support/audit";
import { runsAll } from "../../support/extent";
import { filesShown } from "../../support/manual";
import type { NewApp } from "../../support/new-app";
import { expect, INSTALLING, test as base } from "../../support/new-app-fixtures";
import { AUTHORIZE, requestsTo, sessionCookies } from "../../support/observe";
import { apps, repository } from "../../support/paths";
import { freePort } from "../../support/ports";
import { ada } from "../../support/provider";
import type { Settings } from "../../support/service";
import {
  askToSignUp,
  confirmByMail,
  enterPassword,
  expectDashboard,
  expectHeading,
  expectSignInPage,
  field,
  follow,
  fromMenu,
  press,
  setUpAccount,
  setUpAuthenticator,
  VERIFICATION,
} from "../../support/steps";
import { askAsWritten, HEADER_SETS, spellingsOf } from "../../support/ways-round";

const BASE_PATH = "/my/bank";

interface Fixtures {
  /** The running app's address, with its base path. */
  bank: string;
  metricsPort: number;
  /** How many calls Anteroom has answered on its protocol routes. */
  calls: () => Promise<number>;
}

/* eslint no-empty-pattern: off -- Playwright reads a fixture's needs from this pattern. */
const test = base.extend<Fixtures & { lifetime: string }, { built: NewApp }>({
  built: [
    async ({ quickStarted }, use) => {
      const folder = await mkdtemp(join(tmpdir(), "anteroom-real-app-"));
      const app = await quickStarted.app.another(folder);
      await app.run("npx anteroom-authjs init");
      for (const name of ["app", "lib", "auth.ts"]) {
        await cp(join(apps.example, name), join(app.folder, name), { recursive: true });
      }
      // It needs the MCP SDK, which a new app lacks. A probe stands in for it.
      await rm(join(app.folder, "app/api/mcp"), { recursive: true });
      await cp(join(repository, "tests/browser/probes"), app.folder, { recursive: true });
      await cp(
        join(repository, "tests/browser/hurried/app/dashboard/ledger"),
        join(app.folder, "app/dashboard/ledger"),
        { recursive: true },
      );
      await app.write(filesShown("Client components"));
      await app.edit("auth.ts", "publicPaths: [", '$&"/profile", "/pay", "/help/*", ');
      await app.edit("next.config.ts", "cacheComponents", `basePath: "${BASE_PATH}", $&`);
      await app.run("npm run build");
      await use(app);
      await rm(folder, { recursive: true });
    },
    INSTALLING,
  ],
  lifetime: ["15m", { option: true }],
  metricsPort: async ({}, use) => use(await freePort()),
  providerSettings: ({ metricsPort, lifetime }, use) =>
    use({
      ANTEROOM_METRICS_LISTEN: `127.0.0.1:${metricsPort}`,
      ANTEROOM_ACCESS_TOKEN_LIFETIME: lifetime,
    }),
  calls: ({ metricsPort }, use) =>
    use(async () => {
      const text = await (await fetch(`http://127.0.0.1:${metricsPort}/metrics`)).text();
      const counts = text.matchAll(/^anteroom_http_requests_total.*"\/(?:oauth|\.well).* (\d+)$/gm);
      return [...counts].reduce((sum, [, count]) => sum + Number(count), 0);
    }),
  bank: async ({ built, provider, appPort, started }, use) => {
    const bank = `http://localhost:${appPort}${BASE_PATH}`;
    const printed = provider.run(["client", "add", "bank", "--nextjs", bank]);
    const settings = parseEnv(printed) as Settings;
    provider.addUser(ada);
    await started(built.server("start", appPort, { basePath: BASE_PATH, settings }));
    await use(bank);
  },
});

test.skip(!runsAll, "It repeats the example's paths, in one more build.");

async function signIn(page: Page, bank: string): Promise<void> {
  await page.goto(`${bank}/dashboard`);
  await enterPassword(page, ada);
  await expectDashboard(page, ada);
}

async function cookieOf(page: Page): Promise<string> {
  return (await sessionCookies(page)).map(({ name, value }) => `${name}=${value}`).join("; ");
}

const ask = (address: string, headers: Record<string, string> = {}) =>
  fetch(address, { headers, redirect: "manual" });

test("basePath holds through sign-in, a retry, step-up, an approval and sign-out", async ({
  page,
  bank,
  mailbox,
}) => {
  await page.goto(`${bank}/pay?to=bob`, { waitUntil: "commit" });
  await expectSignInPage(page);
  await page.context().clearCookies({ name: /^authjs\./ });
  await enterPassword(page, ada);
  await expect(page).toHaveURL(`${bank}/pay?to=bob`);

  await follow(page, "Card");
  await confirmByMail(page, mailbox, ada);
  const { authenticator } = await setUpAuthenticator(page);
  await follow(page, "I’ve saved them");
  await expectHeading(page, "Your card");
  await expect(page).toHaveURL(`${bank}/card`);

  await follow(page, "Transfer");
  await field(page, "Amount in euros").fill("25");
  await press(page, "Move to Savings");
  await field(page, "New code from your authenticator app").fill(await authenticator.code());
  await press(page, "Approve");
  await expect(page.getByRole("status")).toContainText("Approved: €25.00");

  await follow(page, "Dashboard");
  await fromMenu(page, "Sign out");
  await page.waitForURL(bank);
  await press(page, "Sign in");
  await expectSignInPage(page);
});

test("basePath holds when Anteroom restarts a sign-in", async ({
  page,
  bank,
  mailbox,
  newBrowser,
}) => {
  const bob = { ...ada, email: "bob@example.com" };
  await page.goto(`${bank}/dashboard`);
  await askToSignUp(page, bob);

  const phone = await newBrowser();
  await phone.goto(await mailbox.link(bob.email, VERIFICATION));
  await setUpAccount(phone, bob);
  await press(phone, "Not now");
  await expectDashboard(phone, bob);
  await expect(phone).toHaveURL(`${bank}/dashboard`);
});

test.describe("with short tokens", () => {
  test.use({ lifetime: "2s" });

  test("basePath holds through a refresh, on the home page too", async ({ page, bank }) => {
    await signIn(page, bank);
    const signIns = requestsTo(page, AUTHORIZE);
    for (const path of ["", "/dashboard"]) {
      const before = await cookieOf(page);
      await sleep(2100);
      await page.goto(bank + path);
      expect(await cookieOf(page)).not.toBe(before);
    }
    await expectDashboard(page, ada);
    expect(signIns).toEqual([]);
  });
});

test("a cancelled step-up ends in the app, from a page or an action, and can be tried again", async ({
  page,
  bank,
  mailbox,
}) => {
  await signIn(page, bank);
  const attempts = requestsTo(page, AUTHORIZE);
  await follow(page, "Card");
  await press(page, "Cancel");
  await expect(page.getByRole("status")).toContainText("You cancelled");
  await expect(page).toHaveURL(`${bank}/dashboard?step_up=cancelled`);

  await page.goto(`${bank}/pay?to=bob`);
  await press(page, "Pay");
  await press(page, "Cancel");
  await expect(page).toHaveURL(`${bank}/pay?to=bob&step_up=cancelled`);
  expect(attempts).toHaveLength(2);
  const tab = await page.context().newPage();
  await tab.goto(`${bank}/api/auth/restart`);
  await expect(tab).toHaveURL(`${bank}/dashboard`);

  await press(page, "Pay");
  await confirmByMail(page, mailbox, ada);
  await setUpAuthenticator(page);
  await follow(page, "I’ve saved them");
  await expect(page).toHaveURL(`${bank}/pay?to=bob`);
});

test("a guard that streams on a public path answers 200, and the proxy a real redirect", async ({
  bank,
}) => {
  const streamed = await ask(`${bank}/pay`);
  expect(streamed.status).toBe(200);
  expect(await streamed.text()).not.toContain("<form");

  const real = await ask(`${bank}/dashboard`);
  expect(real.status).toBe(307);
  expect(real.headers.get("location")).toBe(
    `${BASE_PATH}/api/auth/restart?callbackUrl=${encodeURIComponent(`${BASE_PATH}/dashboard`)}`,
  );
});

test("under basePath no spelling or header leads round the proxy", async ({ page, bank }) => {
  const paths = spellingsOf("/dashboard/ledger").flatMap((path) => [
    path,
    BASE_PATH + path,
    BASE_PATH + BASE_PATH + path,
  ]);
  for (const path of paths)
    expect((await askAsWritten(bank, path)).body, path).not.toContain("Secret ");
  for (const headers of HEADER_SETS) {
    expect((await askAsWritten(bank, `${BASE_PATH}/dashboard/ledger`, headers)).body).not.toContain(
      "Secret ",
    );
  }

  await page.goto(`${bank}/dashboard/ledger`);
  await enterPassword(page, ada);
  await expectHeading(page, "Secret ledger");
  await page.context().clearCookies({ name: /^authjs\./ });
  const restarts = requestsTo(page, `${BASE_PATH}/api/auth/restart`);
  await press(page, "Pay");
  await expect.poll(() => restarts.length).toBeGreaterThan(0);
});

test("the example's actions and guards pass the app's lint", async ({ built }) => {
  const ofTheProbe = "app/dashboard/ledger/page.tsx anteroom/guarded-action";
  expect(await built.lintErrors()).toEqual([ofTheProbe]);
});

test("a guarded page costs one call, and a step-up asks afresh", async ({ page, bank, calls }) => {
  await signIn(page, bank);
  const cookie = await cookieOf(page);
  await page.close();
  const cost = async (path: string) => {
    const before = await calls();
    await (await ask(bank + path, { cookie })).text();
    return (await calls()) - before;
  };

  for (const [path, expected] of [
    ["/dashboard", 1],
    ["/unmatched", 1],
    ["/card", 2],
  ] as const) {
    // The first view loads the page's code, and may come too late for the proxy's answer.
    await cost(path);
    expect(await cost(path), path).toBe(expected);
  }
});

test("what the proxy added to one request opens no page in another", async ({
  page,
  bank,
  provider,
}) => {
  await signIn(page, bank);
  const cookie = await cookieOf(page);
  const unmatched = async (headers: Record<string, string>) =>
    (await ask(`${bank}/unmatched`, headers)).text();
  expect(await unmatched({ cookie })).toContain(ada.email);

  const echoed = (await (await ask(`${bank}/echo`, { cookie })).json()) as Record<string, string>;
  const added = Object.entries(echoed).filter(([name]) => name.startsWith("x-anteroom-"));
  expect(added).toHaveLength(2);
  provider.run(["user", "logout", ada.email]);

  expect(await unmatched({ cookie, ...Object.fromEntries(added) })).not.toContain(ada.email);
});

test("a client component reads the session", async ({ page, bank }) => {
  await page.goto(`${bank}/profile`);
  await expect(page.getByRole("main")).toHaveText("Signed out");

  await signIn(page, bank);
  const id = await expectDashboard(page, ada);
  await page.goto(`${bank}/profile`);
  await expect(page.getByRole("main")).toHaveText(`${id} has 0 roles`);
});

test("a script's sign-out ends Anteroom's session, even if it does not go there", async ({
  page,
  bank,
}) => {
  await signIn(page, bank);
  // What `signOut({ redirect: false })` of next-auth/react sends.
  await page.evaluate(async (routes) => {
    const csrf = (await (await fetch(`${routes}/csrf`)).json()) as Record<string, string>;
    const headers = { "x-auth-return-redirect": "1" };
    await fetch(`${routes}/signout`, { method: "POST", headers, body: new URLSearchParams(csrf) });
  }, `${bank}/api/auth`);

  await page.goto(`${bank}/dashboard`);
  await expectSignInPage(page);
});

test("in an outage a page says so, whether an action, a guard or the proxy meets it", async ({
  page,
  bank,
  provider,
  newBrowser,
}) => {
  await signIn(page, bank);
  await page.waitForLoadState("networkidle");
  await provider.stop();

  await fromMenu(page, "Sign out");
  await expectHeading(page, "We cannot check your session right now");
  await page.goto(`${bank}/pay`);
  await expectHeading(page, "We cannot check your session right now");
  for (const browser of [page, await newBrowser()]) {
    expect((await browser.goto(`${bank}/dashboard`))?.status()).toBe(503);
    await expect(browser.locator("body")).toHaveText(/^Sign-in is unavailable/);
  }
  await inspect(page, "app-outage");
});

test("an agent's challenge leads to the resource's document under basePath", async ({ bank }) => {
  const refused = await fetch(`${bank}/api/mcp`, { method: "POST" });
  const document = `${bank}/.well-known/oauth-protected-resource/api/mcp`;
  expect(refused.status).toBe(401);
  expect(refused.headers.get("www-authenticate")).toContain(`resource_metadata="${document}"`);
  expect(await (await fetch(document)).json()).toMatchObject({ resource: `${bank}/api/mcp` });
});
