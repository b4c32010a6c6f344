import { audit } from "../support/audit";
import { expect, test } from "../support/fixtures";
import { ada } from "../support/provider";
import {
  chooseUpstreamAccount,
  confirmByMail,
  enterCode,
  enterPassword,
  expectDashboard,
  expectHeading,
  expectSignInPage,
  follow,
  openAccount,
  openProvenAccount,
  press,
  setUpAuthenticator,
  signIn,
  signOut,
  VERIFICATION,
} from "../support/steps";

const GOOGLE = "Continue with Google";
/** Google vouches for this domain. The address exists only in the stand-in and the test's mailbox. */
const grace = { name: "Grace Hopper", email: "grace@gmail.com", password: ada.password };

test.use({ withGoogle: true });
test.beforeEach(({ page, app }) => page.goto(`${app.origin}/dashboard`));

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("an address that Google vouches for gets an account at once, and keeps it", async ({
      page,
      app,
      google,
    }) => {
      await press(page, GOOGLE);
      await page.waitForURL(`${google.issuer}/**`);
      await chooseUpstreamAccount(page, grace.email);
      await press(page, "Not now");
      const id = await expectDashboard(page, grace);
      await expect(page.getByTestId("methods")).toHaveText("fed");

      // Google has her account open, and still lets her choose.
      await signOut(page, app);
      await page.goto(`${app.origin}/dashboard`);
      await press(page, GOOGLE);
      await chooseUpstreamAccount(page, grace.email);
      expect(await expectDashboard(page, grace)).toBe(id);
    });
  });
}

test("any other address is confirmed by mail first", async ({ page, mailbox }) => {
  await press(page, GOOGLE);
  await chooseUpstreamAccount(page, "grace@example.com");
  await expectHeading(page, "Check your email");

  await page.goto(await mailbox.link("grace@example.com", VERIFICATION));
  await audit(page, "confirm-link");
  await press(page, "Continue");
  await press(page, "Not now");
  await expectDashboard(page, grace);
});

test("an existing account is linked only after its password and mailbox, and can be unlinked", async ({
  page,
  app,
  provider,
  newBrowser,
  mailbox,
}) => {
  provider.addUser(grace);
  const id = await signIn(await newBrowser(), app, grace);

  await press(page, GOOGLE);
  await chooseUpstreamAccount(page, grace.email);
  await expect(page.getByRole("status")).toContainText("already has an account");
  await audit(page, "sign-in-to-link-google");
  await enterPassword(page, grace);
  await expectHeading(page, "Confirm that it’s you");
  await audit(page, "mailbox-to-link-google");
  await confirmByMail(page, mailbox, grace);
  expect(await expectDashboard(page, grace)).toBe(id);

  const phone = await newBrowser();
  await phone.goto(`${app.origin}/dashboard`);
  await press(phone, GOOGLE);
  await chooseUpstreamAccount(phone, grace.email);
  expect(await expectDashboard(phone, grace)).toBe(id);

  await openAccount(page, provider, "Security");
  await follow(page, /^Unlink/);
  await press(page, "Unlink");
  await expect(page.getByRole("button", { name: "Link Google" })).toBeVisible();
});

test("Google linked on the account page still needs the second factor", async ({
  page,
  app,
  provider,
  mailbox,
}) => {
  provider.addUser(ada);
  const id = await signIn(page, app, ada);
  await openProvenAccount(page, provider, mailbox, ada);
  await press(page, "Link Google");
  await chooseUpstreamAccount(page, grace.email);
  const { authenticator } = await setUpAuthenticator(page);
  await signOut(page, app);

  await page.goto(`${app.origin}/dashboard`);
  await press(page, GOOGLE);
  await chooseUpstreamAccount(page, grace.email);
  await enterCode(page, await authenticator.code());
  expect(await expectDashboard(page, ada)).toBe(id);
  await expect(page.getByTestId("methods")).toHaveText("fed, otp, mfa");
});

test("Google alone is not fresh: a step-up asks for a mailed confirmation", async ({
  page,
  mailbox,
}) => {
  await press(page, GOOGLE);
  await chooseUpstreamAccount(page, grace.email);
  await press(page, "Not now");
  await expectDashboard(page, grace);

  await follow(page, "Card");
  await expectHeading(page, "Confirm that it’s you");
  await audit(page, "confirm-without-password");
  await confirmByMail(page, mailbox, grace);
  await setUpAuthenticator(page);
  await follow(page, "I’ve saved them");
  await expectHeading(page, "Your card");
});

test("cancelling at Google returns to the sign-in page with a plain message", async ({ page }) => {
  await press(page, GOOGLE);
  await press(page, "Deny");

  await expectHeading(page, "Sign in to Ledger");
  await expect(page.getByRole("alert")).toHaveText("Google sign-in was cancelled.");
  await audit(page, "google-cancelled");
});

test("with Google down the provider starts and passwords work", async ({
  page,
  app,
  provider,
  google,
}) => {
  google.stop();
  await provider.stop();
  await provider.start();
  provider.addUser(ada);

  await page.goto(`${app.origin}/dashboard`);
  await press(page, GOOGLE);
  await expect(page.getByRole("alert")).toContainText("Google sign-in didn’t work");
  await expectSignInPage(page);
  await enterPassword(page, ada);
  await expectDashboard(page, ada);
});
