import { expect, test } from "../support/fixtures";
import { AUTHORIZE, CALLBACK, requestsTo, sessionCookies } from "../support/observe";
import { ada } from "../support/provider";
import {
  enterPassword,
  expectDashboard,
  expectHeading,
  expectSignInPage,
  field,
  follow,
  press,
  signIn,
} from "../support/steps";

test.beforeEach(({ provider }) => provider.addUser(ada));

test("a wrong password keeps the address, and the keyboard alone finishes", async ({
  page,
  app,
}) => {
  await page.goto(app.origin);
  await press(page, "Sign in");
  await enterPassword(page, { ...ada, password: "not the right one" });

  await expect(page.getByRole("alert")).toContainText("don’t match");
  await expect(field(page, "Email")).toHaveValue(ada.email);
  await expect(field(page, "Password")).toHaveValue("");
  await expect(field(page, "Password")).toBeFocused();
  await page.keyboard.type(ada.password);
  await page.keyboard.press("Enter");
  await expectDashboard(page, ada);
});

test("a link inside the app starts one sign-in and ends on its own page", async ({ page, app }) => {
  const attempts = requestsTo(page, AUTHORIZE);
  await page.goto(app.origin, { waitUntil: "networkidle" });
  await follow(page, "Dashboard");
  await enterPassword(page, ada);

  await expectDashboard(page, ada);
  expect(attempts).toHaveLength(1);
});

test("two tabs both finish, each on the page that it asked for", async ({ page, context, app }) => {
  const other = await context.newPage();
  await page.goto(`${app.origin}/dashboard?tab=1`);
  await other.goto(`${app.origin}/dashboard?tab=2`);

  for (const [index, tab] of [page, other].entries()) {
    await enterPassword(tab, ada);
    await expectDashboard(tab, ada);
    await expect(tab).toHaveURL(`${app.origin}/dashboard?tab=${index + 1}`);
  }
});

test("Back after a sign-in issues no second code", async ({ page, app }) => {
  const callbacks = requestsTo(page, CALLBACK);
  await signIn(page, app, ada);

  await page.goBack();
  await expectHeading(page, "You’re signed in");
  expect(callbacks).toHaveLength(1);
  await follow(page, "Continue to Ledger");
  await expectDashboard(page, ada);
});

test("a signed-in user who opens /login goes on to /account", async ({ page, app, provider }) => {
  await signIn(page, app, ada);
  await page.goto(`${provider.issuer}/login`);
  await expect(page).toHaveURL(`${provider.issuer}/account`);
});

test("a stale callback is retried once, without typing again", async ({ page, context, app }) => {
  const callbacks = requestsTo(page, CALLBACK);
  await page.goto(`${app.origin}/dashboard?from=mail`);
  await context.clearCookies({ name: /^authjs\./ });
  await enterPassword(page, ada);

  await expectDashboard(page, ada);
  await expect(page).toHaveURL(`${app.origin}/dashboard?from=mail`);
  expect(callbacks).toHaveLength(2);
});

test("a repeated callback ends in the app", async ({ page, app }) => {
  const callbacks = requestsTo(page, CALLBACK);
  const id = await signIn(page, app, ada);

  await page.goto(String(callbacks[0]));
  expect(await expectDashboard(page, ada)).toBe(id);
});

test.describe("an app whose every callback fails", () => {
  test.use({ appSettings: { AUTH_ANTEROOM_SECRET: "not-the-secret" } });

  test("gives up after one retry", async ({ page, app }) => {
    const callbacks = requestsTo(page, CALLBACK);
    await page.goto(`${app.origin}/dashboard`);
    await enterPassword(page, ada);

    await expectHeading(page, "Sign-in did not finish");
    expect(callbacks).toHaveLength(2);
    expect(await sessionCookies(page)).toEqual([]);
  });
});

test("the retry does not loop for a client that keeps no cookies", async ({ page, app }) => {
  const callbacks = requestsTo(page, CALLBACK);
  await signIn(page, app, ada);
  const withoutCookies = async (callback: URL) => {
    const response = await fetch(app.direct + CALLBACK + callback.search, { redirect: "manual" });
    return new URL(response.headers.get("location") ?? "");
  };

  const retry = await withoutCookies(new URL(String(callbacks[0])));
  expect(retry.pathname).toBe(AUTHORIZE);
  await page.goto(retry.href);
  expect((await withoutCookies(new URL(String(callbacks[1])))).pathname).toBe("/sign-in");
});

test("the restart route refuses another issuer and never leaves the app", async ({ page, app }) => {
  expect(
    (await page.goto(`${app.origin}/api/auth/restart?iss=http://other.localhost`))?.status(),
  ).toBe(400);

  await page.goto(`${app.origin}/api/auth/restart?callbackUrl=http://other.localhost/`);
  await expectSignInPage(page);
  await enterPassword(page, ada);
  await expect(page).toHaveURL(`${app.origin}/`);
});
