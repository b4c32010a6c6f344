import { expect, test } from "../support/fixtures";
import { askApp, sessionCookies } from "../support/observe";
import { ada } from "../support/provider";
import {
  choosePassword,
  confirmByMail,
  enterPassword,
  expectDashboard,
  expectHeading,
  expectSignInPage,
  field,
  openAccount,
  openResetLink,
  press,
  signIn,
  signOut,
} from "../support/steps";

const renewed = { ...ada, password: "a quite different set of words" };

test.beforeEach(({ provider }) => provider.addUser(ada));

test("a reset signs the app out on another device, and only the new password works", async ({
  page,
  app,
  mailbox,
  newBrowser,
}) => {
  const id = await signIn(page, app, ada);

  const phone = await newBrowser();
  await phone.goto(`${app.origin}/dashboard`);
  const link = await openResetLink(phone, mailbox, ada);
  await choosePassword(phone, renewed.password, "a slip of the fingers");
  await expect(phone.getByRole("alert")).toContainText("don’t match");
  await choosePassword(phone, renewed.password);
  await press(phone, "Not now");
  expect(await expectDashboard(phone, ada)).toBe(id);
  expect((await phone.goto(link))?.status()).toBe(400);

  await page.reload();
  await expectSignInPage(page);
  await enterPassword(page, ada);
  await expect(page.getByRole("alert")).toContainText("don’t match");
  await enterPassword(page, renewed);
  await expectDashboard(page, ada);
});

test("a new password ends the app's tokens, and the app comes back with nothing typed", async ({
  page,
  app,
  provider,
}) => {
  const id = await signIn(page, app, ada);
  const copied = await sessionCookies(page);
  await page.goto(`${provider.issuer}/account/password`);
  await choosePassword(page, renewed.password);
  await expectHeading(page, "Security");

  expect((await askApp(app, "/dashboard", copied)).status).toBe(307);
  await page.goto(`${app.origin}/dashboard`);
  expect(await expectDashboard(page, ada)).toBe(id);
});

test("log-out-everywhere signs the app out on every device", async ({
  page,
  app,
  provider,
  newBrowser,
}) => {
  const phone = await newBrowser();
  await signIn(page, app, ada);
  await signIn(phone, app, ada);

  await openAccount(phone, provider, "Devices");
  await press(phone, "Log out everywhere");
  await expectHeading(phone, "You’re logged out everywhere");

  for (const device of [page, phone]) {
    await device.goto(`${app.origin}/dashboard`);
    await expectSignInPage(device);
    expect(await sessionCookies(device)).toEqual([]);
  }
});

test("ending one session leaves the other", async ({ page, app, provider, newBrowser }) => {
  const phone = await newBrowser();
  await signIn(page, app, ada);
  await signIn(phone, app, ada);

  await openAccount(page, provider, "Devices");
  await press(page, /^End/);
  await expect(page.getByRole("status")).toBeVisible();

  await phone.reload();
  await expectSignInPage(phone);
  expect((await askApp(app, "/dashboard", await sessionCookies(page))).status).toBe(200);
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a cookie copied before sign-out is refused, and signing in asks for credentials", async ({
      page,
      context,
      app,
    }) => {
      await signIn(page, app, ada);
      const copy = await sessionCookies(page);
      expect((await askApp(app, "/dashboard", copy)).status).toBe(200);

      await signOut(page, app);
      expect(await sessionCookies(page)).toEqual([]);
      await context.addCookies(copy);
      await page.goto(`${app.origin}/dashboard`);

      await expectSignInPage(page);
      await expect(field(page, "Password")).toBeVisible();
    });
  });
}

test("a role opens its page, and losing it closes the page at once", async ({
  page,
  app,
  provider,
}) => {
  await signIn(page, app, ada);
  expect((await page.goto(`${app.origin}/admin`))?.status()).toBe(404);

  provider.run(["user", "set-roles", ada.email, "admin"]);
  await page.reload();
  await expectHeading(page, "Administration");

  provider.run(["user", "set-roles", ada.email, "auditor"]);
  expect((await page.reload())?.status()).toBe(404);
});

test("a new name, and a new address once confirmed, show at the next request", async ({
  page,
  context,
  app,
  provider,
  mailbox,
}) => {
  await signIn(page, app, ada);
  const account = await context.newPage();
  await openAccount(account, provider);
  await field(account, "Name").fill("Ada King");
  await press(account, "Save name");
  await expect(account.getByRole("status")).toBeVisible();
  await account.goto(`${provider.issuer}/account/email`);
  await confirmByMail(account, mailbox, ada);
  await account.getByRole("textbox").fill("countess@example.com");
  await account.getByRole("textbox").press("Enter");
  const link = await mailbox.link("countess@example.com", /^Confirm/);

  await page.reload();
  await expectHeading(page, "Hello, Ada King");
  await expect(page.getByTestId("email")).toHaveText(ada.email);

  await account.goto(link);
  await account.getByRole("button").first().click();
  await mailbox.take(ada.email, /address/);
  await page.reload();
  await expect(page.getByTestId("email")).toHaveText("countess@example.com");
});

test("a disabled user is signed out at the next request", async ({ page, app, provider }) => {
  await signIn(page, app, ada);
  provider.run(["user", "disable", ada.email]);

  await page.reload();
  await expectSignInPage(page);
});
